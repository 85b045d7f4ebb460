import {
  _StoreAction,
  _SubParsersAction,
  type Action,
  ArgumentDefaultsHelpFormatter,
  type ArgumentOptions,
  ArgumentParser,
  combine_formatters,
  HelpFormatter,
  type Infer,
  type Namespace,
  RawTextHelpFormatter,
  SUPPRESS,
  type TypedParser,
} from 'argparse-typed';
import { same } from './same.js';

declare module 'argparse-typed' {
  interface RegisteredTypes {
    octal: number;
  }
}

// Line by line from Python
const plain = new ArgumentParser({ formatter_class: (options) => new HelpFormatter({ ...options, width: 60 }) });
same<Action>()(plain.add_argument('-n', '--number', { type: (text) => text.length, nargs: '+' }));
plain.add_argument('--list', { type: (text) => text.split(',') });
plain.add_argument('word', { type: (text) => text.length, nargs: '?', const: 1 });
const table: Record<string, ArgumentOptions> = { '-a': { type: 'int' }, '-b': { action: 'store_true' } };
for (const [name, options] of Object.entries(table)) plain.add_argument(name, options);
plain.add_argument({ dest: 'unnamed' });
plain.add_argument('--octal', { type: 'octal' });
plain.add_argument('--hex', { type: plain.register('type', 'hex', (text) => Number.parseInt(text, 16)) });
const widened = { action: 'append', nargs: '+', type: 'int' };
const names = ['-w', '--widened'];
plain.add_argument(...names, widened);
plain
  .add_argument_group('title', 'description')
  .add_mutually_exclusive_group()
  .add_argument('-q', { action: 'store_true' });
plain.parse_args().whatever.it.is;
same<{ n: number }>()(plain.parse_args<{ n: number }>());
const subparsers = plain.add_subparsers({ dest: 'command' });
subparsers.required = true;
same<ArgumentParser>()(subparsers.add_parser('run', { help: 'run it', aliases: ['r'], epilog: 'more' }));

export const register = (commands: _SubParsersAction): ArgumentParser => commands.add_parser('x');
register(subparsers);
class Tagged extends _SubParsersAction {}
plain.add_subparsers({ action: Tagged, tag: 'x' });

class Strict extends ArgumentParser {
  override add_argument(...parts: (string | ArgumentOptions)[]) {
    return super.add_argument(...parts);
  }
  override error(message: string): never {
    throw new Error(message);
  }
  override parse_args(args?: string[]) {
    return Object.assign(super.parse_args(args), { checked: true });
  }
  override convert_arg_line_to_args(line: string) {
    return line.split(' ');
  }
}
same<Strict>()(plain.add_subparsers({ parser_class: Strict }).add_parser('strict'));

class Upper extends _StoreAction<string> {
  override call(parser: ArgumentParser, namespace: Namespace, values: string, option_string?: string) {
    super.call(parser, namespace, values.toUpperCase(), option_string);
  }
}
export class Both extends combine_formatters(RawTextHelpFormatter, ArgumentDefaultsHelpFormatter) {
  override _split_lines(text: string, width: number) {
    return [...super._split_lines(text, width), ''];
  }
}
export function exits(): number {
  return plain.error('typed never');
}

// The same lines, inferred
const typed: TypedParser = new ArgumentParser({ prog: 'serve' });
const group = typed.add_mutually_exclusive_group();
typed.add_argument('root');
typed.add_argument('-p', '--port', { type: 'int', default: 80 });
typed.add_argument('-a', '-b', '-c', '--many-names');
typed.add_argument('--size', { type: (text) => text.length, required: true });
typed.add_argument('--json', { action: 'store_const', const: 'json', dest: 'format', group });
typed.add_argument('--csv', { action: 'store_const', const: 'csv', dest: 'format', group });
typed.add_argument('--hidden', { default: SUPPRESS });
typed.add_argument('--upper', { action: Upper, default: 'A' });
typed.register('type', 'flag', (text) => text === 'on');
typed.add_argument('--light', { type: 'flag', nargs: 2 });
typed.add_argument('--mode', { type: 'octal', default: '644' });
typed.set_defaults({ format: 'text', run: 1 });
typed.set_defaults({ run: 2 });
type Expected = {
  root: string;
  port: number;
  many_names: string | undefined;
  size: number;
  format: 'json' | 'csv' | 'text';
  hidden?: string;
  upper: string;
  light: [boolean, boolean] | undefined;
  mode: number;
  run: 2;
};
same<Expected>()(typed.parse_args());
same<Expected>()({} as Infer<typeof typed>);
same<Expected>()(typed.parse_known_args()[0]);
same<Expected>()(ArgumentParser.from_schema({ parents: [typed] }).parse_args());
export const ordinary: ArgumentParser = typed;

const plus: TypedParser<{ prefix_chars: '+' }> = new ArgumentParser({ prefix_chars: '+' });
plus.add_argument('+v', '++verbose', { action: 'store_true' });
same<{ verbose: boolean }>()(plus.parse_args());

// The last statement with the same names counts, whichever has more options.
const again: TypedParser = new ArgumentParser({ conflict_handler: 'resolve' });
again.add_argument('--size', { type: 'int', default: 1 });
again.add_argument('--size', { type: 'int' });
same<{ size: number | undefined }>()(again.parse_args());
again.add_argument('--size', { type: 'int', default: 1 });
same<{ size: number }>()(again.parse_args());

// Branches, loops and a Map add nothing, and lose nothing.
declare const sometimes: boolean;
if (sometimes) again.add_argument('--maybe');
for (const name of names) again.add_argument(name, { action: 'count' });
again.add_argument(`--${names[0]}`);
again.set_defaults(new Map([['extra', 1]]));
again.add_argument('last');
same<{ size: number; last: string }>()(again.parse_args());
same<{ size: number; last: string }>()({} as ReturnType<typeof again.parse_args>);

// An untyped result is whatever it is taken for, and its values stay `any`.
export const [known, unknown]: [{ port: number }, string[]] = plain.parse_known_args();
export const awaited: { port: number } = await plain.parse_args_async();
for (const [, value] of Object.entries(plain.parse_args())) value.anything;
same<Namespace>()({} as Infer<typeof plain>);
const untyped = plain.parse_args();
same<Namespace>()(untyped);
