// JSON with comments and trailing commas. JSON.parse has neither, rounds large integers, forgets how a number was
// spelt, and names the place of an error only on some runtimes.
import { say } from '../../../text/translation.js';
import { writtenNumber } from '../../decode/written.js';
import { syntaxError } from './pasted.js';
import { MAX_DEPTH, type TextFile } from './text-file.js';

const TOKEN =
  /"(?:[^"\\\0-\x1f]+(?=["\\])|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null|\/\/[^\n]*|\/\*.*?\*\/|[^ \t\r\n]/gsu;

/** As much of a text in quotes as is valid. */
const TEXT_START = /"(?:[^"\\\0-\x1f]+|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*/y;

export class JsonFault extends Error {
  constructor(
    message: string,
    readonly offset: number,
  ) {
    super(message);
  }
}

function numberFrom(text: string): unknown {
  const value = Number(text);
  // An integer too large for a number is kept as text.
  return /^-?\d+$/.test(text) && !Number.isSafeInteger(value) ? text : writtenNumber(value, text);
}

class JsonReader {
  private readonly tokens = new RegExp(TOKEN);
  /** Empty at the end of the text. */
  private token = '';
  private offset = 0;

  constructor(private readonly text: string) {
    this.advance();
  }

  document(): unknown {
    const data = this.token === '' ? undefined : this.value(0);
    if (this.token !== '') throw this.unexpected();
    return data;
  }

  /** Moves to the next token, and returns the previous token. */
  private advance(): string {
    const left = this.token;
    do {
      const match = this.tokens.exec(this.text);
      this.token = match?.[0] ?? '';
      this.offset = match?.index ?? this.text.trimEnd().length;
    } while (/^\/[/*]/.test(this.token));
    return left;
  }

  private skip(token: string): boolean {
    const isThere = this.token === token;
    if (isThere) this.advance();
    return isThere;
  }

  private unexpected(): JsonFault {
    const [character] = this.token;
    return new JsonFault(character ? say('jsonUnexpected', character) : say('jsonUnfinished'), this.offset);
  }

  /** The error for a token that is no key or value. A lone quote means a string with a fault further on. */
  private notAValue(): JsonFault {
    if (/^(?:NaN|-?Infinity)\b/.test(this.text.slice(this.offset)))
      return new JsonFault(say('jsonNotFinite'), this.offset);
    if (this.token !== '"') return this.unexpected();
    TEXT_START.lastIndex = this.offset;
    const end = this.offset + (TEXT_START.exec(this.text)?.[0].length ?? 0);
    const character = this.text.charAt(end);
    if (character === '\t') return new JsonFault(say('jsonTab'), end);
    const endsLine = character === '\n' || character === '';
    // In `"C:\"`, the backslash takes the closing quote.
    if (character === '\\' || (endsLine && /\\"[\s,\]}]*$/.test(this.text.slice(this.offset, end))))
      return new JsonFault(say('jsonBackslash'), end);
    return new JsonFault(endsLine ? say('jsonOpenText') : say('jsonUnexpected', character), end);
  }

  private value(depth: number): unknown {
    if (depth > MAX_DEPTH) throw new JsonFault(say('configTooDeep'), this.offset);
    if (this.skip('[')) return this.items(']', () => this.value(depth + 1));
    if (this.skip('{')) return Object.fromEntries(this.items('}', () => [this.key(), this.value(depth + 1)]));
    if (/^-?\d/.test(this.token)) return numberFrom(this.advance());
    if (/^(".|true|false|null)/s.test(this.token)) return JSON.parse(this.advance());
    throw this.notAValue();
  }

  private key(): string {
    if (!/^"./s.test(this.token)) throw this.notAValue();
    const key: string = JSON.parse(this.advance());
    if (!this.skip(':')) throw this.unexpected();
    return key;
  }

  private items<Item>(closer: string, read: () => Item): Item[] {
    const items: Item[] = [];
    while (!this.skip(closer)) {
      items.push(read());
      if (!this.skip(',') && this.token !== closer) throw this.unexpected();
    }
    return items;
  }
}

/** Throws a `JsonFault`. */
export const parseJson = (text: string): unknown => new JsonReader(text).document();

export function readJson(file: TextFile): unknown {
  try {
    return parseJson(file.text);
  } catch (error) {
    throw error instanceof JsonFault ? syntaxError(file, error.offset, error.message) : error;
  }
}
