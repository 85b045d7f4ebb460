// What `port` could lose without a word: arguments that the run does not reach, and values that no call shows.
import { beforeAll, describe, expect, test } from 'vitest';
import { available, execute, folderWith } from '../support/tools.js';
import { CLI, lastLine, minorVersion, omissions, PYTHON, program, project, STYLES } from './support.js';

const hasPython = available(PYTHON);

describe.runIf(hasPython)('arguments that --help does not reach', () => {
  const GROWING = `import argparse
parser = argparse.ArgumentParser(prog='app')
parser.add_argument('-c')
_, rest = parser.parse_known_args()
if not rest or rest[0] == '-m':
    parser.add_argument('-m')
    parser.parse_args(rest[:2])`;

  test('after a first parse are named, and reached with words after -- or with --parse', () => {
    const home = project({ 'app.py': GROWING });
    const { stdout, stderr } = home.port('app.py');
    expect(stdout).toContain('// TODO: see whether it needs 1 definition that this run did not reach (app.py:6)');
    expect(stderr).toContain('There may be more arguments: the program calls parse_known_args.');
    expect(home.port('app.py', '--parse', '2').stdout).toContain("add_argument('-m')");
    expect(home.ported('app.ts', '-m', 'app', '--', '-m', 'x').text).toContain("add_argument('-m')");
    expect(omissions(home.check('app.ts', '-m', 'app', '--', '-m', 'x'))).toEqual([]);
  });

  test.each([
    ['sys.argv', "if sys.argv[1] != 'push': parser.parse_args()", 'picks words from the command line at app.py:3'],
    ['a slice', "parser.add_argument('verb')\nparser.parse_args(sys.argv[1:2])", 'picks words from the command line'],
    [
      'REMAINDER',
      "parser.add_argument('verb')\nparser.add_argument('rest', nargs='...')\nparser.parse_args()",
      'keeps the rest',
    ],
  ])('in a second parser behind %s', (_, first, sign) => {
    const second = "import argparse, sys\nparser = argparse.ArgumentParser()\nparser.add_argument('--force')";
    const home = project({
      'app.py': program(`${first}\nimport push`).replace(/parser.parse_args\(\)\n$/, ''),
      'push.py': `${second}\nparser.parse_args(sys.argv[2:])`,
    });
    const { stderr } = home.port('app.py');
    expect(stderr).toContain(`There may be more arguments: the program ${sign}`);
    expect(lastLine(stderr)).toBe('Nothing is left to do in what was found.');
    expect(home.port('app.py', '--', 'push').stdout).toContain("add_argument('--force')");
  });

  test('that depend on the working folder are reached with --cwd', () => {
    const body = "for name in os.listdir('.'):\n    parser.add_argument('--' + name)";
    const home = project({ 'app.py': program(body), 'tasks/lint': '' });
    expect(home.port('app.py').stderr).toContain('The program looked for files in its working folder');
    const { text, report } = home.ported('app.ts', 'app.py', '--cwd', 'tasks');
    expect([text.includes("'--lint'"), lastLine(report)]).toEqual([true, 'Nothing is left to do.']);
    expect(omissions(home.check('app.ts', 'app.py', '--cwd', 'tasks'))).toEqual([]);
    expect(omissions(home.check('app.ts', 'app.py', '--cwd', 'tasks', '--', '--lint=x'))).toEqual([]);
    expect(home.port('app.py', '--cwd', 'app.py').stderr).toContain('--cwd app.py: no such folder');
  });

  test('a SCRIPT may still follow --', () => {
    expect(project({ '-app.py': program('') }).port('--', '-app.py').status).toBe(0);
  });
});

const KEPT = `import argparse, functools, os
SIZES = {'k': 1000}
TOKEN = os.environ.get('APP_TOKEN', '')[::-1]

class Parser(argparse.ArgumentParser):
    epilog = property(lambda self: 'See the manual.', lambda self, text: None)

class Wide(argparse.RawTextHelpFormatter):
    def __init__(self, prog): super().__init__(prog, width=120)
    def _get_help_string(self, action): return action.help.upper()
    def add_usage(self, usage, actions, groups, prefix=None): super().add_usage(usage, actions, groups, 'Use: ')

class Split(argparse.Action):
    def __init__(self, *args, separator, most, **options):
        super().__init__(*args, **options)
        self.separator, self.check = separator, lambda parts: len(parts) <= most
    def __call__(self, parser, namespace, values, option_string=None): print(values)

def scaled(text, factor): return SIZES[text] * factor if TOKEN else 0
def above(low): return lambda text: max(low, int(text))
def run(args, verbose=False):
    print('the body')

def make(prog):
    return Parser(prog=prog, formatter_class=Wide)

prog = os.path.basename(__file__)
parser = make(prog=prog)
parser.add_argument('--size', type=functools.partial(scaled, factor=8))
parser.add_argument('--least', type=above(17))
parser.add_argument('--pair', action=Split, separator=';', most=4)
parser.add_argument('--level', default=1)
for func in (print, run):
    parser.set_defaults(func=func)
parser.parse_intermixed_args(namespace=argparse.Namespace(level=5))
`;

