// A manual's running text, in which some words are what users type.
import type { MessageName } from '../text/messages.js';
import { say } from '../text/translation.js';

export type Span = string | { readonly code: string };
export type Line = readonly Span[];

export const textOf = (line: Line): string =>
  line.map((span) => (typeof span === 'string' ? span : span.code)).join('');

/** Takes text in backticks for code, as Python 3.15's help does. */
export const withCode = (text: string): Line =>
  text
    .split(/(`{1,2})([^`]+)\1/)
    .flatMap((part, index): Line => (index % 3 === 2 ? [{ code: part }] : index % 3 === 0 && part ? [part] : []));

export const listed = (lines: readonly Line[], separator = ', '): Line =>
  lines.flatMap((line, index) => (index === 0 ? line : [separator, ...line]));

/** Like `say`, for values that hold code. */
export function phrase(name: MessageName, values?: Line | Readonly<Record<string, Line>>): Line {
  const named = (Array.isArray(values) ? { '': values } : (values ?? {})) as Readonly<Record<string, Line>>;
  const marks = Object.fromEntries(Object.keys(named).map((key) => [key, `\0${key}\0`]));
  return say(name, values && (marks[''] ?? marks))
    .split('\0')
    .flatMap(
      (part, index): Line => (index % 2 === 1 ? (named[part] ?? []) : part ? [part.replace(/[\t-\r]+/g, ' ')] : []),
    );
}
