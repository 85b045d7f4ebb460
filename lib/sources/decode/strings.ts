// From a source's data to the strings that would have been typed.
import type { Action, ArgumentError } from '../../index.js';
import { shownChoices, takesNumbers } from '../../seam/describe.js';
import { type Offer, type Phrase, usageError } from '../../seam/parse.js';
import { isPlainObject, ownText } from '../../text/objects.js';
import { JsonFault, parseJson } from '../config/formats/json.js';
import { Lines, plainData, sketch, Written } from './written.js';

/** An argument as if it had been typed with these strings. */
export interface Occurrence {
  readonly action: Action;
  readonly texts: readonly string[];
  /** The original data, by string, where a source held something other than text. */
  readonly offers?: ReadonlyMap<string, Offer>;
}

export const invalid = (action: Action, id: Phrase['id'], input?: string): ArgumentError =>
  usageError({ code: 'invalid_value', action, message: { id, values: input === undefined ? undefined : [{ input }] } });

const holdsTable = (data: unknown): boolean =>
  isPlainObject(data) || (Array.isArray(data) && data.some((item) => typeof item === 'object' && item !== null));

/** Whether no typed string could stand for the value, as for a function or a plain object. */
export const isOpaque = (value: unknown): boolean =>
  typeof value === 'function' ||
  isPlainObject(value) ||
  (!Array.isArray(value) && !(value instanceof Written) && ownText(value) === undefined);

const takesText = ({ type }: Action): boolean => type === undefined || type === 'str' || type === String;

const isSchema = ({ type }: Action): boolean => '~standard' in Object(type);

function spellingFor(action: Action, { value, text, plain }: Written): string {
  const isNumber = typeof value === 'number' || typeof value === 'bigint';
  if (isNumber && takesNumbers(action)) return String(value);
  if (!takesText(action)) return isSchema(action) && typeof value === 'boolean' ? text : plain;
  const choices = action.choices ? shownChoices(action) : [];
  return !choices.includes(text) && choices.includes(String(value)) ? String(value) : text;
}

/** The string that a user would type for the value; `undefined` if there is no such string. */
function ownTextFor(action: Action, value: unknown): string | undefined {
  if (value instanceof Written) return spellingFor(action, value);
  if (value instanceof Date) return value.toJSON()?.replace('.000', '');
  if (!Array.isArray(value) && !isPlainObject(value))
    return isOpaque(value) || value === null || value === undefined ? undefined : String(value);
  if (typeof action.type === 'string' || action.type === undefined) return undefined;
  try {
    // A converter such as JSON.parse gets nested data in the form that it would get it on the command line.
    return JSON.stringify(plainData(value), (_, item) => (typeof item === 'bigint' ? String(item) : item));
  } catch {
    return undefined;
  }
}

export function textOf(action: Action, value: unknown): string {
  const text = ownTextFor(action, value);
  if (text === undefined) throw invalid(action, 'notOneValue', sketch(value));
  return text;
}

export function occurrenceOf(action: Action, items: readonly unknown[]): Occurrence {
  const offers = new Map<string, Offer>();
  const texts = items.map((item, index) => {
    const onlyData = isSchema(action) && ownTextFor(action, item) === undefined;
    const text = onlyData ? `${sketch(item)}${items.length > 1 ? ` #${index + 1}` : ''}` : textOf(action, item);
    const data = plainData(item);
    if (typeof data !== 'string')
      offers.set(text, { data, isOpaque: onlyData, sketch: holdsTable(data) ? sketch(data) : undefined });
    return text;
  });
  return { action, texts, offers };
}

const splitOnCommas = (text: string): string[] =>
  text.trim() === '' ? [] : text.split(',').map((item) => item.trim());

/**
 * Splits at line breaks. Commas split too only if a line ends in a comma, because an item may hold one:
 * `requests>=2,<3`.
 */
const splitOnLines = (text: string): string[] =>
  text.split(/,\n/.test(text) ? /[,\n]/ : '\n').flatMap((item) => item.trim() || []);

/** Where the bracket that starts the text is closed, or -1. */
function closingBracket(text: string): number {
  let depth = 0;
  for (let index = 0; index < text.length; index++) {
    if (text[index] === '[') depth++;
    else if (text[index] === ']' && --depth === 0) return index;
  }
  return -1;
}

/** An IPv6 address, or a pattern's ranges of characters: the brackets are part of such an item. */
const OWN_BRACKETS = /^\[(?:(?=[^:]*:[^:]*:)[\da-f:.]+(?:%[\w.-]+)?|[!^]?(?:[a-z]-[a-z]|\d-\d)+[_.-]*)\]$/i;

/** Whether an item looks like a piece of broken JSON, of a nested list or of a comment, and so is no real item. */
const isFragment = (item: string): boolean =>
  /^["'{“‘]|(?:^|\s)#\s/.test(item) || (item.startsWith('[') && closingBracket(item) < 0);

/** Reads `[a, b]`. `undefined` for text that only starts with a bracket, such as `[::1]:80` or `[a-z]*`. */
function bareList(action: Action, text: string): string[] | undefined {
  if (OWN_BRACKETS.test(text)) return undefined;
  const end = closingBracket(text);
  const inner = text.slice(1, end < 0 ? undefined : end).trim();
  if (end === text.length - 1) {
    const items = inner.includes('\n') ? splitOnLines(inner) : splitOnCommas(inner.replace(/,$/, ''));
    if (!items.some(isFragment)) return items;
  } else if (!/^["']|[,\n]/.test(inner)) return undefined;
  throw invalid(action, 'invalidList');
}

function bracketedList(action: Action, text: string): unknown[] | undefined {
  if (!/^\s*\[/.test(text)) return undefined;
  const lines = text.replace(/\r\n?/g, '\n');
  try {
    return parseJson(lines) as unknown[];
  } catch (error) {
    if (!(error instanceof JsonFault)) throw error;
    return bareList(action, lines.trim());
  }
}

export function listOf(action: Action, value: unknown): readonly unknown[] {
  if (Array.isArray(value)) return value;
  if (value instanceof Set) return [...value];
  if (typeof value === 'string') return bracketedList(action, value) ?? splitOnCommas(value);
  if (!(value instanceof Lines)) return [value];
  return bracketedList(action, value.text) ?? splitOnLines(value.text);
}
