import { say } from '../text/translation.js';
import type { Action } from './action.js';
import { argumentName } from './naming.js';
import type { Fault } from './usage-errors.js';

export type ArgumentErrorCode =
  | 'ambiguous_option'
  | 'argument_file'
  | 'config_file'
  | 'conflicting_arguments'
  | 'conflicting_option_string'
  | 'custom'
  | 'invalid_choice'
  | 'invalid_value'
  | 'missing_argument'
  | 'missing_one_of'
  | 'missing_value'
  | 'unexpected_value'
  | 'unrecognized_arguments';

/** @internal */
export const FAULT: unique symbol = Symbol('fault');

/** A fault in the command line, or two arguments that claim one option string. */
export class ArgumentError extends Error {
  override name = 'ArgumentError';
  /** The argument at fault, as the message names it. */
  readonly argument_name: string | undefined;
  /** The kind of fault, for programs; the message is for people. */
  readonly code: ArgumentErrorCode;
  /** @internal What the message is about. Only an error that has been rendered has this. */
  declare readonly [FAULT]?: Pick<Fault, 'action' | 'level'>;

  constructor(argument: Action | null | undefined, message: string, code: ArgumentErrorCode = 'custom') {
    const name = argument ? argumentName(argument) : undefined;
    super(name === undefined ? message : say('aboutArgument', { argument_name: name, message: String(message) }));
    this.argument_name = name;
    this.code = code;
  }
}

/** Thrown by a `type` function to reject a value with a message of its own. */
export class ArgumentTypeError extends Error {
  override name = 'ArgumentTypeError';
}

/** A fault in the program's own definitions. Users see a `TypeError`; `key` lets a schema name the path. */
export class DefinitionError extends TypeError {
  constructor(
    message: string,
    readonly key?: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}
