// Ending the process, which belongs to the program: its listeners and its `process.exit` stay as they are.
import { queuedOutput } from './output.js';
import { currentProcess, globals } from './process.js';

/** Thrown where the process cannot be stopped on the spot, so that the code after `exit` still does not run. */
export class SystemExit extends Error {
  override name = 'SystemExit';

  constructor(readonly status: number) {
    super(`exit with status ${status}`);
  }
}

const exitAtImport: unknown = globals.process?.exit;

/** A test's stand-in may be older than this module, and then its name or its record of calls gives it away. */
function isReplaced(processExit: { readonly name: string; readonly mock?: unknown }): boolean {
  return processExit !== exitAtImport || processExit.name !== 'exit' || processExit.mock !== undefined;
}

export function exit(status: number): never {
  const { process } = globals;
  if (!process?.exit) throw new SystemExit(status);
  const queued = isReplaced(process.exit) ? undefined : queuedOutput();
  // Only the event loop can deliver what is queued for a slow pipe.
  if (queued) exitAfter(queued, status);
  // A stand-in may return.
  (process.exit as (status: number) => void)(status);
  throw new SystemExit(status);
}

/** Sees uncaught errors, where possible before the program's listeners do. Returns a function that ends that. */
function watchUncaught(process: NodeJS.Process, watcher: (error: unknown) => void): () => void {
  const isNode = !process.versions.bun && !process.versions.deno;
  if (isNode && !process.hasUncaughtExceptionCaptureCallback()) {
    try {
      process.setUncaughtExceptionCaptureCallback(watcher);
      return () => process.setUncaughtExceptionCaptureCallback(null);
    } catch {
      // The `domain` module reserves that callback.
    }
  }
  const listener = (error: unknown): void => {
    // The program's own listeners have seen the error, and must not get it twice.
    if (error instanceof SystemExit || process.listenerCount('uncaughtException') === 1) watcher(error);
  };
  process.on('uncaughtException', listener);
  return () => process.off('uncaughtException', listener);
}

/** Unwinds the caller now, and ends the process once `work` is done, unless another error has taken over by then. */
export function exitAfter(work: Promise<unknown>, status: number): never {
  const process = currentProcess();
  let isWaiting = true;

  // A `catch` that takes the unwinding for a failure, and exits, would cut the output short.
  function postponeExit(): never {
    Object.assign(process, { _exiting: false, exitCode: status });
    throw new SystemExit(status);
  }

  function stopWaiting(): void {
    isWaiting = false;
    stopWatching();
    process.off('exit', postponeExit).off('beforeExit', finish);
  }

  function finish(): void {
    if (!isWaiting) return;
    stopWaiting();
    process.exit(status);
  }

  const stopWatching = watchUncaught(process, (error) => {
    if (error instanceof SystemExit) return;
    stopWaiting();
    queueMicrotask(() => {
      throw error;
    });
  });
  process.exitCode = status;
  process.prependListener('exit', postponeExit).on('beforeExit', finish);
  // If `work` fails, that is an unhandled rejection like any other.
  void work.then(finish, (error) => {
    if (isWaiting) stopWaiting();
    throw error;
  });
  throw new SystemExit(status);
}

/** Lets the program end by itself, with this status. */
export function setExitStatus(status: number): void {
  if (globals.process) globals.process.exitCode = status;
}
