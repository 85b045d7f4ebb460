// The same command line in every parser: 5 flags, 4 strings, an int, a choice, a repeatable option and `files+`.
// A parser that cannot convert or check a value by itself is not made to; `read` does that, outside the timing.

export const ARGV = [
  '-v',
  '--force',
  '--output',
  'out.txt',
  '-j',
  '4',
  '--format=json',
  '--tag',
  'a',
  'a.txt',
  'b.txt',
];
export const EXPECTED = {
  verbose: true,
  force: true,
  quiet: false,
  output: 'out.txt',
  jobs: 4,
  format: 'json',
  tag: ['a'],
  files: ['a.txt', 'b.txt'],
};

const read = (values, files) => ({
  verbose: values.verbose,
  force: values.force,
  quiet: values.quiet ?? false,
  output: values.output,
  jobs: Number(values.jobs),
  format: values.format,
  tag: [values.tag].flat(),
  files,
});

const MANY = Array.from({ length: 160 }, (_, index) => [
  `option-${index}`,
  `sets option number ${index}, with a well-known explanation that is long enough to be wrapped over more than one line`,
]);

const argparse = (specifier) => ({
  specifier,
  build({ ArgumentParser }) {
    const parser = new ArgumentParser({ prog: 'tool' });
    parser.add_argument('-v', '--verbose', { action: 'store_true', help: 'say more' });
    parser.add_argument('-q', '--quiet', { action: 'store_true', help: 'say less' });
    parser.add_argument('-f', '--force', { action: 'store_true', help: 'overwrite' });
    parser.add_argument('--dry-run', { action: 'store_true', help: 'do nothing' });
    parser.add_argument('--color', { action: 'store_true', help: 'use colour' });
    parser.add_argument('-o', '--output', { help: 'output file' });
    parser.add_argument('--config', { help: 'config file' });
    parser.add_argument('--name', { help: 'a name' });
    parser.add_argument('--host', { help: 'a host' });
    parser.add_argument('-j', '--jobs', { type: 'int', default: 1, help: 'workers' });
    parser.add_argument('--format', { choices: ['text', 'json'], help: 'output format' });
    parser.add_argument('--tag', { action: 'append', help: 'a tag' });
    parser.add_argument('files', { nargs: '+', help: 'input files' });
    return parser;
  },
  parse: (parser, argv) => parser.parse_args(argv),
  read: (args) => read(args, args.files),
  help({ ArgumentParser }) {
    const parser = new ArgumentParser({ prog: 'tool' });
    for (const [name, help] of MANY) parser.add_argument(`--${name}`, { help });
    return parser.format_help();
  },
});

export const CONTESTANTS = {
  'argparse-typed': argparse('argparse-typed'),
  argparse: argparse('argparse'),
  commander: {
    specifier: 'commander',
    build: ({ Command, Option }) =>
      new Command('tool')
        .option('-v, --verbose', 'say more')
        .option('-q, --quiet', 'say less')
        .option('-f, --force', 'overwrite')
        .option('--dry-run', 'do nothing')
        .option('--color', 'use colour')
        .option('-o, --output <file>', 'output file')
        .option('--config <file>', 'config file')
        .option('--name <name>', 'a name')
        .option('--host <host>', 'a host')
        .option('-j, --jobs <count>', 'workers', (text) => Number.parseInt(text, 10), 1)
        .addOption(new Option('--format <format>', 'output format').choices(['text', 'json']))
        .option('--tag <tag>', 'a tag', (tag, tags = []) => [...tags, tag])
        .argument('<files...>', 'input files'),
    parse: (program, argv) => program.parse(argv, { from: 'user' }),
    read: (program) => read(program.opts(), program.processedArgs[0]),
    help({ Command }) {
      const program = new Command('tool');
      for (const [name, help] of MANY) program.option(`--${name} <value>`, help);
      return program.helpInformation();
    },
  },
  yargs: {
    specifier: 'yargs',
    build: ({ default: yargs }) =>
      yargs()
        .scriptName('tool')
        .options({
          verbose: { alias: 'v', type: 'boolean', describe: 'say more' },
          quiet: { alias: 'q', type: 'boolean', describe: 'say less' },
          force: { alias: 'f', type: 'boolean', describe: 'overwrite' },
          'dry-run': { type: 'boolean', describe: 'do nothing' },
          color: { type: 'boolean', describe: 'use colour' },
          output: { alias: 'o', type: 'string', describe: 'output file' },
          config: { type: 'string', describe: 'config file' },
          name: { type: 'string', describe: 'a name' },
          host: { type: 'string', describe: 'a host' },
          jobs: { alias: 'j', type: 'number', default: 1, describe: 'workers' },
          format: { choices: ['text', 'json'], describe: 'output format' },
          tag: { type: 'string', array: true, nargs: 1, describe: 'a tag' },
        })
        .demandCommand(1),
    parse: (parser, argv) => parser.parseSync(argv),
    read: (args) => read(args, args._),
  },
  cac: {
    specifier: 'cac',
    build({ cac }) {
      const cli = cac('tool');
      cli
        .command('<...files>')
        .option('-v, --verbose', 'say more')
        .option('-q, --quiet', 'say less')
        .option('-f, --force', 'overwrite')
        .option('--dry-run', 'do nothing')
        .option('--color', 'use colour')
        .option('-o, --output <file>', 'output file')
        .option('--config <file>', 'config file')
        .option('--name <name>', 'a name')
        .option('--host <host>', 'a host')
        .option('-j, --jobs <count>', 'workers', { default: 1 })
        .option('--format <format>', 'output format')
        .option('--tag <tag>', 'a tag');
      return cli;
    },
    parse: (cli, argv) => cli.parse(['node', 'tool', ...argv], { run: false }),
    read: ({ options, args }) => read(options, args),
  },
  mri: {
    specifier: 'mri',
    build: ({ default: mri }) => mri,
    // mri adds to its options at every call, so they cannot be made once.
    parse: (mri, argv) =>
      mri(argv, {
        boolean: ['verbose', 'quiet', 'force', 'dry-run', 'color'],
        string: ['output', 'config', 'name', 'host', 'format', 'tag'],
        alias: { v: 'verbose', q: 'quiet', f: 'force', o: 'output', j: 'jobs' },
        default: { jobs: 1 },
      }),
    read: (args) => read(args, args._),
  },
  'util.parseArgs': {
    specifier: 'node:util',
    build: ({ parseArgs }) => ({
      parseArgs,
      options: {
        verbose: { type: 'boolean', short: 'v' },
        quiet: { type: 'boolean', short: 'q' },
        force: { type: 'boolean', short: 'f' },
        'dry-run': { type: 'boolean' },
        color: { type: 'boolean' },
        output: { type: 'string', short: 'o' },
        config: { type: 'string' },
        name: { type: 'string' },
        host: { type: 'string' },
        jobs: { type: 'string', short: 'j', default: '1' },
        format: { type: 'string' },
        tag: { type: 'string', multiple: true },
      },
    }),
    parse: ({ parseArgs, options }, args) => parseArgs({ args, options, allowPositionals: true }),
    read: ({ values, positionals }) => read(values, positionals),
  },
};
