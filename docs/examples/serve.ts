// Settings from the command line, the environment and a config file.
import { ArgumentParser } from 'argparse-typed';
import { config_file, env, source_of } from 'argparse-typed/sources';

const parser = ArgumentParser.from_schema({
  prog: 'serve',
  sources: [env({ prefix: 'SERVE' }), config_file({ app: 'serve', dest: 'config' })],
  arguments: {
    '--config': { metavar: 'FILE', help: 'a file of settings' },
    '--host': { default: 'localhost', help: 'where to listen' },
    '--port': { type: 'int', default: 80, help: 'which port' },
  },
});

const args = parser.parse_args();
for (const dest of ['host', 'port'] as const) {
  const origin = source_of(args, dest);
  console.log(`${dest} = ${args[dest]} (${origin?.location ?? origin?.source})`);
}
