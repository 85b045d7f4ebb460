// Puts the check's questions to the port, in this process.
import { isAbsolute, relative, resolve } from 'node:path';
import { layOut } from '../../host/children.js';
import { capture } from '../../host/stage.js';
import type { Action } from '../../index.js';
import type { Recording } from '../recording.js';
import type { Pair } from './definitions.js';
import { FILES } from './samples.js';
import { isNotPorted } from './values.js';

/** Exactly one of the first five is present. */
export interface Answer<Held> {
  readonly values?: Readonly<Record<string, Held>>;
  readonly status?: number;
  /** An `ArgumentError` that `exit_on_error` let through. */
  readonly error?: string;
  readonly crash?: string;
  /** What it was about to do outside the scratch folder. */
  readonly refused?: string;
  /** The crash was not in the program's own code. */
  readonly crashed_in_argparse?: boolean;
  readonly extras?: readonly string[];
  readonly stdout: string;
  readonly stderr: string;
}

export interface PortAnswer extends Answer<unknown> {
  /** Whether a stub kept back the whole answer, or only what is printed. */
  readonly stub?: 'whole' | 'text' | undefined;
}

class Refusal extends Error {}

/** Streams hold their files open. */
function close(value: unknown): void {
  if (Array.isArray(value)) value.forEach(close);
  const isFile = typeof value === 'object' && value !== null && Object.hasOwn(value, 'path') && 'destroy' in value;
  if (isFile) (value.destroy as () => void)();
}

export class PortSide {
  /** Arguments whose converter is a stub, and whose default was therefore left as it is. */
  readonly unconverted = new Map<Action, readonly [parser: number, action: number]>();
  #lacksText = false;
  #converted: unknown[] = [];

  constructor(
    readonly pairs: readonly Pair[],
    readonly method: Recording['method'],
    readonly scratch: string,
  ) {
    for (const pair of pairs) {
      this.#watchConverters(pair);
      this.#surviveFormatter(pair);
    }
  }

  #watchConverters({ port, python, actions }: Pair): void {
    const convert = port._get_value.bind(port);
    port._get_value = (action, text): unknown => {
      // A default may name a real file, which opening it to write would empty.
      const way = relative(this.scratch, resolve(text));
      const writes = typeof action.type === 'object' && /^FileType\('[^']*[wax+]/.test(String(action.type));
      if (writes && text !== '/dev/null' && (way.startsWith('..') || isAbsolute(way)))
        throw new Refusal(`change ${text}`);
      try {
        const value = convert(action, text);
        this.#converted.push(value);
        return value;
      } catch (error) {
        if (!isNotPorted(error) || text !== action.default || !actions.includes(action)) throw error;
        this.unconverted.set(action, [python.id, actions.indexOf(action)]);
        return text;
      }
    };
  }

  /** Without a formatter there is no text, but still a status. */
  #surviveFormatter({ port }: Pair): void {
    for (const method of ['print_help', 'print_usage'] as const) {
      const print = port[method].bind(port);
      port[method] = (file): void => {
        try {
          print(file);
        } catch (error) {
          if (!isNotPorted(error)) throw error;
          this.#lacksText = true;
        }
      };
    }
  }

  async #ask(work: () => Omit<PortAnswer, 'stdout' | 'stderr'> & { stdout?: string }): Promise<PortAnswer> {
    layOut(this.scratch, FILES);
    this.#lacksText = false;
    const { result, status, thrown, ...printed } = await capture(work);
    close(this.#converted.splice(0));
    const stub = this.#lacksText ? 'text' : undefined;
    if (result) return { ...printed, ...result, stub };
    if (status !== undefined) return { ...printed, status, stub };
    if (isNotPorted(thrown)) return { ...printed, stub: 'whole' };
    if (thrown instanceof Refusal) return { ...printed, refused: thrown.message };
    const { name, message, status: own } = Object(thrown);
    // The port's `io` may have an `exit` that returns.
    if (name === 'SystemExit') return { ...printed, status: own, stub };
    return 'argument_name' in Object(thrown) ? { ...printed, error: message } : { ...printed, crash: String(thrown) };
  }

  parse(line: readonly string[]): Promise<PortAnswer> {
    const { port } = this.pairs[0] as Pair;
    return this.#ask(() => {
      const result: object = (port[this.method] as (args: readonly string[]) => object)(line);
      const [values, extras] = Array.isArray(result) ? result : [result, []];
      return { values: { ...values }, extras };
    });
  }

  help({ port }: Pair): Promise<PortAnswer> {
    return this.#ask(() => ({ status: 0, stdout: port.format_help() }));
  }
}
