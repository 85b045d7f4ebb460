import { expect, test } from 'vitest';
import { build } from './build.js';
import { PARSE_METHODS } from './catalogue.js';
import { holds } from './holds.js';

/** A property of the two answers to each line: that of `parse_args`, and that of `parse_args_async`. */
const onBoth = (waits, check) => (program, met) => {
  const [plain, awaiting] = [build(program), build(program, { waits })];
  return async (line) =>
    check(await plain.answer(line.argv), await awaiting.answer(line.argv, 'parse_args_async'), met, line);
};

const timesIn = (list, item) => list.filter((each) => each === item).length;

test('an awaited parse answers as a plain one', () =>
  holds(
    { acceptedAfterPromise: 350, refusedAfterPromise: 300 },
    onBoth(true, (plain, { visible, log }, met) => {
      expect(visible).toEqual(plain.visible);
      met(visible.args ? 'acceptedAfterPromise' : 'refusedAfterPromise', log.promises > 0);
    }),
  ));

test('a converter runs once for each string', () =>
  holds(
    { severalPromises: 450, sourcedStrings: 150 },
    onBoth(true, (plain, { visible, log }, met) => {
      // A default or a source's value may serve several arguments, so the plain parse is the measure for those.
      for (const text of log.converted) {
        const allowed = text.includes('typed') ? 1 : Math.max(1, timesIn(plain.log.converted, text));
        expect(timesIn(log.converted, text), text).toBeLessThanOrEqual(allowed);
      }
      if (visible.args) expect(log.converted).toEqual(plain.log.converted);
      met('severalPromises', log.promises > 1);
      met('sourcedStrings', /env|config_file/.test(log.converted.join()));
    }),
  ));

test('with no promise, every override runs as it does under parse_args', () =>
  holds(
    { overridden: 500 },
    onBoth(false, (plain, { visible, log }, met) => {
      expect(visible).toEqual(plain.visible);
      expect(log).toEqual(plain.log);
      met('overridden', log.overridden.length > 0);
    }),
  ));

test('an override of a parse method that only passes the result on runs once, even with promises', () =>
  holds(
    { overriddenAroundPromise: 200 },
    onBoth(true, (plain, { visible, log }, met) => {
      if (!visible.args) return;
      const callsIn = ({ overridden }) =>
        overridden.filter(({ name }) => PARSE_METHODS.includes(name)).map(({ name, prog }) => `${prog}: ${name}`);
      const calls = callsIn(log);
      expect(calls).toEqual([...new Set(callsIn(plain.log))]);
      met('overriddenAroundPromise', calls.length > 0 && log.promises > 0);
    }),
  ));
