// The same command line in every parser: 5 flags, 4 strings, an int, a choice, a repeatable option and `files+`.
// A parser that cannot convert or check a value by itself is not made to; `read` does that, outside the timing.
// start.mjs copies `build`, `main`, `parse` and `read` into programs of their own, so those use only their parameters.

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

/** What `read` gives, in the form of `EXPECTED`. */
export const normalized = ([values, files]) => ({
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
  modules: [specifier],
  build: ({ ArgumentParser }, description) => {
    const parser = new ArgumentParser({ prog: 'tool', description });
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
  read: (args) => [args, args.files],
  help({ ArgumentParser }) {
    const parser = new ArgumentParser({ prog: 'tool' });
    for (const [name, help] of MANY) parser.add_argument(`--${name}`, { help });
    return parser.format_help();
  },
});

export const CONTESTANTS = {
  'argparse-typed': argparse('argparse-typed'),
  'argparse-typed, schema': {
    ...argparse('argparse-typed'),
    build: ({ ArgumentParser }, description) =>
      ArgumentParser.from_schema({
        prog: 'tool',
        description,
        arguments: {
          '-v, --verbose': { action: 'store_true', help: 'say more' },
          '-q, --quiet': { action: 'store_true', help: 'say less' },
          '-f, --force': { action: 'store_true', help: 'overwrite' },
          '--dry-run': { action: 'store_true', help: 'do nothing' },
          '--color': { action: 'store_true', help: 'use colour' },
          '-o, --output': { help: 'output file' },
          '--config': { help: 'config file' },
          '--name': { help: 'a name' },
          '--host': { help: 'a host' },
          '-j, --jobs': { type: 'int', default: 1, help: 'workers' },
          '--format': { choices: ['text', 'json'], help: 'output format' },
          '--tag': { action: 'append', help: 'a tag' },
          files: { nargs: '+', help: 'input files' },
        },
      }),
    help: ({ ArgumentParser }) =>
      ArgumentParser.from_schema({
        prog: 'tool',
        arguments: MANY.map(([name, help]) => [`--${name}`, { help }]),
      }).format_help(),
  },
  argparse: argparse('argparse'),
  commander: {
    modules: ['commander'],
    build: ({ Command, Option }, description) =>
      new Command('tool')
        .description(description)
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
    read: (program) => [program.opts(), program.processedArgs[0]],
    help({ Command }) {
      const program = new Command('tool');
      for (const [name, help] of MANY) program.option(`--${name} <value>`, help);
      return program.helpInformation();
    },
  },
  yargs: {
    modules: ['yargs'],
    build: (yargs, description) =>
      (yargs.default ?? yargs)()
        .scriptName('tool')
        .usage(description)
        .strictOptions()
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
    read: (args) => [args, args._],
  },
  Optique: {
    modules: [
      ...['constructs', 'message', 'modifiers', 'parser', 'primitives', 'valueparser'].map(
        (part) => `@optique/core/${part}`,
      ),
      '@optique/run',
    ],
    build: (library, description) => {
      const { argument, choice, integer, multiple, object, option, optional, string, text, withDefault } = library;
      const about = (help) => ({ description: [text(help)] });
      const parser = object({
        verbose: option('-v', '--verbose', about('say more')),
        quiet: option('-q', '--quiet', about('say less')),
        force: option('-f', '--force', about('overwrite')),
        dryRun: option('--dry-run', about('do nothing')),
        color: option('--color', about('use colour')),
        output: optional(option('-o', '--output', string(), about('output file'))),
        config: optional(option('--config', string(), about('config file'))),
        name: optional(option('--name', string(), about('a name'))),
        host: optional(option('--host', string(), about('a host'))),
        jobs: withDefault(option('-j', '--jobs', integer(), about('workers')), 1),
        format: optional(option('--format', choice(['text', 'json']), about('output format'))),
        tag: multiple(option('--tag', string(), about('a tag'))),
        files: multiple(argument(string(), about('input files')), { min: 1 }),
      });
      return { library, parser, options: { programName: 'tool', help: 'option', ...about(description) } };
    },
    parse: ({ library, parser }, args) => library.parse(parser, args).value,
    main: ({ library, parser, options }, args) => library.run(parser, { ...options, args }),
    read: (args) => [args, args.files],
  },
  stricli: {
    modules: ['@stricli/core'],
    build: ({ buildApplication, buildCommand, numberParser, run }, description) => {
      const flag = (brief) => ({ kind: 'boolean', brief, optional: true });
      const value = (brief) => ({ kind: 'parsed', parse: String, brief, optional: true });
      const last = {};
      const command = buildCommand({
        func: (flags, ...files) => void (last.result = [flags, files]),
        docs: { brief: description },
        parameters: {
          flags: {
            verbose: flag('say more'),
            quiet: flag('say less'),
            force: flag('overwrite'),
            'dry-run': flag('do nothing'),
            color: flag('use colour'),
            output: value('output file'),
            config: value('config file'),
            name: value('a name'),
            host: value('a host'),
            jobs: { kind: 'parsed', parse: numberParser, brief: 'workers', default: '1' },
            format: { kind: 'enum', values: ['text', 'json'], brief: 'output format', optional: true },
            tag: { ...value('a tag'), variadic: true },
          },
          aliases: { v: 'verbose', q: 'quiet', f: 'force', o: 'output', j: 'jobs' },
          positional: { kind: 'array', parameter: { parse: String, brief: 'input files' }, minimum: 1 },
        },
      });
      return { run, last, application: buildApplication(command, { name: 'tool' }) };
    },
    parse: ({ run, last, application }, argv) => run(application, argv, { process }).then(() => last.result),
    read: (result) => result,
  },
  cac: {
    modules: ['cac'],
    build: ({ cac }, description) => {
      const cli = cac('tool').help();
      cli
        .command('<...files>')
        .usage(description)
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
    main: (cli, argv) => {
      const result = cli.parse(['node', 'tool', ...argv], { run: false });
      try {
        cli.matchedCommand?.checkUnknownOptions();
      } catch (error) {
        console.error(error.message);
        process.exit(1);
      }
      return result;
    },
    read: ({ options, args }) => [options, args],
  },
  mri: {
    modules: ['mri'],
    onlyParses: true,
    build: (mri) => mri.default ?? mri,
    // mri adds to its options at every call, so they cannot be made once.
    parse: (mri, argv) =>
      mri(argv, {
        boolean: ['verbose', 'quiet', 'force', 'dry-run', 'color'],
        string: ['output', 'config', 'name', 'host', 'format', 'tag'],
        alias: { v: 'verbose', q: 'quiet', f: 'force', o: 'output', j: 'jobs' },
        default: { jobs: 1 },
      }),
    read: (args) => [args, args._],
  },
  'util.parseArgs': {
    modules: ['node:util'],
    onlyParses: true,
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
    read: ({ values, positionals }) => [values, positionals],
  },
};
