// What `argparse-typed port` writes.
import { beforeAll, describe, expect, test } from 'vitest';
import { available } from '../support/tools.js';
import { COMPILERS } from '../support/typescript.js';
import { lastLine, PYTHON, program, project, STYLES } from './support.js';

const hasPython = available(PYTHON);

const ODD = `import argparse, re
MISSING = object()

def spelt(name):
    return '--' + name.replace('_', '-')

class Lenient(argparse.ArgumentParser):
    def _match_argument(self, action, pattern):
        return 1

parser = argparse.ArgumentParser(prog='odd', conflict_handler='resolve')
parser._negative_number_matcher = re.compile(r'^-(\\d|inf)', re.I)
parser.add_argument('--low', default=MISSING, help='see ' + spelt('high_mark'))
parser.add_argument('-o', '--old')
parser.add_argument('--old', action='store_true')
commands = parser.add_subparsers(dest='command')
parser.set_defaults(commands=commands, func=lambda args: print(args))
commands.add_parser('quiet').error = lambda message: None
commands.add_parser('named')._negative_number_matcher = re.compile(r'(?P<sign>-)1')
parser.parse_args()
`;

describe.runIf(hasPython).each(STYLES)('as %s', (style, flags) => {
  const home = project({ 'odd.py': ODD });
  const names = ['stock', 'custom', 'hostile', 'odd'];
  const ports = {};
  beforeAll(() => {
    for (const name of names) ports[name] = home.ported(`${name}.ts`, `${name}.py`, ...flags);
  });

  test.each(COMPILERS)('the ports pass --strict with %s', (compiler) => {
    expect(home.compile(compiler, ...names.map((name) => `${name}.ts`))).toBe('');
  });

  test.each(names)('the port of %s.py passes the check', (name) => {
    const { status, stdout } = home.check(`${name}.ts`, `${name}.py`);
    expect(lastLine(stdout), stdout).toMatch(/^No differences( in what was compared)?\./);
    expect(status).toBe(0);
  });

  test('stock types, actions, formatters, choices and values are translated', async () => {
    await expect(
      ports.stock.text.replace(/^ *python_version: '3.15',\n|, python_version: '3.15'/gm, ''),
    ).toMatchFileSnapshot(`ports/stock.${style}.txt`);
    expect(ports.stock.report).toContain('Ported 21 arguments and 3 subcommands; 21 arguments need no hand work.');
    expect(lastLine(ports.stock.report)).toBe('Nothing is left to do.');
  });

  test('a stub has its source, file and line, and is listed at the end', () => {
    expect(ports.custom.text).toContain(`// TODO: port the converter at custom.py:10
// > def port_number(text):
// >     if not 0 < int(text) < 1024:`);
    const [, list] = ports.custom.report.split('Left to do (8):\n');
    expect(list.trimEnd().split('\n').sort()).toEqual([
      '  Capitals: port the formatter at custom.py:25',
      '  Pairs: port the action at custom.py:16',
      '  Strict: port the parser subclass at custom.py:30, which overrides error',
      expect.stringMatching(/^ {2}compile: port the converter at re(\/__init__)?\.py:\d+$/),
      '  even_choices: port the choices at custom.py:35',
      '  port_number: port the converter at custom.py:10',
      "  price_value: port the value (Python's decimal.Decimal)",
      '  serve: port the function at custom.py:40',
    ]);
  });

  test('a stub keeps dest, nargs and help, and throws when it is used', () => {
    const uses = {
      port_number: 'parser.parse_args([])',
      even_choices: "parser.parse_args(['--even', '2'])",
      'Pairs.call': "parser.parse_args(['-D', 'a:b'])",
      'Capitals.format_help': 'parser.format_help()',
      'Strict.error': "parser.parse_args(['serve', '--once=1'])",
      price_value: "parser.get_default('price').toFixed()",
      serve: "parser._actions.at(-1).choices.serve.get_default('func')()",
    };
    const kept = "(({ dest, nargs, help }) => [dest, nargs, help])(parser._option_string_actions['-D'])";
    expect(home.evaluate('custom.ts', kept, ...Object.values(uses))).toEqual([
      ['defines', '+', 'KEY%(separator)sVALUE'],
      ...Object.keys(uses).map((name) => `${name} is not ported yet`),
    ]);
  });

  test('a computed value carries its expression, and text made of constants does not', () => {
    const text = ports.custom.text.replace(/^ +/gm, '');
    expect(text).toMatch(/\/\/ Python: WORKERS\n\/\/ {3}where WORKERS = os.cpu_count\(\) or 1\ndefault: \d+,/);
    expect(ports.custom.report).toContain('Python computes 1 value when it runs.');
    expect(ports.odd.text).not.toContain('// Python:');
  });

  test('help, names and source stay text', () => {
    const texts = "parser._actions.filter(({ dest }) => dest.startsWith('text'))";
    const [helps, defaults, commands, own] = home.evaluate(
      'hostile.ts',
      `${texts}.map((action) => action.help)`,
      `${texts}.map((action) => action.default)`,
      '[...parser._actions.at(-1).choices]',
      "Object.entries(parser._option_string_actions['--proto'].default)",
    );
    expect(helps).toEqual([
      '*/ process.exit(9) /*',
      `\`\${process.exit(9)}\``,
      "'); process.exit(9); ('",
      '"\\',
      '\\u0041 \\',
      'a\u2028process.exit(9)',
      'a\rprocess.exit(9)',
      '\x1b[2J\0\u202e',
      `ends in a space \n\`\n\${1}`,
      '\ud800',
    ]);
    expect(defaults).toEqual(helps);
    expect(commands).toEqual(['class', 'a b', '10', '__proto__', "it's", 'x,y', helps[1], 'process']);
    expect(own).toEqual([['__proto__', 'own']]);
    expect(ports.hostile.text.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u2028\u202e]/u);
  });

  test('what is assigned to a parser is translated, or throws', () => {
    expect(
      home.evaluate(
        'odd.ts',
        "parser.parse_args(['--low', '-Inf']).low",
        "parser.parse_args(['quiet', '--help=1'])",
        "parser.parse_args(['named', '-1'])",
      ),
    ).toEqual(['-Inf', expect.stringMatching(/error is not ported yet/), expect.stringMatching(/is not ported yet/)]);
  });
});

