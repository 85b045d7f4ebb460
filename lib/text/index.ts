// `argparse-typed/text`: what ported formatters and actions take from Python's standard library.
import { BOOLEAN, checkOptions, NUMBER, type OptionRules, STRING } from '../seam/define.js';
import { closeMatches } from './close-match.js';
import { repr } from './repr.js';
import { dedent as withoutMargin } from './strings.js';
import { type WrapOptions, wrapText } from './textwrap.js';

export { repr, type WrapOptions };

const WRAP_RULES: OptionRules = {
  width: NUMBER,
  initial_indent: STRING,
  subsequent_indent: STRING,
  expand_tabs: BOOLEAN,
  tabsize: NUMBER,
  replace_whitespace: BOOLEAN,
  fix_sentence_endings: BOOLEAN,
  break_long_words: BOOLEAN,
  break_on_hyphens: BOOLEAN,
  drop_whitespace: BOOLEAN,
  max_lines: NUMBER,
  placeholder: STRING,
};

function checkText(text: unknown, owner: string): void {
  if (typeof text !== 'string') throw new TypeError(`${owner}: expected a string, not ${repr(text)}`);
}

function lines(owner: string, text: string, width: number | WrapOptions | undefined, options: WrapOptions): string[] {
  checkText(text, owner);
  const all = { ...(typeof width === 'object' ? width : { width }), ...options };
  checkOptions(all, WRAP_RULES, owner);
  return wrapText(text, all);
}

/** Breaks a paragraph into lines, as `textwrap.wrap` does, but measured in terminal columns. */
export const wrap = (text: string, width?: number | WrapOptions, options: WrapOptions = {}): string[] =>
  lines('wrap', text, width, options);

/** The lines of `wrap`, as one string. */
export const fill = (text: string, width?: number | WrapOptions, options: WrapOptions = {}): string =>
  lines('fill', text, width, options).join('\n');

/** Takes away the white space that all lines start with, as `textwrap.dedent` does. */
export function dedent(text: string): string {
  checkText(text, 'dedent');
  return withoutMargin(text);
}

interface MatchOptions {
  /** The most matches to give. Default 3. */
  n?: number | null | undefined;
  /** The least similarity, from 0 to 1. Default 0.6. */
  cutoff?: number | null | undefined;
}

/** The possibilities that are most like the word, best first, as `difflib.get_close_matches` gives them. */
export function get_close_matches(
  word: string,
  possibilities: Iterable<string>,
  n?: number | MatchOptions,
  cutoff?: number,
): string[] {
  checkText(word, 'get_close_matches');
  const options = { cutoff, ...(typeof n === 'object' ? n : { n }) };
  checkOptions(options, { n: NUMBER, cutoff: NUMBER }, 'get_close_matches');
  const [most, least] = [options.n ?? 3, options.cutoff ?? 0.6];
  if (!(most > 0)) throw new RangeError(`n must be > 0: ${most}`);
  if (!(least >= 0 && least <= 1)) throw new RangeError(`cutoff must be in [0.0, 1.0]: ${least}`);
  const candidates = [...possibilities];
  for (const candidate of candidates) checkText(candidate, 'get_close_matches');
  return closeMatches(word, candidates, least).slice(0, most);
}
