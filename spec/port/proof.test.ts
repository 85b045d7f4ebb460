// Wrong ports that are easy to pass, right ones that are easy to fail, and what `check` says it left out.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { available } from '../support/tools.js';
import { checkPair, handPort, lastLine, minorVersion, omissions, PYTHON, program, project } from './support.js';

const hasPython = available(PYTHON);

/** Checks with as many lines as there are values to try. */
function checkFully(python, port, files = {}, ...args) {
  return project({ 'app.py': program(python), 'app.js': handPort(port), ...files }).checkFully(
    'app.js',
    'app.py',
    ...args,
  );
}

describe.runIf(hasPython)('a finished port with code of its own', () => {
  const home = project();
  const version = hasPython && minorVersion() >= 15 ? ", python_version: '3.15'" : '';
  const right = readFileSync(new URL('ports/backup.ts', import.meta.url), 'utf8').replace(
    "prog: 'backup'",
    `$&${version}`,
  );
  function checkText(text) {
    home.write('backup.ts', text);
    return home.checkFully('backup.ts', 'backup.py');
  }

  test('passes, though an action appends to its default', () => {
    expect(omissions(checkText(right))).toEqual([]);
  });

  // Each mistake is in another argument, so one check shows them all.
  test.each(
    [
      [
        ["a closure's bound", 'bounded(1024, 65535)', 'bounded(1024, 65534)', /--port[ =]65535.*\n- accepted/],
        ["a partial's argument", 'whole(text), 48', 'whole(text), 47', /- jobs = 48\n\+ jobs = 47/],
        ["a module's constant", 'RETRIES = 12', 'RETRIES = 13', /--retries[ =]13.*\n- crashed/],
        ['an entry that only the port has', 'K: 1024,', 'K: 1024, T: 5,', /backup \d+T\n- crashed/],
        ['a pattern', '{2,5}', '{2,6}', /--label[ =]a{6}-111.*\n- crashed/],
        ['a duration', 'h: 3600', 'h: 360', /- keep = timedelta\(seconds=/],
        [
          'a date',
          'whole(text), 0, 1',
          'whole(text), 0, 2',
          /- since = date\('\d+-01-01'\)\n\+ since = Date\(\d+-01-02/,
        ],
      ],
      [
        ['a number in a message', 'API 2.0', 'API 2', /- .*API 2\.0 allows fewer\n\+ .*API 2 allows/],
        ["an action's operation", '.push(', '.unshift(', /- exclude = \['\.git', /],
        ["an action's message", 'a key and a value', 'a pair', /\+ backup: expected a pair/],
        ["an action's bound", '- 2, -5', '- 2, -6', /- level = -5\n\+ level = -6/],
      ],
    ].map((mistakes) => [mistakes.map(([name]) => name).join(', '), mistakes]),
  )('fails on %s', (_, mistakes) => {
    const { status, stdout } = checkText(mistakes.reduce((text, [, from, to]) => text.replace(from, to), right));
    for (const [name, , , shown] of mistakes) expect(stdout, name).toMatch(shown);
    expect(status).toBe(1);
  });
});

describe.runIf(hasPython)('check', () => {
  test.each([
    ['the same message', 'new Error(message)', 0],
    ['another message', "new Error('oops')", 1],
    ['a TypeError', 'new TypeError(message)', 1],
    ['a ReferenceError', 'missing', 1],
  ])("where error() raises the program's exception, and the port throws %s", (_, thrown, status) => {
    const python = 'class Usage(Exception): pass\ndef error(message): raise Usage(message)\nparser.error = error';
    expect(checkPair(python, `parser.error = (message) => { throw ${thrown}; };`).status).toBe(status);
  });

  const SECRET_WORD = `import zlib
def word(text):
    if zlib.crc32(text.encode()) != zlib.crc32(b'open sesame'): raise ValueError(text)
    return text
parser.add_argument('--word', type=word)`;
  const REFUSING = "function word() { throw new RangeError(); }\nparser.add_argument('--word', { type: word });";

  test('names an argument that never got an accepted value, and --cases gives it one', () => {
    const blind = checkFully(SECRET_WORD, REFUSING);
    expect(blind.stdout).toContain('No compared line had an accepted value for --word.');
    expect(omissions(blind)).toEqual(['1 argument with no accepted value']);
    const cases = { 'cases.txt': `# Mine\r\n\r\n--word "open "'ses'\\ame # the only one\r\n` };
    const { status, stdout } = checkFully(SECRET_WORD, REFUSING, cases, '--cases', 'cases.txt');
    expect(stdout).toMatch(/^Command line: app .*open sesame'\n- accepted/m);
    expect(status).toBe(1);
  });

  test('fails if no line was valid', () => {
    const { status, stdout } = checkPair(SECRET_WORD.replace('--', ''), REFUSING.replace('--', ''));
    expect(lastLine(stdout)).toContain('but no valid command line could be compared');
    expect(status).toBe(1);
  });

  test.each([
    [{}, '--cases cases.txt: no such file'],
    [{ 'cases.txt': "-a\n-b 'c" }, 'cases.txt:2: a quote is not closed'],
  ])('refuses cases that it cannot read', (files, message) => {
    expect(checkFully('', '', files, '--cases', 'cases.txt')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(message),
    });
  });

  test('a default that only looks like a clock is compared', () => {
    const python = "import datetime\nparser.add_argument('--at', default=str(datetime.time(9, 0)))";
    expect(checkPair(python, "parser.add_argument('--at', { default: '09:00' });").status).toBe(1);
  });

  test('skips only the default that is seen to change, and names it', () => {
    const python = "import time\nparser.add_argument('--stamp', type=int, default=int(time.time()))";
    const port = (type) => `parser.add_argument('--stamp', { type: ${type}, default: 1 });`;
    expect(omissions(checkPair(python, port("'int'")))).toEqual([
      'what changes from run to run (the default of stamp)',
    ]);
    expect(checkPair(python, port('(text) => Number(text) + 1')).stdout).toMatch(/- stamp = (\d+)\n\+ stamp = /);
  });

  const VALUES = [
    ['datetime.date(2001, 2, 3)', "'2001-02-03'", "'2001-02-04'"],
    ['datetime.datetime(2001, 2, 3, 4, tzinfo=datetime.timezone.utc)', 'new Date(981172800000)', 'new Date(0)'],
    ['datetime.time(9, 30)', "'9:30'", "'9:31'"],
    ['datetime.timedelta(minutes=2)', '120_000', '2'],
    ["decimal.Decimal('1.50')", '1.5', '1.05'],
    ['fractions.Fraction(1, 4)', '0.25', '4'],
    ["ipaddress.ip_address('192.0.2.1')", "'192.0.2.1'", "'192.0.2.2'"],
    ['types.SimpleNamespace(low_mark=1)', '{ lowMark: 1 }', '{ lowMark: 2 }'],
  ];
  const withValues = (side) =>
    checkPair(
      `import datetime, decimal, fractions, ipaddress, types\nparser.set_defaults(${VALUES.map(([value], index) => `v${index}=${value}`)})`,
      `parser.set_defaults({ ${VALUES.map((row, index) => `v${index}: ${row[side]}`)} });`,
    );

  test('compares objects with their evident counterparts', () => {
    expect(omissions(withValues(1))).toEqual([]);
    expect(withValues(2).stdout.match(/(?<=set_defaults )v\d/g)).toEqual(VALUES.map((_, index) => `v${index}`));
  });

  test('names the class of an object that it cannot compare', () => {
    const result = checkPair('parser.set_defaults(z=1j)', 'parser.set_defaults({ z: [0, 1] });');
    expect(omissions(result)).toEqual(['values of the class complex']);
  });

  test('counts a difference in help once', () => {
    const { stdout } = checkPair(
      "parser.add_argument('-n', type=int, metavar='N', help='a count')",
      "parser.add_argument('-n', { type: 'int', metavar: 'M', help: 'a count' });",
    );
    expect(lastLine(stdout)).toMatch(/^1 difference\./);
  });
});

describe.runIf(hasPython && minorVersion() >= 14)('with Python 3.14 or later', () => {
  test('--strict passes only if nothing was left out', () => {
    const pair = ["parser.add_argument('-n', type=int)", "parser.add_argument('-n', { type: 'int' });", '--strict'];
    const whole = checkPair(...pair);
    expect([whole.status, lastLine(whole.stdout)]).toEqual([0, 'No differences.']);
    expect(checkPair(...pair, '--lines', '5').status).toBe(1);
  });

  test('a float default may print as a whole number in help, and nowhere else', () => {
    const python = `def old(text): raise argparse.ArgumentTypeError('API 2.0')
parser.add_argument('--rate', default=2.0, help='%(default)s')
parser.add_argument('--old', type=old)`;
    const port = (message) => `parser.add_argument('--rate', { default: 2, help: '%(default)s' });
parser.add_argument('--old', { type() { throw new argparse.ArgumentTypeError('${message}'); } });`;
    expect(['API 2.0', 'API 2'].map((message) => checkPair(python, port(message)).status)).toEqual([0, 1]);
  });
});
