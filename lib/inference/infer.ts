// The result type of a parser or a schema, or of one of its commands.
import type { Namespace } from '../model/namespace.js';
import type { AnyParser } from '../parser/parser-options.js';
import type { Schema } from '../schema/schema.js';
import type { CommandsOf, OutlineOf } from './commands.js';
import type { ResultOf } from './result.js';

/** `unknown` where the names cannot be known. Asking for the one key leaves each command's values unevaluated. */
type CommandsIn<Outline> = Outline extends { readonly commands: infer Commands } ? Commands : unknown;

type Below<Command> = Command extends { readonly below: infer Outline } ? CommandsIn<Outline> : never;

type Paths<Commands> = unknown extends Commands
  ? string
  : { [Name in keyof Commands & string]: Name | `${Name} ${Paths<Below<Commands[Name]>>}` }[keyof Commands & string];

type ArgsOf<Command> = Command extends { readonly args: infer Args } ? Args : never;

/** `Above` is the result so far. Below a parser whose commands are not known, any other value may be there too. */
type ArgsAt<Above, Commands, Path> = unknown extends Commands
  ? Above & Namespace
  : Path extends keyof Commands
    ? ArgsOf<Commands[Path]>
    : Path extends `${infer Name extends keyof Commands & string} ${infer Rest}`
      ? ArgsAt<ArgsOf<Commands[Name]>, Below<Commands[Name]>, Rest>
      : never;

type TopCommands<Source> = Source extends AnyParser
  ? CommandsIn<OutlineOf<Source>>
  : Source extends Schema
    ? CommandsIn<CommandsOf<Source>>
    : never;

type Narrowed<Result, Source, Path> = [Path] extends [never] ? Result : ArgsAt<Result, TopCommands<Source>, Path>;

/**
 * The result type of a parser or of a schema: `Infer<typeof parser>`. With the main names that lead to a command, as in
 * `Infer<typeof parser, 'db up'>`, that command's values and those of the levels above.
 */
export type Infer<Source, Path extends Paths<TopCommands<Source>> = never> = Source extends AnyParser
  ? Narrowed<ReturnType<Source['parse_args']>, Source, Path>
  : Source extends Schema
    ? Narrowed<ResultOf<Source>, Source, Path>
    : never;
