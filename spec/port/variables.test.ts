// Values that come from the environment.
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { available } from '../support/tools.js';
import { PYTHON, program, project, STYLES } from './support.js';

const hasPython = available(PYTHON);

const SECRETS = Object.fromEntries(
  ['TOKEN', 'KEY', 'HOST', 'PASSWORD', 'REGION', 'COPIED'].map((name) => [`APP_${name}`, `sesame-${name}`]),
);

describe.runIf(hasPython).each(STYLES)('as %s', (_, flags) => {
  const home = project();
  const port = {};
  beforeAll(() => {
    home.env = { ...SECRETS, APP_PIN: '918273' };
    Object.assign(port, home.ported('app.ts', 'variables.py', ...flags));
  });

  test('no value lands in the file or the report, whole, cut or encoded', () => {
    expect(port.text + port.report).not.toMatch(/sesame|c2VzYW1l|918273|21307\d{5}|Qz,7/i);
  });

  test('a default that is a variable reads process.env', () => {
    home.env = { APP_KEY: 'k', APP_TOKEN: 't', APP_PIN: '7', APP_STORED: 's', APP_COPIED: 'c' };
    const defaults = "['token', 'key', 'host', 'pin', 'stored', 'copied'].map((dest) => parser.get_default(dest))";
    expect(home.evaluate('app.ts', defaults, 'parser.epilog', "parser.get_default('hint').length")).toEqual([
      ['t', 'k', 'localhost', 7, 's', 'c'],
      'Signed in with t.',
      'hint_default is not ported yet',
    ]);
    expect(home.compile('typescript', 'app.ts')).toBe('');
  });

  test('any other use is a marked gap', () => {
    const gaps = { token: 'TOKEN', hint: 'KEY', auth: 'PASSWORD', region: 'REGION', debug: 'DEBUG' };
    for (const [option, name] of Object.entries(gaps)) {
      expect(port.text).toMatch(new RegExp(`// TODO: \\w+ depends on \\$APP_${name}`));
      expect(port.report).toMatch(new RegExp(`--${option}: \\w+ depends on \\$APP_${name}`));
    }
  });
});

describe.runIf(hasPython)('--keep-env', () => {
  const portWith = (body) => {
    const home = project({ 'app.py': program(`TOKEN = os.environ['TOKEN']\nassert TOKEN.isascii()\n${body}`) });
    home.env = { TOKEN: 'sesame' };
    return home.port('app.py', '--keep-env', 'TOKEN');
  };

  test.each([
    ['a default', "parser.add_argument('--token', default=TOKEN)"],
    ['a changed default', "parser.add_argument('--token', default=TOKEN.upper())"],
    ['help', "parser.add_argument('--token', help=TOKEN.title())"],
    ['help, if no other value works', "assert len(TOKEN) == 6\nparser.add_argument('--token', help=TOKEN[::-1])"],
    ['choices', "parser.add_argument('--token', choices=[TOKEN])"],
    [
      "an object's text",
      `import collections
box = collections.deque()
box.append(TOKEN)
parser.add_argument('--token', default=box, help='%(default)s')`,
    ],
  ])('keeps the value out of %s', (_, body) => {
    const { status, stdout, stderr } = portWith(body);
    expect(status).toBe(0);
    expect(stdout).toMatch(/process\.env|depends on \$TOKEN/);
    expect(stdout + stderr).not.toMatch(/sesame|emases/i);
  });

  test.each([
    ['names an option', "parser.add_argument('--' + TOKEN)"],
    ['names a subcommand', 'parser.add_subparsers().add_parser(TOKEN.upper())'],
  ])('writes nothing where the value %s', (_, body) => {
    const { status, stdout, stderr } = portWith(body);
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr).toContain('the port would hold the value of $TOKEN');
  });

  test('refuses a variable that is not set', () => {
    expect(project().port('stock.py', '--keep-env', 'NO_SUCH').stderr).toContain('NO_SUCH: no such variable is set');
  });
});

test.runIf(hasPython)('a parser that is kept as a default is no gap', () => {
  const body = "run = parser.add_subparsers().add_parser('run', help=os.getenv('WHY', ''))\nrun.set_defaults(own=run)";
  expect(project({ 'app.py': program(body) }).port('app.py').stderr).toContain('Nothing is left to do.');
});

test.runIf(hasPython)('a placeholder does not become the name of a file', () => {
  const home = project({ 'made/.keep': '' });
  const made = JSON.stringify(join(home.folder, 'made'));
  home.write('app.py', program(`os.makedirs(os.path.join(${made}, os.getenv('STATE', 'usual')), exist_ok=True)`));
  expect(home.port('app.py').stderr).toContain('see whether the parser depends on $STATE');
  expect(readdirSync(join(home.folder, 'made'))).toEqual(['.keep', 'usual']);
  expect(existsSync(join(home.folder, '__pycache__'))).toBe(false);
});
