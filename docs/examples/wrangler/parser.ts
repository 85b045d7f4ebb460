// A part of the command line of Cloudflare's wrangler. The handlers only say what they would do.
import { ArgumentParser } from 'argparse-typed';

const key = {
  help: 'manage the keys of a store',
  arguments: {
    task: {
      required: true,
      subcommands: {
        put: {
          help: 'write a value',
          arguments: {
            key: { help: 'the key to write' },
            value: { help: 'its value' },
            '--ttl': { type: 'int', metavar: 'SECONDS', help: 'how long the value is kept' },
          },
        },
        delete: { help: 'remove a key', aliases: ['rm'], arguments: { key: { help: 'the key to remove' } } },
      },
    },
  },
} as const;

export const parser = ArgumentParser.from_schema({
  prog: 'wrangler',
  style: 'node',
  description: 'Build and deploy Workers.',
  arguments: {
    '-v, --version': { action: 'version', version: '4.0.0', global: true },
    '-e, --env': { default: 'production', global: true, help: 'the environment to use' },
    command: {
      required: true,
      subcommands: {
        deploy: {
          help: 'deploy a Worker',
          arguments: {
            script: { default: 'index.js', help: "the Worker's entry point" },
            '--dry-run': { default: false, help: 'build, but do not upload' },
          },
        },
        kv: {
          help: 'manage key-value stores',
          heading: 'Storage',
          arguments: { resource: { required: true, subcommands: { key } } },
        },
      },
    },
  },
});
