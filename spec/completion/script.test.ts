import { add_completion, completion_script } from 'argparse-typed/completion';
import { expect, test } from 'vitest';
import { available, bash, enter, parserWith, refusal } from '../support/tools.js';

test('--completion prints the script, whatever else is required', () => {
  const parser = parserWith([['file']]);
  add_completion(parser, { command: 'other' });
  expect(parser.try_parse_args(['--completion', 'fish'])).toEqual({
    ok: false,
    status: 0,
    output: completion_script(parser, 'fish', { command: 'other' }),
  });
  expect(refusal(parser, '--completion', 'csh')).toMatch("(choose from 'bash', 'zsh', 'fish')");
  expect({ ...parser.parse_args(['a']) }).toEqual({ file: 'a' });
});

test('what cannot work is refused', () => {
  expect(() => completion_script(parserWith([]), 'csh')).toThrow("the shells are bash, zsh and fish, not 'csh'");
  expect(() => completion_script(parserWith([['x', { complete: () => [] }]]), 'bash')).toThrow(
    'needs add_completion(parser)',
  );
});

for (const shell of ['bash', 'zsh', 'fish']) {
  test.runIf(available(shell))(`${shell} loads the script of a bare parser, and runs no part of its name`, () => {
    enter({
      script: completion_script(
        parserWith([], { prog: "a'b $(touch ran)\n`touch ran`; touch ran", add_help: false }),
        shell,
      ),
    });
    expect(bash(`HOME=$PWD ${shell} -c 'source ./script' && test ! -e ran`)).toEqual({
      status: 0,
      stdout: '',
      stderr: '',
    });
  });
}
