import { printAs } from '../text/objects.js';
import type { OutputStream } from '../text/stream.js';
import { type Choices, lasting } from './choices.js';
import type { Nargs } from './constants.js';
import type { Converter } from './converters.js';
import { FACTS, type Facts } from './facts.js';
import type { Namespace } from './namespace.js';
import { describeAction } from './naming.js';

// What users are not meant to see lies under symbols, so that no name of a subclass's own can collide with it.

/** @internal */
export const PRINT_VERSION: unique symbol = Symbol('print version');
/** @internal */
export const LIST_COMMANDS: unique symbol = Symbol('list commands');
/** @internal */
export const SECTION: unique symbol = Symbol('section');
/** @internal In a custom action's options, a function that is told which of them reach `Action`'s constructor. */
export const ON_ARRIVAL: unique symbol = Symbol('on arrival');

/** What an action's constructor receives: `add_argument`'s options, with the names worked out. */
export interface ActionOptions {
  option_strings: readonly string[];
  dest: string;
  nargs?: Nargs | null | undefined;
  const?: unknown;
  default?: unknown;
  type?: Converter | string | null | undefined;
  choices?: Choices | null | undefined;
  required?: boolean | null | undefined;
  help?: string | null | undefined;
  metavar?: string | readonly string[] | null | undefined;
  deprecated?: boolean | null | undefined;
}

/** What every action can count on in its parser. A subclass's `call` may ask for a whole `ArgumentParser`. */
export interface ActionParser {
  prog: string;
  format_help(): string;
  format_usage(): string;
  print_help(file?: OutputStream): void;
  print_usage(file?: OutputStream): void;
  error(message: string): never;
  exit(status?: number, message?: string): never;
  /** @internal */
  [PRINT_VERSION](version: string | undefined): void;
  /** @internal */
  [LIST_COMMANDS](): string;
}

/** How a shell completes an argument's values. */
export type Completer =
  'file' | 'directory' | ((prefix: string, line: TypedLine) => Iterable<Candidate> | PromiseLike<Iterable<Candidate>>);

interface TypedLine {
  /** The values typed so far at every level, as text, by dest. An argument that gathers several has a list. */
  readonly args: Readonly<Record<string, string | string[] | undefined>>;
}

type Candidate = string | { readonly value: string; readonly help?: string | null | undefined };

/** What holds an action, and can let go of it. */
export interface Section {
  _actions: Action[];
  _group_actions: Action[];
  _remove_action(action: Action): void;
}

// Declared in an interface, an attribute can be a field or an accessor in a subclass.
export interface Action<Value = unknown> {
  /** Exists only for type inference. */
  readonly _value?: Value;
  /** Empty for a positional. */
  option_strings: string[];
  dest: string;
  nargs: Nargs | undefined;
  const: unknown;
  default: unknown;
  type: Converter | string | undefined;
  choices: Choices | undefined;
  required: boolean;
  help: string | undefined;
  metavar: string | readonly string[] | undefined;
  deprecated: boolean;
  /** The variable that an `env()` source reads for it, or `false` for none. */
  env?: string | false | undefined;
  /** `false` if it is taken from the command line alone. */
  sources?: boolean | undefined;
  /** How a shell completes its values. */
  complete?: Completer | undefined;
  /** @internal The help section that holds it, which a later conflicting argument may have to leave without it. */
  [SECTION]: Section | undefined;
  /** @internal */
  [FACTS]: Facts | undefined;
}

/** One argument: how it is written, and what happens when it is. `Value` is what a subclass stores in the result. */
// biome-ignore lint/correctness/noUnusedVariables: the interface uses it
export class Action<Value = unknown> {
  constructor(options: ActionOptions) {
    (options as { [ON_ARRIVAL]?(options: object): void })[ON_ARRIVAL]?.(options);
    const choices = options.choices ?? undefined;
    this.option_strings = options.option_strings.slice();
    this.dest = options.dest;
    this.nargs = options.nargs ?? undefined;
    this.const = options.const ?? undefined;
    this.default = options.default ?? undefined;
    this.type = options.type ?? undefined;
    this.choices = choices === undefined ? undefined : lasting(choices);
    this.required = options.required ?? false;
    this.help = options.help ?? undefined;
    this.metavar = options.metavar ?? undefined;
    this.deprecated = options.deprecated ?? false;
    this[SECTION] = undefined;
    this[FACTS] = undefined;
  }

  /** Runs each time the argument is met. `option_string` is `undefined` for a positional. */
  call(_parser: ActionParser, _namespace: Namespace, _values: unknown, _option_string?: string | null): void {
    throw new Error(`${this.constructor.name}.call() is not defined`);
  }

  /** How an option that takes no value shows in usage. */
  format_usage(): string {
    return this.option_strings[0] ?? '';
  }

  /** The rows that help lists under this one. */
  _get_subactions?(): readonly Action[];
}

printAs(Action.prototype, describeAction);
