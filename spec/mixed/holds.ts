// Runs one property on every random program and line. MIXED_RUNS sets the number of programs, and MIXED_SEED the seed.
// MIXED_COUNTS=1 prints how often each property met what it needs.
import { writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect } from 'vitest';
import { enter } from '../support/tools.js';
import { configText } from './build.js';
import { lineDraws, toLine } from './lines.js';
import { argumentsOf, commandsFrom, programs } from './programs.js';

const USUAL_RUNS = 160;
const RUNS = Number(process.env.MIXED_RUNS ?? USUAL_RUNS);
const SEED = Number(process.env.MIXED_SEED ?? 314);
const SHRINKING_MS = 5000;

/** A program as a failure shows it. */
function sketch({ root, shared: _, places, ...settings }) {
  const rows = commandsFrom(root).flatMap((command) => [
    `${['t', ...command.path].join(' ')} ${JSON.stringify({
      ...command.options,
      ...command.listing,
      exclusive: command.exclusive,
      subparsers: command.commands.length > 0 ? command.subparsers : undefined,
    })}`,
    ...argumentsOf(command).map((argument) => {
      const note = command.inherited.includes(argument) ? ' (parents)' : argument.isExclusive ? ' (exclusive)' : '';
      return `    ${argument.names.join(', ')}${note} ${JSON.stringify({ ...argument.options, help: undefined })}`;
    }),
  ]);
  const held = places.map(({ location, value }) => `${location}: ${JSON.stringify(value)}`);
  return ['', JSON.stringify(settings), ...rows, ...held].join('\n');
}

const cases = fc.tuple(programs, fc.array(lineDraws, { maxLength: 24, size: 'max' })).map(([program, draws]) => ({
  program,
  lines: draws.map((draw, position) => toLine(program, draw, `args${position}`)),
  [fc.toStringMethod]: () => sketch(program),
}));

/**
 * `property(program, met)` returns the check of one line. It calls `met(name, condition)` for what it comes across, and
 * `minimums` says how often each must be met, so that no property holds for want of cases.
 */
export async function holds(minimums, property) {
  const counts = Object.fromEntries(Object.keys(minimums).map((name) => [name, 0]));
  const met = (name, condition) => void (counts[name] += condition ? 1 : 0);
  let deadline = Infinity;
  enter();

  async function check({ program, lines }) {
    if (Date.now() > deadline) return;
    let where = '';
    try {
      writeFileSync(program.configFile, configText(program));
      const checkLine = property(program, met);
      for (const line of lines) {
        where = `t ${line.argv.join(' ')}  (files: ${JSON.stringify(line.files)})\n`;
        for (const [name, text] of Object.entries(line.files)) writeFileSync(name, text);
        await checkLine(line);
      }
    } catch (error) {
      deadline = Math.min(deadline, Date.now() + SHRINKING_MS);
      error.message = where + error.message;
      throw error;
    }
  }
  await fc.assert(fc.asyncProperty(cases, check), { seed: SEED, numRuns: RUNS, unbiased: true });
  if (process.env.MIXED_COUNTS) process.stderr.write(`${JSON.stringify(counts)}\n`);
  // The minimums are about half of what the usual number of programs gives.
  if (RUNS < USUAL_RUNS) return;
  for (const [name, minimum] of Object.entries(minimums)) expect(counts[name], name).toBeGreaterThanOrEqual(minimum);
}
