// One action as an entry of a schema's `arguments`.

import { expandHelp, templateOf } from '../help/placeholders.js';
import type { Action } from '../model/action.js';
import { ADD_ON_OPTIONS } from '../model/argument-rules.js';
import { type ClassOrFunction, invoke } from '../model/callable.js';
import { equalValues, isContainer, isEnumNumber, listChoices } from '../model/choices.js';
import { ACTION_ATTRIBUTES, OPTIONAL } from '../model/constants.js';
import { defineAction, impliedDest, isGroup, resolveAction, type Surroundings } from '../model/define.js';
import { SHARED } from '../model/definitions.js';
import { type Dialect, sayIn } from '../model/dialect.js';
import { extraOptionsOf, factsOf } from '../model/facts.js';
import { FILE_OPTIONS, FileType } from '../model/file-type.js';
import { ReplaceThenExtend } from '../model/implied.js';
import {
  _VersionAction,
  BooleanOptionalAction,
  isNegation,
  negationOf,
  STOCK_ACTIONS,
  type StockAction,
} from '../model/stock-actions.js';
import { definedOnly, isPlainObject } from '../text/objects.js';
import { splitNames } from './from-schema.js';
import { encodeValue } from './json-values.js';

export type Spec = Record<string, unknown>;
export type Entry = readonly [name: string | readonly string[], spec: Spec];

interface Context extends Surroundings {
  /** An exclusive group refuses a required argument, though one can be made so afterwards. */
  readonly exclusive?: boolean;
}

/** An object if that keeps every name and their order, else the pairs. */
export function named(entries: readonly Entry[]): Spec | readonly Entry[] | undefined {
  if (entries.length === 0) return undefined;
  const object: Spec = Object.fromEntries(entries);
  const keys = Object.keys(object);
  return entries.every(([name], index) => name === keys[index]) ? object : entries;
}

export function written(key: string, value: unknown): unknown {
  if (key === 'type' && value instanceof FileType && value.constructor === FileType)
    return { FileType: { ...value[FILE_OPTIONS] } };
  if (key === 'choices' && value) {
    if (isContainer(value)) return value;
    if (isPlainObject(value) && Object.keys(value).some((name) => isEnumNumber(value, name))) return { ...value };
    // An object's keys also match the numbers that they spell, so it stays an object.
    return isPlainObject(value)
      ? Object.fromEntries(Object.keys(value).map((name) => [name, true]))
      : encodeValue([...listChoices(value)]);
  }
  return key === 'default' || key === 'const' ? encodeValue(value) : (value ?? null);
}

const writtenAll = (spec: Spec): Spec =>
  Object.fromEntries(Object.entries(spec).map(([key, value]) => [key, written(key, value)]));

function namesOf(action: Action): string[] {
  const names = action.option_strings;
  if (names.length === 0) return [factsOf(action).writtenName ?? action.dest];
  if (!(action instanceof BooleanOptionalAction)) return names;
  const positive = (name: string): string => {
    const negation = isNegation(action, name) && negationOf(name, action.neg_option_strings !== undefined);
    return negation ? name.slice(0, negation.at) + name.slice(negation.at + negation.word.length) : name;
  };
  return [...new Set(names.map(positive))];
}

/** A default that was changed later may no longer suit the help, which `add_argument` would then refuse. */
function helpExpands(action: Action, dialect: Dialect): boolean {
  try {
    expandHelp(templateOf(action.help ?? '', dialect), action, '');
    return true;
  } catch {
    return false;
  }
}

