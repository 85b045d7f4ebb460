// Puts messages into the language of the parser that is at work.
import { currentFrame } from './frame.js';
import { MESSAGES, type MessageName } from './messages.js';
import { fieldNames, interpolate, interpolateOne, Verbatim } from './percent.js';

/** A message catalog, as gettext libraries offer it. */
export interface Translator {
  gettext(id: string): string;
  /** Without it, plurals go through `gettext`, each form by itself. */
  ngettext?(one: string, many: string, count: number): string;
}

/** Values by name for `%(name)s`, or the one value for `%s`. For a plural, that is the count. */
export type MessageValues = Readonly<Record<string, unknown>> | string | number | Verbatim;

export function fillIn(template: string, values: MessageValues | undefined): string {
  if (values === undefined) return template;
  return typeof values === 'object' && !(values instanceof Verbatim)
    ? interpolate(template, new Map(Object.entries(values)))
    : interpolateOne(template, values);
}

function ask(translator: Translator, message: string | readonly [string, string], count: number): unknown {
  if (typeof message === 'string') return translator.gettext(message);
  return translator.ngettext?.(message[0], message[1], count) ?? translator.gettext(message[count === 1 ? 0 : 1]);
}

/** A translation must keep every placeholder and add none, except that a plural may put its count in words. */
function keepsPlaceholders(translation: string, english: string, isPlural: boolean): boolean {
  const [given, wanted] = [fieldNames(translation), fieldNames(english)];
  if (wanted.length === 0) return !/%[(sdr]/.test(translation);
  if (wanted.includes(undefined)) return given.length === 0 ? isPlural : given.length === 1 && given[0] === undefined;
  return given.every((name) => wanted.includes(name)) && wanted.every((name) => given.includes(name));
}

/** The message's text before its values are filled in. A translation that could not show them gives way to English. */
export function template(name: MessageName, values?: MessageValues): string {
  const message = MESSAGES[name];
  const count = typeof values === 'number' ? values : 2;
  const english = typeof message === 'string' ? message : message[count === 1 ? 0 : 1];
  const current = currentFrame().dialect?.translator;
  if (!current) return english;
  try {
    const translation = ask(current, message, count);
    if (typeof translation !== 'string' || translation === '') return english;
    if (!keepsPlaceholders(translation, english, typeof message !== 'string')) return english;
    fillIn(translation, values);
    return translation;
  } catch {
    return english;
  }
}

export const say = (name: MessageName, values?: MessageValues): string => fillIn(template(name, values), values);
