// `.env` files. Node's `parseEnv` and the dotenv package pass over a line that they cannot read, and cut `a#b` short.
import { say } from '../../../text/translation.js';
import { TextFile } from './text-file.js';

/** A blank line, a comment, or a name alone, by which Docker passes a variable on. */
const NOTHING = /[^\S\n]*(?:(?:export[ \t]+)?[\w.-]+[^\S\n]*)?(?:#[^\n]*)?(?:\n|$)/y;
const NAME = /[^\S\n]*(?:export[ \t]+)?([\w.-]+)(?:[^\S\n]*=|:(?=\s))([^\S\n]*)/y;
const QUOTED = /("(?:[^"\\]|\\.)*"|'[^']*'|`[^`]*`)[^\S\n]*(?:#[^\n]*)?(?:\n|$)/sy;
const REST = /[^\n]*\n?/y;

const ESCAPES: Readonly<Record<string, string>> = { '\\n': '\n', '\\r': '\r', '\\"': '"', '\\\\': '\\' };

function unquoted(text: string): string {
  const inner = text.slice(1, -1);
  return text.startsWith('"') ? inner.replace(/\\./g, (pair) => ESCAPES[pair] ?? pair) : inner;
}

export function readVariables(path: string): Map<string, string> {
  const file = new TextFile(path);
  const variables = new Map<string, string>();
  let offset = 0;
  function take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = offset;
    const match = pattern.exec(file.text);
    offset += match?.[0].length ?? 0;
    return match;
  }

  function takeValue(space: string): string {
    const start = offset;
    const quoted = take(QUOTED)?.[1];
    if (quoted) return unquoted(quoted);
    const [beforeComment = ''] = (space + take(REST)?.[0]).split(/\s#/, 1);
    const text = beforeComment.trim();
    if (!/^["'`]/.test(text)) return text;
    // As in `"{"a": 1}"`.
    if (text.length > 1 && text.endsWith(text.charAt(0))) return text.slice(1, -1);
    throw file.errorAt(start, say('dotenvOpenQuote'));
  }

  while (offset < file.text.length) {
    const [, name, space = ''] = take(NAME) ?? [];
    if (name) variables.set(name, takeValue(space));
    else if (!take(NOTHING)) throw file.errorAt(offset, say('dotenvBadLine'));
  }
  return variables;
}
