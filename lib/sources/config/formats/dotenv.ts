// Reads `.env` files. Node's `parseEnv` and the dotenv package will not do: both silently skip lines that they cannot
// read, and cut `a#b` short.
import type { MessageName } from '../../../text/messages.js';
import { say } from '../../../text/translation.js';
import { Unreadable } from '../../decode/written.js';
import { TextFile } from './text-file.js';

/** A blank line, a comment, or a name alone, by which Docker passes a variable on. */
const NOTHING = /[^\S\n]*(?:(?:export[ \t]+)?[\w.-]+[^\S\n]*)?(?:#[^\n]*)?(?:\n|$)/y;
const NAME = /[^\S\n]*(?:export[ \t]+)?([\w.-]+)(?:[^\S\n]*=|:(?=\s))([^\S\n]*)/y;
const QUOTED = /("(?:[^"\\]|\\.)*"|'[^']*'|`[^`]*`)[^\S\n]*(?:#[^\n]*)?(?:\n|$)/sy;
const REST = /[^\n]*\n?/y;

/**
 * A quoted piece that a shell joins to the next, as in `'it'"'"'s'` and `'it'\''s'`. Adjacent pieces with the same
 * quote do not match, because `'it''s'` may be SQL's escape.
 */
const PIECE = /'[^'\n]*'(?!')|"(?:[^"\\\n]|\\.)*"(?!")|\\['"]/g;
const JOINED = new RegExp(`(?=['"])((?:${PIECE.source})+)[^\\S\\n]*(?:#[^\\n]*)?(?:\\n|$)`, 'y');
/** Several quoted pieces, as opposed to one that has quotes inside. */
const SEVERAL = /^(?:'[^']*'[\s,]*'|"[^"]*"[\s,]*")|'"'"'|'\\''/;

const OTHER_COMMENT = /^\s*(?:;|\/\/|::|rem\s)/i;
/** The first word, after any command by which some shell sets a variable. */
const SUBJECT = /^\W*(?:(?:export|set|setx|setenv|unset|declare|readonly|env)\s+(?:-\w+\s+)*\W*)?(\w[\w.-]*)/i;
const ASSIGNED = /(?<![\w.-])[\w.-]+(?=["'\s]*[+?:]?=)/g;

const ESCAPES: Readonly<Record<string, string>> = { '\\n': '\n', '\\r': '\r', '\\"': '"', '\\\\': '\\' };

function unquoted(text: string): string {
  if (text.startsWith('\\')) return text.slice(1);
  const inner = text.slice(1, -1);
  return text.startsWith('"') ? inner.replace(/\\./g, (pair) => ESCAPES[pair] ?? pair) : inner;
}

/** The variables that a line which cannot be read may have been meant to set. */
function namesIn(line: string): string[] {
  if (OTHER_COMMENT.test(line)) return [];
  return [...(SUBJECT.exec(line)?.slice(1) ?? []), ...(line.match(ASSIGNED) ?? [])];
}

export type Variables = ReadonlyMap<string, string | Unreadable>;

/** Other tools read the same file, so a bad line spoils only the variables that it names. */
export function readVariables(path: string): Variables {
  const file = new TextFile(path);
  const variables = new Map<string, string | Unreadable>();
  let offset = 0;
  function take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = offset;
    const match = pattern.exec(file.text);
    offset += match?.[0].length ?? 0;
    return match;
  }

  const faultAt = (start: number, id: MessageName & `dotenv${string}`): Unreadable =>
    new Unreadable(() => file.errorAt(start, say(id)));

  function takeValue(space: string): string | Unreadable {
    const start = offset;
    const quoted = take(QUOTED)?.[1];
    if (quoted) return unquoted(quoted);
    const pieces = take(JOINED)?.[1]?.match(PIECE);
    if (pieces) return pieces.map(unquoted).join('');
    const [beforeComment = ''] = (space + take(REST)?.[0]).split(/\s#/, 1);
    const text = beforeComment.trim();
    if (!/^["'`]/.test(text)) return text;
    if (text.length === 1 || !text.endsWith(text.charAt(0))) return faultAt(start, 'dotenvOpenQuote');
    // Quotes inside are text, as in `"{"a": 1}"`.
    return SEVERAL.test(text) ? faultAt(start, 'dotenvInnerQuote') : text.slice(1, -1);
  }

  function assign(name: string, value: string | Unreadable): void {
    if (!(variables.get(name) instanceof Unreadable)) variables.set(name, value);
  }

  while (offset < file.text.length) {
    const [, name, space = ''] = take(NAME) ?? [];
    if (name) assign(name, takeValue(space));
    else if (!take(NOTHING)) {
      const fault = faultAt(offset, 'dotenvBadLine');
      for (const named of namesIn(take(REST)?.[0] ?? '')) assign(named, fault);
    }
  }
  return variables;
}
