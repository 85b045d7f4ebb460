import { expect, test } from 'vitest';
import { built, enter, execute } from '../support/tools.js';
import { xFrom } from './support.js';

const SPACE = 'this line has a no-break space';
const FENCE = 'a Markdown code fence';

test.each([
  ['a.json', '{\n"x": "C:\\data"}', 2, 'invalid JSON: a backslash in text must be doubled'],
  ['a.json', '{"x": "C:\\users"}', 1, 'invalid JSON: a backslash'],
  ['a.json', '{"x": "C:\\"\n}', 1, 'invalid JSON: a backslash'],
  ['a.json', '{"x": "a\tb"}', 1, 'invalid JSON: a tab in text must be written as \\t'],
  ['a.json', '{"x": "a\nb"}', 1, 'invalid JSON: text must end with a quote'],
  ['a.json', '{\n\xa0"x": 1}', 2, SPACE],
  ['a.json', '{“x”: 1}', 1, 'this line has a curly quote'],
  ['a.json', '{"x": NaN}', 1, 'invalid JSON: NaN and Infinity must be in quotes'],
  ['a.json', '```json\n{}\n```', 1, FENCE],
  ['a.toml', '\nx\xa0= 1', 2, SPACE],
  ['a.toml', 'x =\xa01', 1, SPACE],
  ['a.toml', '\nx = “a”', 2, 'this line has a curly quote'],
  ['a.toml', '```toml\nx = 1\n```', 1, FENCE],
  ['a.toml', 'x = "a\xa0b" c', 1, 'Invalid TOML'],
  ['a.yaml', 'x:\xa01', 1, SPACE],
  ['a.yaml', 'y: 1\nx\xa0: 1', 2, SPACE],
  ['a.yaml', 'y:\n\xa0\xa0x: 1', 2, SPACE],
  ['a.yaml', 'x:\n  -\xa0a', 2, SPACE],
  ['a.yaml', '```yaml\nx: 1\n```', 1, FENCE],
  ['a.yaml', 'x: 1\n```', 2, FENCE],
  ['a.ini', '```ini\nx = 1\n```', 1, FENCE],
])('a refusal names its cause: %s %j', (name, content, line, message) => {
  expect(xFrom(name, content)).toMatch(`${name}, line ${line}: ${message}`);
});

test.each([
  ['x: 10\xa0km', '10\xa0km'],
  ['x: "\xa0a"', '\xa0a'],
  ['x: |\n  \xa0a\n  ```\n', '\xa0a\n```\n'],
])('no-break spaces and fences in YAML text are kept: %j', (content, x) => {
  expect(xFrom('a.yaml', content)).toBe(x);
});

function refusalInSmallHeap(text) {
  enter({ 'a.yaml': text });
  const program = `import { config_file, resolve_args } from ${built('sources')};
    try { resolve_args({ x: 1 }, {}, [config_file({ path: 'a.yaml' })]); } catch (error) { console.log(error.message); }`;
  return execute(process.execPath, ['--max-old-space-size=64', '--input-type=module', '-e', program]).stdout;
}

test.each(['[', '{', '- ', '? ', 'a: ', '[{a: ', ']'])(
  'a megabyte of %j in YAML is refused in a small heap',
  (unit) => {
    expect(refusalInSmallHeap(unit.repeat(2 ** 20 / unit.length))).toMatch(
      unit === ']' ? 'line 1: invalid YAML' : 'a.yaml: values are nested too deeply',
    );
  },
);

test('YAML with many faults is refused at the first, in a small heap', () => {
  expect(refusalInSmallHeap(`x: [${','.repeat(100_000)}]`)).toMatch('line 1: invalid YAML: Unexpected ,');
});
