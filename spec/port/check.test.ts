// What `argparse-typed check` finds, and what it leaves alone.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { available } from '../support/tools.js';
import { checkPair, handPort, lastLine, minorVersion, omissions, PYTHON, program, project } from './support.js';

const hasPython = available(PYTHON);
const isOld = hasPython && minorVersion() < 14;

describe.runIf(hasPython)('a planted mistake fails the check', () => {
  const home = project();
  beforeAll(() => {
    home.ported('stock.ts', 'stock.py');
  });

  test.each([
    ['a missing argument', /^parser.add_argument\('--debug'.*/m, '', '- --debug'],
    ['an extra argument', /$/, "parser.add_argument('--more');", '+ --more'],
    ['an option string', "'-j', '--jobs'", "'--jobs'", '- -j/--jobs'],
    ['a dest', "dest: 'command'", "dest: 'verb'", "+ 'verb'"],
    ['an action', "action: 'append'", "action: 'extend'", '--tag: action'],
    ['a type', "type: 'float'", "type: 'int'", '--size: type'],
    ['a file mode', "FileType('w'", "FileType('a'", '--log: type'],
    ['nargs', "nargs: '+'", "nargs: '*'", 'files: nargs'],
    ['a default', 'jobs.default = 2', 'jobs.default = 3', '- 2\n+ 3'],
    ['a constant', "const: 'csv'", "const: 'tsv'", '--csv: const'],
    ['choices', 'range(1, 9)', 'range(1, 8)', '--jobs: choices'],
    ['required', 'commands.required = true;', '', 'the subcommands: required'],
    ['help', "'How many'", "'How much'", '--jobs: help'],
    ['a metavar', "['W', 'H']", "['H', 'W']", '--size: metavar'],
    ['a description', 'Indented.', 'Outdented.', '+   Outdented.'],
    ['a formatter', 'max_help_position: 40', 'max_help_position: 30', 'formatter_class'],
    ['a section', "features.add_argument('--retry'", "parser.add_argument('--retry'", 'help sections'],
    ['an exclusive group', "style.add_argument('--csv'", "features.add_argument('--csv'", 'exclusive groups'],
    ['an alias', "aliases: ['s']", "aliases: ['snd']", '- send, s'],
    ['set_defaults', 'starting: false', 'starting: true', 'set_defaults starting'],
    ['a parser setting', "fromfile_prefix_chars: '@'", 'allow_abbrev: false', 'allow_abbrev'],
    ['a converter', 'text.toLowerCase()', 'text', /^Command line: stock.py .*--mode[ =](FAST|SAFE)/m],
    ['an extra result', /$/, 'parser.set_defaults({ more: 1 });', '- no more\n+ more = 1'],
  ])('in %s', (_, right, wrong, shown) => {
    home.write('wrong.ts', home.read('stock.ts').replace(right, wrong));
    const { status, stdout } = home.check('wrong.ts', 'stock.py', '--lines', typeof shown === 'string' ? '20' : '300');
    expect(stdout).toMatch(shown);
    expect(lastLine(stdout)).toMatch(/^\d+ differences?\./);
    expect(status).toBe(1);
  });
});

describe.runIf(hasPython)('check', () => {
  const PORT_NUMBER = `def port(text):
    if int(text) > 1023: raise ValueError(text)
    return int(text)
parser.add_argument('--port', type=port)`;
  const portUpTo = (limit) => `function port(text) {
  if (!/^\\s*-?\\d+\\s*$/.test(text) || Number(text) > ${limit}) throw new RangeError(text);
  return Number(text);
}
parser.add_argument('--port', { type: port });`;

  test('holds a converter that was ported by hand to its limits, and shows the line as a diff', () => {
    expect(omissions(checkPair(PORT_NUMBER, portUpTo(1023)))).toEqual([]);
    expect(checkPair(PORT_NUMBER, portUpTo(1024)).stdout).toMatch(
      /^--- Python\n\+\+\+ port\n\nCommand line: app --port[ =]1024\n- exit status 2: app: error: argument --port: invalid port value: '1024'\n\+ accepted\n/,
    );
  });

  test('compares the exit status, and what a custom action stores', () => {
    const python = `class Twice(argparse.Action):
    def __call__(self, parser, namespace, values, option_string): namespace.word = values * 2
parser.add_argument('--word', action=Twice)`;
    const port = `class Twice extends argparse.Action {
  call(parser, namespace, values) { namespace.word = values; }
}
parser.add_argument('--word', { action: Twice });
parser.error = () => parser.exit(1);`;
    const { stdout } = checkPair(python, port);
    expect(stdout).toMatch(/- word = '(.+)\1'\n\+ word = '\1'/);
    expect(stdout).toMatch(/- exit status 2.*\n\+ exit status 1/);
  });

  test('makes as many lines as --lines says, and the same ones for a seed', () => {
    const home = project();
    home.ported('stock.ts', 'stock.py');
    home.write('stock.ts', `${home.read('stock.ts')}parser.set_defaults({ more: 1 });`);
    const [first, again, other] = ['1', '1', '2'].map(
      (seed) => home.check('stock.ts', 'stock.py', '--lines', '60', '--seed', seed).stdout,
    );
    expect(first).toMatch(/ and 60 command lines \([1-5]\d valid\)/);
    expect(again).toBe(first);
    expect(other).not.toBe(first);
  });

  test('counts what stubs keep it from comparing', () => {
    const home = project({ 'app.py': program(PORT_NUMBER) });
    home.ported('app.ts', 'app.py');
    const { stdout } = home.check('app.ts', 'app.py', '--lines', '40');
    const [compared, skipped] = [/ (\d+) command lines \(/, /stubs: (\d+) command lines/].map((each) =>
      Number(each.exec(stdout)[1]),
    );
    expect(compared + skipped).toBe(40);
    expect(lastLine(stdout)).toMatch(/^No differences in what was compared\. Not compared: .*what meets a stub/);
  });

  test('says so if stubs leave no line to compare', () => {
    const home = project({ 'app.py': program('parser.parse_known_args = lambda *args: None') });
    home.ported('app.ts', 'app.py');
    const { status, stdout } = home.check('app.ts', 'app.py');
    expect(lastLine(stdout)).toContain('but no command line could be compared');
    expect(status).toBe(1);
  });

  test("opens files in a scratch folder, and never the user's", () => {
    const home = project({ 'input.txt': 'mine', 'log.txt': 'mine' });
    const log = JSON.stringify(join(home.folder, 'log.txt'));
    home.write('app.py', program(`parser.add_argument('--log', type=argparse.FileType('w'), default=${log})`));
    home.ported('app.ts', 'app.py');
    const before = readdirSync(home.folder);
    const { status, stdout } = home.check('app.ts', 'app.py');
    expect(stdout).toMatch(/command lines \([1-9]\d* valid\).*Skipped \d+ lines? that would change .*log.txt/s);
    expect([status, home.read('input.txt'), home.read('log.txt')]).toEqual([0, 'mine', 'mine']);
    expect(readdirSync(home.folder)).toEqual(before);
  });

  test('gives each line the same files, whatever the last one did to them', () => {
    const python = `def take(_):
    text = open('input.txt').read() + str(len(os.listdir('folder')))
    for path in ('input.txt', 'folder/new.txt'): open(path, 'w').close()
    return text
parser.add_argument('take', type=take)`;
    const port = `import { readFileSync, writeFileSync } from 'node:fs';
function take() {
  const text = readFileSync('input.txt', 'utf8');
  writeFileSync('input.txt', 'other');
  return text + 1;
}
parser.add_argument('take', { type: take });`;
    expect(omissions(checkPair(python, port, '--lines', '300'))).toEqual([]);
  });

  test("does not let Python's actions do work", () => {
    const home = project({ 'kept.txt': 'mine' });
    const python = `class Wipe(argparse.Action):
    def __call__(self, *args): os.remove(${JSON.stringify(join(home.folder, 'kept.txt'))})
parser.add_argument('--wipe', action=Wipe, nargs=0)`;
    home.write('app.py', program(python));
    home.write(
      'app.js',
      handPort(
        "class Wipe extends argparse.Action { call() {} }\nparser.add_argument('--wipe', { action: Wipe, nargs: 0 });",
      ),
    );
    expect(home.check('app.js', 'app.py').stdout).toMatch(/Skipped \d+ lines that would change .*kept.txt/);
    expect(home.read('kept.txt')).toBe('mine');
  });

  test('shows progress on a long run, and ends one that hangs', () => {
    const python = "import time\nparser.add_argument('--slow', type=lambda text: time.sleep(600))";
    const { status, stderr } = checkPair(python, "parser.add_argument('--slow');", '--timeout', '6');
    expect(stderr).toMatch(/^Asking (Python|the port): \d+ of \d+$/m);
    expect(stderr).toMatch(/app.py did not answer .*--slow.* within 6 s/);
    expect(status).toBe(1);
  });

  test.each([
    ['is missing', undefined, 'app.js: no such file'],
    ['has no parser', 'export const other = 1;', 'app.js does not export `parser`'],
    ['throws', "throw new Error('broken');", 'cannot import app.js: Error: broken'],
    ['parses', handPort('parser.parse_args();'), 'app.js exits when it is imported'],
  ])('reports a port that %s', (_, port, message) => {
    const home = project({ 'app.py': program(''), ...(port && { 'app.js': port }) });
    expect(home.check('app.js', 'app.py')).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  });
});

describe.runIf(isOld)('with a Python before 3.14', () => {
  test('check says what text it did not compare, and --strict fails on that', () => {
    const { status, stdout } = checkPair('', '', '--strict');
    expect(lastLine(stdout)).toContain("Not compared: help pages and argparse's own messages.");
    expect(status).toBe(1);
  });

  test("argparse's changed rules are told apart from mistakes, each with a line", () => {
    const home = project();
    home.ported('changed.ts', 'changed.py');
    const { status, stdout } = home.check('changed.ts', 'changed.py', '--lines', '600');
    expect(stdout).toMatch(/unlike 3.14, takes fewer strings for negative numbers.\n {2}For instance: changed /);
    expect(status, stdout).toBe(0);
  });

  test('a stray % in help is doubled', () => {
    const { stdout } = project({ 'app.py': program("parser.add_argument('-n', help='5% of %(default)r')") }).port(
      'app.py',
    );
    expect(stdout).toContain("help: '5%% of %(default)r'");
  });
});
