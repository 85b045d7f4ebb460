// Turns the arguments of `add_argument` into an action, refusing what CPython refuses.
import { ACTION_ATTRIBUTES, Action, type ActionOptions } from '../model/action.js';
import { type ClassOrFunction, invoke } from '../model/callable.js';
import {
  ANYTHING,
  BOOLEAN,
  checkOption,
  isGiven,
  isStringArray,
  type OptionRules,
  STRING,
} from '../model/check-options.js';
import { ONE_OR_MORE, OPTIONAL, PARSER, REMAINDER, SUPPRESS, ZERO_OR_MORE } from '../model/constants.js';
import { resolveConverter } from '../model/converters.js';
import type { Definitions } from '../model/definitions.js';
import { DefinitionError } from '../model/errors.js';
import { STOCK_ACTIONS, VALUE_OPTIONS } from '../model/stock-actions.js';
import { suggestion } from '../text/close-match.js';
import { repr } from '../text/repr.js';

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
  group: ANYTHING,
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

export const ARGUMENT_RULES: OptionRules = {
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

/** The options that a class takes, or `undefined` if it has a constructor of its own, which may take any. */
function fixedKeys(actionClass: object): readonly string[] | undefined {
  const stock = actionClass === Action ? VALUE_OPTIONS : STOCK_ACTIONS.get(actionClass)?.takes;
  if (stock) return stock;
  const source = String(actionClass);
  const inheritsConstructor = /^class\b/.test(source) && !/\bconstructor\s*\(/.test(source);
  return inheritsConstructor ? fixedKeys(Object.getPrototypeOf(actionClass)) : undefined;
}

/** Copies the options that were given, less those that the action does not see. */
function acceptedOptions(given: GivenOptions, actionClass: object, owner: string): Record<string, unknown> {
  const takes = fixedKeys(actionClass);
  const options: Record<string, unknown> = {};
  for (const key in given) {
    const value = given[key];
    if (key === 'action' || key === 'group' || !isGiven(key, value)) continue;
    if (takes) {
      checkOption(key, value, ARGUMENT_RULES, owner);
      if (!(key in COMMON_RULES) && !takes.includes(key)) {
        throw new DefinitionError(`${owner}: action ${repr(given.action ?? 'store')} takes no '${key}'`, key);
      }
    } else if ((ACTION_ATTRIBUTES as readonly string[]).includes(key)) {
      checkOption(key, value, ARGUMENT_RULES, owner);
    }
    options[key] = value;
  }
  return options;
}

function namePositional(options: Record<string, unknown>, name: string | undefined): void {
  if (name !== undefined && 'dest' in options) {
    throw new DefinitionError('dest supplied twice for positional argument, did you mean metavar?', 'dest');
  }
  if ('required' in options) throw new DefinitionError("'required' is an invalid argument for positionals", 'required');
  if (options.nargs === 0) throw new DefinitionError('nargs for positionals must be != 0', 'nargs');
  options.dest ??= name;
  if (options.dest === undefined) throw new DefinitionError('add_argument needs a name, option strings or a dest');
  if (!MAY_BE_EMPTY.includes(options.nargs)) options.required = true;
  options.option_strings = [];
}

/** The dest that option strings imply: the first long one, or else the first, with `_` for `-`. */
export function impliedDest(names: readonly string[], prefixes: string): string {
  const source = names.find((name) => name.length > 1 && prefixes.includes(name.charAt(1))) ?? (names[0] as string);
  let start = 0;
  while (start < source.length && prefixes.includes(source.charAt(start))) start++;
  return source.slice(start).replaceAll('-', '_');
}

function nameOption(options: Record<string, unknown>, names: readonly string[], prefixes: string): void {
  for (const name of names) {
    if (!prefixes.includes(name.charAt(0))) {
      throw new DefinitionError(`invalid option string ${repr(name)}: must start with a character ${repr(prefixes)}`);
    }
  }
  options.dest ??= impliedDest(names, prefixes) || undefined;
  if (options.dest === undefined) throw new DefinitionError(`dest= is required for options like ${repr(names.at(-1))}`);
  options.option_strings = names;
}

export function resolveAction(name: unknown, { registeredActions }: Definitions, fallback?: object): object {
  const found = registeredActions?.get(name) ?? fallback ?? STOCK_ACTIONS.get(name ?? 'store')?.class ?? name;
  if (typeof found === 'function') return found;
  const known = [...STOCK_ACTIONS.keys(), ...(registeredActions?.keys() ?? [])].filter(
    (key) => typeof key === 'string',
  );
  throw new DefinitionError(`unknown action ${repr(found)}${suggestion(String(found), known)}`, 'action');
}

export function defineAction(names: readonly string[], given: GivenOptions, surroundings: Surroundings): Action {
  const { prefix_chars, argument_default, _definitions } = surroundings;
  const [first] = names;
  const actionClass = resolveAction(given.action ?? undefined, _definitions);
  const options = acceptedOptions(given, actionClass, `argument ${names.length === 0 ? given.dest : names.join('/')}`);
  if (first === undefined || (names.length === 1 && !prefix_chars.includes(first.charAt(0))))
    namePositional(options, first);
  else nameOption(options, names, prefix_chars);

  if (!('default' in options)) {
    const dest = options.dest as string;
    if (_definitions.defaults.has(dest)) options.default = _definitions.defaults.get(dest);
    else if (argument_default !== undefined) options.default = argument_default;
  }

  const action = invoke(actionClass as ClassOrFunction<ActionOptions, Action>, options as unknown as ActionOptions);
  if (typeof action?.call !== 'function' || !Array.isArray(action.option_strings)) {
    throw new DefinitionError(`action ${repr(actionClass)} does not make an Action`, 'action');
  }
  if (action.option_strings.length === 0 && action.nargs === 0) {
    throw new DefinitionError(`action ${repr(given.action)} is not valid for positional arguments`, 'action');
  }
  if (action.type !== undefined) resolveConverter(action.type, _definitions.registeredTypes);
  for (const key of ADD_ON_OPTIONS)
    if (key in options && !(key in action)) Object.assign(action, { [key]: options[key] });
  if (!STOCK_ACTIONS.has(actionClass)) recipes.set(action, { names, options: { ...given }, made: { ...action } });
  return action;
}
