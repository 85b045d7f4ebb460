import { withReplacement } from '../engine/take.js';
import type { ActionClass } from '../inference/argument-options.js';
import { Action, type ActionOptions, type ActionParser } from '../model/action.js';
import { DEPRECATION } from '../model/argument-rules.js';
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
import { type Choices, listChoices } from '../model/choices.js';
import {
  ADD_COMMAND,
  type BuildCommand,
  COMMANDS,
  type Command,
  type Commands,
  isSubcommands,
  RUN_COMMAND,
} from '../model/commands.js';
import { _UNRECOGNIZED_ARGS_ATTR, PARSER, SUPPRESS } from '../model/constants.js';
import { construct } from '../model/custom-actions.js';
import { resolveAction } from '../model/define.js';
import { SHARED } from '../model/definitions.js';
import { setValue } from '../model/dests.js';
import { DefinitionError } from '../model/errors.js';
import { addFacts } from '../model/facts.js';
import { answer } from '../model/hook-runs.js';
import type { Namespace } from '../model/namespace.js';
import { STOCK_CALLS } from '../model/stock-actions.js';
import { usageError } from '../model/usage-errors.js';
import { after, type Eventual } from '../model/waiting.js';
import { currentFrame, inFrame } from '../text/frame.js';
import { blocksOf } from '../text/paragraphs.js';
import { repr } from '../text/repr.js';
import { say } from '../text/translation.js';
import type { ArgumentParser } from './argument-parser.js';
import { _ActionsContainer, type _ArgumentGroup, CHECK_ACTION } from './container.js';
import { parseUnder } from './entering.js';
import type { ParserOptions } from './parser-options.js';
import { type Parser, STATE } from './state.js';

export interface SubparsersOptions {
  /** With `title` or `description`, the subcommands get a help section of their own. */
  title?: string | null | undefined;
  /** Text under the section's title. */
  description?: string | null | undefined;
  /** What stands before a subcommand's name in its usage. Default: the program and its earlier positionals. */
  prog?: string | null | undefined;
  /** Default: this parser's class. */
  parser_class?: ClassOrFunction<never, object> | null | undefined;
  /** A subclass of `_SubParsersAction`. */
  action?: ActionClass | string | null | undefined;
  /** The key that receives the subcommand's name. Default: none. */
  dest?: string | null | undefined;
  /** Whether a subcommand must be given. */
  required?: boolean | null | undefined;
  /** The text beside the list of subcommands. */
  help?: string | null | undefined;
  /** What help calls the subcommand. Default: the list of their names. */
  metavar?: string | null | undefined;
  /** The subcommand that runs when none is named. */
  default?: string | null | undefined;
  /** An existing help section to list the subcommands in. */
  group?: _ArgumentGroup | null | undefined;
}

const SUBPARSERS_RULES: OptionRules = {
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
  // Unlike other options, a `default` counts as given even when it is `null`.
  default: { ...STRING, accepts: (name) => typeof (name ?? '') === 'string' },
};

export interface CommandOptions {
  /** Its line in the parent's help. `SUPPRESS` hides the command everywhere. */
  help?: string | null | undefined;
  /** Other names for it. */
  aliases?: readonly string[] | null | undefined;
  /** Warns when the command is used. A text says what to use instead. */
  deprecated?: boolean | string | null | undefined;
  /** The section of the parent's help that lists it. */
  heading?: string | null | undefined;
}

/** The options of `add_parser`. */
export interface SubArgumentParserOptions extends CommandOptions, ParserOptions {}

const COMMAND_RULES: OptionRules = { help: STRING, aliases: STRINGS, deprecated: DEPRECATION, heading: ANYTHING };

/** A description's first paragraph as a help text. In a description, `%(prog)s` is the only field. */
const summaryOf = (description: string): string | undefined =>
  blocksOf(description)[0]?.text.replace(/%?%(?=\((?!prog\))\w+\)[a-z])/g, '%%');

/** Parsers by name and alias. Iterating gives the names, in the order of definition even if they are numbers. */
export type CommandTable<Subparser> = Record<string, Subparser> & Iterable<string>;

function commandTable<Subparser>(commands: ReadonlyMap<string, unknown>): CommandTable<Subparser> {
  const table: CommandTable<Subparser> = Object.create(null);
  // A program may also add or delete entries itself.
  const names = (): Iterator<string> =>
    new Set([...commands.keys(), ...Object.keys(table)].filter((name) => name in table)).values();
  return Object.defineProperty(table, Symbol.iterator, { value: names });
}

/** A subcommand's row in its parent's help. */
class _ChoicesPseudoAction extends Action {
  constructor(name: string, aliases: readonly string[], help: string | null | undefined) {
    super({
      option_strings: [],
      dest: name,
      help,
      metavar: aliases.length > 0 ? `${name} (${aliases.join(', ')})` : name,
    });
  }
}

