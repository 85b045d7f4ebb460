import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ArgumentParser } from 'argparse-typed';
import { add_commands, parse_and_run } from 'argparse-typed/dispatch';
import { from_signature } from 'argparse-typed/signatures';
import { folderWith } from '../support/tools.js';

/** Reads `f` in the first of the files. A stand-in for it returns the arguments that it is called with. */
export function reading(files, name = 'f', options = {}) {
  const all = typeof files === 'string' ? { 'main.ts': files } : files;
  const folder = folderWith(all);
  process.chdir(folder);
  const standIn = Object.defineProperty((...args) => args, 'name', { value: name });
  const url = pathToFileURL(join(folder, Object.keys(all)[0])).href;
  const parser = new ArgumentParser({ prog: 'prog', exit_on_error: false, ...options });
  add_commands(parser, { f: from_signature(standIn, { url }) }, { short_flags: false });
  const help = parser.try_parse_args(['f', '-h']).output;
  return {
    help,
    listing: parser.format_help(),
    usage: help.split('\n\n')[0].replace(/\s+/g, ' ').replace('usage: prog f [-h]', '').trim(),
    call: (line = '') => parse_and_run(parser, ['f', ...line.split(' ').filter(Boolean)]),
  };
}
