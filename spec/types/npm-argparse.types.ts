// Code written for the types of npm `argparse`. spec/package/npm-argparse.test.ts checks that it compiles with those too.
import {
  Action,
  type ActionConstructorOptions,
  type ArgumentGroup,
  type ArgumentGroupOptions,
  type ArgumentOptions,
  ArgumentParser,
  type ArgumentParserOptions,
  type Namespace,
  RawTextHelpFormatter,
  type SubArgumentParserOptions,
  type SubparserOptions,
} from 'argparse-typed';

interface Args {
  verbose: boolean;
  file: string;
}

const parserOptions: ArgumentParserOptions = { prog: 'p', formatter_class: RawTextHelpFormatter };
const groupOptions: ArgumentGroupOptions = { title: 'output' };
const flag: ArgumentOptions = { action: 'store_true' };
const subparserOptions: SubparserOptions = { dest: 'command' };
const commandOptions: SubArgumentParserOptions = { help: 'run it', aliases: ['r'], epilog: 'more' };

class Upper extends Action {
  constructor(options: ActionConstructorOptions) {
    super(options);
  }
  call(_parser: ArgumentParser, namespace: Namespace, values: string | string[]): void {
    namespace[this.dest] = String(values).toUpperCase();
  }
}

function addCommon(group: ArgumentGroup): void {
  group.add_argument('-v', '--verbose', flag);
  group.add_mutually_exclusive_group({ required: false }).add_argument('-u', '--upper', { action: Upper });
}

export const parser = new ArgumentParser(parserOptions);
addCommon(parser.add_argument_group(groupOptions));
export const commands = parser.add_subparsers(subparserOptions);
addCommon(commands.add_parser('run', commandOptions));

export const args: Args = parser.parse_args();
export const intermixed: Args = parser.parse_intermixed_args();
export const cast = parser.parse_args() as Args;
export const read = (): Args => parser.parse_args([]);
export const { anything } = parser.parse_args();
