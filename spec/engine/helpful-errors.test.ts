import { ArgumentParser, SUPPRESS } from 'argparse-typed';
import { expect, test } from 'vitest';
import { refusal } from '../support/tools.js';

const flag = { action: 'store_true' };
const app = (options) =>
  ArgumentParser.from_schema({
    prog: 'app',
    helpful_errors: true,
    ...options,
    arguments: {
      '-q, --quiet': flag,
      '--color': { ...flag, global: true },
      '--debug': { ...flag, help: SUPPRESS },
      command: {
        subcommands: {
          deploy: {
            arguments: { '--verbose': flag, '-j, --jobs': {}, '--unsafe': { ...flag, help: SUPPRESS }, target: {} },
          },
          db: { arguments: { verb: { subcommands: { drop: { arguments: { '--force': flag } } } } } },
          internal: { help: SUPPRESS, arguments: { '--trace': flag } },
        },
      },
    },
  });

test.each([
  ['deploy --vrebose', 'app deploy', "--vrebose, maybe you meant '--verbose'?"],
  ['deploy x -verbose', 'app deploy', "-verbose, maybe you meant '--verbose'?"],
  ['deploy x --colour=1', 'app deploy', "--colour=1, maybe you meant '--color'?"],
  ['--qiuet deploy', 'app', "--qiuet, maybe you meant '--quiet'?"],
  ['deploy x -q', 'app deploy', "-q (-q goes before 'deploy')"],
  ['db drop --quiet', 'app db drop', "--quiet (--quiet goes before 'db')"],
  ['--jobs 4 deploy x', 'app', "--jobs (--jobs goes after 'deploy')"],
  ['-j4 deploy x', 'app', "-j4 (-j goes after 'deploy')"],
  ['deploy x --force', 'app deploy', "--force (--force is an option of 'db drop')"],
  ['deploy x y', 'app deploy', 'y'],
  ['deploy x --unsfae --debug --trace', 'app deploy', '--unsfae --debug --trace'],
])('app %s', (line, prog, rest) => {
  const stored = ArgumentParser.from_schema(JSON.parse(JSON.stringify(app().to_schema())));
  for (const parser of [app(), stored]) {
    const { output, error } = parser.try_parse_args(line.split(' '));
    expect(output.startsWith(`usage: ${prog} [-h]`), output).toBe(true);
    expect(output.split('\n').at(-2)).toBe(`${prog}: error: unrecognized arguments: ${rest}`);
    expect(error.code).toBe('unrecognized_arguments');
  }
});

test('parse_known_args still gives unknown options back, and reports what is missing', () => {
  expect(app().parse_known_args(['deploy', 'x', '--vrebose'])[1]).toEqual(['--vrebose']);
  const parser = new ArgumentParser({ helpful_errors: true, exit_on_error: false });
  parser.add_argument('x');
  expect(() => parser.parse_known_args(['--y'])).toThrow('required: x');
  expect(() => parser.parse_args(['--hlep'])).toThrow("maybe you meant '--help'?");
});

test('exit_on_error: false is kept, and without the option nothing changes', () => {
  expect(() => app({ exit_on_error: false }).parse_args(['deploy', 'x', '--vrebose'])).toThrow(
    "maybe you meant '--verbose'?",
  );
  expect(refusal(app({ helpful_errors: false }), 'deploy', '--vrebose')).toBe(
    'the following arguments are required: target',
  );
});
