// Holds this package to an oracle's answers on random parsers.
import fc from 'fast-check';
import { expect } from 'vitest';
import { cases, LINES_PER_CASE } from './cases.js';
import { answer, build } from './run.js';

const seed = Number(process.env.DIFFERENTIAL_SEED ?? 314);

/** JavaScript lists keys such as `1` first, and a traceback's words are no part of the answer. */
function comparable({ namespace, crash, ...rest }) {
  const isIndex = ([dest]) => Number(/^\d+$/.test(dest));
  return { ...rest, crashed: crash !== undefined, namespace: namespace?.toSorted((a, b) => isIndex(b) - isIndex(a)) };
}

/** `settings` are parser options for this side alone. `adapt` changes each case for both. */
export async function compare({ runCase }, lines, settings, adapt = (testCase) => testCase) {
  const tally = { refused: 0, text: 0, namespace: 0, exit: 0, error: 0, crash: 0 };
  let compared = 0;
  const agrees = fc.asyncProperty(cases.map(adapt), async (testCase) => {
    const { refused, answers } = await runCase(testCase);
    const made = build(testCase, settings);
    expect(made.length).toBe(refused ?? testCase.steps.length);
    if (refused !== undefined) {
      tally.refused++;
      return;
    }
    testCase.checks.forEach((check, index) => {
      expect(comparable(answer(made[check.on], check)), JSON.stringify(check)).toEqual(comparable(answers[index]));
      tally[Object.keys(tally).find((kind) => kind in answers[index])]++;
    });
    compared += LINES_PER_CASE;
  });
  const describe = ({ failed, counterexample, errorInstance }) => {
    if (failed)
      throw Object.assign(errorInstance, {
        message: `${errorInstance.message}\n${JSON.stringify({ ...counterexample[0], checks: undefined })}`,
      });
  };
  for (let round = 0; compared < lines; round++)
    await fc.assert(agrees, { seed: seed + round * 7919, numRuns: 200, reporter: describe });

  console.log(`compared ${compared} command lines:`, JSON.stringify(tally));
  // A generator that made only errors would prove little.
  expect(tally.namespace).toBeGreaterThan(compared / 8);
  expect(tally.crash).toBeLessThan(compared / 20);
}