type RowClass = new (name: string, aliases: readonly string[], help: string | null | undefined) => Action;

// biome-ignore lint/correctness/noUnusedVariables: the class uses it
export interface _SubParsersAction<Subparser = ArgumentParser, Options = ParserOptions> {
  /** The names that may be typed. At first it is `_name_parser_map` itself. */
  get choices(): CommandTable<Subparser>;
  set choices(names: Choices | undefined);
  /** The parsers by name and alias. */
  _name_parser_map: CommandTable<Subparser>;
  /** The rows that help lists. */
  _choices_actions: Action[];
  /** What stands before a subcommand's name in its usage. */
  _prog_prefix: string;
  /** Makes each subcommand's parser. */
  _parser_class: ClassOrFunction<never, object>;
  /** Makes each subcommand's row. */
  _ChoicesPseudoAction: RowClass;
  /** @internal */
  [COMMANDS]: Commands;
}

/** What `add_subparsers` returns. */
export class _SubParsersAction<Subparser = ArgumentParser, Options = ParserOptions> extends Action<string> {
  static _ChoicesPseudoAction: RowClass = _ChoicesPseudoAction;

  constructor(options: ActionOptions & { prog: string; parser_class: ClassOrFunction<never, object> }) {
    super(options);
    this[COMMANDS] = { byName: new Map(), hidden: new Set(), owner: undefined, default: undefined };
    this.nargs = PARSER;
    this._prog_prefix = options.prog;
    this._parser_class = options.parser_class;
    this._ChoicesPseudoAction = new.target._ChoicesPseudoAction;
    this._choices_actions = [];
    this._name_parser_map = commandTable(this[COMMANDS].byName);
    this.choices = this._name_parser_map;
  }

  /** Adds a subcommand. Besides `help`, `aliases`, `deprecated` and `heading`, it takes the options of the parser class. */
  add_parser(name: string, options?: CommandOptions & Options): Subparser {
    const given: unknown = options ?? {};
    if (!isObject(given)) throw new DefinitionError(`add_parser: expected an options object, not ${repr(options)}`);
    const { help, aliases, deprecated, ...rest } = given;
    const listing = { help, aliases, deprecated, heading: rest.heading } as CommandOptions;
    this[ADD_COMMAND](name, listing, rest.description, (make) => make(rest));
    return this._name_parser_map[name] as Subparser;
  }

  /**
   * @internal Adds a subcommand. With `lazy`, the parser is built at its first use, and `lazy` describes it until then.
   */
  [ADD_COMMAND](
    name: string,
    listing: CommandOptions,
    description: unknown,
    build: BuildCommand,
    lazy?: Pick<Command, 'mayHaveSecret'>,
  ): void {
    if (typeof name !== 'string') throw new DefinitionError(`add_parser: the name must be a string, not ${repr(name)}`);
    checkOptions(listing, COMMAND_RULES, `command ${name}`);
    const table = this._name_parser_map;
    const aliases = listing.aliases ?? [];
    if (Object.hasOwn(table, name)) throw new DefinitionError(`conflicting subparser: ${name}`);
    for (const alias of aliases) {
      if (Object.hasOwn(table, alias)) throw new DefinitionError(`conflicting subparser alias: ${alias}`, 'aliases');
    }
    const listsAll = this[COMMANDS].owner?.[SHARED].dialect.style.listsCommands;
    const summary = listsAll && typeof description === 'string' ? summaryOf(description) : undefined;
    const help = listing.help ?? summary ?? (listsAll ? '' : undefined);
    let row = help === undefined ? undefined : new this._ChoicesPseudoAction(name, aliases, help);
    let built: ArgumentParser | undefined;
    const parser = (): ArgumentParser =>
      (built ??= build((options) => makeParser(this as _SubParsersAction, name, options, row)));
    // A parser subclass may take `heading` for a use of its own, which shows only once the parser is built.
    const isSubclass = Object.getPrototypeOf(this._parser_class) !== _ActionsContainer;
    if (!lazy || (isSubclass && listing.heading)) parser();
    const heading = (built ? built[STATE]?.heading : listing.heading) ?? undefined;
    if (heading !== undefined) row ??= new this._ChoicesPseudoAction(name, aliases, '');
    const isDefaultCommand = (): boolean => this[COMMANDS].byName.get(this[COMMANDS].default as string)?.name === name;
    const deprecated = listing.deprecated === '' || (listing.deprecated ?? false);
    if (row) addFacts(row, { heading, isDefaultCommand, isDeprecatedCommand: deprecated !== false });

    const mayHaveSecret = (): boolean => built !== undefined || lazy?.mayHaveSecret() === true;
    const command: Command = {
      name,
      deprecated,
      heading,
      row,
      mayHaveSecret,
    };
    for (const key of [name, ...aliases]) {
      this[COMMANDS].byName.set(key, command);
      const replace = (other: ArgumentParser): void =>
        void Object.defineProperty(table, key, { value: other, writable: true });
      const slot = built ? { value: built, writable: true } : { get: parser, set: replace };
      Object.defineProperty(table, key, { enumerable: true, configurable: true, ...slot });
      if (help === SUPPRESS) this[COMMANDS].hidden.add(key);
    }
    if (row) this._choices_actions.push(row);
  }

