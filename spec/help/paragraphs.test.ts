import {
  ArgumentDefaultsHelpFormatter,
  ArgumentParser,
  combine_formatters,
  ParagraphHelpFormatter,
} from 'argparse-typed';
import { expect, test, vi } from 'vitest';
import { parserWith } from '../support/tools.js';

test('prose is wrapped, and paragraphs, lists and examples are kept', () => {
  vi.stubEnv('COLUMNS', '42');
  const description = `
    Copies files from here to there,
    and back again if need be.


    Modes:
    - fast, which skips every check that it possibly can
      10. nested
    Then:

        copy --mode fast   a-very-long-name another-one
  `;
  const original = parserWith([['-m', { default: 'a', help: 'the mode:\n* a\n* b\n\nPick one.' }]], {
    description,
    add_help: false,
    formatter_class: combine_formatters(ParagraphHelpFormatter, ArgumentDefaultsHelpFormatter),
  });
  for (const parser of [original, ArgumentParser.from_schema(JSON.parse(JSON.stringify(original.to_schema())))]) {
    expect(parser.format_help().replace(/ +$/gm, '')).toBe(`usage: prog [-m M]

Copies files from here to there, and
back again if need be.

Modes:
- fast, which skips every check that it
  possibly can
  10. nested
Then:

    copy --mode fast   a-very-long-name another-one

options:
  -m M  the mode:
        * a
        * b

        Pick one. (default: a)
`);
  }
});
