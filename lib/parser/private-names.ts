// The private names of CPython's classes that nothing here reads. A port that sets one is told so, and what to use.
import type { HelpFormatter } from '../help/formatter.js';
import type { Action } from '../model/action.js';
import { isSubcommands } from '../model/commands.js';
import { FileType } from '../model/file-type.js';
import { ancestorsOf, type Parser, STATE } from './state.js';

/** Maps what to use instead to the unused names, which are separated by spaces. */
type Table = Readonly<Record<string, string>>;

const PRINTING: Table = { 'Symbol.toPrimitive': '_get_kwargs _get_args' };

const CONTAINER: Table = {
  register: '_registries _registry_get _pop_action_class',
  _negative_number_matcher: '_has_negative_number_optionals',
  'parents or _add_action': '_add_container_actions',
  add_argument: '_get_positional_kwargs _get_optional_kwargs _check_help',
  'conflict_handler or _add_action': '_get_handler _check_conflict _handle_conflict_error _handle_conflict_resolve',
};

const PARSER: Table = {
  ...CONTAINER,
  ...PRINTING,
  parse_known_args: '_parse_known_args _parse_known_args2',
  '_match_argument or nargs': '_match_arguments_partial _get_nargs_pattern',
  _get_formatter: '_get_validation_formatter _cached_formatter _get_theme',
};

const FORMATTER: Table = {
  _current_indent: '_level',
  'start_section and end_section': '_Section _root_section _current_section',
  add_text: '_add_item',
  format_help: '_join_parts',
  '_format_usage or _format_args': '_format_actions_usage _get_actions_usage_parts',
  _format_action_invocation: '_is_long_option',
  '_format_text or _expand_help': '_apply_text_markup',
  '_set_color or _theme': '_decolor _get_theme_and_decolor _theme_color _theme_file _cached_theme _cached_decolor',
};

const ACTION: Table = { ...PRINTING, call: '__call__' };
const SUBPARSERS: Table = { ...ACTION, "add_parser's deprecated": '_deprecated', "add_parser's color": '_color' };
const FILE_TYPE: Table = { "the constructor's options": '_mode _bufsize _encoding _errors', call: '__call__' };

const adviceByTable = new Map<Table, Map<string, string>>();

function adviceOf(table: Table): ReadonlyMap<string, string> {
  let advice = adviceByTable.get(table);
  if (advice) return advice;
  advice = new Map();
  for (const instead in table) for (const name of (table[instead] as string).split(' ')) advice.set(name, instead);
  adviceByTable.set(table, advice);
  return advice;
}

/** For each prototype, the unused names that its class declares. */
const declaredNames = new WeakMap<object, readonly string[]>();

/**
 * Warns of unused names on the object. Only its class is probed name by name, and once: probing every object would take
 * a quarter of a parse's time.
 */
function check(parser: Parser, object: object, table: Table): void {
  const advice = adviceOf(table);
  const prototype: object = Object.getPrototypeOf(object) ?? object;
  let declared = declaredNames.get(prototype);
  if (!declared) {
    declared = [...advice.keys()].filter((name) => name in prototype);
    declaredNames.set(prototype, declared);
  }
  for (const name of declared) warn(parser, object, name, advice.get(name));
  for (const name in object) if (name[0] === '_' && advice.has(name)) warn(parser, object, name, advice.get(name));
}

function warn(parser: Parser, object: object, name: string, instead: string | undefined): void {
  const state = (ancestorsOf(parser).at(-1) ?? parser)[STATE];
  state.warnedNames ??= new Set();
  if (state.warnedNames.has(name)) return;
  state.warnedNames.add(name);
  const owner = object.constructor?.name ? `${object.constructor.name}.` : '';
  parser._warning(`${owner}${name} is never used by argparse-typed; use ${instead} instead`);
}

function checkAction(parser: Parser, action: Action): void {
  check(parser, action, isSubcommands(action) ? SUBPARSERS : ACTION);
  if (action.type instanceof FileType) check(parser, action.type, FILE_TYPE);
}

/** Checks the parser at every use. Its groups and actions are checked the first time, and again if `thorough`. */
export function checkParserNames(parser: Parser, thorough: boolean): void {
  check(parser, parser, PARSER);
  if (parser[STATE].hasCheckedParts && !thorough) return;
  parser[STATE].hasCheckedParts = true;
  for (const group of parser._action_groups) check(parser, group, CONTAINER);
  for (const group of parser._mutually_exclusive_groups) check(parser, group, CONTAINER);
  for (const action of parser._actions) checkAction(parser, action);
}

export const checkFormatterNames = (parser: Parser, formatter: HelpFormatter): void =>
  check(parser, formatter, FORMATTER);

export const checkNamespaceNames = (parser: Parser, namespace: object): void => check(parser, namespace, PRINTING);
