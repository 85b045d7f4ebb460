// This package beside its peers, in a process that has warmed up.
import assert from 'node:assert/strict';
import { ARGV, CONTESTANTS, EXPECTED, normalized } from './contestants.mjs';
import { besideOurs, interleaved, isChosen, printTable } from './report.mjs';

const BATCH_MS = 25;
const ABOUT = 'Copies files from one place to another.';

/** Warms `work` up, and gives a function that times one batch of it, in microseconds per call. */
async function warmed(work, check) {
  let calls = 0;
  for (const start = performance.now(); performance.now() - start < BATCH_MS * 20; calls++) check(await work());
  const isAsync = work() instanceof Promise;
  const step = Math.ceil(calls / 200);
  return async () => {
    let count = 0;
    let result;
    const start = performance.now();
    for (; performance.now() - start < BATCH_MS; count += step)
      for (let call = 0; call < step; call++) result = isAsync ? await work() : work();
    const elapsed = performance.now() - start;
    check(result);
    return (elapsed * 1000) / count;
  };
}

const chosen = Object.entries(CONTESTANTS).filter(([name]) => isChosen(name));
const loaded = await Promise.all(
  chosen.map(async ([, contestant]) => ({
    ...contestant,
    library: Object.assign({}, ...(await Promise.all(contestant.modules.map((name) => import(name))))),
    check: (result) => assert.deepEqual(normalized(contestant.read(result)), EXPECTED),
  })),
);

async function measure(sampler) {
  const samplers = [];
  for (const contestant of loaded) samplers.push(await sampler(contestant));
  return interleaved(21, samplers);
}

const columns = {
  'Build and parse': await measure(({ library, build, parse, check }) =>
    warmed(() => parse(build(library, ABOUT), ARGV), check),
  ),
  'Parse alone': await measure(({ library, build, parse, check }) => {
    const parser = build(library, ABOUT);
    return warmed(() => parse(parser, ARGV), check);
  }),
  'Build and help, 160 arguments': await measure(
    ({ library, help }) =>
      help &&
      warmed(
        () => help(library),
        (text) => assert.match(text, /--option-159\b.*number 159/s),
      ),
  ),
};

printTable(
  'Warm, µs',
  ['Parser', ...Object.keys(columns)],
  chosen.map(([name], row) => [name, ...Object.values(columns).map((samples) => besideOurs(samples, row))]),
);
