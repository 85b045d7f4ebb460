// The program's own code that `port` translates, and what only looks as if it could be.
import { beforeAll, describe, expect, test } from 'vitest';
import { available } from '../support/tools.js';
import { lastLine, omissions, PYTHON, program, project, STYLES } from './support.js';

const hasPython = available(PYTHON);

describe.runIf(hasPython)('short converters and actions', () => {
  const home = project();
  const reports = [];
  beforeAll(() => {
    for (const [style, flags] of STYLES) reports.push(home.ported(`${style}.ts`, 'short.py', ...flags).report);
  });

  test('need no hand work, and compile', () => {
    expect(reports.map(lastLine)).toEqual(['Nothing is left to do.', 'Nothing is left to do.']);
    expect(home.compile('typescript', 'statements.ts', 'schema.ts')).toBe('');
  });

  test("give Python's answers", () => {
    home.write(
      'cases.txt',
      ['0x_1F', '0b1_0', '010', '00', '-0', '1__0', '+0O7', '0x', '0xg', '_1', '1_', '- 1', '0_0']
        .map((text) => `--base0=${text}`)
        .join('\n'),
    );
    expect(omissions(home.checkFully('statements.ts', 'short.py', '--cases', 'cases.txt'))).toEqual([]);
  });

  test('find the home folder when they run', () => {
    home.env = { HOME: '/home/other' };
    const values = "(({ home, user, path }) => [home, user, path])(parser.parse_args(['--user=~/a', '--path=~//b']))";
    expect(home.evaluate('schema.ts', values)).toEqual([['/home/other/notes', '/home/other/a', '/home/other/b']]);
  });
});

test.runIf(hasPython)('what is not certain stays a stub', () => {
  const converters = [
    'lambda s: s.title()',
    'lambda s: s.split(",", 1)',
    'lambda s: s.replace("", "-")',
    'lambda s: s.replace("a", "$&")',
    'lambda s: s.strip(os.sep)',
    'lambda s: int(s) + 1',
    'lambda s: s in "abc"',
    'lambda s, int=float: int(s)',
    '(lambda int: lambda s: int(s))(float)',
    'lambda s: [s for part in s.split()]',
    '[lambda s: s.lower(), lambda s: s.upper()][1]',
    'lambda s: os.path.abspath(s)',
  ];
  const body = `def shadow(text): return text
os.path.abspath = shadow
class Counts(argparse.Action):
    def __call__(self, parser, namespace, values, option_string=None): namespace.n += 1
class Shouts(argparse.Action):
    def __call__(self, parser, namespace, values, option_string=None): namespace.n = values.upper()
parser.add_argument('--count', action=Counts)
parser.add_argument('--shout', action=Shouts, nargs='+')
${converters.map((each, index) => `parser.add_argument('--c${index}', type=${each})`).join('\n')}`;
  expect(project({ 'app.py': program(body) }).port('app.py').stderr).toContain(
    `Ported ${converters.length + 2} arguments; 0 arguments need no hand work.`,
  );
});
