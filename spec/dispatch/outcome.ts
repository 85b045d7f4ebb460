import { command, run } from 'argparse-typed/dispatch';
import { fakeIo } from '../support/tools.js';

/** What a program prints, and its status. `start` gets `io` and `argv`. */
export async function outcomeOf(line, start) {
  const { io, seen } = fakeIo();
  await start({ io, argv: Array.isArray(line) ? line : line.split(' ').filter(Boolean) }).catch((error) => {
    if (seen.status === undefined) throw error;
  });
  return seen;
}

export const outcome = (commands, line, options) =>
  outcomeOf(line, (given) => run(commands, { prog: 'prog', ...given, ...options }));
export const output = async (...parts) => (await outcome(...parts)).stdout;
export const echo = (spec) => command({ name: 'echo', ...spec }, (args) => args);
export const argsOf = async (spec, line, options) => JSON.parse(await output(echo(spec), line, options));

/** The message of the usage error. */
export async function refusalOf(...parts) {
  const { status, stderr } = await outcome(...parts);
  return status === 2 ? stderr.match(/: error: (.*)\n$/s)[1] : undefined;
}
