// What a parser and its groups have in common. Parses read it afresh, so nothing goes stale when a definition changes.

import { type Action, SECTION } from './action.js';
import type { Dialect } from './dialect.js';
import { DefinitionError } from './errors.js';
import { factsOf } from './facts.js';
import { looksNegative } from './numbers.js';

/** A set of arguments of which at most one may be given. */
export interface ExclusiveSet {
  required: boolean;
  readonly _group_actions: readonly Action[];
}

/** @internal */
export const SHARED: unique symbol = Symbol('shared');

/** The part of it that has no name in CPython's API. */
export class Shared {
  /** With an option such as `-1`, negative numbers are no longer values. */
  hasNegativeOption = false;
  /** Whether any argument has had options that CPython lacks. Without them, a parse looks for none. */
  hasExtras = false;
  /** Whether any has had `env`. */
  hasVariables = false;
  hasGlobals = false;
  helpfulErrors = false;
  intermixed = false;
  /** The groups, other than exclusive ones, of whose arguments at least one must be given. */
  requiredGroups: Pick<ExclusiveSet, '_group_actions'>[] | undefined = undefined;
  registeredTypes: Map<unknown, unknown> | undefined = undefined;
  registeredActions: Map<unknown, unknown> | undefined = undefined;

  constructor(public dialect: Dialect) {}
}

export interface Definitions {
  readonly prefix_chars: string;
  readonly _actions: readonly Action[];
  readonly _option_string_actions: Record<string, Action>;
  readonly _mutually_exclusive_groups: readonly ExclusiveSet[];
  readonly _defaults: Record<string, unknown>;
  readonly _negative_number_matcher: RegExp;
  /** @internal */
  readonly [SHARED]: Shared;
}

/** Stands for Python's pattern, in which `\d` is a digit of any script. */
export const NEGATIVE_NUMBER = /^-\.?\d/;

export function isNegativeNumber(matcher: RegExp, text: string): boolean {
  if (matcher === NEGATIVE_NUMBER) return looksNegative(text);
  if (typeof matcher?.[Symbol.search] !== 'function')
    throw new DefinitionError('_negative_number_matcher must be a regular expression');
  return text.search(matcher) === 0;
}

/** Takes an option string from its action, and drops the action if that was its last. */
export function releaseOption({ _option_string_actions }: Definitions, name: string): void {
  const action = _option_string_actions[name];
  if (!action) return;
  delete _option_string_actions[name];
  const index = action.option_strings.indexOf(name);
  if (index >= 0) action.option_strings.splice(index, 1);
  const section = action[SECTION];
  if (
    action.option_strings.length === 0 &&
    section?._group_actions.includes(action) &&
    section._actions.includes(action)
  )
    section._remove_action(action);
}

const NO_ACTIONS: readonly Action[] = [];

/** The positionals that take what follows `--`. */
export const passthroughsOf = (parser: Definitions): readonly Action[] =>
  parser[SHARED].hasExtras ? parser._actions.filter((action) => factsOf(action).passthrough) : NO_ACTIONS;
