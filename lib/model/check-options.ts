// Options objects stand for keyword arguments, so a key that does not apply is refused as Python would refuse it.
import { suggestion } from '../text/close-match.js';
import { repr } from '../text/repr.js';
import { DefinitionError } from './errors.js';

export interface OptionRule {
  readonly expected: string;
  accepts(value: unknown): boolean;
}

export type OptionRules = Readonly<Record<string, OptionRule>>;

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const isStringArray = (value: unknown): value is string[] =>
  Array.isArray(value) && value.every((item) => typeof item === 'string');

const ofType = (type: string): OptionRule => ({ expected: `a ${type}`, accepts: (value) => typeof value === type });

export const STRING: OptionRule = ofType('string');
export const NUMBER: OptionRule = ofType('number');
export const BOOLEAN: OptionRule = ofType('boolean');
export const FUNCTION: OptionRule = ofType('function');
export const OBJECT: OptionRule = { expected: 'an object', accepts: isObject };
export const STRINGS: OptionRule = { expected: 'an array of strings', accepts: isStringArray };
export const SOURCES: OptionRule = {
  expected: "an array of sources from 'argparse-typed/sources' (define_source makes your own)",
  accepts: (value) => Array.isArray(value) && value.every((source) => isObject(source) && '_hook' in source),
};
export const ANYTHING: OptionRule = { expected: 'anything', accepts: () => true };

/** `undefined` and `null` mean "left out", except where Python tells a given `None` from no value. */
export const isGiven = (key: string, value: unknown): boolean =>
  (value !== undefined && value !== null) || key === 'default' || key === 'const';

/** What other parsers call an argument's options, and what to write here. */
const OTHERS_WORDS: Readonly<Record<string, string>> = {
  description: 'help',
  describe: 'help',
  alias: "a further name, as in '-p, --port'",
  aliases: "further names, as in '-p, --port'",
  short: "a further name, as in '-p, --port'",
  hidden: 'help: SUPPRESS',
  multiple: "action: 'append'",
  demandOption: 'required',
};

const adviceFor = (key: string, rules: OptionRules): string =>
  rules.nargs && Object.hasOwn(OTHERS_WORDS, key) ? `; use ${OTHERS_WORDS[key]}` : suggestion(key, Object.keys(rules));

export function optionFault(owner: string, rules: OptionRules, key: string, value: unknown): DefinitionError {
  const fault = Object.hasOwn(rules, key)
    ? `${key} must be ${rules[key]?.expected}, not ${repr(value)}`
    : `unknown option '${key}'${adviceFor(key, rules)}`;
  return new DefinitionError(`${owner}: ${fault}`, key);
}

export function checkOptions(options: unknown, rules: OptionRules, owner: string): void {
  if (!isObject(options)) throw new DefinitionError(`${owner}: expected an options object, not ${repr(options)}`);
  for (const key in options) {
    const value = options[key];
    if (isGiven(key, value) && !rules[key]?.accepts?.(value)) throw optionFault(owner, rules, key, value);
  }
}
