import type { Action } from '../model/action.js';
import type { Readings } from './options.js';

/** A classified command line. */
export interface Tokens {
  readonly texts: readonly string[];
  /** For each text, the option or options it stands for; `undefined` for a value and for the separator. */
  readonly options: readonly (Action | Readings | undefined)[];
  /** The index of the first `--`, after which everything is a value; -1 if there is none. */
  readonly separator: number;
}

export interface Classifier {
  classify(text: string): Action | Readings | undefined;
}

export function tokenize(texts: readonly string[], finder: Classifier): Tokens {
  const options = new Array<Action | Readings | undefined>(texts.length);
  let separator = -1;
  for (let index = 0; index < texts.length; index++) {
    const text = texts[index] as string;
    if (separator < 0 && text === '--') separator = index;
    options[index] = separator < 0 ? finder.classify(text) : undefined;
  }
  return { texts, options, separator };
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
export function namesOption({ texts, options }: Tokens, position: number): boolean {
  const option = options[position];
  if (!Array.isArray(option)) return option !== undefined;
  return option.length === 1 && option[0].name === texts[position]?.split('=', 1)[0];
}
