// Parsed text, and the error that names a place in it.
import type { Comment, ParseResult, ParserOptions, Program, Span } from 'oxc-parser';
import { findPackage, requireFile, shownPath } from '../../host/modules.js';

export const USE_GENERATE =
  "Compiled or bundled code has lost its types: for that, write the program with 'argparse-typed generate'.";

/** Something in a source file that cannot be made into a command line. */
export class SignatureError extends Error {
  override name = 'SignatureError';

  constructor(
    readonly place: string,
    readonly problem: string,
    readonly remedy: string,
  ) {
    super(`${place}: ${problem}. ${remedy}`);
  }
}

/** A node, and the text that it is in. */
export interface Place {
  readonly source: Source;
  readonly at: Span;
}

export const fault = ({ source, at }: Place, problem: string, remedy: string): SignatureError =>
  new SignatureError(source.placeOf(at), problem, remedy);

export const isTypeScript = (path: string): boolean => /\.([cm]?ts|tsx)$/.test(path);

let oxc: typeof import('oxc-parser') | undefined;

/** Most JSDoc types are the same few words. */
const fragments = new Map<string, ParseResult>();

function loadParser(near: string): typeof import('oxc-parser') {
  const entry = findPackage('oxc-parser', near);
  if (entry) return requireFile(entry) as typeof import('oxc-parser');
  throw new SignatureError(
    shownPath(near),
    'reading signatures needs the package oxc-parser',
    "Run 'npm install oxc-parser'. A program written by 'argparse-typed generate' does without it.",
  );
}

/** A file, or a piece of one of its comments that stands at `origin`. */
export class Source {
  readonly program: Program;
  readonly comments: readonly Comment[];

  constructor(
    readonly path: string,
    readonly text: string,
    private readonly origin?: Place,
    lang: ParserOptions['lang'] = isTypeScript(path) ? undefined : 'jsx',
  ) {
    oxc ??= loadParser(path);
    const parsed = (origin && fragments.get(text)) ?? oxc.parseSync(path, text, lang && { lang });
    if (origin) fragments.set(text, parsed);
    const { program, comments, errors } = parsed;
    const error = errors.find(({ severity }) => String(severity) === 'Error');
    if (error) {
      const at = error.labels[0] ?? program;
      throw fault({ source: this, at }, error.message.replace(/\.$/, ''), 'Correct the syntax.');
    }
    this.program = program;
    this.comments = comments;
  }

  /** TypeScript that a JSDoc tag at `at` holds. */
  fragment(text: string, at: Span): Source {
    return new Source(this.path, text, { source: this, at }, 'ts');
  }

  private lineOf(offset: number): number {
    const first = this.origin?.source.lineOf(this.origin.at.start) ?? 1;
    return first + this.text.slice(0, offset).split('\n').length - 1;
  }

  placeOf({ start }: Span): string {
    return `${shownPath(this.path)}:${this.lineOf(start)}`;
  }

  /** The node's text, short enough for a message. */
  quote({ start, end }: Span): string {
    const text = this.text.slice(start, end).replace(/\s+/g, ' ');
    return `\`${text.length > 60 ? `${text.slice(0, 57)}...` : text}\``;
  }
}
