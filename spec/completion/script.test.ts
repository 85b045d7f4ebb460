import { existsSync } from 'node:fs';
import { ArgumentParser, ParagraphHelpFormatter } from 'argparse-typed';
import { add_completion, completion_script } from 'argparse-typed/completion';
import { expect, test, vi } from 'vitest';
import { available, bash, built, enter, execute, parserWith, refusal } from '../support/tools.js';

test('--completion prints the script, whatever else is required', () => {
  const parser = parserWith([['file']]);
  add_completion(parser, { command: 'other' });
  expect(parser.try_parse_args(['--completion', 'fish'])).toEqual({
    ok: false,
    status: 0,
    output: completion_script(parser, 'fish', { command: 'other' }),
  });
  expect(refusal(parser, '--completion', 'csh')).toMatch("(choose from 'bash', 'zsh', 'fish', 'powershell')");
  expect({ ...parser.parse_args(['a']) }).toEqual({ file: 'a' });
});

test('what cannot work is refused', () => {
  expect(() => completion_script(parserWith([]), 'csh')).toThrow(
    "the shells are bash, zsh, fish and powershell, not 'csh'",
  );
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

const SHELLS = ['bash', 'zsh', 'fish', 'powershell'];

const noisy = (before) => `
import { ArgumentParser } from ${built()};
import { add_completion } from ${built('completion')};
${before}
const parser = new ArgumentParser({ prog: 'tool' });
parser.add_argument('--to', { complete: () => ['a', 'b'] });
add_completion(parser);
parser.parse_args();
`;

test('a program that prints first is warned, and can save the script alone', () => {
  enter({ 'loud.mjs': noisy("console.log('Welcome');"), 'quiet.mjs': noisy('') });
  const run = (line) => bash(line.replaceAll('node', `'${process.execPath}'`));
  const warning =
    'tool: warning: other output came before the script; to save the script alone, run: ' +
    'ARGPARSE_COMPLETE_FILE=FILE tool --completion zsh\n';
  expect(run('node loud.mjs --completion zsh > saved').stderr).toBe(warning);
  expect(run('node loud.mjs --completion zsh | cat').stderr).toBe(warning);
  expect(run('node loud.mjs --completion powershell | cat').stderr).toContain(
    "run: $env:ARGPARSE_COMPLETE_FILE='FILE'; tool --completion powershell; $env:ARGPARSE_COMPLETE_FILE=$null\n",
  );
  expect(run('echo mine > rc; node quiet.mjs --completion zsh >> rc').stderr).toBe('');

  expect(run('ARGPARSE_COMPLETE_FILE=new/saved node loud.mjs --completion zsh')).toEqual({
    status: 0,
    stdout: 'Welcome\n',
    stderr: '',
  });
  expect(run('cat new/saved')).toEqual(run('node quiet.mjs --completion zsh'));
  expect(run('ARGPARSE_COMPLETE_FILE=new node quiet.mjs --completion zsh')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("can't open 'new': [Errno 21] Is a directory"),
  });
});

test.each(SHELLS)('the %s script holds no secret, colour or list, and runs no type', (shell) => {
  vi.stubEnv('NO_COLOR', undefined);
  vi.stubEnv('FORCE_COLOR', '1');
  const type = vi.fn(async (text) => text);
  const script = completion_script(
    ArgumentParser.from_schema({
      prog: 'prog',
      python_version: '3.15',
      formatter_class: 'ArgumentDefaultsHelpFormatter',
      arguments: {
        '--pin': { secret: true, default: 'hunter2', choices: ['hunter2'], help: 'is %(default)s' },
        '--home': { default: '/home/me', show_default: false, help: 'where', type },
        '--jobs': { default: 6464, show_default: 'one per core', help: 'as in `make`' },
        verb: {
          subcommands: {
            up: { formatter_class: ParagraphHelpFormatter, arguments: { '-m': { help: 'a\nmode:\n- quick\n- slow' } } },
          },
        },
      },
    }),
    shell,
  );
  expect(script).not.toMatch(/hunter2|home\/me|6464|quick|\x1b/);
  expect(script).toContain("'as in `make` (default: one per core)'");
  expect(script).toContain("'a mode:'");
  expect(type).not.toHaveBeenCalled();
});

test("its help and the scripts' descriptions are in the parser's language", () => {
  const catalog = {
    'print the completion script for SHELL (%(choices)s) and exit': 'Skript für %(choices)s',
    'show this help message and exit': 'Hilfe zeigen',
  };
  const parser = parserWith([], { translate: { gettext: (id) => catalog[id] ?? id } });
  add_completion(parser);
  for (const text of [parser.format_help(), ...SHELLS.map((shell) => completion_script(parser, shell))]) {
    expect(text).toMatch(/Skript f(ü|\\u00fc)r bash, zsh, fish, powershell/);
    expect(text).toContain('Hilfe zeigen');
  }
});

test("a program's own type named bool is not offered yes and no", () => {
  const parser = parserWith([]);
  parser.register('type', 'bool', (text) => text === 'ja');
  parser.add_argument('--cache', { type: 'bool' });
  expect(completion_script(parser, 'bash')).not.toContain('yes no');
  expect(completion_script(parserWith([['--cache', { type: 'bool' }]]), 'bash')).toContain('yes no');
});

const TAB_AFTER = {
  bash: 'COMP_LINE="$LINE --to " COMP_WORDS=("$LINE") COMP_POINT=99; _argparse_prog',
  zsh: '_argparse_prog_walk 1 "$LINE" --to ""',
  fish: '_argparse_prog_call $LINE key',
};

for (const [shell, tab] of Object.entries(TAB_AFTER)) {
  test.runIf(available(shell))(`${shell} expands variables in the program's path, and runs no substitution`, () => {
    const parser = parserWith([['--to', { complete: () => [] }]]);
    add_completion(parser);
    enter({ script: completion_script(parser, shell), 'bin/prog': '#!/bin/sh\ntouch called' });
    const press = (LINE) =>
      execute(shell, ['-c', `source ./script; ${tab}`], { env: { LINE, HOME: process.cwd(), PART: 'bin' } });
    for (const line of ['$(touch ran)/prog', '`touch ran`/prog', '~$(touch ran)/prog', '$HOME;touch ran/prog'])
      press(line);
    expect(['ran', 'called'].filter(existsSync)).toEqual([]);
    press('~/$PART/prog');
    expect(['ran', 'called'].filter(existsSync)).toEqual(['called']);
  });
}
