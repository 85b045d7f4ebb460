// What faithful ports of Python programs do.
import {
  _ActionsContainer,
  _ArgumentGroup,
  _SubParsersAction,
  Action,
  type ActionOptions,
  ArgumentDefaultsHelpFormatter,
  type ArgumentGroupOptions,
  type ArgumentOptions,
  ArgumentParser,
  combine_formatters,
  HelpFormatter,
  type Namespace,
  type OptionTuple,
  type ParserOptions,
  RawTextHelpFormatter,
  type SubArgumentParserOptions,
  type SubparsersOptions,
  type TypedParser,
} from 'argparse-typed';
import { same } from './same.js';

const plain = new ArgumentParser();
const typed: TypedParser = new ArgumentParser();

// Properties
export class LazyChoices extends Action {
  override get choices(): string[] {
    return ['a'];
  }
  override set choices(_ignored) {}
  override get help(): string {
    return `one of ${this.choices}`;
  }
  override set help(_ignored) {}
}
export class LazyEpilog extends ArgumentParser {
  override get epilog(): string | undefined {
    return this.prog;
  }
  override set epilog(_ignored) {}
}

// Overrides name their options
class Commands extends _SubParsersAction {
  override add_parser(name: string, options: SubArgumentParserOptions = {}): ArgumentParser {
    return super.add_parser(name, { description: options.help, ...options });
  }
  override call(parser: ArgumentParser, namespace: Namespace, values: string[], option_string?: string) {
    super.call(parser, namespace, values, option_string);
    delete namespace._unrecognized_args;
  }
}
export class Overriding extends ArgumentParser {
  override add_subparsers(options?: SubparsersOptions): _SubParsersAction {
    return super.add_subparsers({ action: Commands, metavar: 'COMMAND', ...options });
  }
  override add_argument_group(title?: string, description?: string, options?: ArgumentGroupOptions): _ArgumentGroup {
    return super.add_argument_group(title?.toUpperCase(), description, options);
  }
  override parse_known_args(args?: string[], namespace?: object): [Namespace, string[]] {
    return super.parse_known_args(args, namespace);
  }
}
export class PassingOn extends ArgumentParser {
  override add_subparsers(options: Record<string, unknown> = {}) {
    return super.add_subparsers(options);
  }
  override add_argument(...parts: Parameters<ArgumentParser['add_argument']>) {
    return super.add_argument(...parts);
  }
}
export class Hooked extends ArgumentParser {
  override _negative_number_matcher = /^-(\d|inf)/;
  _parent: object;
  constructor(parent: object, options: ParserOptions) {
    super(options);
    this._parent = parent;
  }
  override _get_option_tuples(_option_string: string): OptionTuple[] {
    return [];
  }
  override _get_values(_action: Action, strings: string[]) {
    return strings.join(' ');
  }
  override _match_argument() {
    return 1;
  }
  override _parse_optional(text: string) {
    return text.startsWith('--') ? super._parse_optional(text) : undefined;
  }
}

export class OwnHelp extends HelpFormatter {
  override _whitespace_matcher = /[\t\n]+/g;
  override _get_help_string(action: Action) {
    return action.help;
  }
  override *_iter_indented_subactions(action: Action) {
    yield* action._get_subactions?.() ?? [];
  }
}
export class SomeDefaults extends combine_formatters(RawTextHelpFormatter, ArgumentDefaultsHelpFormatter) {
  override _get_help_string(action: Action) {
    return action.default === undefined ? action.help : super._get_help_string(action).trim();
  }
}
export class NumberAsHelp extends HelpFormatter {
  // @ts-expect-error
  override _get_help_string() {
    return 1;
  }
}

plain._actions = plain._actions.filter((action) => action.dest !== 'x');
delete plain._option_string_actions['--level'];
plain.add_argument_group(new _ArgumentGroup(new _ActionsContainer(), 'made already'));
plain.add_argument('--ratio', { type: 'float', choices: { has: (value: number) => value <= 1 } });

// Options in a variable, a table or a Record
const variable = { action: 'store_true', help: 'h', env: false, complete: 'file', global: true, requires: ['--x'] };
plain.add_argument('--variable', variable);
typed.add_argument('--variable', variable);

declare const annotated: ArgumentOptions;
plain.add_argument('positional', annotated);
plain.add_argument('--annotated', { ...annotated, help: 'h' });
typed.add_argument('positional', annotated);

declare const kwargs: Record<string, unknown>;
plain.add_argument('--kwargs', kwargs);
plain.add_argument('kwargs', kwargs);
plain.add_argument('--kwargs', { ...kwargs, help: 'h' });
typed.add_argument('--kwargs', kwargs);
new ArgumentParser(kwargs).add_subparsers(kwargs).add_parser('name', kwargs).add_argument_group('title', kwargs);

const byName = { '--quiet': { action: 'store_true' }, '--jobs': { type: 'int', nargs: '?', const: 1 }, '--name': {} };
for (const [name, options] of Object.entries(byName)) plain.add_argument(name, options);

const rows = [
  [['-q', '--quiet'], { action: 'store_true' }],
  [['--size'], { type: 'int', nargs: 2, metavar: ['W', 'H'] }],
  [['--mode'], { action: 'store_const', const: 1 }],
] as const;
for (const [names, options] of rows) plain.add_argument(...names, options);
for (const [, options] of rows) plain.add_argument('--row', options);
for (const [names, options] of rows) typed.add_argument(names[0], options);

const records = [
  { flags: ['-q', '--quiet'], action: 'store_true' },
  { flags: ['--jobs'], type: 'int', default: 1 },
];
for (const { flags, ...options } of records) plain.add_argument(...flags, options);

export function addSecret<Options extends ArgumentOptions>(name: string, options: Options): Action {
  return plain.add_argument('-s', name, options);
}

// A custom action's own keys, also those that this package has a meaning for
class Vault extends Action<string> {
  constructor(options: ActionOptions & { section?: string; secret?: string; requires?: string[]; global?: number }) {
    super(options);
  }
}
plain.add_argument('--vault', { action: Vault, section: 'db', secret: 'path', requires: ['python'], global: 1 });
typed.add_argument('--vault', { action: Vault, section: 'db', secret: 'path', requires: ['python'], global: 1 });
same<{ vault: string | undefined }>()(
  ArgumentParser.from_schema({
    arguments: { '--vault': { action: Vault, section: 'db', secret: 'path', requires: ['python'], global: 1 } },
  }).parse_args(),
);
