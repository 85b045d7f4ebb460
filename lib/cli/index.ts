#!/usr/bin/env node
// The argparse-typed command. Each subcommand loads its heavy code only when it runs.
import { CommandError } from '../dispatch/index.js';
import { ownVersion } from '../host/modules.js';
import { ArgumentParser } from '../index.js';
import { addCheckCommand } from './check.js';
import { addGenerateCommand } from './generate.js';
import { addPortCommand } from './port.js';
import { addRunCommand } from './run.js';

const parser = new ArgumentParser({
  prog: 'argparse-typed',
  description: 'Tools that come with argparse-typed.',
  suggest_on_error: true,
});
parser.add_argument('--version', { action: 'version', version: `%(prog)s ${ownVersion()}` });

const subparsers = parser.add_subparsers({ title: 'commands', required: true });
addPortCommand(subparsers);
addCheckCommand(subparsers);
addRunCommand(subparsers);
addGenerateCommand(subparsers);

// A top-level await would keep the chunks that share this file's code from loading.
async function main(): Promise<void> {
  const args = parser.parse_args();
  try {
    await args.func(args);
  } catch (error) {
    if (!(error instanceof CommandError)) throw error;
    parser.exit(error.status, `${parser.prog}: error: ${error.message}\n`);
  }
}

void main();
