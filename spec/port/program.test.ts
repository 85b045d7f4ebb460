// Running the program: where it is stopped, and what is said if that fails.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { available, folderWith } from '../support/tools.js';
import { CLI, PYTHON, program, project } from './support.js';

const hasPython = available(PYTHON);

/** Leaves a file beside the program. */
const WORK = "open(os.path.join(os.path.dirname(__file__), 'worked'), 'w').close()";
const hasWorked = ({ folder }) => existsSync(join(folder, 'worked'));

test.each(['port', 'check'])('the help of %s says that it runs the program', (command) => {
  expect(project().node(CLI, command, '--help').stdout.replace(/\s+/g, ' ')).toMatch(/RUNS the program/);
});

describe.runIf(hasPython)('the program is stopped', () => {
  test('at its parse, before its work, its finally blocks and its exit handlers', () => {
    const source = `import argparse, atexit, os
def work(): ${WORK}
atexit.register(work)
try: argparse.ArgumentParser(prog='app').parse_args()
finally: work()`;
    const home = project({ 'app.py': source });
    home.ported('app.ts', 'app.py');
    expect(home.check('app.ts', 'app.py').status).toBe(0);
    expect(hasWorked(home)).toBe(false);
  });

  const TWO_PARSES = `import argparse, os
early = argparse.ArgumentParser(prog='early', add_help=False)
early.add_argument('--config')
early.parse_known_args()
BETWEEN
argparse.ArgumentParser(prog='late', parents=[early]).parse_args()`;

  test('at the parse that would answer --help, or the one that --parse names', () => {
    const home = project({ 'app.py': TWO_PARSES.replace('BETWEEN', '') });
    expect(home.port('app.py').stdout).toContain("export const parser = new ArgumentParser({ prog: 'late'");
    const { stdout, stderr } = home.port('app.py', '--parse', '1');
    expect(stdout).toContain("parser = new ArgumentParser({ prog: 'early'");
    expect(stderr).toContain('Parse 1, at app.py:4, would not answer --help.');
  });

  test.each([
    ['change /', WORK],
    ['start or signal a process', "os.system('true')"],
    ['use the network', "import socket; socket.socket().bind(('127.0.0.1', 0))"],
  ])('when, after a parse that did not answer, it is about to %s', (act, code) => {
    const home = project({ 'app.py': TWO_PARSES.replace('BETWEEN', code) });
    const { stdout, stderr } = home.port('app.py');
    expect(stdout).toContain("parser = new ArgumentParser({ prog: 'early'");
    expect(stderr).toContain(`This is the parser of app.py:4, after which the program was about to ${act}`);
    expect(hasWorked(home)).toBe(false);
  });

  test('at its parse, even if it answers --help by itself; and its temporary files are removed', () => {
    const body = `import tempfile
open(os.path.join(tempfile.mkdtemp(), 'log'), 'w').close()
if '--help' in sys.argv: sys.exit(print('usage: app'))
parser.add_argument('--found')`;
    const home = project({ 'app.py': program(body) + WORK });
    home.env = { TMPDIR: folderWith() };
    expect(home.port('app.py').stdout).toContain("parser.add_argument('--found');");
    expect([hasWorked(home), readdirSync(home.env.TMPDIR)]).toEqual([false, []]);
  });

  test('also as a module of a package, whose source is read in place of its compiled twin', () => {
    const home = project({
      'tool/__init__.py': '',
      'tool/__main__.py': `import sys
assert sum('FileFinder' in repr(hook) for hook in sys.path_hooks) == 1
from .cli import main
main()`,
      'tool/cli.py': "import argparse\ndef main():\n    argparse.ArgumentParser(prog='tool').parse_args()",
      'tool/cli.so': 'not a library',
    });
    expect(home.port('-m', 'tool').stdout).toContain("new ArgumentParser({ prog: 'tool'");
  });

  test('also if it needs a file in the working folder, or has an action that cannot be copied', () => {
    const body = `class Fixed(argparse._StoreAction):
    __copy__ = None
    __reduce_ex__ = None
    __reduce__ = None
parser.add_argument('--name', action=Fixed, default=open('name.txt').read())`;
    expect(project({ 'app.py': program(body), 'name.txt': 'near' }).port('app.py').stdout).toContain("default: 'near'");
  });
});

describe.runIf(hasPython)('a clear error, and no file, for', () => {
  test.each([
    ['a missing script', '', ['gone.py'], 'gone.py: no such file'],
    ['a missing module', '', ['-m', 'gone'], "No module named 'gone'"],
    ['a missing Python', '', ['app.py', '--python', 'no-python'], 'cannot run no-python (ENOENT); name Python 3.9'],
    [
      'an import error',
      'import absent',
      ['app.py'],
      /app.py cannot be imported by .*No module named 'absent'.*--python/s,
    ],
    ['a syntax error', 'def', ['app.py'], /app.py failed before it reached a parse:.*SyntaxError/s],
    ['a crash', '1 / 0', ['app.py'], /line 1.*ZeroDivisionError: division by zero\n$/s],
    ['a sudden end', 'import os; os._exit(3)', ['app.py'], 'ended with status 3, and app.py did not reach a parse'],
    [
      'no argparse',
      'import optparse; optparse.OptionParser().parse_args()',
      ['app.py'],
      'app.py does not use argparse',
    ],
    ['no parse', 'import argparse; argparse.ArgumentParser()', ['app.py'], 'made a parser but never reached a parse'],
    ['too few parses', program(''), ['app.py', '--parse', '2'], '--parse 2: app.py ended after parse 1'],
    ['a wait for input', 'input()', ['app.py'], 'EOFError'],
    [
      'a program that hangs',
      'import time; time.sleep(600)',
      ['app.py', '--timeout', '1'],
      'did not reach a parse within 1 s',
    ],
  ])('%s', (_, source, args, message) => {
    const home = project({ 'app.py': source });
    const { status, stderr } = home.port(...args, '-o', 'app.ts');
    expect(stderr).toMatch(/^argparse-typed: error: /m);
    expect(stderr).toMatch(message);
    expect([status, existsSync(join(home.folder, 'app.ts'))]).toEqual([1, false]);
  });

  test('no Python on the PATH', () => {
    const home = project();
    home.env = { PATH: folderWith() };
    expect(home.node(CLI, 'port', 'stock.py').stderr).toContain('found no python3 or python');
  });
});

describe.runIf(hasPython)('the output file', () => {
  test('is overwritten only with --force', () => {
    const home = project({ 'app.py': program(''), 'app.ts': 'mine' });
    expect(home.port('app.py', '-o', 'app.ts')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('--force'),
    });
    expect(home.read('app.ts')).toBe('mine');
    expect(home.ported('app.ts', 'app.py', '--force').text).toContain('export const parser');
  });

  test.each([
    ['app.py', 'app.py is the program itself'],
    ['app.js', 'the port is TypeScript'],
    ['app.py/app.ts', 'cannot write app.py/app.ts'],
  ])('cannot be %s', (output, message) => {
    const home = project({ 'app.py': program('') });
    expect(home.port('app.py', '-o', output, '--force').stderr).toContain(message);
    expect(home.read('app.py')).toBe(program(''));
  });
});
