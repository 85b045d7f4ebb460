// Parsed text, and the error that names a place in it.
import type { Comment, OxcError, ParseResult, ParserOptions, Program, Span } from 'oxc-parser';
import { findPackage, requireFile, shownPath } from '../../host/modules.js';
import { Faults, SignatureError } from './faults.js';

export const USE_GENERATE =
  "Compiled or bundled code has lost its types: for that, write the program with 'argparse-typed generate'.";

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

const errorsIn = ({ errors }: ParseResult): OxcError[] => errors.filter(({ severity }) => String(severity) === 'Error');

/** CommonJS allows a top-level `return`. Only `.mjs` and `.mts` rule CommonJS out, so the text has to decide. */
function parse(path: string, text: string, options: ParserOptions | undefined): ParseResult {
  oxc ??= loadParser(path);
  const parsed = oxc.parseSync(path, text, options);
  if (errorsIn(parsed).length === 0 || /\.m[jt]s$/.test(path)) return parsed;
  const asCommonJs = oxc.parseSync(path, text, { ...options, sourceType: 'commonjs' });
  return errorsIn(asCommonJs).length < errorsIn(parsed).length ? asCommonJs : parsed;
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
    const parsed = (origin && fragments.get(text)) ?? parse(path, text, lang && { lang });
    if (origin) fragments.set(text, parsed);
    const { program, comments } = parsed;
    const faults = new Faults();
    for (const { labels, message } of errorsIn(parsed))
      faults.add(fault({ source: this, at: labels[0] ?? program }, message.replace(/\.$/, ''), 'Correct the syntax.'));
    faults.throwIfAny();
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
