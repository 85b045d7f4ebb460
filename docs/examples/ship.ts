import { ArgumentParser, ArgumentTypeError, ParagraphHelpFormatter } from 'argparse-typed';
import { handle } from 'argparse-typed/dispatch';

function key(text: string): string {
  if (!text.startsWith('sk-')) throw new ArgumentTypeError(`'${text}' is no key`);
  return text;
}

const parser = ArgumentParser.from_schema({
  prog: 'ship',
  helpful_errors: true,
  formatter_class: ParagraphHelpFormatter,
  description: `
    Builds a site and puts it
    where the world can see it.

    Steps:
    - build, which may take a long time when the cache is cold
    - deploy

        ship deploy web`,
  arguments: {
    '-v, --verbose': { action: 'count', default: 0, global: true },
    command: {
      default: 'status',
      subcommands: {
        status: { arguments: { '--short': { action: 'store_true' } } },
        build: { arguments: { '--cflags': { allow_dash_values: true }, '--cache': { type: 'bool', default: true } } },
        deploy: {
          aliases: ['up'],
          arguments: { target: {}, '--cert': { requires: ['--key'] }, '--key': { type: key, secret: true } },
        },
      },
    },
  },
});

await handle(parser, {
  status: ({ short }) => (short ? 'short status' : 'status'),
  build: ({ cflags, cache }) => `building with ${cflags ?? 'no flags'}, cache ${cache}`,
  deploy: ({ target, verbose }) => `deploying ${target}, verbosity ${verbose}`,
});
