// Values to give an argument. None is an absolute path or an address, so a converter stays in the scratch folder.
import { type ActionDefinition, attribute, type Recording, tagged, type Value } from '../recording.js';
import { itemsOf } from './values.js';

export interface Samples {
  /** Not empty. */
  readonly likely: readonly string[];
  readonly unlikely: readonly string[];
  /** The port cannot answer a line that uses the argument yet. */
  readonly isStubbed?: boolean;
}

/** What the scratch folder holds before each command line. */
export const FILES = { 'input.txt': 'one\n', 'arguments.txt': 'alpha\n', 'folder/inner.txt': 'two\n' };

const TEXTS: Samples = { likely: ['alpha', 'Beta', '7', 'two words'], unlikely: ['', './a//b/', 'größe'] };
const PATHS: Samples = {
  likely: ['input.txt', '-', 'folder/inner.txt'],
  unlikely: ['missing.txt', 'folder', 'no/such.txt'],
};
const BY_TYPE: Readonly<Record<string, Samples>> = {
  str: TEXTS,
  int: { likely: ['7', '0', '1', '42', '-3', '1_000'], unlikely: ['1.5', 'abc', '', '0x10'] },
  float: { likely: ['2.5', '7', '0', '-0.5', '1e3', 'inf'], unlikely: ['abc', '', '1,5'] },
};
export const ANYTHING: Samples = {
  likely: ['7', 'Alpha', '0', '1', 'input.txt', 'a=b', 'a,b', '2.5', 'true', 'no', 'folder'],
  unlikely: ['./a//b/', '', '-1', '100000', '1,2', 'a:b', '10s', '2001-02-03', '[1]', 'missing.txt', ' x '].concat([
    '04:05',
    '04:05:06',
    '2001-02-03T04:05:06',
    '192.0.2.1',
    '00000000-0000-4000-8000-000000000000',
  ]),
};

function textOf(value: Value): string[] {
  const own = tagged(value, 'member')?.value ?? value;
  const text = typeof own === 'string' ? own : tagged(own, 'int', 'float', 'path')?.text;
  return text === undefined || text.includes('\0') ? [] : [text];
}

/** From its choices and its type alone. */
export function stockSamples(action: ActionDefinition, recording: Recording): Samples {
  const type = attribute(action, 'type');
  const members = recording.enums[tagged(type, 'enum')?.index ?? -1]?.members;
  const choices = itemsOf(attribute(action, 'choices')) ?? members ?? [];
  const texts = (choices.length > 12 ? [...choices.slice(0, 6), ...choices.slice(-6)] : choices).flatMap(textOf);
  const [first, last] = [texts[0], texts.at(-1)];
  if (first !== undefined && last !== undefined) {
    const neighbours = /^-?\d{1,15}$/.test(last)
      ? [Number(last) + 1, Number(first) - 1]
      : [first.toUpperCase(), `${last}x`];
    const names = choices.slice(0, 3).flatMap((choice) => tagged(choice, 'member')?.name ?? []);
    return { likely: texts, unlikely: [...neighbours.map(String), 'other', ...names].filter((text) => text !== 'NaN') };
  }
  if (tagged(type, 'file_type')) return PATHS;
  return BY_TYPE[type === null ? 'str' : (tagged(type, 'converter')?.name ?? '')] ?? ANYTHING;
}
