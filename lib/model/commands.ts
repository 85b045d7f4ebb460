// What a subcommands action knows of its commands, for the layers below the class itself.
import type { ArgumentParser } from '../parser/argument-parser.js';
import type { ParserOptions } from '../parser/parser-options.js';
import type { _SubParsersAction } from '../parser/subparsers.js';
import type { Action } from './action.js';
import { isChoice, listChoices } from './choices.js';
import { SUPPRESS } from './constants.js';

export const COMMANDS: unique symbol = Symbol('commands');
/** @internal */
export const ADD_COMMAND: unique symbol = Symbol('add command');

/** @internal */
export const RUN_COMMAND: unique symbol = Symbol('run command');

/** Builds a command's parser, given a function that makes the bare one. */
export type BuildCommand = (make: (options: ParserOptions) => ArgumentParser) => ArgumentParser;

export interface Command {
  readonly name: string;
  /** A text says what to use instead. */
  readonly deprecated: boolean | string;
  readonly heading: string | undefined;
  /** Its row in the parent's help. */
  readonly row: Action | undefined;
  /** Whether it or a command below it may have a secret option. The answer builds nothing. */
  readonly mayHaveSecret: () => boolean;
}

export interface Commands {
  /** By name and alias. */
  readonly byName: Map<string, Command>;
  /** The names that are accepted but never mentioned. */
  readonly hidden: Set<unknown>;
  /** The parser that they belong to. */
  owner: ArgumentParser<unknown> | undefined;
  /** The command that runs when none is named. */
  default: string | undefined;
}

export const isSubcommands = (action: Action): action is _SubParsersAction => COMMANDS in action;

export interface Subcommand {
  readonly name: string;
  readonly aliases: readonly string[];
  /** Its row in the parent's help, if it has one. */
  readonly row: Action | undefined;
  /** Whether its help is suppressed, or replaced `choices` leave it out. */
  readonly hidden: boolean;
  readonly deprecated: boolean | string;
  readonly heading: string | undefined;
  readonly isDefault: boolean;
  readonly parser: ArgumentParser;
}

/** Each command once. This builds those that were waiting for their first use. */
export function subcommandsOf(action: Action): Subcommand[] {
  if (!isSubcommands(action)) return [];
  const { byName, default: defaultName } = action[COMMANDS];
  const namesByParser = new Map<ArgumentParser, string[]>();
  for (const name of listChoices(action._name_parser_map) as string[]) {
    const parser = action._name_parser_map[name] as ArgumentParser;
    namesByParser.set(parser, [...(namesByParser.get(parser) ?? []), name]);
  }
  return [...namesByParser].map(([parser, names]) => {
    const [name = '', ...aliases] = names;
    const { row, deprecated = false, heading } = byName.get(name) ?? {};
    const isOffered = !action.choices || names.some((each) => isChoice(action.choices, each));
    const isDefault = defaultName !== undefined && names.includes(defaultName);
    return { name, aliases, row, hidden: row?.help === SUPPRESS || !isOffered, deprecated, heading, isDefault, parser };
  });
}
