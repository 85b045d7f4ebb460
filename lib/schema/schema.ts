// The shape of a schema. The types in inference make it strict, and read results off it.
import type { FormatterClass } from '../help/stock-formatters.js';
import type { ActionClass, AnyString, BaseArgumentOptions, Literal, Unchecked } from '../inference/argument-options.js';
import type { Converter } from '../model/converters.js';
import type { FileTypeOptions } from '../model/file-type.js';
import type { GroupOptions } from '../parser/container.js';
import type { ParserOptions } from '../parser/parser-options.js';
import type { CommandOptions, SubparsersOptions } from '../parser/subparsers.js';

/** An object, or a list of `[name, spec]` pairs where an object would lose order or a repeated name. */
export type Named<Spec, Name = string> = { readonly [name: string]: Spec } | readonly (readonly [Name, Spec])[];

export type FormatterName =
  | 'HelpFormatter'
  | 'RawDescriptionHelpFormatter'
  | 'RawTextHelpFormatter'
  | 'ArgumentDefaultsHelpFormatter'
  | 'MetavarTypeHelpFormatter'
  | 'ParagraphHelpFormatter';

export interface GroupSchema extends GroupOptions {
  /** At most one of its arguments may be given. */
  exclusive?: boolean | undefined;
  /** At least one of its arguments must be given; with `exclusive`, exactly one. */
  required?: boolean | undefined;
  /** With `exclusive`: the help section that lists its arguments. */
  group?: string | undefined;
  /** With `exclusive`: by position, members that a later argument replaced. */
  replaced?: { readonly [position: number]: string } | undefined;
  /** `false` leaves the section out of help. */
  listed?: boolean | undefined;
}

/** An argument or, with `subcommands`, the options of `add_subparsers`. */
export interface ArgumentSchema
  extends Omit<BaseArgumentOptions, 'type' | keyof Unchecked>,
    Unchecked,
    Pick<SubparsersOptions, 'title' | 'description' | 'prog' | 'parser_class'> {
  /** Converts each string. */
  type?: BaseArgumentOptions['type'] | { readonly FileType: FileTypeOptions };
  /** A key of the schema's `groups`. */
  group?: string | undefined;
  /** Attributes to assign to the action once it is made. */
  set?: { readonly [attribute: string]: unknown } | undefined;
  /** The subcommands by name, each a schema. The argument's own name is then the dest. */
  subcommands?: Named<CommandSchema> | undefined;
}

/** Arguments by name: `'file'`, or `'-v, --verbose'`. */
export interface Arguments {
  readonly [names: string]: ArgumentSchema;
}

export interface Schema extends Omit<ParserOptions, 'formatter_class' | 'prefix_chars' | 'argument_default'> {
  /** The version of the JSON format. With it, values that JSON lacks are read from their tagged form. */
  schema_version?: number | undefined;
  /** For editors; ignored. */
  $schema?: string | undefined;
  /** A formatter, a stock formatter's name, or names to combine. */
  formatter_class?: FormatterClass | FormatterName | readonly FormatterName[] | null | undefined;
  /** The characters that start options. Default `'-'`. */
  prefix_chars?: '-' | AnyString | null | undefined;
  /** The default of every argument that gives none. */
  argument_default?: Literal;
  /** Names for `type`, as `register('type', ...)` gives them. */
  types?: { readonly [name: string]: Converter } | undefined;
  /** Names for `action`, as `register('action', ...)` gives them. */
  actions?: { readonly [name: string]: ActionClass } | undefined;
  /** Help sections and exclusive groups, by the names that an argument's `group` uses. */
  groups?: Named<GroupSchema> | undefined;
  /** Arguments by name: `'file'`, or `'-v, --verbose'`. */
  // With `object`, an entry that has only unknown keys reaches the check that says what to write instead.
  arguments?: Named<ArgumentSchema & object, string | readonly string[]> | undefined;
  /** As `set_defaults` after the last argument. */
  defaults?: { readonly [dest: string]: Literal | readonly Literal[] } | undefined;
}

/** A subcommand: a schema, and how its parent lists it. */
export interface CommandSchema extends Schema, Omit<CommandOptions, 'aliases'> {
  /** Other names for it. */
  aliases?: readonly ('' | AnyString)[] | null | undefined;
}
