// The options of one call, with comments on those that Python computes.
import { SUPPRESS } from '../../index.js';
import { quoted } from '../../text/literals.js';
import { literally } from '../../text/strings.js';
import { showPython } from '../python-text.js';
import {
  ACTION_KEYS,
  type ActionDefinition,
  attribute,
  destOf,
  isAtLeast,
  labelOf,
  printedText,
  type Slot,
  type Slots,
  tagged,
  type Value,
  type VariableRead,
} from '../recording.js';
import { type Code, comment, type Item, member, property } from './code.js';
import type { Module } from './module.js';
import { isOwnOption, methodsFor } from './stub-classes.js';
import { givenComments, missingValue, stubCode } from './stubs.js';
import { nargsCode, templatePart, valueCode } from './values.js';

export type Option = readonly [key: string, slot: Slot];

/** What the options belong to. */
export interface Subject {
  /** For the list of what is left to do. */
  readonly label: string;
  /** For the names of stubs. */
  readonly hint: string;
  /** Whether help may print its default. */
  readonly showsDefault?: boolean;
}

export const MATCHER = '_negative_number_matcher';

const COMMON_KEYS = ['dest', 'default', 'help', 'deprecated'];
const VALUE_KEYS = ['nargs', 'const', 'type', 'choices', 'required', 'metavar'];
const KEYS_BY_ACTION: Readonly<Record<string, readonly string[]>> = {
  store_const: ['const', 'required'],
  append_const: ['const', 'required', 'metavar'],
  store_true: ['required'],
  store_false: ['required'],
  count: ['required'],
  boolean_optional: ['required'],
  help: [],
  version: ['version'],
};
const USUAL_DEFAULTS: Readonly<Record<string, Value>> = {
  store_true: false,
  store_false: true,
  help: SUPPRESS,
  version: SUPPRESS,
};
const TEXT_KEYS = ['prog', 'usage', 'description', 'epilog', 'title', 'help', 'metavar', 'version'];

function readCode(module: Module, { name, around, unset }: VariableRead, slot: Slot, hint: string): Code {
  const variable =
    unset === undefined ? `${module.helper('variable')}(${quoted(name)})` : module.node(member('process.env', name));
  const template = (inside: string): string =>
    `\`${around?.map((text) => templatePart(module, text)).join(`\${${inside}}`)}\``;
  const isBare = around?.length === 2 && around.join('') === '';
  const set = around === undefined ? `Number(${variable})` : isBare ? variable : template(variable);
  if (unset === undefined) return set;
  const orElse = / or /.test(slot.origin?.lines.join() ?? '') ? '||' : '??';
  const fallback = valueCode(module, unset, hint);
  if (isBare) return unset === null && orElse === '??' ? variable : [`${variable} ${orElse} `, fallback];
  const [before = '', after = ''] = around ?? [];
  if (
    around?.length === 2 &&
    typeof unset === 'string' &&
    unset.startsWith(before) &&
    unset.slice(before.length).endsWith(after)
  )
    return template(`${variable} ${orElse} ${quoted(unset.slice(before.length, unset.length - after.length))}`);
  return [`${variable} ? ${set} : `, fallback];
}

/** What stands in where the recorded value came from a placeholder, or from a variable that may be secret. */
function standIn(module: Module, key: string, { value }: Slot, hint: string): Code {
  if (TEXT_KEYS.includes(key)) return quoted(`(${key} is not ported yet)`);
  if (key === 'choices')
    return `{ [Symbol.iterator]: () => ${module.helper('not_ported')}(${quoted(`${hint} choices`)}) }`;
  return key === 'default' || key === 'const' ? missingValue(module, hint, key) : valueCode(module, value, hint);
}

/** Whether Python's expression would tell the reader nothing that the port does not. */
function isEvident(key: string, value: Value, lines: readonly string[]): boolean {
  const stub = tagged(value, 'stub');
  if (!stub)
    return ['type', 'formatter_class', 'parents'].includes(key) || Boolean(tagged(value, 'sentinel', 'reference'));
  if (stub.is_translated) return true;
  // Code has its source above its stub. Only a call that made it adds to that.
  const [expression = ''] = lines;
  return stub.role !== 'value' && (expression.startsWith('lambda') || !lines.join().includes('('));
}

