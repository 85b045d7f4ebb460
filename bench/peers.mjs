// This package beside its peers. Rounds are interleaved, so that a slow moment of the machine falls on all alike.
import assert from 'node:assert/strict';
import { ARGV, CONTESTANTS, EXPECTED } from './contestants.mjs';
import { figure, inChild, median, printTable } from './report.mjs';

const NAMES = Object.keys(CONTESTANTS);
const BATCH_MS = 25;

function interleaved(rounds, samplers) {
  const samples = samplers.map(() => []);
  for (let round = 0; round < rounds; round++) {
    samplers.forEach((sample, index) => {
      if (sample) samples[index].push(sample());
    });
  }
  return samples;
}

/** Warms `work` up, and gives a function that times one batch of it, in microseconds per call. */
function warmed(work, check) {
  let calls = 0;
  for (const start = performance.now(); performance.now() - start < BATCH_MS * 20; calls++) check(work());
  return () => {
    let count = 0;
    let result;
    const step = Math.ceil(calls / 200);
    const start = performance.now();
    for (; performance.now() - start < BATCH_MS; count += step) for (let call = 0; call < step; call++) result = work();
    const elapsed = performance.now() - start;
    check(result);
    return (elapsed * 1000) / count;
  };
}

const [hollow, ...fresh] = interleaved(101, [
  () => inChild('import-only.mjs', 'argparse-typed-hollow'),
  ...NAMES.map((name) => () => {
    const [elapsed, result] = inChild('fresh-process.mjs', name);
    assert.deepEqual(result, EXPECTED, name);
    return elapsed;
  }),
]);

const loaded = await Promise.all(
  Object.values(CONTESTANTS).map(async (contestant) => ({
    ...contestant,
    library: await import(contestant.specifier),
    check: (result) => assert.deepEqual(contestant.read(result), EXPECTED),
  })),
);
const warm = (sampler) => interleaved(21, loaded.map(sampler));

const columns = {
  'Fresh process, ms': fresh,
  'Build and parse, µs': warm(({ library, build, parse, check }) => warmed(() => parse(build(library), ARGV), check)),
  'Parse alone, µs': warm(({ library, build, parse, check }) => {
    const parser = build(library);
    return warmed(() => parse(parser, ARGV), check);
  }),
  'Build and help, 160 arguments, µs': warm(
    ({ library, help }) =>
      help &&
      warmed(
        () => help(library),
        (text) => assert.match(text, /--option-159\b.*number 159/s),
      ),
  ),
};

/** The ratio is taken within each round, where both met the machine in the same state. */
function cell(samples, index) {
  if (samples[index].length === 0) return '';
  const ratio = median(samples[index].map((sample, round) => samples[0][round] / sample));
  return figure(median(samples[index])) + (index === 0 ? '' : ` (${Number(ratio.toPrecision(3))} ×)`);
}

printTable(
  'Beside the peers',
  ['Parser', ...Object.keys(columns)],
  [
    ...NAMES.map((name, index) => [name, ...Object.values(columns).map((values) => cell(values, index))]),
    ['control: this package, emptied', figure(median(hollow)), '', '', ''],
  ],
);
