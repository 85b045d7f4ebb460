import { Action, type ActionOptions, type ActionParser } from '../model/action.js';
import { type ClassOrFunction, invoke } from '../model/callable.js';
import {
  ANYTHING,
  BOOLEAN,
  checkOptions,
  FUNCTION,
  isObject,
  type OptionRules,
  STRING,
  STRINGS,
} from '../model/check-options.js';
import { PARSER, SUPPRESS } from '../model/constants.js';
import { setValue } from '../model/dests.js';
import type { Namespace } from '../model/namespace.js';
import { unknownCommand } from '../parse/usage-errors.js';
import type { ActionClass } from './argument-options.js';
import type { _ArgumentGroup } from './container.js';
import type { Parser } from './parser.js';
import type { ParserOptions } from './parser-options.js';
import { refusal } from './refusals.js';

export interface SubparsersOptions {
  /** With `title` or `description`, the subcommands get a help section of their own. */
  title?: string | null | undefined;
  description?: string | null | undefined;
  /** What stands before a subcommand's name in its usage. Default: the program and its earlier positionals. */
  prog?: string | null | undefined;
  /** Default: this parser's class. */
  parser_class?: ClassOrFunction<never, object> | null | undefined;
  /** A subclass of `_SubParsersAction`. */
  action?: ActionClass | string | null | undefined;
  /** The key that receives the subcommand's name. Default: none. */
  dest?: string | null | undefined;
  required?: boolean | null | undefined;
  help?: string | null | undefined;
  metavar?: string | null | undefined;
  /** An existing help section to list the subcommands in. */
  group?: _ArgumentGroup | null | undefined;
}

export const SUBPARSERS_RULES: OptionRules = {
  title: STRING,
  description: STRING,
  prog: STRING,
  parser_class: FUNCTION,
  action: ANYTHING,
  dest: STRING,
  required: BOOLEAN,
  help: STRING,
  metavar: STRING,
  group: ANYTHING,
};

export interface CommandOptions {
  /** Its line in the parent's help. `SUPPRESS` hides the command everywhere. */
  help?: string | null | undefined;
  aliases?: readonly string[] | null | undefined;
  /** Warns when the command is used. */
  deprecated?: boolean | null | undefined;
}

const COMMAND_RULES: OptionRules = { help: STRING, aliases: STRINGS, deprecated: BOOLEAN };

/** @internal */
export interface Command {
  readonly name: string;
  readonly deprecated: boolean;
  /** Its row in the parent's help. */
  readonly row: Action | undefined;
}

/** The schema layer adds `parser: ArgumentParser`, a class that this layer cannot import. */
// biome-ignore lint/suspicious/noEmptyInterface: filled in from above
export interface PublicClasses {}

type PublicParser = PublicClasses extends { readonly parser: infer Public } ? Public : Parser;

/** Parsers by name and alias. Iterating gives the names, in the order of definition even if they are numbers. */
export type CommandTable<Subparser> = Record<string, Subparser> & Iterable<string>;

function commandTable<Subparser>(commands: ReadonlyMap<string, unknown>): CommandTable<Subparser> {
  const table: CommandTable<Subparser> = Object.create(null);
  // A program may also add or delete entries itself.
  const names = (): Iterator<string> =>
    new Set([...commands.keys(), ...Object.keys(table)].filter((name) => name in table)).values();
  return Object.defineProperty(table, Symbol.iterator, { value: names });
}

/** What `add_subparsers` returns. */
export class _SubParsersAction<Subparser = PublicParser, Options = ParserOptions> extends Action<string> {
  declare choices: CommandTable<Subparser>;
  /** The rows that help lists. */
  readonly _choices_actions: Action[] = [];
  _prog_prefix: string;
  /** @internal */
  readonly _parser_class: ClassOrFunction<ParserOptions, Parser>;
  /** @internal By name and alias. */
  readonly _commands = new Map<string, Command>();
  /** @internal The command that the dispatch add-on runs when none is named. */
  declare _default_command?: string;
  /** @internal */
  _owner: Parser | undefined;

  constructor(options: ActionOptions & { prog: string; parser_class: ClassOrFunction<never, object> }) {
    super(options);
    this.nargs = PARSER;
    this._prog_prefix = options.prog;
    this._parser_class = options.parser_class as ClassOrFunction<ParserOptions, Parser>;
    this.choices = commandTable(this._commands);
  }

  get _name_parser_map(): CommandTable<Subparser> {
    return this.choices;
  }

  /** Adds a subcommand. Besides `help`, `aliases` and `deprecated`, it takes the options of the parser class. */
  add_parser(name: string, options?: CommandOptions & Options): Subparser {
    const given: unknown = options ?? {};
    if (!isObject(given)) throw refusal('commandOptions', options);
    const { help, aliases, deprecated, ...rest } = given;
    const listing = { help, aliases, deprecated } as CommandOptions;
    this._add_command(name, listing, (make) => make(rest), true);
    return this.choices[name] as Subparser;
  }

  /** @internal `build` is given a function that makes the bare parser. Unless `now`, it waits for the first use. */
  _add_command(
    name: string,
    listing: CommandOptions,
    build: (make: (options: ParserOptions) => Parser) => Parser,
    now: boolean,
  ): void {
    if (typeof name !== 'string') throw refusal('commandName', name);
    checkOptions(listing, COMMAND_RULES, `command ${name}`);
    const aliases = listing.aliases ?? [];
    if (name in this.choices) throw refusal('takenCommand', name);
    for (const alias of aliases) {
      if (alias in this.choices) throw refusal('takenAlias', alias);
    }
    const help = listing.help ?? undefined;
    const metavar = aliases.length > 0 ? `${name} (${aliases.join(', ')})` : name;
    const row = help === undefined ? undefined : new Action({ option_strings: [], dest: name, metavar, help });
    let built: Parser | undefined;
    const parser = (): Parser => (built ??= build((options) => this._make_parser(name, options, row)));
    if (now) parser();

    const command: Command = { name, deprecated: listing.deprecated ?? false, row };
    for (const key of [name, ...aliases]) {
      this._commands.set(key, command);
      const slot = built ? { value: built, writable: true } : { get: parser };
      Object.defineProperty(this.choices, key, { enumerable: true, configurable: true, ...slot });
      if (help === SUPPRESS) (this._hidden_choices ??= new Set()).add(key);
    }
    if (row) this._choices_actions.push(row);
  }

  /** @internal */
  _make_parser(name: string, options: ParserOptions, row: Action | undefined): Parser {
    const prog = options.prog ?? `${this._prog_prefix} ${name}`;
    const parser = invoke(this._parser_class, { ...options, prog, color: options.color ?? this._owner?.color ?? true });
    if (row) parser._check_action(row);
    parser._parent = this._owner;
    return parser;
  }

  override _get_subactions(): readonly Action[] {
    return this._choices_actions.filter((row) => row.help !== SUPPRESS);
  }

  override call(parser: ActionParser, namespace: Namespace, values: unknown, _option_string?: string): void {
    const parent = parser as Parser;
    const name = (values as string[])[0] as string;
    if (this.dest !== SUPPRESS) setValue(namespace, this.dest, name);
    const subparser = this.choices[name] as Parser | undefined;
    if (!subparser) {
      throw unknownCommand(this, name);
    }
    const command = this._commands.get(name);
    if (command?.deprecated) parent._warning(`command '${name}' is deprecated`);
    const result = subparser._run_under(parent, command?.name ?? name, (values as string[]).slice(1));
    for (const dest of Object.keys(result)) setValue(namespace, dest, result[dest]);
  }
}
