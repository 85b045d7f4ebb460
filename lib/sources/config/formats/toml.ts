// Reads TOML. smol-toml forgets how numbers and dates were spelt, so the file is parsed again with those values quoted.
import { isPlainObject } from '../../../text/objects.js';
import { say } from '../../../text/translation.js';
import { Written, writtenNumber } from '../../decode/written.js';
import * as peers from './config-libraries.cjs';
import { syntaxError } from './pasted.js';
import { MAX_DEPTH, type TextFile } from './text-file.js';

const TOKEN =
  /"""(?:[^\\]|\\.)*?"{3,5}|'''.*?'{3,5}|"(?:[^"\\]|\\.)*"|'[^']*'|#[^\n]*|(?:\d{4}-\d\d-\d\d (?=\d))?[\w+.:-]+|[=,[\]{}\n]/gs;

/** `Date` takes 30 February for 2 March. */
function isImpossibleDate(token: string): boolean {
  const day = token.match(/^\d{4}-\d\d-\d\d/)?.[0];
  return day !== undefined && !new Date(day).toJSON()?.startsWith(day);
}

/** The text, which is valid TOML, with quotes around each value whose spelling would be lost. */
function quoteValues(file: TextFile): string {
  const open: string[] = [];
  let isValue = false;
  return file.text.replace(TOKEN, (token, offset: number) => {
    if (token === '=') isValue = true;
    else if (token === ',') isValue = open.at(-1) === '[';
    else if (token === '\n') isValue &&= open.length > 0;
    else if (token === ']' || token === '}') isValue = open.pop() !== undefined;
    else if (isValue && (token === '[' || token === '{')) {
      open.push(token);
      isValue = token === '[';
    } else if (isValue && /^[-+\din]/.test(token) && String(Number(token)) !== token) {
      if (isImpossibleDate(token)) throw file.errorAt(offset, say('tomlImpossibleDate'));
      return `"${token}"`;
    }
    return token;
  });
}

function withSpellings(file: TextFile, data: unknown, quoted: unknown, depth: number): unknown {
  if (depth > MAX_DEPTH) throw file.error(say('configTooDeep'));
  const inner = (item: unknown, key: string | number): unknown =>
    withSpellings(file, item, (quoted as Record<string, unknown>)[key], depth + 1);
  if (Array.isArray(data)) return data.map(inner);
  if (isPlainObject(data))
    return Object.fromEntries(Object.entries(data).map(([key, item]) => [key, inner(item, key)]));
  if (typeof quoted !== 'string' || typeof data === 'string') return data;
  if (data instanceof Date) return new Written(data, quoted, quoted.toUpperCase().replace(' ', 'T'));
  return writtenNumber(data as number | bigint, quoted);
}

export function readToml(file: TextFile): unknown {
  const toml = file.library('smol-toml', peers.toml);
  const parse = (text: string): unknown => toml.parse(text, { integersAsBigInt: 'asNeeded' });
  try {
    const data = parse(file.text);
    const quoted = quoteValues(file);
    return withSpellings(file, data, quoted === file.text ? data : parse(quoted), 0);
  } catch (error) {
    if (!(error instanceof toml.TomlError)) throw error;
    const lineStart = file.text.split('\n', error.line - 1).reduce((sum, line) => sum + line.length + 1, 0);
    // Keep only the message's first line: the other lines quote the file, which may hold secrets.
    throw syntaxError(file, lineStart + error.column - 1, error.message.split('\n')[0] as string);
  }
}
