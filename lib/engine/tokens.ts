import type { Action } from '../model/action.js';
import { OptionFinder, type OptionSyntax, type Readings } from './options.js';

/**
 * A command line, with each string classified as an option or a value. Argument files can make a line of millions of
 * strings. To save memory, such a long line keeps no readings, clears each string once it is read, and never uses a
 * string as a property name, which V8 would copy.
 */
export interface Tokens {
  readonly texts: string[];
  /** For each text, the option or options it stands for; `undefined` for a value and for the separator. */
  readonly options: readonly (Action | Readings | undefined)[];
  /** The index of the first `--`, after which everything is a value; -1 if there is none. */
  readonly separator: number;
  /** Set only for a long line, to classify a string again when its readings are needed. */
  readonly finder?: Classifier | undefined;
}

export interface Classifier {
  classify(text: string): Action | Readings | undefined;
}

const LONG_LINE = 100_000;
const NOT_KEPT: Readings = [];

/** Classifies each string. A subclass's `classifier` must be asked only once per string, so its readings are kept. */
export function tokenize(texts: string[], syntax: OptionSyntax, classifier: Classifier | undefined): Tokens {
  const isLong = texts.length > LONG_LINE && !classifier;
  const finder = classifier ?? new OptionFinder(syntax, isLong);
  const options = new Array<Action | Readings | undefined>(texts.length);
  let separator = -1;
  for (let index = 0; index < texts.length; index++) {
    const text = texts[index] as string;
    if (separator < 0 && text === '--') separator = index;
    const option = separator < 0 ? finder.classify(text) : undefined;
    options[index] = isLong && Array.isArray(option) ? NOT_KEPT : option;
  }
  return { texts, options, separator, finder: isLong ? finder : undefined };
}

/** Clears a string that has been read, so that it can be collected: an argument file may hold millions. */
export function release({ texts, finder }: Tokens, position: number): void {
  if (finder) texts[position] = '';
}

export function optionAt({ texts, options, finder }: Tokens, position: number): Action | Readings | undefined {
  const option = options[position];
  return option === NOT_KEPT ? finder?.classify(texts[position] as string) : option;
}

/** CPython's picture of a command line: `O` for an option, `A` for a value and `-` for the separator. */
export const patternOf = ({ options, separator }: Tokens): string =>
  options.map((option, index) => (index === separator ? '-' : option ? 'O' : 'A')).join('');

export const tokensOf = (pattern: string): Tokens => ({
  texts: [...pattern],
  options: Array.from(pattern, (letter) => (letter === 'O' ? [] : undefined)),
  separator: pattern.indexOf('-'),
});

/** The index of the first option at or after `start`, or the end. */
export function nextOption({ options }: Tokens, start: number): number {
  let index = start;
  while (index < options.length && options[index] === undefined) index++;
  return index;
}

export const holdsSeparator = ({ separator }: Tokens, start: number, end: number): boolean =>
  separator >= start && separator < end;

/** How many values lie in a stretch that holds no option. */
export const countValues = (tokens: Tokens, start: number, end: number): number =>
  end - start - (holdsSeparator(tokens, start, end) ? 1 : 0);

/** Whether the string is an option's whole name, alone or before `=`. */
export function namesOption(tokens: Tokens, position: number): boolean {
  const option = optionAt(tokens, position);
  if (!Array.isArray(option)) return option !== undefined;
  return option.length === 1 && option[0].name === tokens.texts[position]?.split('=', 1)[0];
}
