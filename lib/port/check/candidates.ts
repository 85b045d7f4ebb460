// Turns the numbers, texts and patterns that some code works with into values to try on it.
import type { Landmarks } from '../recording.js';
import { examplesOf } from './patterns.js';

/** An absolute path, a way out of the scratch folder or an address. Nothing holds the port's own code back. */
const LEADS_OUT = /(^|[=,:;\s])[/\\~]|(^|[/\\=,:;\s])\.\.($|[/\\])|\0|^--$/;
const LOOKS_LIKE_PATTERN = /\\[dws]|\[.+\]|\(.*\|.*\)|^\^|[+*]\$$/;
const DATE_PARTS: Readonly<Record<string, string>> = {
  ...{ Y: '2001', y: '01', m: '02', d: '03', H: '04', I: '04', M: '05', S: '06', f: '000007', j: '034' },
  ...{ b: 'Feb', B: 'February', a: 'Sat', A: 'Saturday', p: 'AM', z: '+0100', Z: 'UTC' },
};
const LONGEST_REPEAT = 300;

const first = (count: number, items: readonly string[]): string[] => [...new Set(items)].slice(0, count);

function neighbours(text: string): string[] {
  const number = Number(text);
  if (!(Math.abs(number) < 2 ** 53 - 1)) return [];
  const steps = Number.isInteger(number) && !text.includes('.') ? [0, 1, -1] : [0, 0.001, -0.001, 1, -1];
  return steps.map((step) =>
    step === 0 || Number.isInteger(number + step) ? String(number + step) : (number + step).toFixed(6),
  );
}

/** Two or three values with a separator between them, and lists as long as the small numbers. */
function joined(separator: string, words: readonly string[], edges: readonly string[]): string[] {
  const pairs = [
    ...['alpha', '1', '7', '', ' Beta '].flatMap((left) => ['Beta', '1', '7', '', ' x '].map((right) => [left, right])),
    ...first(8, words).flatMap((word) => [
      [word, '7'],
      ['alpha', word],
      [word, word],
      [word, words[0] as string],
    ]),
    ...first(24, edges).flatMap((edge) => [
      [edge, edge],
      ['alpha', edge],
      ['1', edge],
      [edge, '7'],
    ]),
  ];
  const lengths = [3, ...edges.map(Number).filter((count) => Number.isInteger(count) && count > 3 && count < 20)];
  const lists = lengths.flatMap((length) =>
    ['', 'a'].map((lead) => Array.from({ length }, (_, at) => lead + (at + 1))),
  );
  return [...pairs, ...lists].map((parts) => parts.join(separator));
}

/** The plainest match, with each of its numbers replaced by each edge. */
const withEdges = (example: string, edges: readonly string[]): string[] =>
  Array.from(example.matchAll(/\d+/g)).flatMap(({ 0: digits, index }) =>
    edges.map(
      (edge) => example.slice(0, index) + edge.padStart(digits.length, '0') + example.slice(index + digits.length),
    ),
  );

function fromPatterns(patterns: readonly string[], units: readonly string[], edges: readonly string[]): string[] {
  const examples = patterns.flatMap((pattern) => first(60, examplesOf(pattern)));
  const withUnits = units.flatMap((unit) => first(60, examples).map((example) => example.replace(/[a-z]+/i, unit)));
  const atEdges = patterns.flatMap((pattern) => withEdges(examplesOf(pattern)[0] as string, edges));
  return [...examples, ...withUnits, ...first(150, atEdges)];
}

/** Such as `3K`. */
const amounts = (units: readonly string[], edges: readonly string[]): string[] => [
  ...units.flatMap((unit) => [`3${unit}`, `2.5${unit}`, `3${unit.toLowerCase()}`, `3${unit.toUpperCase()}`]),
  ...first(5, units).flatMap((unit) => edges.map((edge) => edge + unit)),
];

/** Near misses, and the letters of a word such as `KMG`. */
function variants(words: readonly string[]): string[] {
  const letters = words.filter((word) => word.length <= 6).flatMap((word) => [...word]);
  return [
    ...first(30, words).flatMap((word) => [
      word.toUpperCase(),
      word.toLowerCase(),
      `${word}x`,
      `x${word}`,
      `1${word}1`,
      ` ${word} `,
    ]),
    ...first(30, letters).flatMap((letter) => [letter, `3${letter}`]),
  ];
}

/** The most telling first. Each kind is cut off on its own, so that a large table leaves room for the others. */
export function candidatesFrom(sides: readonly Landmarks[]): string[] {
  const all = (key: keyof Landmarks, count: number): string[] => sides.flatMap((side) => first(count, side[key]));
  const texts = [...new Set(all('texts', 300))];
  const like = (shape: RegExp): string[] => texts.filter((text) => shape.test(text));
  const edges = [...new Set(all('numbers', 40).flatMap(neighbours))];
  const words = like(/^\S{1,40}$/);
  const units = like(/^[\p{L}%]{1,7}$/u).sort((a, b) => a.length - b.length);
  const patterns = [...all('patterns', 10), ...first(10, like(LOOKS_LIKE_PATTERN))];
  const separators = first(4, like(/^[^\p{L}\p{N}\s'"%{}()[\]]{1,2}$/u));
  const lengths = edges.filter((edge) => /^\d+$/.test(edge) && Number(edge) > 1 && Number(edge) <= LONGEST_REPEAT);
  const values = [
    ...edges,
    ...words,
    ...fromPatterns(patterns, first(3, units), first(30, edges)),
    ...like(/%[YyHd].*%|%.*%[YyMd]/).map((format) => format.replace(/%(.)/g, (_, key) => DATE_PARTS[key] ?? key)),
    ...amounts(first(40, units), first(30, edges)),
    ...separators.flatMap((separator) => joined(separator, words, edges)),
    ...variants(words),
    ...first(24, lengths).map((length) => 'a'.repeat(Number(length))),
  ];
  return [...new Set(values)].filter((value) => !LEADS_OUT.test(value));
}