const HOME_CALLS = /\b(home|expanduser|Path|str|join|joinpath)\(/g;

/** For a text or path in which Python put the home folder, an expression that does so too. */
function homeCode(module: Module, { value, origin, gap, read }: Slot): string | undefined {
  const { home } = module.recording;
  const text = typeof value === 'string' ? value : tagged(value, 'path')?.text;
  if (gap || read || home.length < 2 || !/\b(home|expanduser)\(/.test(origin?.lines.join() ?? '')) return undefined;
  const parts = text?.split(new RegExp(`(?<![\\w/])${literally(home)}(?![\\w-])`)) ?? [];
  if (parts.length < 2) return undefined;
  return text === home
    ? module.home()
    : `\`${parts.map((part) => templatePart(module, part)).join(`\${${module.home()}}`)}\``;
}

/** A slot's value and the comments above it. `key` says how argparse reads it. */
export function slotCode(module: Module, key: string, slot: Slot, subject: Subject): Required<Item> {
  const { value, origin, gap, read } = slot;
  const comments: string[] = [];
  if (gap) {
    const task = `${key} depends on ${gap.map((name) => `$${name}`).join(', ')}`;
    comments.push(
      module.leave(subject.label, slot.meaningless ? task : `${task}; this is its value in a bare environment`),
    );
  }
  if (slot.repaired) comments.push(comment('A stray % is doubled here. In Python it makes --help fail.'));
  const atHome = homeCode(module, slot);
  if (atHome && !origin?.lines.join().replace(HOME_CALLS, '').includes('(')) return { code: atHome, comments };
  if (origin && !isEvident(key, value, origin.lines)) {
    comments.push(...origin.lines.map((line, index) => comment(`${index === 0 ? 'Python:' : '  where'} ${line}`)));
    if (!gap && !read && !tagged(value, 'stub', 'stream')) module.computed.add(`${subject.label} ${key}`);
  }
  if (read) return { code: readCode(module, read, slot, subject.hint), comments };
  if (slot.meaningless) return { code: standIn(module, key, slot, subject.hint), comments };
  if (atHome) return { code: atHome, comments };
  const printed = subject.showsDefault ? printedText(slot) : undefined;
  return {
    code: key === 'nargs' ? nargsCode(module, value) : valueCode(module, value, subject.hint, printed),
    comments,
  };
}

export const isGiven = ({ value, read, gap }: Slot): boolean => value !== null || Boolean(read ?? gap);

export function optionItems(module: Module, options: readonly Option[], subject: Subject): Item[] {
  return options.flatMap(([key, slot]) => {
    if (!isGiven(slot) && key !== 'default') return [];
    if (key === 'aliases' && tagged(slot.value, 'list')?.items.length === 0) return [];
    const { code, comments } = slotCode(module, key, slot, subject);
    return [property(key, code, comments)];
  });
}

export function defaultItems(module: Module, defaults: readonly Option[], owner: string): Item[] {
  return defaults.map(([dest, slot]) => {
    const { code, comments } = slotCode(module, 'default', slot, {
      label: dest,
      hint: owner ? `${owner}_${dest}` : dest,
    });
    return property(dest, code, comments);
  });
}

/** Assigns what stands in for a method, or the pattern of negative numbers. */
export function replacement(module: Module, parser: string, key: string, slot: Slot, hint: string): Code {
  const stub = tagged(slot.value, 'stub');
  const use = { hint: `${hint}_${key.replace(/^_/, '')}`, method: key };
  if (stub && key !== MATCHER)
    return [methodsFor(key).map((each) => `${parser}.${each} = `), stubCode(module, stub, use)];
  return [`${parser}.${key} = `, valueCode(module, slot.value, use.hint), stub ? ' as RegExp' : ''];
}

export const versionItems = (module: Module): Item[] =>
  isAtLeast(module.recording, 15) ? [property('python_version', "'3.15'")] : [];

export function subjectOf({ recording }: Module, action: ActionDefinition): Subject {
  const addsDefaults = recording.parsers.some((parser) =>
    tagged(attribute(parser, 'formatter_class'), 'formatter')?.bases.includes('ArgumentDefaultsHelpFormatter'),
  );
  const help = attribute(action, 'help');
  const showsDefault = typeof help === 'string' && help !== SUPPRESS && (addsDefaults || help.includes('%(default'));
  return { label: labelOf(action), hint: destOf(action), showsDefault };
}

/** Whether `add_argument` takes the key along with this action. */
export function takes({ action, names }: ActionDefinition, key: string): boolean {
  if (names.length === 0 && (key === 'dest' || key === 'required')) return false;
  if (typeof action !== 'string') return key !== 'version';
  return COMMON_KEYS.includes(key) || (KEYS_BY_ACTION[action] ?? VALUE_KEYS).includes(key);
}

export function actionItems(module: Module, { action }: ActionDefinition): Item[] {
  if (action === 'store' || action === 'parsers') return [];
  if (action === 'boolean_optional') return [property('action', module.use('BooleanOptionalAction'))];
  return [
    property('action', typeof action === 'string' ? quoted(action) : stubCode(module, action, { hint: 'action' })),
  ];
}

/** The options for what a custom action's constructor kept. */
export function ownItems(module: Module, action: ActionDefinition): Item[] {
  const own = Object.entries(action.own).filter(([key, slot]) => isOwnOption(key) && isGiven(slot));
  return defaultItems(module, own, destOf(action));
}

/** Comments on what else it was given or kept. */
export function ownComments({ own, given }: ActionDefinition, unkept: Slots = {}): string[] {
  const taken = Object.entries(own).flatMap(([key, slot]) =>
    isOwnOption(key) ? [] : [[key, { ...slot, value: showPython(slot.value) }]],
  );
  return givenComments({ ...Object.fromEntries(taken), ...given, ...unkept }, 'The action also has');
}

/** The names to call `add_argument` with. */
export function namesOf(action: ActionDefinition): readonly string[] {
  if (action.names.length === 0) return [destOf(action)];
  return action.names.filter((name) => !action.negations.includes(name));
}

/** What `add_argument` gives an attribute that it is not told of. */
function usualValue(action: ActionDefinition, key: string): Value {
  const kind = typeof action.action === 'string' ? action.action : '';
  const nargs = attribute(action, 'nargs');
  if (key === 'default') return USUAL_DEFAULTS[kind] ?? null;
  if (key === 'const') return kind === 'store_true' ? true : kind === 'store_false' ? false : null;
  if (key === 'nargs') return kind in KEYS_BY_ACTION ? nargs : null;
  if (key === 'required') return action.names.length === 0 && !['?', '*', '...', SUPPRESS].includes(nargs as string);
  if (key === 'deprecated') return false;
  if (key === 'help' && kind === 'version') return "show program's version number and exit";
  if (key !== 'dest') return null;
  // Versions disagree on whether `-long` names the dest, so it is then spelt out.
  const source =
    action.names.find((name) => name.startsWith('--')) ?? action.names.find((_, __, all) => all.length === 1);
  return action.names.length === 0 ? destOf(action) : (source?.replace(/^-+/, '').replaceAll('-', '_') ?? null);
}

/** The attributes that it takes options to get, in the order that people write them. */
export function unusualAttributes(action: ActionDefinition, given: readonly string[] = []): Option[] {
  const keys = new Set([...given, ...ACTION_KEYS.filter((key) => key !== 'help'), ...Object.keys(action.attributes)]);
  return [...keys].flatMap((key): Option[] => {
    const slot = action.attributes[key];
    const matters = slot && (slot.read || slot.gap || (key === 'default' && given.includes(key)));
    return slot && (matters || slot.value !== usualValue(action, key)) ? [[key, slot]] : [];
  });
}

/** Old versions of Python let a positional take no value. */
export const isRefused = (action: ActionDefinition): boolean =>
  action.names.length === 0 && tagged(attribute(action, 'nargs'), 'int')?.text === '0';

export const REFUSED = 'a positional that takes no value is refused since Python 3.13, and is left out here';
