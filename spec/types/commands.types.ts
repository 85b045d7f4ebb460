import { ArgumentParser, SUPPRESS, type TypedParser } from 'argparse-typed';
import type { CommandTree } from '../../dist/types/inference/commands.js';
import { same } from './same.js';

declare function treeOf<Parser>(parser: Parser): CommandTree<Parser>;

const git = treeOf(
  ArgumentParser.from_schema({
    arguments: {
      '-v': { action: 'store_true' },
      command: {
        required: true,
        subcommands: {
          status: { aliases: ['st'], arguments: { '--short': { action: 'store_true' } } },
          remote: {
            arguments: {
              '--name': {},
              _: { dest: SUPPRESS, subcommands: { add: { arguments: { url: {} } }, list: {} } },
            },
          },
        },
      },
    },
  }),
);
same<false>()(git.runs_alone);
same<'status' | 'remote'>()({} as keyof typeof git.commands);
same<{ v: boolean; command: 'status' | 'st'; short: boolean }>()(git.commands.status.args);
same<true>()(git.commands.status.runs_alone);
same<never>()({} as keyof typeof git.commands.status.commands);
same<true>()(git.commands.remote.runs_alone);
same<{ v: boolean; command: 'remote'; name: string | undefined; url: string }>()(git.commands.remote.commands.add.args);
same<{ v: boolean; command: 'remote'; name: string | undefined }>()(git.commands.remote.commands.list.args);

const withDefault = treeOf(
  ArgumentParser.from_schema({ arguments: { c: { default: 'a', subcommands: [['a', {}]] } } }),
);
same<false>()(withDefault.runs_alone);
same<{ c: 'a' }>()(withDefault.args);
same<{ c: 'a' }>()(withDefault.commands.a.args);

same<never>()({} as keyof ReturnType<typeof flat>['commands']);
const flat = () => treeOf(ArgumentParser.from_schema({ arguments: { file: {} } }));

// Names that cannot be known
const typed: TypedParser = new ArgumentParser();
typed.add_argument('--port', { type: 'int', default: 80 });
same<number>()(treeOf(typed).commands.any.commands.deeper.args.port);
treeOf(typed).commands.any.args.unseen.at.all;
treeOf(new ArgumentParser()).commands.any.args.unseen;
treeOf(ArgumentParser.from_schema(JSON.parse('{}'))).commands.any.args.unseen;

// Subcommands that come from `parents`
const base = ArgumentParser.from_schema({
  arguments: { command: { required: true, subcommands: { run: { arguments: { file: {} } }, stop: {} } } },
});
const logging = ArgumentParser.from_schema({ arguments: { '-v': { action: 'store_true' } } });
const heir = treeOf(ArgumentParser.from_schema({ parents: [logging, base], arguments: { n: { type: 'int' } } }));
same<'run' | 'stop'>()({} as keyof typeof heir.commands);
same<{ v: boolean; n: number; command: 'run'; file: string }>()(heir.commands.run.args);
const leaf = treeOf(ArgumentParser.from_schema({ parents: [logging] }));
same<true>()(leaf.runs_alone);
