// Replaces each `@file` with the arguments in the file.
import { readFile } from '../host.js';
import { ArgumentError } from '../model/errors.js';
import { decodeText } from '../text/decode.js';
import { repr } from '../text/repr.js';
import { splitLines } from '../text/strings.js';
import { describeSystemError } from '../text/system-error.js';
import { LineReader } from './file-lines.js';
import type { OptionSyntax } from './options.js';

const MAX_DEPTH = 32;
const MAX_BYTES = 64 * 2 ** 20;
const MAX_LINES = 4_000_000;
const MAX_NESTED_FILES = 100_000;

interface ArgumentFile {
  readonly path: string;
  readonly identity: string | undefined;
  readonly size: number;
  readonly lines: readonly string[];
}

export interface Expansion {
  readonly texts: readonly string[];
  /** Advice for the error message, should the parse fail. */
  readonly hint: string | undefined;
}

const refusal = (message: string): ArgumentError => new ArgumentError(undefined, message, 'argument_file');
const tooMuch = (path: string, limit: string): ArgumentError =>
  refusal(`cannot expand ${repr(path)}: argument files are limited to ${limit}`);

class Expander {
  readonly texts: string[] = [];
  hint: string | undefined = undefined;
  private readonly reader: LineReader;
  private readonly loaded = new Map<string, ArgumentFile>();
  private readonly open: ArgumentFile[] = [];
  private bytesLeft = MAX_BYTES;
  private linesLeft = MAX_LINES;
  private nestedLeft = MAX_NESTED_FILES;

  constructor(
    syntax: OptionSyntax,
    private readonly prefixes: string,
    private readonly convertLine: ((line: string) => Iterable<string>) | undefined,
  ) {
    this.reader = new LineReader(syntax);
  }

  add(text: string): void {
    if (text !== '' && this.prefixes.includes(text.charAt(0))) {
      this.include(text.slice(1));
    } else {
      this.texts.push(text);
      this.reader.follow(text);
    }
  }

  private include(path: string): void {
    const file = this.loaded.get(path) ?? this.load(path);
    this.admit(file);
    this.open.push(file);
    file.lines.forEach((line, index) => {
      if (this.convertLine) {
        for (const text of this.convertLine(line)) this.add(text);
        return;
      }
      const text = this.reader.tidy(line);
      if (text === undefined) return;
      if (this.hint === undefined && this.reader.joinsOptionAndValue(text)) {
        this.hint = `${path}, line ${index + 1}: each line is one argument, so ${repr(text)} needs '=' or a line break after the option`;
      }
      this.add(text);
    });
    this.open.pop();
  }

  private load(path: string): ArgumentFile {
    let content: ReturnType<typeof readFile>;
    try {
      content = readFile(path, this.bytesLeft);
    } catch (error) {
      throw refusal(describeSystemError(error, path));
    }
    const { bytes, identity } = content;
    if (!bytes) throw tooMuch(path, '64 MiB in all');
    const decoded = decodeText(bytes);
    if (decoded.fault !== undefined) throw refusal(`cannot read arguments from ${repr(path)}: ${decoded.fault}`);
    const file: ArgumentFile = {
      path,
      identity,
      size: bytes.length,
      lines: splitLines(decoded.text, this.linesLeft + 2),
    };
    // A pipe has nothing to give a second time.
    if (identity !== undefined) this.loaded.set(path, file);
    return file;
  }

  private admit({ path, identity, size, lines }: ArgumentFile): void {
    const first = identity === undefined ? -1 : this.open.findIndex((file) => file.identity === identity);
    if (first >= 0) {
      const cycle = [...this.open.slice(first).map((file) => file.path), path];
      throw refusal(`argument file includes itself: ${cycle.map(repr).join(' -> ')}`);
    }
    this.bytesLeft -= size;
    this.linesLeft -= lines.length;
    if (this.open.length > 0) this.nestedLeft--;
    const outermost = this.open[0]?.path ?? path;
    if (this.open.length >= MAX_DEPTH) throw tooMuch(outermost, `${MAX_DEPTH} levels`);
    if (this.bytesLeft < 0) throw tooMuch(outermost, '64 MiB in all');
    if (this.linesLeft < 0) throw tooMuch(outermost, '4,000,000 lines in all');
    if (this.nestedLeft < 0) throw tooMuch(outermost, '100,000 inclusions');
  }
}

/** `convertLine` is the parser's own way to split a line; with one, no line is tidied. */
export function expandArgumentFiles(
  texts: readonly string[],
  syntax: OptionSyntax,
  prefixes: string,
  convertLine: ((line: string) => Iterable<string>) | undefined,
): Expansion {
  const expander = new Expander(syntax, prefixes, convertLine);
  for (const text of texts) expander.add(text);
  return expander;
}
