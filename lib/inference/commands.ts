// The subcommands of a parser as a tree, for handlers that go by name.
import type { Namespace } from '../model/namespace.js';
import type { ArgumentSchema, CommandSchema, Schema } from '../schema/schema.js';
import type {
  AliasOf,
  AlwaysChosen,
  AsObject,
  Chosen,
  Flat,
  Infer,
  IsOpen,
  KeyText,
  Overlay,
  OwnValues,
  SchemaResult,
} from './result.js';

type Empty = NonNullable<unknown>;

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
export type CommandTree<Parser> = Parser extends { readonly '~commands'?: infer Known }
  ? Known extends Subcommands
    ? { args: Infer<Parser>; runs_alone: Known['runs_alone']; commands: Known['commands'] }
    : { args: Infer<Parser>; runs_alone: boolean; commands: OpenCommands<Infer<Parser>> }
  : never;

interface Subcommands {
  runs_alone: boolean;
  commands: object;
}

interface OpenCommands<Above> {
  [name: string]: { args: Above & Namespace; runs_alone: boolean; commands: OpenCommands<Above> };
}

type ArgumentsOf<S extends Schema> = AsObject<Exclude<S['arguments'], undefined>>;

type WithSubcommands = ArgumentSchema & { readonly subcommands: object };

type Listed<Commands, Dest, Above> = {
  -readonly [Name in keyof Commands as KeyText<Name>]: Commands[Name] extends infer Command extends CommandSchema
    ? Node<Command, Overlay<Above, Chosen<Dest, KeyText<Name> | AliasOf<Command>>>>
    : never;
} & {};

type Node<Command extends Schema, Above> = Flat<
  { args: Flat<Overlay<Above, SchemaResult<Command>>> } & Below<Command, Above>
>;

type Below<S extends Schema, Above> =
  true extends IsOpen<ArgumentsOf<S>, never>
    ? { runs_alone: boolean; commands: OpenCommands<Flat<Above>> }
    : [Declared<ArgumentsOf<S>, S, Above>] extends [never]
      ? { runs_alone: true; commands: Empty }
      : Declared<ArgumentsOf<S>, S, Above>;

type Declared<Args, S extends Schema, Above> = {
  [Name in keyof Args]: Args[Name] extends infer Spec extends WithSubcommands
    ? {
        runs_alone: AlwaysChosen<Spec> extends true ? false : true;
        commands: Listed<
          AsObject<Spec['subcommands']>,
          Spec['dest'] extends string ? Spec['dest'] : KeyText<Name>,
          Overlay<Above, OwnValues<S>>
        >;
      }
    : never;
}[keyof Args];

/** What a parser that is made from the schema remembers for `CommandTree`. */
export type CommandsOf<S extends Schema> = 0 extends 1 & S
  ? unknown
  : true extends IsOpen<ArgumentsOf<S>, never>
    ? unknown
    : Below<S, Empty>;
