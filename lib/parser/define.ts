// Turns the arguments of `add_argument` into an action, refusing what CPython refuses.

import { Action, type ActionOptions } from '../model/action.js';
import { type ClassOrFunction, invoke } from '../model/callable.js';
import { ANYTHING, BOOLEAN, isGiven, isStringArray, type OptionRules, STRING } from '../model/check-options.js';
import {
  ACTION_ATTRIBUTES,
  ONE_OR_MORE,
  OPTIONAL,
  PARSER,
  REMAINDER,
  SUPPRESS,
  ZERO_OR_MORE,
} from '../model/constants.js';
import { resolveConverter } from '../model/converters.js';
import type { Definitions } from '../model/definitions.js';
import { optionFault } from '../model/option-faults.js';
import { STOCK_ACTIONS, VALUE_OPTIONS } from '../model/stock-actions.js';
import { closestMatch } from '../text/close-match.js';
import { refusal } from './refusals.js';

export type GivenOptions = Readonly<Record<string, unknown>>;

export interface Surroundings {
  readonly prefix_chars: string;
  readonly argument_default: unknown;
  readonly _definitions: Definitions;
}

const MAY_BE_EMPTY: readonly unknown[] = [OPTIONAL, ZERO_OR_MORE, REMAINDER, SUPPRESS];
const NARGS_NAMES: readonly unknown[] = [...MAY_BE_EMPTY, ONE_OR_MORE, PARSER];

/** Options that only the add-ons read. */
export const ADD_ON_OPTIONS = ['env', 'sources', 'complete'] as const;

const COMMON_RULES: OptionRules = {
  action: ANYTHING,
  group: { expected: "one of the parser's groups", accepts: () => false },
  default: ANYTHING,
  dest: STRING,
  help: STRING,
  deprecated: BOOLEAN,
  env: { expected: "a variable's name or false", accepts: (value) => value === false || typeof value === 'string' },
  sources: BOOLEAN,
  complete: {
    expected: "'file', 'directory' or a function",
    accepts: (value) => value === 'file' || value === 'directory' || typeof value === 'function',
  },
};

const ARGUMENT_RULES: OptionRules = {
  ...COMMON_RULES,
  nargs: {
    expected: "a count, '?', '*', '+', REMAINDER, PARSER or SUPPRESS (invalid nargs value)",
    accepts: (value) => (Number.isInteger(value) && (value as number) >= 0) || NARGS_NAMES.includes(value),
  },
  const: ANYTHING,
  type: ANYTHING,
  choices: {
    expected: 'an iterable or an object',
    accepts: (value) => typeof value === 'object' || typeof value === 'string',
  },
  required: BOOLEAN,
  metavar: {
    expected: 'a string or an array of strings',
    accepts: (value) => typeof value === 'string' || isStringArray(value),
  },
  version: STRING,
};

/** How each custom action was made, which its attributes alone do not tell. */
export const recipes = new WeakMap<Action, { names: readonly string[]; options: GivenOptions; made: object }>();