/** The options that make a stock action again, as far as `add_argument` allows. */
function stockOptions(action: Action, stock: StockAction, names: readonly string[], context: Context): Spec {
  const { dialect } = context[SHARED];
  const isOption = action.option_strings.length > 0;
  const takesValues = stock.takes.includes('nargs');
  const all: Spec = {
    dest: isOption && action.dest !== impliedDest(names, context.prefix_chars, dialect) ? action.dest : undefined,
    nargs: action.nargs || undefined,
    const: !takesValues || action.nargs === OPTIONAL ? action.const : undefined,
    type: action.type,
    choices: action.choices,
    required: (isOption && !context.exclusive && action.required) || undefined,
    metavar: action.metavar,
    version: action instanceof _VersionAction ? action.version : undefined,
  };
  const options = definedOnly({
    action: stock.name === 'store' && !context[SHARED].registeredActions ? undefined : stock.name,
    ...Object.fromEntries(Object.entries(all).filter(([key]) => key === 'dest' || stock.takes.includes(key))),
    help:
      (stock.name === 'version' && action.help === sayIn(dialect, 'versionHelp')) || !helpExpands(action, dialect)
        ? undefined
        : action.help,
    deprecated: (action.deprecated && (factsOf(action).deprecation ?? true)) || undefined,
    ...extraOptionsOf(action),
    ...Object.fromEntries(ADD_ON_OPTIONS.map((key) => [key, action[key]])),
  });
  if (context[SHARED].registeredActions?.has(stock.name)) options.action = stock.class;
  return options;
}

function nameKey(action: Action, names: readonly string[], prefixes: string): string | readonly string[] {
  const joined = names.join(', ');
  const splitsBack = !names.some((name) => name.includes(' ')) && equalValues(splitNames(joined, prefixes), names);
  return action.option_strings.length === 0 || splitsBack ? joined : [...names];
}

/** Hands a custom action the options that its entry cannot hold, because a schema has its own use for those keys. */
const binding =
  (actionClass: object, bound: Spec) =>
  (options: Spec): Action =>
    invoke(actionClass as ClassOrFunction<Spec, Action>, { ...options, ...bound });

export function argumentEntry(action: Action, context: Context): Entry {
  const { sample } = factsOf(action);
  const stock = STOCK_ACTIONS.get(
    sample === undefined || !(action instanceof ReplaceThenExtend) ? action.constructor : 'extend',
  );
  const recipe = factsOf(action).recipe;
  let names = namesOf(action);
  let options: Spec;
  let made: Spec;
  if (stock) {
    options = stockOptions(action, stock, names, context);
    const { readsDefaults } = context[SHARED].dialect.style;
    if (readsDefaults && sample !== undefined) {
      // The default says it all again. The `type` and `action` that it stands for have no form in JSON.
      const { action: _, type: __, nargs: ___, ...rest } = options;
      options = { ...rest, default: sample };
    } else if (!Object.is(defineAction(names, options, context).default, action.default)) {
      options.default = action.default;
      if (readsDefaults) options.action ??= stock.name;
    }
    made = { ...defineAction(names, options, context) };
    // A list is copied for each action.
    if (equalValues(made.default, action.default)) made.default = action.default;
  } else if (recipe) {
    const { group, set, subcommands, ...given } = recipe.options;
    const kept = recipe.names.filter(
      (name) => action.option_strings.length === 0 || action.option_strings.includes(name),
    );
    if (kept.length > 0) names = kept;
    options = { ...definedOnly(given), ...('default' in given && { default: given.default }) };
    if (typeof given.action !== 'function' && !context[SHARED].registeredActions?.has(given.action))
      options.action = action.constructor;
    const clashing = definedOnly({ group: isGroup(group) ? undefined : group, set, subcommands });
    if (Object.keys(clashing).length > 0)
      options.action = binding(resolveAction(given.action, context[SHARED]), clashing);
    made = { ...recipe.made };
    if (action.option_strings.length > 0 && kept.length < recipe.names.length) options.dest = action.dest;
    if (!('default' in given) && (made.default !== undefined || context.argument_default !== undefined))
      made.default = Symbol('unknown');
  } else {
    // Made by hand and filed with `_add_action`.
    options = { action: action.constructor };
    made = { dest: action.option_strings.length === 0 ? action.dest : undefined };
  }
  if (Object.hasOwn(context._defaults, action.dest)) made.default = context._defaults[action.dest];
  // Its names bring both `--x` and `--no-x` back, though a later argument may have taken one.
  const lostHalf = stock?.class === BooleanOptionalAction && !equalValues(made.option_strings, action.option_strings);
  const changed = ACTION_ATTRIBUTES.filter((key) =>
    key === 'option_strings' ? lostHalf : !Object.is(made[key], action[key]),
  );
  const set =
    changed.length > 0 ? { set: writtenAll(Object.fromEntries(changed.map((key) => [key, action[key]]))) } : {};
  return [nameKey(action, names, context.prefix_chars), { ...writtenAll(options), ...set }];
}
