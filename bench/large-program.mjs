// A program of 200 commands with 20 options each, in the parsers that start.mjs compares on it.
// As in contestants.mjs, the functions are copied into programs of their own, so they use only their parameters.

export const LARGE_ARGV = ['command-150', '--option-7', 'x'];

export const LARGE_PROGRAMS = {
  'argparse-typed': {
    build: ({ ArgumentParser }) => {
      const parser = new ArgumentParser({ prog: 'tool' });
      const commands = parser.add_subparsers({ dest: 'command' });
      for (let index = 0; index < 200; index++) {
        const command = commands.add_parser(`command-${index}`, { help: 'a command' });
        for (let option = 0; option < 20; option++) command.add_argument(`--option-${option}`, { help: 'an option' });
      }
      return parser;
    },
    read: (args) => [args.command, args.option_7],
  },
  'argparse-typed, schema': {
    build: ({ ArgumentParser }) => {
      const commands = {};
      for (let index = 0; index < 200; index++) {
        const options = {};
        for (let option = 0; option < 20; option++) options[`--option-${option}`] = { help: 'an option' };
        commands[`command-${index}`] = { help: 'a command', arguments: options };
      }
      return ArgumentParser.from_schema({ prog: 'tool', arguments: { command: { subcommands: commands } } });
    },
    read: (args) => [args.command, args.option_7],
  },
  commander: {
    build: ({ Command }) => {
      const program = new Command('tool');
      for (let index = 0; index < 200; index++) {
        const command = program.command(`command-${index}`).description('a command');
        for (let option = 0; option < 20; option++) command.option(`--option-${option} <value>`, 'an option');
      }
      return program;
    },
    read: ({ args, commands }) => [args[0], commands[150].opts().option7],
  },
};
LARGE_PROGRAMS.argparse = LARGE_PROGRAMS['argparse-typed'];
