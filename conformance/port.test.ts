// `port` and `check` under CPython 3.14 and 3.15, where help and errors are compared byte for byte.
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { program, project } from '../spec/port/support.js';
import { folderWith } from '../spec/support/tools.js';

/** An executable that stands in for `python`. */
function oracle(release, isCorrected) {
  const command = [process.execPath, join(import.meta.dirname, 'port-python.mjs'), release, isCorrected ? 'yes' : 'no'];
  return join(folderWith({ python: `#!/bin/sh\nexec '${command.join("' '")}' "$@"\n` }), 'python');
}

// Each run of an oracle takes seconds to start, so there are few.
test.each([
  ['3.14', oracle('pyodide', true), []],
  ['3.15', oracle('pyodide-3.15', false), ['--schema']],
])('a port from Python %s answers as that version, and prints its bytes', (version, python, flags) => {
  const home = project({}, python);
  const { text } = home.ported('stock.ts', 'stock.py', ...flags);
  expect(text.includes("python_version: '3.15'")).toBe(version === '3.15');
  expect(home.compile('typescript', 'stock.ts')).toBe('');
  const { status, stdout } = home.check('stock.ts', 'stock.py', '--lines', '300');
  expect(stdout.split('\n').filter((line) => !/^Compared with|^ {2}For instance/.test(line))).toEqual([
    'Compared byte for byte: 4 help pages, and what those lines print.',
    expect.stringMatching(/^No differences in what was compared\. Not compared: \d+ lines beyond --lines\.$/),
    '',
  ]);
  expect(status).toBe(0);
});

describe('one wrong byte', () => {
  const python = `class Loud(argparse.HelpFormatter):
    def _get_help_string(self, action): return action.help + '!'
def never(text): raise argparse.ArgumentTypeError('not now')
parser.formatter_class = Loud
parser.add_argument('--when', type=never, help='a time')`;
  const port = `import { ArgumentParser, ArgumentTypeError, HelpFormatter } from 'argparse-typed';
class Loud extends HelpFormatter {
  _get_help_string(action) { return action.help + ' !'; }
}
function never() { throw new ArgumentTypeError('not  now'); }
export const parser = new ArgumentParser({ prog: 'app', formatter_class: Loud });
parser.add_argument('--when', { type: never, help: 'a time' });`;
  const result = {};
  beforeAll(() => {
    const home = project({ 'app.py': program(python), 'app.js': port }, oracle('pyodide', true));
    Object.assign(result, home.check('app.js', 'app.py'));
  });

  test('in a help page fails the check', () => {
    expect(result.stdout).toMatch(
      /^Command line: app --help\n(.+\n)*- +--when WHEN +a time!\n(.+\n)*\+ +--when WHEN +a time !$/m,
    );
    expect(result.status).toBe(1);
  });

  test('in an error fails the check', () => {
    expect(result.stdout).toContain('- app: error: argument --when: not now\n+ app: error: argument --when: not  now');
  });
});

test('the fixes that early releases of 3.14 lack are not held against a port', () => {
  const home = project(
    { 'app.py': program("parser.add_argument('mode', choices=['a', 'b'])") },
    oracle('pyodide', false),
  );
  home.write(
    'app.js',
    `import { ArgumentParser } from 'argparse-typed';
export const parser = new ArgumentParser({ prog: 'app' });
parser.add_argument('mode', { choices: ['a', 'b'] });`,
  );
  const { status, stdout } = home.check('app.js', 'app.py');
  expect(stdout).toMatch(/Known difference, seen \d+ times: Python 3.14.\d lists choices without quotes/);
  expect(status).toBe(0);
});