  override _get_subactions(): Action[] {
    return this._choices_actions;
  }

  override call(parser: ActionParser, namespace: Namespace, values: unknown, _option_string?: string): void {
    const start = (): Eventual<void> => this[RUN_COMMAND](parser, namespace, values as string[]);
    answer({ owner: this, key: (values as string[])[0], start, writesTo: namespace });
  }

  /** @internal */
  [RUN_COMMAND](parser: ActionParser, namespace: Namespace, values: readonly string[]): Eventual<void> {
    const parent = parser as Parser;
    const name = values[0] as string;
    const table = this._name_parser_map as CommandTable<Parser>;
    const command = this[COMMANDS].byName.get(name);
    const stored = parent[SHARED].dialect.style.storesMainName ? (command?.name ?? name) : name;
    if (this.dest !== SUPPRESS) setValue(namespace, this.dest, stored);
    const subparser = Object.hasOwn(table, name) ? table[name] : undefined;
    if (!subparser) {
      const choices = listChoices(table).filter((each) => !this[COMMANDS].hidden.has(each));
      const fields = { parser_name: { input: name }, choices: choices.join(', ') };
      throw usageError({ code: 'invalid_choice', action: this, message: { id: 'unknownCommand', values: fields } });
    }
    if (command?.deprecated)
      parent._warning(withReplacement(say('deprecatedCommand', { parser_name: name }), command.deprecated));
    return after(parseUnder(parent, command?.name ?? name, subparser, values.slice(1)), ([result, extras]) => {
      for (const dest of Object.keys(result)) setValue(namespace, dest, result[dest]);
      if (extras.length > 0)
        namespace[_UNRECOGNIZED_ARGS_ATTR] = (namespace[_UNRECOGNIZED_ARGS_ATTR] ?? []).concat(extras);
    });
  }
}

STOCK_CALLS.add(_SubParsersAction.prototype.call);

function makeParser(
  action: _SubParsersAction,
  name: string,
  options: ParserOptions,
  row: Action | undefined,
): ArgumentParser {
  const { owner } = action[COMMANDS];
  const all = {
    ...options,
    prog: options.prog ?? `${action._prog_prefix} ${name}`,
    color: options.color ?? owner?.color ?? true,
  };
  const parser = inFrame({ ...currentFrame(), parentToBe: owner }, () =>
    invoke(action._parser_class as ClassOrFunction<ParserOptions, ArgumentParser>, all),
  );
  if (row) parser[CHECK_ACTION]?.(row);
  // A `parser_class` may make anything that can parse.
  if (!parser[STATE]) return parser;
  parser[STATE].parent = owner;
  if (parser[SHARED].dialect.style.listsCommands && row?.help && row.help !== SUPPRESS) parser[STATE].row = row;
  return parser;
}

/** Makes the action for `add_subparsers`. `prefix` gives the default `prog`. */
export function defineSubparsers(owner: Parser, options: SubparsersOptions, prefix: () => string): _SubParsersAction {
  const { title, description, group, action: kind, ...rest } = options;
  const stock = (kind ?? 'parsers') === 'parsers' ? _SubParsersAction : undefined;
  const actionClass = resolveAction(kind ?? 'parsers', owner[SHARED], stock);
  const isStock = actionClass === _SubParsersAction;
  // A custom action may take keys of its own, and `default` may be one of them.
  const isOwn = ([key]: [string, unknown]): boolean => !isStock && (!(key in SUBPARSERS_RULES) || key === 'default');
  const entries = Object.entries(options);
  checkOptions(Object.fromEntries(entries.filter((entry) => !isOwn(entry))), SUBPARSERS_RULES, 'add_subparsers');
  if (group && (title ?? description ?? undefined) !== undefined)
    throw new DefinitionError('add_subparsers takes a group or a title, not both', 'group');

  const all = {
    ...rest,
    option_strings: [],
    dest: rest.dest ?? SUPPRESS,
    prog: rest.prog ?? prefix(),
    parser_class: rest.parser_class ?? owner.constructor,
  };
  const custom = isStock ? undefined : construct(actionClass, all);
  const action = (custom?.action ?? new _SubParsersAction(all as never)) as _SubParsersAction;
  if (isSubcommands(action)) action[COMMANDS].owner = owner;
  if (isSubcommands(action) && typeof rest.default === 'string' && !custom?.used('default')) {
    action[COMMANDS].default = rest.default;
    action.default = undefined;
  }
  if (custom)
    addFacts(action, {
      recipe: { names: [], options: Object.fromEntries(entries.filter(isOwn)), made: { ...action } },
    });
  return action;
}