describe.runIf(hasPython)('port', () => {
  test('--schema gives inferred types', () => {
    const home = project({
      'app.py': program("parser.add_argument('--jobs', type=int, default=1)\nparser.add_argument('files', nargs='+')"),
      'use.ts': `import { parser } from './app.js';
        const { jobs, files } = parser.parse_args();
        export const typed: [number, string[]] = [jobs, files];
        // @ts-expect-error
        export const wrong: string = jobs;`,
    });
    home.ported('app.ts', 'app.py', '--schema');
    expect(home.compile('typescript', 'use.ts')).toBe('');
  });

  test("a program that changes argparse's lists by hand gets a schema of the outcome", () => {
    const body = "parser.add_argument('--kept')\nparser._handle_conflict_resolve(None, [('-h', parser._actions[0])])";
    const { stdout, stderr } = project({ 'app.py': program(body) }).port('app.py');
    expect(stdout).toContain("'--help': { action: 'help', help: 'show this help message and exit' },");
    expect(stderr).toContain('so the port is a schema of the outcome');
  });

  test.each(COMPILERS)('the stub of any override has a signature that %s takes', (compiler) => {
    const source = `import argparse, inspect
def passing_on(base):
    def override(name): return lambda self, *args, **options: getattr(base, name)(self, *args, **options)
    names = [name for name, _ in inspect.getmembers(base, inspect.isfunction) if not name.startswith('__')]
    return type('Own' + base.__name__, (base,), {name: override(name) for name in names})
parser = passing_on(argparse.ArgumentParser)(formatter_class=passing_on(argparse.HelpFormatter))
parser.add_argument('-n', help='a count')
commands = parser.add_subparsers(action=passing_on(argparse._SubParsersAction), parser_class=argparse.ArgumentParser)
commands.add_parser('run').exit = lambda status=0, message=None: None
parser.parse_known_args(namespace=argparse.Namespace())`;
    const home = project({ 'app.py': source });
    expect(home.ported('app.ts', 'app.py').text.match(/^ {2}override /gm).length).toBeGreaterThan(35);
    expect(home.compile(compiler, 'app.ts')).toBe('');
  });

  test('a hook that this package has is stubbed under its own name', () => {
    const source = ODD.replace('parser = argparse.ArgumentParser', 'parser = Lenient');
    expect(project({ 'odd.py': source }).port('odd.py').stdout).toContain('override _match_argument(');
  });

  const source = program("def größe(text):\n    return text\nparser.add_argument('--size', type=größe, help='Maß')");
  test.each([
    ['a byte-order mark', `\ufeff${source}`],
    ['CRLF', source.replaceAll('\n', '\r\n')],
    ['Latin-1', Buffer.from(`# coding: latin-1\n${source}`, 'latin1')],
  ])('reads source with %s', (_, bytes) => {
    const { stdout } = project({ 'my app.py': bytes }).port('my app.py');
    expect(stdout).toContain('// > def größe(text):\n// >     return text\n');
    expect(stdout).toContain("{ type: größe, help: 'Maß' }");
  });
});