describe.runIf(hasPython).each(STYLES)('as %s, the port', (_, flags) => {
  const home = project({ 'kept.py': KEPT });
  let text = '';
  beforeAll(() => {
    home.env = { APP_TOKEN: 'sesame-token' };
    ({ text } = home.ported('kept.ts', 'kept.py', '--keep-env', 'APP_TOKEN', ...flags));
  });

  test('compiles and passes the check', () => {
    expect(home.compile('typescript', 'kept.ts')).toBe('');
    expect(home.check('kept.ts', 'kept.py')).toMatchObject({ status: 0 });
  });

  test.each([
    ['an epilog that is a property', /epilog(:| =) 'See the manual\.'/],
    ["a prog that is the script's name", /prog: 'kept\.py'/],
    ['the parse method and its namespace', 'return parser.parse_intermixed_args(args, new Namespace({ level: 5 }));'],
    ["a partial's argument", '//   where factor = 8'],
    ['a constant', "//   where SIZES = {'k': 1000}"],
    ["a closure's variable", '//   where low = 17'],
    ["what an action's constructor kept", "separator: ';'"],
    ['what it did not keep', '// The action also has most = 4'],
    ["a formatter's sizes", 'super({ ...options, width: 120 });'],
    ["a formatter's methods", 'override _get_help_string(action: Action): string | undefined {'],
    [
      "a handler's signature",
      '// > def run(args, verbose=False): ...\nfunction run(_args: unknown, _verbose?: unknown)',
    ],
    ['only the name of a secret', '//   where TOKEN depends on $APP_TOKEN'],
  ])('has %s', (_, expected) => {
    expect(text).toMatch(expected);
  });

  test("has no handler's body, no default that is undone, and no idle comment", () => {
    expect(text).not.toMatch(/the body|builtins|func: print|where prog = prog|nekot/);
  });
});

describe.runIf(hasPython)('port and check', () => {
  test("a converter's copy of the environment is not shown", () => {
    const body =
      "ALL = {'token': dict(os.environ)['APP_TOKEN']}\nparser.add_argument('-n', type=lambda text: ALL[text])";
    const home = project({ 'app.py': program(body) });
    home.env = { APP_TOKEN: 'sesame-token' };
    const { stdout } = home.port('app.py', '--keep-env', 'APP_TOKEN');
    expect([stdout.includes('where ALL depends on $APP_TOKEN'), stdout.includes('sesame')]).toEqual([true, false]);
  });

  test('a port that lacks the namespace fails', () => {
    const home = project({ 'app.py': program('').replace('args()', 'args(namespace=argparse.Namespace(level=5))') });
    home.write('app.ts', home.port('app.py').stdout.replace('export function', 'function'));
    expect(home.check('app.ts', 'app.py').stdout).toContain('- level = 5\n+ no level');
  });

  test.runIf(hasPython && minorVersion() >= 15)('-foo is negated once, and a frozendict gives choices', () => {
    const body = `parser.add_argument('-foo', action=argparse.BooleanOptionalAction)
parser.add_argument('--size', choices=frozendict(small=1))`;
    const home = project({ 'app.py': program(body) });
    expect(home.ported('app.ts', 'app.py').text).toContain("choices: ['small']");
    expect(omissions(home.check('app.ts', 'app.py'))).toEqual([]);
  });

  test('a python3 that is only a stub is passed over', () => {
    const stub = '#!/bin/sh\necho Python was not found >&2\nexit 49\n';
    const home = project();
    home.env = { PATH: folderWith({ python3: stub, python: stub, py: `#!/bin/sh\nexec '${PYTHON}' "$@"\n` }) };
    expect(home.node(CLI, 'port', 'stock.py').status).toBe(0);
    home.env = { PATH: folderWith({ python3: stub }) };
    expect(home.node(CLI, 'port', 'stock.py').stderr).toContain(
      'cannot run python3 (Python was not found); name Python 3.9 or later with --python',
    );
  });
});

/** Debian's package is for Debian's Python. */
function hasConfigArgParse() {
  if (!available('/usr/bin/python3')) return false;
  const { status, stderr } = execute('/usr/bin/python3', ['-c', 'import configargparse']);
  if (status !== 0 && process.env.CI) throw new Error(stderr);
  if (status !== 0) process.stderr.write('Skipping the tests that need python3-configargparse: not installed.\n');
  return status === 0;
}

test.runIf(hasConfigArgParse()).each(STYLES)("as %s, each of ConfigArgParse's sources is a TODO", (_, flags) => {
  const source = `import configargparse
parser = configargparse.ArgParser(default_config_files=['app.conf'])
parser.add_argument('-c', '--config', is_config_file=True)
parser.add_argument('--host', env_var='APP_HOST')
parser.parse_args()`;
  const home = project({ 'app.py': source }, '/usr/bin/python3');
  const { text, report } = home.ported('app.ts', 'app.py', ...flags);
  expect(text.match(/(?<=TODO: read ).*?(?=,)/g)).toEqual([
    'app.conf if it exists',
    'the file that this names',
    '$APP_HOST',
  ]);
  expect(text).toMatch(/\/\/ > class ArgumentParser\(argparse.ArgumentParser\): \.\.\.\nclass /);
  expect(report).toContain('0 arguments need no hand work');
  const { status, stdout } = home.check('app.ts', 'app.py');
  expect(lastLine(stdout)).toMatch(/no command line could be compared.*environment variables and config files/);
  expect(status).toBe(1);
});
