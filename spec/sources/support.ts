import { ArgumentParser } from 'argparse-typed';
import { config_file } from 'argparse-typed/sources';
import { enter } from '../support/tools.js';

export const parserOf = (args, ...sources) => ArgumentParser.from_schema({ prog: 'prog', sources, arguments: args });

/** The result, or the message of the usage error. */
export function answer(parser, ...argv) {
  const result = parser.try_parse_args(argv);
  return result.ok ? { ...result.args } : result.error.message;
}

/** What `--x` with these options gets from a file, or the message of the usage error. */
export function xFrom(name, content, options = {}, source = {}) {
  enter({ [name]: content });
  const result = answer(parserOf({ '--x': options }, config_file({ path: name, ...source })));
  return typeof result === 'string' ? result : result.x;
}
