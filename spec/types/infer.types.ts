import { ArgumentParser, type Infer, type Schema } from 'argparse-typed';
import { same } from './same.js';

declare function some<Type>(): Type;

const schema = {
  arguments: {
    '-v': { action: 'count', default: 0, global: true },
    command: {
      subcommands: {
        deploy: { aliases: ['d'], arguments: { '--dry-run': { action: 'store_true' } } },
        kv: {
          arguments: {
            '--store': {},
            resource: {
              required: true,
              subcommands: {
                key: {
                  arguments: { verb: { required: true, subcommands: { put: { arguments: { name: {} } }, list: {} } } },
                },
              },
            },
          },
        },
      },
    },
  },
} satisfies Schema;
const parser = ArgumentParser.from_schema(schema);

type Put = { v: number; command: 'kv'; store: string | undefined; resource: 'key'; verb: 'put'; name: string };
same<Put>()(some<Infer<typeof parser, 'kv key put'>>());
same<Put>()(some<Infer<typeof schema, 'kv key put'>>());
same<{ v: number; command: 'deploy' | 'd'; dry_run: boolean }>()(some<Infer<typeof parser, 'deploy'>>());
same<'put' | 'list'>()(some<Infer<typeof parser, 'kv'>>().verb);
same<'deploy' | 'd' | 'kv'>()(some<Infer<typeof parser, 'deploy' | 'kv key list'>>().command);

// @ts-expect-error: an alias
some<Infer<typeof parser, 'd'>>();
// @ts-expect-error
some<Infer<typeof parser, 'kv key get'>>();
// @ts-expect-error
some<Infer<typeof schema, 'deploy now'>>();
// @ts-expect-error
some<Infer<typeof parser, ''>>();

const heir = ArgumentParser.from_schema({ parents: [parser], arguments: { '--own': { required: true } } });
same<string>()(some<Infer<typeof heir, 'kv key put'>>().own);

// Plain calls do not tell their commands, so any path passes.
some<Infer<ArgumentParser, 'any path'>>().anything.at.all;
