import type { Action } from '../model/action.js';
import { OptionFinder, type Readings } from './options.js';

/** A classified command line. */
export interface Tokens {
  readonly texts: string[];
  /** For each text, the option or options it stands for; `undefined` for a value and for the separator. */
  readonly options: readonly (Action | Readings | undefined)[];
  /** The index of the first `--`, after which everything is a value; -1 if there is none. */
  readonly separator: number;
  /** Classifies a string again, if its readings were not kept. */
  readonly finder?: Classifier | undefined;
}

export interface Classifier {
  classify(text: string): Action | Readings | undefined;
}

/** Readings take several times the memory of their strings, so a command line longer than this does not keep them. */
const MOST_KEPT = 200_000;
const NOT_KEPT: Readings = [];

export function tokenize(texts: string[], finder: Classifier): Tokens {
  // A program's own hook is asked only once.
  const keepsReadings = texts.length <= MOST_KEPT || !(finder instanceof OptionFinder);
  const options = new Array<Action | Readings | undefined>(texts.length);
  let separator = -1;
  for (let index = 0; index < texts.length; index++) {
    const text = texts[index] as string;
    if (separator < 0 && text === '--') separator = index;
    const option = separator < 0 ? finder.classify(text) : undefined;
    options[index] = keepsReadings || !Array.isArray(option) ? option : NOT_KEPT;
  }
  return { texts, options, separator, finder };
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