/** The options that a custom class takes, or `undefined` if it has a constructor of its own, which may take any. */
function inheritedKeys(actionClass: object): readonly string[] | undefined {
  const stock = actionClass === Action ? VALUE_OPTIONS : STOCK_ACTIONS.get(actionClass)?.takes;
  if (stock) return stock;
  const source = String(actionClass);
  const inheritsConstructor = /^class\b/.test(source) && !/\bconstructor\s*\(/.test(source);
  return inheritsConstructor ? inheritedKeys(Object.getPrototypeOf(actionClass)) : undefined;
}

const isGroup = (value: unknown): boolean => '_group_actions' in Object(value);

const ownerOf = (names: readonly string[], given: GivenOptions): string => `argument ${names.join('/') || given.dest}`;

/** Copies the options that were given, less those that the action does not see. */
function acceptedOptions(
  names: readonly string[],
  given: GivenOptions,
  takes: readonly string[] | undefined,
): Record<string, unknown> {
  const options: Record<string, unknown> = { option_strings: names, dest: undefined };
  for (const key in given) {
    const value = given[key];
    if (key === 'action' || !isGiven(key, value) || (key === 'group' && isGroup(value))) continue;
    if (takes && !ARGUMENT_RULES[key]?.accepts?.(value))
      throw optionFault(ownerOf(names, given), ARGUMENT_RULES, key, value);
    if (takes && !COMMON_RULES[key] && !takes.includes(key))
      throw refusal('inapplicable', ownerOf(names, given), given.action, key);
    options[key] = value;
  }
  return options;
}

function namePositional(options: Record<string, unknown>, name: string | undefined): void {
  if (name !== undefined && options.dest !== undefined) throw refusal('positionalDest');
  if ('required' in options) throw refusal('positionalRequired');
  if (options.nargs === 0) throw refusal('positionalNargs');
  options.dest ??= name;
  if (options.dest === undefined) throw refusal('nameless');
  if (!MAY_BE_EMPTY.includes(options.nargs)) options.required = true;
  options.option_strings = [];
}

/** The dest that option strings imply: the first long one, or else the first, with `_` for `-`. */
export function impliedDest(names: readonly string[], prefixes: string): string {
  const source = names.find((name) => name.length > 1 && prefixes.includes(name.charAt(1))) ?? (names[0] as string);
  let start = 0;
  while (start < source.length && prefixes.includes(source.charAt(start))) start++;
  const bare = source.slice(start);
  return bare.includes('-') ? bare.split('-').join('_') : bare;
}

function nameOption(options: Record<string, unknown>, names: readonly string[], prefixes: string): void {
  const stray = names.find((name) => !prefixes.includes(name.charAt(0)));
  if (stray !== undefined) throw refusal('optionString', stray, prefixes);
  options.dest ??= impliedDest(names, prefixes) || undefined;
  if (options.dest === undefined) throw refusal('emptyDest', names.at(-1));
}

export function resolveAction(name: unknown, { registeredActions }: Definitions, fallback?: object): object {
  const found = registeredActions?.get(name) ?? fallback ?? STOCK_ACTIONS.get(name ?? 'store')?.class ?? name;
  if (typeof found !== 'function') throw refusal('unknownAction', found, STOCK_ACTIONS, registeredActions);
  return found;
}

/** A key that is nearly a stock one, and that the class nowhere mentions. */
function isMisspelt(key: string, actionClass: object): boolean {
  for (let each = actionClass; typeof each === 'function'; each = Object.getPrototypeOf(each)) {
    if (String(each).includes(key)) return false;
  }
  return closestMatch(key, Object.keys(ARGUMENT_RULES), 0.8) !== undefined;
}

function makeCustom(
  actionClass: object,
  options: ActionOptions,
  names: readonly string[],
  given: GivenOptions,
): Action {
  const action = invoke(actionClass as ClassOrFunction<ActionOptions, Action>, options);
  if (typeof action?.call !== 'function' || !Array.isArray(action.option_strings))
    throw refusal('notAnAction', actionClass);
  for (const [key, value] of Object.entries(options)) {
    const rule = Object.hasOwn(ARGUMENT_RULES, key) ? ARGUMENT_RULES[key] : undefined;
    // The constructor may give any key a meaning of its own, so only what it passed on as it came is checked.
    const isKept = (ACTION_ATTRIBUTES as readonly string[]).includes(key) && action[key as 'help'] === value;
    const isWrong = rule ? isKept && !rule.accepts(value) : key !== 'option_strings' && isMisspelt(key, actionClass);
    if (isWrong) throw optionFault(ownerOf(names, given), ARGUMENT_RULES, key, value);
  }
  recipes.set(action, { names, options: { ...given }, made: { ...action } });
  return action;
}

function keepAddOnOptions(action: Action, options: GivenOptions): void {
  for (const key of ADD_ON_OPTIONS)
    if (key in options && !(key in action)) Object.assign(action, { [key]: options[key] });
}

export function defineAction(names: readonly string[], given: GivenOptions, surroundings: Surroundings): Action {
  const { prefix_chars, argument_default, _definitions } = surroundings;
  const first = names[0];
  const actionClass = resolveAction(given.action ?? undefined, _definitions);
  const stock = STOCK_ACTIONS.get(actionClass);
  const options = acceptedOptions(names, given, stock ? stock.takes : inheritedKeys(actionClass));
  const isPositional = first === undefined || (names.length === 1 && !prefix_chars.includes(first.charAt(0)));
  if (isPositional) namePositional(options, first);
  else nameOption(options, names, prefix_chars);

  if (!('default' in options)) {
    const dest = options.dest as string;
    if (_definitions.defaults.has(dest)) options.default = _definitions.defaults.get(dest);
    else if (argument_default !== undefined) options.default = argument_default;
  }

  const complete = options as unknown as ActionOptions;
  const action = stock ? new stock.class(complete) : makeCustom(actionClass, complete, names, given);
  if (action.option_strings.length === 0 && action.nargs === 0) throw refusal('positionalAction', given.action);
  if (action.type !== undefined) resolveConverter(action.type, _definitions.registeredTypes);
  if ((given.env ?? given.sources ?? given.complete) !== undefined) keepAddOnOptions(action, options);
  return action;
}
