// Puts the check's questions to the port, in this process.
import { isAbsolute, relative, resolve } from 'node:path';
import { layOut } from '../../host/children.js';
import { capture } from '../../host/stage.js';
import type { Action, ArgumentParser } from '../../index.js';
import { attribute, isAtLeast, type Recording } from '../recording.js';
import { isStockAction, type Pair } from './definitions.js';
import { restorers, snapshot } from './keeping.js';
import { FILES } from './samples.js';
import { isNotPorted } from './values.js';

export interface Crash {
  readonly name: string;
  readonly message: string;
  /** It was not in the program's own code. */
  readonly in_argparse?: boolean;
  /** A `raise` of the program's made it, so a port can have the same message. */
  readonly is_own?: boolean;
}

/** What a port's module exports. */
export interface Port {
  readonly parser: ArgumentParser;
  readonly parse_command_line?: ((args: string[]) => object) | undefined;
}

/** Exactly one of the first five is present. */
export interface Answer<Held> {
  readonly values?: Readonly<Record<string, Held>>;
  readonly status?: number;
  /** An `ArgumentError` that `exit_on_error` let through. */
  readonly error?: string;
  readonly crash?: Crash;
  /** What it was about to do outside the scratch folder. */
  readonly refused?: string;
  /** What `error` was called with, and whether the program's own code was the cause. */
  readonly complaint?: string | undefined;
  readonly is_own_complaint?: boolean;
  /** The ids of the actions that Python took, each with its count of values. */
  readonly used?: readonly (readonly [id: number, count: number])[];
  /** Comes with a help page. */
  readonly usage?: string;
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

/** An old Python lays out help otherwise, so both sides print a word in its place. The rest can then be compared. */
function blankPages({ port, python }: Pair): void {
  port.format_usage = () => '(usage)\n';
  port.format_help = () => '(help)\n';
  port.prog = String(attribute(python, 'prog'));
}

export class PortSide {
  /** Arguments whose converter is a stub, and whose default was therefore left as it is. */
  readonly unconverted = new Map<Action, readonly [parser: number, action: number]>();
  #lacksText = false;
  #complaint: string | undefined;
  #converted: unknown[] = [];
  readonly #restorers: readonly (() => void)[];

  constructor(
    readonly port: Port,
    pairs: readonly Pair[],
    readonly recording: Recording,
    readonly scratch: string,
  ) {
    for (const pair of pairs) {
      this.#watchConverters(pair);
      this.#watchErrors(pair);
      this.#surviveFormatter(pair);
      if (!isAtLeast(recording, 14)) blankPages(pair);
    }
    const actions = [...new Set(pairs.flatMap(({ port }) => port._actions))];
    const defaults = [...actions.map((action) => action.default), ...pairs.map(({ port }) => port._defaults)];
    const custom = actions.filter((action) => !isStockAction(action));
    this.#restorers = [...restorers(defaults), ...custom.flatMap((action) => restorers(action))];
  }

  #watchErrors({ port }: Pair): void {
    const error = port.error.bind(port);
    port.error = (message: string | Error): never => {
      this.#complaint ??= message instanceof Error ? message.message : message;
      return error(message);
    };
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
    this.#complaint = undefined;
    const { result, status, thrown, ...streams } = await capture(work);
    const printed = { ...streams, complaint: this.#complaint };
    for (const restore of this.#restorers) restore();
    close(this.#converted.splice(0));
    const stub = this.#lacksText ? 'text' : undefined;
    if (result) return { ...printed, ...result, stub };
    if (status !== undefined) return { ...printed, status, stub };
    if (isNotPorted(thrown)) return { ...printed, stub: 'whole' };
    if (thrown instanceof Refusal) return { ...printed, refused: thrown.message };
    const { name, message, status: own } = Object(thrown);
    // The port's `io` may have an `exit` that returns.
    if (name === 'SystemExit') return { ...printed, status: own, stub };
    if ('argument_name' in Object(thrown)) return { ...printed, error: message, complaint: message };
    return { ...printed, crash: { name: String(name ?? typeof thrown), message: String(message ?? thrown) }, stub };
  }

  parse(line: readonly string[]): Promise<PortAnswer> {
    const { parser, parse_command_line = (args) => parser[this.recording.method](args) } = this.port;
    return this.#ask(() => {
      const result: object = parse_command_line([...line]);
      const [values, extras] = Array.isArray(result) ? result : [result, []];
      return { values: snapshot({ ...values }) as Record<string, unknown>, extras };
    });
  }

  help({ port }: Pair): Promise<PortAnswer> {
    return this.#ask(() => ({ status: 0, stdout: port.format_help(), usage: port.format_usage() }));
  }
}
