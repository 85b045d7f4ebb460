// Replaces each `@file` with the arguments in the file.
import { readFile } from '../host/files.js';
import type { ArgumentError } from '../model/errors.js';
import { masked, type Phrase, usageError, type Wording } from '../model/usage-errors.js';
import { decodeText } from '../text/decode.js';
import type { MessageName } from '../text/messages.js';
import { repr } from '../text/repr.js';
import { splitLines } from '../text/strings.js';
import { describeSystemError } from '../text/system-error.js';
import { LineReader } from './file-lines.js';
import type { OptionSyntax } from './options.js';

const MAX_DEPTH = 32;
const MAX_MEBIBYTES = 64;
const MAX_LINES = 4_000_000;
const MAX_NESTED_FILES = 100_000;

interface ArgumentFile {
  readonly path: string;
  readonly identity: string | undefined;
  readonly size: number;
  readonly lines: readonly string[];
}

/** A subclass's overrides for reading files. If either is set, blank lines and trailing spaces are kept. */
export interface FileHooks {
  readonly convertLine?: ((line: string) => Iterable<string>) | undefined;
  /** Expands the arguments that a file holds. */
  readonly expandNested?: ((texts: string[]) => Iterable<string>) | undefined;
}

const refusal = (message: Wording): ArgumentError => usageError({ code: 'argument_file', message });

const tooMuch = (id: MessageName, path: string, limit: number): ArgumentError =>
  refusal({ id, values: { path: { input: path }, limit: limit.toLocaleString('en') } });

export const namesFile = (text: string, prefixes: string): boolean => text !== '' && prefixes.includes(text.charAt(0));

/** Expands the argument files of one parser in one parse, and counts them against the limits. */
export class Expander {
  /** Advice for the error message, should the parse fail. */
  hint: Phrase | undefined = undefined;
  /** The lists that are still being expanded. An error searches them for secrets. */
  readonly lines: string[][] = [];
  private readonly reader: LineReader;
  private readonly loaded = new Map<string, ArgumentFile>();
  private readonly open: ArgumentFile[] = [];
  private bytesLeft = MAX_MEBIBYTES * 2 ** 20;
  private linesLeft = MAX_LINES;
  private nestedLeft = MAX_NESTED_FILES;

  constructor(
    syntax: OptionSyntax,
    private readonly prefixes: string,
    private readonly hooks: FileHooks,
  ) {
    this.reader = new LineReader(syntax);
  }

  expand(texts: Iterable<string>): string[] {
    const expanded: string[] = [];
    this.lines.push(expanded);
    for (const text of texts) this.add(text, expanded);
    this.lines.pop();
    return expanded;
  }

  private add(text: string, expanded: string[]): void {
    if (namesFile(text, this.prefixes) && !this.reader.isPassingThrough) {
      this.include(text, expanded);
    } else {
      expanded.push(text);
      this.reader.follow(text);
    }
  }

  private include(reference: string, expanded: string[]): void {
    const path = reference.slice(1);
    // Keep `@path` in the list while the file loads, so that an error masks the path if it is a secret option's value.
    expanded.push(reference);
    const file = this.loaded.get(path) ?? this.load(path);
    this.admit(file);
    expanded.pop();
    this.open.push(file);
    const { convertLine, expandNested } = this.hooks;
    if (convertLine || expandNested) {
      const texts = file.lines.flatMap((line) => (convertLine ? [...convertLine(line)] : line));
      if (expandNested) for (const text of expandNested(texts)) expanded.push(text);
      else for (const text of texts) this.add(text, expanded);
    } else {
      file.lines.forEach((line, index) => {
        const text = this.reader.tidy(line);
        if (text === undefined) return;
        if (!this.hint && this.reader.joinsOptionAndValue(text))
          this.hint = { id: 'argumentFileJoinedLine', values: { path, line: index + 1, text: { input: text } } };
        this.add(text, expanded);
      });
    }
    this.open.pop();
  }

  private load(path: string): ArgumentFile {
    let content: ReturnType<typeof readFile>;
    try {
      content = readFile(path, this.bytesLeft);
    } catch (error) {
      throw refusal(describeSystemError(error, masked(path)));
    }
    const { bytes, identity } = content;
    if (!bytes) throw tooMuch('argumentFileTooLarge', path, MAX_MEBIBYTES);
    const decoded = decodeText(bytes);
    if (decoded.fault !== undefined)
      throw refusal({ id: 'argumentFileUnreadable', values: { path: { input: path }, reason: decoded.fault } });
    const file: ArgumentFile = {
      path,
      identity,
      size: bytes.length,
      lines: splitLines(decoded.text, this.linesLeft + 2),
    };
    // Cache only real files: a pipe cannot give the same content twice.
    if (identity !== undefined) this.loaded.set(path, file);
    return file;
  }

  private admit({ path, identity, size, lines }: ArgumentFile): void {
    const first = identity === undefined ? -1 : this.open.findIndex((file) => file.identity === identity);
    if (first >= 0) {
      const cycle = [...this.open.slice(first).map((file) => file.path), path];
      throw refusal({ id: 'argumentFileCycle', values: [cycle.map((each) => repr(masked(each))).join(' -> ')] });
    }
    this.bytesLeft -= size;
    this.linesLeft -= lines.length;
    if (this.open.length > 0) this.nestedLeft--;
    const outermost = this.open[0]?.path ?? path;
    if (this.open.length >= MAX_DEPTH) throw tooMuch('argumentFileTooDeep', outermost, MAX_DEPTH);
    if (this.bytesLeft < 0) throw tooMuch('argumentFileTooLarge', outermost, MAX_MEBIBYTES);
    if (this.linesLeft < 0) throw tooMuch('argumentFileTooLong', outermost, MAX_LINES);
    if (this.nestedLeft < 0) throw tooMuch('argumentFileTooMany', outermost, MAX_NESTED_FILES);
  }
}
