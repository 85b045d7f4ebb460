// One workload at one size. Prints the median milliseconds, and the megabytes that one run allocates.
import assert from 'node:assert/strict';
import { GCProfiler, getHeapStatistics } from 'node:v8';
import { median } from './report.mjs';
import { WORKLOADS } from './workloads.mjs';

const size = Number(process.argv[3]);
const work = WORKLOADS[process.argv[2]][1](size);

/** What the heap grew by, and what was collected on the way. */
async function allocated() {
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  await work();
  const grown = getHeapStatistics().used_heap_size - before;
  const used = (moment) => moment.heapStatistics.usedHeapSize;
  return profiler.stop().statistics.reduce((sum, { beforeGC, afterGC }) => sum + used(beforeGC) - used(afterGC), grown);
}

const samples = [];
for (const begun = performance.now(); samples.length < 5 || performance.now() - begun < 500; ) {
  const start = performance.now();
  const count = await work();
  samples.push(performance.now() - start);
  assert.equal(count, size);
}
console.log(JSON.stringify([median(samples), (await allocated()) / 1e6]));
