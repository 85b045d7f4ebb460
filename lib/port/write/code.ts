// TypeScript as text: strings and comments that stay so whatever they hold, and brackets that break when they must.
import { access, propertyName, quoted, unicodeEscape } from '../../text/literals.js';

const WIDTH = 120;

export interface Item {
  readonly code: Code;
  readonly comments?: readonly string[];
}

interface Brackets {
  readonly pair: '{}' | '[]';
  readonly items: readonly Item[];
}

export type Code = string | Brackets | readonly Code[];

const SHORT_ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
/** Controls, line separators, lone surrogates, and the marks that reorder text on the screen. */
const INVISIBLE = /[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufeff]/gu;

const escapeOne = (character: string): string => SHORT_ESCAPES[character] ?? unicodeEscape(character);

/** The inside of a template literal. */
export const templateText = (text: string): string =>
  text
    .replace(/[\\`]|\$(?=\{)/g, '\\$&')
    .replace(INVISIBLE, (character) => (character === '\n' ? character : escapeOne(character)))
    // Editors strip white space from the ends of lines.
    .replace(/ \n/g, '\\x20\n');

/** Text of several lines keeps its shape. */
export const stringLiteral = (text: string): string =>
  text.trim().includes('\n') ? `\`${templateText(text)}\`` : quoted(text);

/** One line. Text that starts it could be a directive such as `@ts-ignore`, so callers put words of their own first. */
export const comment = (text: string): string =>
  `// ${text.replace(INVISIBLE, (character) => (character === '\t' ? character : escapeOne(character)))}`.trimEnd();

export const sourceComment = (source: string): string[] => source.split(/\r?\n/).map((line) => comment(`> ${line}`));

export const member = (owner: string, key: string): string => owner + access(key);

export const property = (key: string, code: Code, comments: readonly string[] = []): Item => ({
  code: [`${propertyName(key)}: `, code],
  comments,
});

export const object = (items: readonly Item[]): Code => ({ pair: '{}', items });
export const array = (items: readonly Code[]): Code => ({ pair: '[]', items: items.map((code) => ({ code })) });

/** A call whose last argument, its options, is left out if there are none. */
export function call(callee: string, args: readonly Code[], options: readonly Item[] = []): Code {
  const all = options.length > 0 ? [...args, object(options)] : args;
  return [`${callee}(`, all.map((code, index) => (index > 0 ? [', ', code] : code)), ')'];
}

/** On one line; or with a line break in it, if it has comments or cannot be. */
function flat(code: Code): string {
  if (typeof code === 'string') return code;
  if (!('pair' in code)) return code.map(flat).join('');
  const inside = code.items.map((item) => (item.comments?.length ? '\n' : flat(item.code))).join(', ');
  return code.pair === '[]' ? `[${inside}]` : inside ? `{ ${inside} }` : '{}';
}

export function render(code: Code, indent = ''): string {
  const line = flat(code);
  if (typeof code === 'string' || (!line.includes('\n') && indent.length + line.length < WIDTH)) return line;
  if ('pair' in code) return broken(code, indent);
  return code.map((part) => (typeof part === 'string' ? part : breakUp(part, indent))).join('');
}

function breakUp(code: Code, indent: string): string {
  if (typeof code === 'string') return code;
  return 'pair' in code ? broken(code, indent) : code.map((part) => breakUp(part, indent)).join('');
}

function broken({ pair, items }: Brackets, indent: string): string {
  if (items.length === 0) return pair;
  const inner = `${indent}  `;
  const lines = items.flatMap(({ code, comments = [] }) => [...comments, `${render(code, inner)},`]);
  return `${pair[0]}\n${lines.map((line) => `${inner}${line}\n`).join('')}${indent}${pair[1]}`;
}
