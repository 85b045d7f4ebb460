import { env, resolve_args, source_of } from 'argparse-typed/sources';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { enter } from '../support/tools.js';
import { answer, parserOf } from './support.js';

function read(content) {
  enter({ '.env': content });
  const result = answer(parserOf({ '--x': {} }, env({ environment: {}, file: '.env' })));
  return typeof result === 'string' ? result : result.x;
}

describe('a line that cannot be read', () => {
  test.each([
    'set -a',
    '; note',
    '; X=old',
    '// X=old',
    'MAIL="Ada" <a@example.org>',
    'OTHER="open',
    '[section]',
    '```sh',
    'source .env.local',
    'if [ -z "$X" ]; then',
    'set MAX=1',
  ])("is skipped if it is another tool's: %s", (line) => {
    expect([read(`${line}\nX="a"\n`), read(`X=a\n${line}`)]).toEqual(['a', 'a']);
  });

  test.each(['X 1', 'set X=1', 'setenv X 1', 'declare -x X=1', '$env:X = "1"', 'X+=1', '"X": 1', '- X=1', 'X="a" b'])(
    "is an error if it names the program's variable: %s",
    (line) => {
      expect(read(`Y=1\n${line}\nX=2`)).toMatch(/^\.env, line 2: /);
    },
  );
});

describe('quotes', () => {
  test('are joined as a shell joins them', () => {
    expect(read(`X='it'"'"'s' # note`)).toBe("it's");
    const text = fc.string({ unit: fc.constantFrom(...`a '"#\\$,`) });
    fc.assert(
      fc.property(text, fc.constantFrom(`'"'"'`, `'\\''`), (x, quote) => {
        expect(read(`X='${x.replaceAll("'", quote)}'`)).toBe(x);
      }),
    );
  });

  test.each([`'it''s'`, '"a","b"', '"a" "b"', `'it'"'"'s'$Y'z'`])('%s is refused', (value) => {
    expect(read(`X=${value}`)).toMatch('.env, line 1: the quotes close before the value ends');
  });
});

describe('several files', () => {
  const source = env({ environment: { C: 'set' }, file: ['.env', '.env.absent', '.env.local'] });

  test('the environment wins, and then the later file', () => {
    enter({ '.env': 'A=1\nB=1\nC=1', '.env.local': 'B=2\nC=2' });
    const args = parserOf({ '--a': {}, '--b': {}, '--c': {} }, source).parse_args([]);
    expect([{ ...args }, source_of(args, 'b').location]).toEqual([
      { a: '1', b: '2', c: 'set' },
      'variable B in .env.local',
    ]);
  });

  test('the later file chooses in an exclusive group', () => {
    enter({ '.env': 'A=1', '.env.local': 'B=2' });
    const parser = parserOf({}, source);
    const group = parser.add_mutually_exclusive_group();
    for (const name of ['--a', '--b']) group.add_argument(name);
    expect(answer(parser)).toEqual({ a: undefined, b: '2' });
  });

  test('each is named when a value is missing', () => {
    enter({});
    expect(() => resolve_args({ a: {} }, {}, [source])).toThrow(/A in \.env\.local; .*absent; variable A in \.env;/);
    expect(() => env({ file: [1] })).toThrow('a string or an array of strings');
  });
});
