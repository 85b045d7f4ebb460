// Turns the arguments of `add_argument` into an action, refusing what CPython refuses.
import { suggestion } from '../text/close-match.js';
import { camelCase } from '../text/names.js';
import { repr } from '../text/repr.js';
import type { Action } from './action.js';
import {
  ADD_ON_OPTIONS,
  ARGUMENT_RULES,
  checkApplies,
  type GivenOptions,
  MAY_BE_EMPTY,
  ownerOf,
} from './argument-rules.js';
import { isGiven, optionFault } from './check-options.js';
import { ZERO_OR_MORE } from './constants.js';
import { resolveConverter } from './converters.js';
import { type Construction, makeCustomAction, ownsOption } from './custom-actions.js';
import { SHARED, type Shared } from './definitions.js';
import { type Dialect, inDialect } from './dialect.js';
import { DefinitionError } from './errors.js';
import { addFacts, EXTRA_OPTIONS, type ExtraOptions, factsOf } from './facts.js';
import { goesByDefault, withImplied } from './implied.js';
import { STOCK_ACTIONS } from './stock-actions.js';

export interface Surroundings {
  readonly prefix_chars: string;
  readonly argument_default: unknown;
  readonly _defaults: Readonly<Record<string, unknown>>;
  /** @internal */
  readonly [SHARED]: Shared;
}

export const isGroup = (value: unknown): boolean => '_group_actions' in Object(value);

/** Nearly every parser has `-` alone, and comparing is quicker than searching. */
const hasPrefixAt = (name: string, index: number, prefixes: string): boolean =>
  prefixes === '-' ? name[index] === '-' : index < name.length && prefixes.includes(name.charAt(index));

/** The prefix character for the options that are added on a program's behalf. */
export const mainPrefix = (prefixes: string): string => (prefixes.includes('-') ? '-' : prefixes.charAt(0));

/** Copies the options that were given, less those that the action does not see. A stock action says what it `takes`. */
function acceptedOptions(
  names: readonly string[],
  given: GivenOptions,
  takes: readonly string[] | undefined,
): Record<string, unknown> {
  const options: Record<string, unknown> = { option_strings: names, dest: undefined };
  for (const key in given) {
    const value = given[key];
    if (key === 'action' || !isGiven(key, value) || (key === 'group' && isGroup(value))) continue;
    if (takes) {
      if (!ARGUMENT_RULES[key]?.accepts?.(value)) throw optionFault(ownerOf(names, given), ARGUMENT_RULES, key, value);
      checkApplies(key, takes, names, given);
    }
    options[key] = value;
  }
  return options;
}

function namePositional(options: Record<string, unknown>, name: string | undefined, { style }: Dialect): void {
  if (name !== undefined && options.dest !== undefined)
    throw new DefinitionError('dest supplied twice for positional argument, did you mean metavar?', 'dest');
  if ('required' in options) throw new DefinitionError("'required' is an invalid argument for positionals", 'required');
  if (options.nargs === 0) throw new DefinitionError('nargs for positionals must be != 0', 'nargs');
  options.dest ??= name && style.hasCamelKeys ? camelCase(name) : name;
  if (options.dest === undefined) throw new DefinitionError('add_argument needs a name, option strings or a dest');
  if (!MAY_BE_EMPTY.includes(options.nargs)) options.required = true;
  options.option_strings = [];
}

/** The dest that option strings imply: the first long one, or else the first, with `_` for `-` or in camelCase. */
export function impliedDest(names: readonly string[], prefixes: string, { traits, style }: Dialect): string {
  const long = traits.ranksSingleDashNames ? names.filter((name) => [...name].length > 2) : names;
  const doubled = long.find((name) => hasPrefixAt(name, 1, prefixes));
  const source = (doubled ?? long[0] ?? names[0]) as string;
  let start = 0;
  while (hasPrefixAt(source, start, prefixes)) start++;
  const bare = source.slice(start);
  if (style.hasCamelKeys) return camelCase(bare);
  return bare.includes('-') ? bare.replaceAll('-', '_') : bare;
}

function nameOption(
  options: Record<string, unknown>,
  names: readonly string[],
  prefixes: string,
  dialect: Dialect,
): void {
  const stray = names.find((name) => !hasPrefixAt(name, 0, prefixes));
  if (stray !== undefined)
    throw new DefinitionError(`invalid option string ${repr(stray)}: must start with a character ${repr(prefixes)}`);
  options.dest ??= impliedDest(names, prefixes, dialect) || undefined;
  if (options.dest !== undefined) return;
  const culprits = dialect.traits.ranksSingleDashNames ? names : names.slice(-1);
  throw new DefinitionError(`dest= is required for options like ${culprits.map(repr).join(', ')}`);
}

export function resolveAction(name: unknown, { registeredActions }: Shared, fallback?: object): object {
  const found = registeredActions?.get(name) ?? fallback ?? STOCK_ACTIONS.get(name ?? 'store')?.class ?? name;
  if (typeof found === 'function') return found;
  const known = [...STOCK_ACTIONS.keys(), ...(registeredActions?.keys() ?? [])].filter(
    (key) => typeof key === 'string',
  );
  throw new DefinitionError(`unknown action ${repr(found)}${suggestion(String(found), known)}`, 'action');
}

/** Whether it counts on an `env()` source. */
export const namesVariable = (action: Action): boolean => typeof action.env === 'string' && !factsOf(action).ownsEnv;

