import { ArgumentParser, type TypedParser } from 'argparse-typed';
import { add_completion, completion_script } from 'argparse-typed/completion';
import { add_commands, command, lazy, run } from 'argparse-typed/dispatch';
import { format_man } from 'argparse-typed/manual';
import { assign_args, env, resolve_args, source_of, with_sources } from 'argparse-typed/sources';
import { same } from './same.js';

const copy = command(
  {
    positionals: {
      source: {},
      target: 'out',
      mode: { choices: ['a', 'b'], default: 'a' },
      rest: { nargs: '*', type: 'int' },
    },
    options: {
      loud: false,
      color: true,
      times: 1,
      tags: [],
      sizes: [1],
      note: undefined,
      size: { type: (text) => text.length },
    },
  },
  (args) => {
    same<{
      source: string;
      target: string;
      mode: 'a' | 'b';
      rest: number[];
      loud: boolean;
      color: boolean;
      times: number;
      tags: string[];
      sizes: number[];
      note: string | undefined;
      size: number | undefined;
    }>()(args);
    return args.times;
  },
);
command(
  {
    positionals: { n: { default: 1 } },
    options: { loud: { default: false, help: 'h' }, sizes: { default: [1] }, tags: { default: [] } },
  },
  (args) => {
    same<{ n: number; loud: boolean; sizes: number[]; tags: string[] }>()(args);
  },
);
same<number>()(copy({ source: 'a' }));
// @ts-expect-error: source has no default
copy({ loud: true });
command(
  {
    options: {
      level: {
        help: 'h',
        // @ts-expect-error
        type: 'integer',
      },
    },
  },
  () => {},
);

const load = async () => ({ default: ({ name }: { name: string }) => name.length });
const heavy = command({ name: 'heavy', positionals: { name: 'x' } }, lazy(load));
same<Promise<number>>()(heavy());
// @ts-expect-error: the loaded handler wants a string
command({ name: 'heavy', positionals: { name: 1 } }, lazy(load));
await run(
  { files: [copy, heavy], version: () => '1' },
  { main: import.meta, sources: [env()], wrap_errors: [RangeError, TypeError] },
);

const settings = resolve_args({ host: 'h', port: { type: 'int' }, note: undefined }, { host: 'x' }, [env()]);
same<{ host: string; port: number; note: string | undefined }>()(settings);
// @ts-expect-error
resolve_args({ port: 80 }, { port: '80' }, []);
same<unknown>()(resolve_args({ port: 80 }, { extra: 1 }, []).extra);
source_of(settings, 'port');
// @ts-expect-error
source_of(settings, 'prot');
same<number>()(with_sources(({ port }, offset: number) => port + offset, { port: 80 }, [])(undefined, 1));
same<{ port: number }>()(assign_args({}, { port: 80 }, undefined, [], { underscore: true }));

// Every kind of parser suits the add-ons.
const typed: TypedParser = new ArgumentParser();
typed.add_argument('--user', { env: 'USER', complete: async (prefix) => [prefix] });
const fromSchema = ArgumentParser.from_schema({
  sources: [env()],
  arguments: { '--dir': { complete: 'directory', sources: false } },
});
for (const parser of [typed, fromSchema, new ArgumentParser()]) {
  add_completion(parser);
  add_commands(parser, [copy]);
  same<string>()(completion_script(parser, 'zsh') + format_man(parser));
}
