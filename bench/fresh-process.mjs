// One start: import, build and parse, timed from the inside. Prints the milliseconds and the result.
import { ARGV, CONTESTANTS } from './contestants.mjs';

const { specifier, build, parse, read } = CONTESTANTS[process.argv[2]];
const start = performance.now();
const result = parse(build(await import(specifier)), ARGV);
const elapsed = performance.now() - start;
console.log(JSON.stringify([elapsed, read(result)]));
