// What stands for an argument's values in help, and the `%(name)s` values of its help text.

import type { Action } from '../model/action.js';
import {
  ACTION_ATTRIBUTES,
  ONE_OR_MORE,
  OPTIONAL,
  PARSER,
  REMAINDER,
  SUPPRESS,
  ZERO_OR_MORE,
} from '../model/constants.js';
import { currentDialect, type Dialect } from '../model/dialect.js';
import { DefinitionError } from '../model/errors.js';
import { factsOf, HIDDEN } from '../model/facts.js';
import { printable, shownChoices, tellsSecret, typeName } from '../model/naming.js';
import { fieldNames, interpolate, Verbatim, withFieldsAsText, withPercentAsText } from '../text/percent.js';
import type { HelpFormatter } from './formatter.js';

/** `count` names for the action's values, or exactly those that an array `metavar` lists. */
export function metavars(action: Action, fallback: string, count: number): readonly string[] {
  const name =
    action.metavar ?? (action.choices && !factsOf(action).secret ? `{${shownChoices(action).join(',')}}` : fallback);
  if (typeof name === 'object') return name;
  return count === 1 ? [name] : new Array<string>(count).fill(name);
}

export function checkMetavarCount(nargs: Action['nargs'], count: number): void {
  if (nargs === REMAINDER || nargs === SUPPRESS || (nargs === ZERO_OR_MORE && count === 2)) return;
  if (count !== metavarCount(nargs))
    throw new DefinitionError('length of metavar tuple does not match nargs', 'metavar');
}

export const metavarCount = (nargs: Action['nargs']): number =>
  typeof nargs === 'number' ? nargs : nargs === ONE_OR_MORE ? 2 : 1;

/** `FILE [FILE ...]` and its kin. */
export function valuePattern(nargs: Action['nargs'], names: readonly string[]): string {
  checkMetavarCount(nargs, names.length);
  const first = names[0];
  const second = names[1];
  switch (nargs) {
    case OPTIONAL:
      return `[${first}]`;
    case ZERO_OR_MORE:
      return second === undefined ? `[${first} ...]` : `[${first} [${second} ...]]`;
    case ONE_OR_MORE:
      return `${first} [${second} ...]`;
    case PARSER:
      return `${first} ...`;
    case REMAINDER:
      return '...';
    case SUPPRESS:
      return '';
    default:
      return names.join(' ');
  }
}

/** The placeholders for an action's values, as this formatter writes them. */
export function valuesOf(formatter: HelpFormatter, action: Action): string {
  const name =
    action.option_strings.length > 0
      ? formatter._get_default_metavar_for_optional(action)
      : formatter._get_default_metavar_for_positional(action);
  return formatter._format_args(action, name);
}

/** As in CPython, `%` is special in a description or an epilog only if the text names the program. */
export const withProg = (text: string, prog: string, dialect: Dialect = currentDialect()): string =>
  text.includes('%(prog)') ? interpolate(templateOf(text, dialect), new Map([['prog', prog]])) : text;

function helpValue(action: Action, key: string, value: unknown): unknown {
  if (value === undefined) return value;
  if (key === 'choices') return shownChoices(action).join(', ');
  if (key === 'type' || typeof value === 'function') return typeName(value);
  return key === 'default' || key === 'const' ? printable(action, value) : value;
}

/** Fills in `%(prog)s` and `%(attribute)s`. */
export function expandHelp(
  template: string,
  action: Action,
  prog: string,
  decorate?: (value: string) => string,
): string {
  if (!template.includes('%')) return template;
  const values = new Map<string, unknown>();
  const named = fieldNames(template);
  // A field without a name stands for all the attributes.
  const keys = named.includes(undefined) ? Object.keys(action).filter((key) => !key.startsWith('_')) : [];
  for (const key of [...keys, ...named.filter((name) => name !== undefined)]) {
    const value = action[key as keyof Action];
    // A subclass may have made an attribute an accessor.
    const isAttribute = Object.hasOwn(action, key) || (ACTION_ATTRIBUTES as readonly string[]).includes(key);
    if (!isAttribute || value === SUPPRESS) continue;
    values.set(key, tellsSecret(action, key) ? new Verbatim(HIDDEN) : helpValue(action, key, value));
  }
  return interpolate(template, values.set('prog', prog), decorate);
}

/** A help text as a template for Python's `%`. */
export const templateOf = (text: string, { style }: Dialect): string =>
  style.percentIsText ? withPercentAsText(text) : text;

/** The opposite: a template that shows the text as it is. */
export const escapePercent = (text: string, { style }: Dialect): string =>
  style.percentIsText ? withFieldsAsText(text) : text.replaceAll('%', '%%');

export function checkHelp(action: Action, prog: string, dialect: Dialect, formatter: HelpFormatter | undefined): void {
  try {
    if (formatter) formatter._expand_help(action);
    else expandHelp(templateOf(action.help ?? '', dialect), action, prog);
  } catch (cause) {
    throw new DefinitionError(`badly formed help string: ${(cause as Error).message}`, 'help', { cause });
  }
}
