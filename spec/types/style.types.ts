import { type Action, ArgumentParser, type Infer, type TypedParser } from 'argparse-typed';
import { same } from './same.js';

type Text = string | undefined;

const flat = ArgumentParser.from_schema({
  style: 'node',
  arguments: {
    '-n, --dry-run': { default: false },
    '--color': { default: true },
    '--max-jobs': { default: 4 },
    '--size': { default: 1n },
    '--host': { default: 'localhost' },
    '--level': { choices: [1, 2], default: 1 },
    '--tag': { default: [] },
    '--port': { default: [80] },
    'in-file': {},
    'out-dir': { default: 'dist' },
    strict: { default: false },
    rest: { passthrough: true },
  },
});
same<{
  dryRun: boolean;
  color: boolean;
  maxJobs: number;
  size: bigint;
  host: string;
  level: 1 | 2;
  tag: string[];
  port: number[];
  inFile: string;
  outDir: string;
  strict: boolean;
  rest: string[];
}>()(flat.parse_args());

const typed: TypedParser<{ style: 'node' }> = new ArgumentParser({ style: 'node', intermixed: false });
typed.add_argument('-n', '--dry-run', { default: false, deprecated: 'use --plan' });
typed.add_argument('--max-jobs', { default: 4 });
typed.add_argument('--log-file', { dest: 'log_file' });
typed.add_argument('in-files', { default: ['.'] });
typed.add_argument('rest', { passthrough: true });
same<{ dryRun: boolean; maxJobs: number; log_file: Text; inFiles: string[]; rest: string[] }>()(typed.parse_args());
// @ts-expect-error: a flag has no metavar
typed.add_argument('--force', { default: false, metavar: 'X' });

// The default is a number or absent only at run time.
declare const configured: number | undefined;
same<{ port: string | number | undefined }>()(
  ArgumentParser.from_schema({ style: 'node', arguments: { '--port': { default: configured } } }).parse_args(),
);

// Subcommands inherit the style. The parent's style decides whether an alias is stored.
const nested = ArgumentParser.from_schema({
  style: 'node',
  arguments: {
    sub_command: {
      default: 'd',
      subcommands: {
        deploy: {
          aliases: ['d'],
          heading: 'Daily',
          deprecated: 'use ship',
          arguments: { '--max-age': { default: 1 } },
        },
        old: {
          style: 'python',
          aliases: ['o'],
          arguments: { '--max-age': { default: 1 }, step: { required: true, subcommands: { up: { aliases: ['u'] } } } },
        },
      },
    },
  },
});
same<{ sub_command: 'deploy'; maxAge: number } | { sub_command: 'old'; max_age: string | 1; step: 'up' | 'u' }>()(
  nested.parse_args(),
);
same<'deploy'>()(({} as Infer<typeof nested, 'deploy'>).sub_command);

// A positional with a default, or with `passthrough`, is optional.
ArgumentParser.from_schema({
  style: 'node',
  groups: { one: { exclusive: true } },
  arguments: { file: { default: '-', group: 'one' }, rest: { passthrough: true, group: 'one' } },
});

const plain = new ArgumentParser({ intermixed: true });
plain.add_argument('rest', { passthrough: true });
plain.add_argument('rest' as string, { passthrough: true });
// @ts-expect-error
plain.add_argument('--rest', { passthrough: true });
// @ts-expect-error
plain.add_argument('rest', { passthrough: true, nargs: '+' });
plain.add_subparsers().add_parser('up', { style: 'node', heading: 'Daily', deprecated: 'use start' });

declare const Relay: new (options: { passthrough: string }) => Action<number>;
same<{ relay: number | undefined }>()(
  ArgumentParser.from_schema({ arguments: { '--relay': { action: Relay, passthrough: 'all' } } }).parse_args(),
);
plain.add_argument('--relay', { action: Relay, passthrough: true });
