// Seeded random inputs, and the comparison of both sides' answers to them.
import fc from 'fast-check';
import { expect } from 'vitest';

export const sample = (arbitrary, numRuns = 3000) => fc.sample(arbitrary, { seed: 314, numRuns });
export const textOf = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: 'max' }).map((parts) => parts.join(''));

export function expectSame(inputs, ours, theirs) {
  const differing = inputs.map((input, index) => ({ input, ours: ours(input), theirs: theirs[index] }));
  expect(differing.filter((row) => JSON.stringify(row.ours) !== JSON.stringify(row.theirs)).slice(0, 3)).toEqual([]);
  expect(theirs.filter((value) => value !== null).length).toBeGreaterThan(inputs.length / 20);
}
