// The subcommands of a parser as a tree, for handlers that go by name.
import type { Namespace } from '../model/namespace.js';
import type { CommandSchema, Schema } from '../schema/schema.js';
import type { Empty, Flat, Overlay } from './objects.js';
import type { ArgumentsOf } from './own-values.js';
import type {
  Chosen,
  HandedDown,
  IsOpen,
  KeyText,
  Legacy,
  LevelValues,
  NoLegacy,
  ParsedBy,
  SchemaResult,
  StoredName,
  Subcommands,
  SubcommandsIn,
} from './result.js';

/**
 * What a parser gives, and its subcommands by main name, at any depth. Each node is
 *
 *     { args: Result; runs_alone: boolean; commands: { [main name]: Node } }
 *
 * - `args` is the whole result when the command line leads through the node: the values of the parsers above, its own,
 *   and a union over the subcommands below. The root's is `Infer<Parser>`.
 * - `runs_alone` is `true` if a parse can end at the node: it has no subcommands, or they are neither required nor have
 *   a default.
 * - `commands` has no keys in a leaf. Where the names cannot be known (plain calls, a `TypedParser`, a schema from
 *   JSON), `string extends keyof commands`, `runs_alone` is `boolean`, and values that are not known are `any`.
 */
export type CommandTree<Parser> = Parser extends unknown ? Tree<ParsedBy<Parser>, OutlineOf<Parser>> : never;

/**
 * What a parser's type remembers of its subcommands, or else `unknown`. It is written with literal types alone, since
 * a program's own declarations have to spell it out.
 */
interface Outline {
  readonly runs_alone: boolean;
  readonly commands: { readonly [name: string]: { readonly args: unknown; readonly below: unknown } };
}

/** `[...][0]` drops the alias. */
type Leaf = [{ runs_alone: true; commands: NonNullable<unknown> }][0];

export type OutlineOf<Parser> = Parser extends { readonly '~commands'?: infer Known } ? Known : unknown;

type Tree<Args, Below> = Below extends Outline
  ? { args: Args; runs_alone: Below['runs_alone']; commands: Trees<Below['commands']> }
  : { args: Args; runs_alone: boolean; commands: { [name: string]: Tree<Args & Namespace, unknown> } };

type Trees<Commands extends Outline['commands']> = {
  [Name in keyof Commands]: Tree<Commands[Name]['args'], Commands[Name]['below']>;
};

type Entry<Command extends Schema, Values, Above extends Legacy> = Command extends unknown
  ? { args: Flat<Overlay<Values, SchemaResult<Command, Above>>>; below: OutlineUnder<Command, Values, Above> }
  : never;

type Declared<Below, Values, Above extends Legacy> =
  Below extends Subcommands<infer Dest, infer Commands, infer AlwaysChosen>
    ? {
        runs_alone: AlwaysChosen extends true ? false : true;
        commands: string extends keyof Commands
          ? unknown
          : {
              -readonly [Name in keyof Commands as KeyText<Name>]: Commands[Name] extends infer Command extends
                CommandSchema
                ? Entry<Command, Overlay<Values, Chosen<Dest, StoredName<Name, Command, Above>>>, Above>
                : never;
            };
      }
    : never;

/** The same commands, with further values in each. */
type Rebased<Below, Values> = Below extends Outline
  ? {
      runs_alone: Below['runs_alone'];
      commands: {
        [Name in keyof Below['commands']]: {
          args: Flat<Overlay<Values, Below['commands'][Name]['args']>>;
          below: Rebased<Below['commands'][Name]['below'], Values>;
        };
      };
    }
  : unknown;

/** A parser takes over the subcommands of its `parents`, of which at most one has any. */
type FromParents<Parents, Values, Theirs = Exclude<OutlineOf<Parents>, { commands: Record<string, never> }>> = [
  Theirs,
] extends [never]
  ? Leaf
  : Rebased<Theirs, Pick<Values, keyof Values>>;

/** `Values` are those of the parsers above. */
type OutlineUnder<S extends Schema, Values, Above extends Legacy> =
  true extends IsOpen<S>
    ? unknown
    : [SubcommandsIn<ArgumentsOf<S>>] extends [never]
      ? S extends { readonly parents: readonly (infer Parent)[] }
        ? FromParents<Parent, Overlay<Values, LevelValues<S, Above>>>
        : Leaf
      : Declared<SubcommandsIn<ArgumentsOf<S>>, Overlay<Values, LevelValues<S, Above>>, HandedDown<S, Above>>;

export type CommandsOf<S extends Schema> = OutlineUnder<S, Empty, NoLegacy>;