function keepAddOnOptions(action: Action, options: GivenOptions): void {
  for (const key of ADD_ON_OPTIONS)
    if (key in options && !(key in action)) Object.assign(action, { [key]: options[key] });
}

function extraOptions(
  action: Action,
  owner: string,
  options: GivenOptions,
  custom: Construction | undefined,
): ExtraOptions {
  const extras: Record<string, unknown> = {};
  for (const key of EXTRA_OPTIONS.filter((each) => each in options)) {
    const value = options[key];
    const isValid = ARGUMENT_RULES[key]?.accepts(value) === true;
    if (custom && ownsOption(custom, key, value, isValid)) continue;
    if (!isValid) throw optionFault(owner, ARGUMENT_RULES, key, value);
    extras[key] = Array.isArray(value) ? value.map((item) => item.slice()) : value;
  }
  if (extras.global && action.option_strings.length === 0)
    throw new DefinitionError(`${owner}: only an option can be global, not a positional`, 'global');
  if (extras.passthrough && (action.option_strings.length > 0 || action.nargs !== ZERO_OR_MORE))
    throw new DefinitionError(`${owner}: passthrough needs a positional without nargs`, 'passthrough');
  if (extras.allow_dash_values && action.nargs === 0)
    throw new DefinitionError(`${owner}: allow_dash_values needs an argument that takes values`, 'allow_dash_values');
  return extras;
}

const OWN_OPTIONS: ReadonlySet<string> = new Set([...ADD_ON_OPTIONS, ...EXTRA_OPTIONS]);

/** Whether any of the options is one that CPython lacks. */
function namesOwnOption(given: GivenOptions): boolean {
  for (const key in given) if (OWN_OPTIONS.has(key)) return true;
  return false;
}

/** Commander's way to write a value into a name. */
function refusePlaceholders(names: readonly string[], isPositional: boolean): void {
  const name = names.find((each) => /[<>[\]\s,=]|\.\.\.$/.test(each));
  if (name === undefined) return;
  const advice = isPositional
    ? "write the bare name, with nargs: '?' if it is optional or nargs: '+' for several"
    : "write each name by itself, and give the value's name as metavar and its count as nargs";
  throw new DefinitionError(`argument ${repr(name)}: ${advice}`);
}

export function defineAction(names: readonly string[], given: GivenOptions, surroundings: Surroundings): Action {
  const first = names[0];
  const isPositional = first === undefined || (names.length === 1 && !hasPrefixAt(first, 0, surroundings.prefix_chars));
  const { style } = surroundings[SHARED].dialect;
  if (style.refusesPlaceholders) refusePlaceholders(names, isPositional);
  const negation =
    style.readsDefaults &&
    given.default === true &&
    goesByDefault(given) &&
    names.find((name) => name.startsWith('--no-'));
  if (negation)
    throw new DefinitionError(
      `argument ${negation}: write ${repr(negation.replace('no-', ''))} with default: true, which gives both names`,
    );
  const passes = given.passthrough === true && isPositional && (given.nargs ?? undefined) === undefined;
  function make(options: GivenOptions): Action {
    const made = makeAction(
      names,
      style.readsDefaults ? withImplied(options, isPositional) : options,
      surroundings,
      isPositional,
    );
    if (style.readsDefaults && goesByDefault(options)) addFacts(made, { sample: options.default });
    return made;
  }
  const passer = passes ? make({ ...given, nargs: ZERO_OR_MORE }) : undefined;
  // A custom action may turn out to have a `passthrough` of its own.
  const action = passer && factsOf(passer).passthrough ? passer : make(given);
  if (style.hasCamelKeys && isPositional && first && action.dest !== first) addFacts(action, { writtenName: first });
  if (typeof given.deprecated === 'string') addFacts(action, { deprecation: given.deprecated });
  return action;
}

function makeAction(
  names: readonly string[],
  given: GivenOptions,
  surroundings: Surroundings,
  isPositional: boolean,
): Action {
  const { prefix_chars, argument_default, _defaults, [SHARED]: shared } = surroundings;
  const actionClass = resolveAction(given.action ?? undefined, shared);
  const stock = STOCK_ACTIONS.get(actionClass);
  const options = acceptedOptions(names, given, stock?.takes);
  if (typeof options.deprecated === 'string') options.deprecated = true;
  if (isPositional) namePositional(options, names[0], shared.dialect);
  else nameOption(options, names, prefix_chars, shared.dialect);

  if (!('default' in options)) {
    const dest = options.dest as string;
    if (Object.hasOwn(_defaults, dest)) options.default = _defaults[dest];
    else if (argument_default !== undefined) options.default = argument_default;
  }

  const custom = stock
    ? undefined
    : inDialect(shared.dialect, () => makeCustomAction(actionClass, options, names, given));
  const action =
    custom?.action ?? inDialect(shared.dialect, () => new (actionClass as typeof Action)(options as never));
  if (action.option_strings.length === 0 && action.nargs === 0)
    throw new DefinitionError(`action ${repr(given.action)} is not valid for positional arguments`, 'action');
  if (action.type !== undefined) resolveConverter(action.type, shared.registeredTypes);
  if (!namesOwnOption(given)) return action;

  keepAddOnOptions(action, options);
  if (custom?.used('env')) addFacts(action, { ownsEnv: true });
  else if (typeof given.env === 'string') shared.hasVariables = true;
  if (EXTRA_OPTIONS.some((key) => key in options))
    addFacts(action, extraOptions(action, ownerOf(names, given), options, custom));
  if (custom?.copiesOptions) addFacts(action, { copiesOptions: true });
  return action;
}
