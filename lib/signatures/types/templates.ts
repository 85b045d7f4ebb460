// Template literal types, such as `${number}px`.
import { alternativesOf, keysIn, literal, type Shape, union } from './shapes.js';

const PATTERNS: Readonly<Record<string, string>> = {
  string: '.*',
  number: '[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?',
  bigint: '-?\\d+',
};

function patternOf(shape: Shape): string | undefined {
  if (shape.kind === 'literal') return String(shape.value).replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
  if (shape.kind === 'string' && shape.form) return shape.form.pattern.slice(1, -1);
  if (shape.kind !== 'union') return PATTERNS[shape.kind];
  const patterns = alternativesOf(shape).map(patternOf);
  return patterns.includes(undefined) ? undefined : `(${patterns.join('|')})`;
}

/** Choices if every part is made of literals, and otherwise a string that has to match. `text` is the type as written. */
export function template(parts: readonly Shape[], text: string): Shape | undefined {
  const choices = parts.map(keysIn);
  if (choices.every((each) => each !== undefined))
    return union(
      choices.reduce((starts, ends) => starts.flatMap((start) => ends.map((end) => start + end))).map(literal),
    );
  const patterns = parts.map(patternOf);
  if (patterns.includes(undefined)) return undefined;
  return { kind: 'string', nominal: true, form: { pattern: `^${patterns.join('')}$`, text } };
}
