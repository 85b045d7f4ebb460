import type { Namespace } from '../model/namespace.js';
import type { ActionClass } from '../parser/argument-options.js';
import { Parser } from '../parser/parser.js';
import type { ParserOptions } from '../parser/parser-options.js';
import type { _SubParsersAction, SubparsersOptions } from '../parser/subparsers.js';
import type { CheckSchema, OwnKeys } from './check.js';
import { parserFromSchema } from './from-schema.js';
import type { ResultOf } from './infer.js';
import type { Schema } from './schema.js';
import { schemaOf } from './to-schema.js';

declare module '../parser/subparsers.js' {
  interface PublicClasses {
    readonly parser: ArgumentParser;
  }
}

/** The typed methods come first so that calls find them, and `parse_args` again last, where `Infer` looks. */
type Typed<Instance, Args> = keyof Instance extends keyof ArgumentParser
  ? ArgumentParser<Args>
  : ArgumentParser<Args> & Instance & { parse_args(): Args };

/** Defines a command line, parses it and explains it. */
export class ArgumentParser<Args = Namespace> extends Parser<Args> {
  /** Builds a parser of this class from a schema, and infers its result. */
  static from_schema<
    const S extends Schema & object,
    Class extends new (
      options: never,
    ) => object = typeof ArgumentParser<Namespace>,
  >(this: Class, schema: S & CheckSchema<S, keyof Schema, OwnKeys<Class>>): Typed<InstanceType<Class>, ResultOf<S>>;
  static from_schema(this: new (options: ParserOptions) => Parser, schema: unknown): unknown {
    return parserFromSchema(schema, (options) => new this(options));
  }

  /** The parser as a schema, with every subcommand built. It is plain JSON if all its parts are stock ones. */
  to_schema(): Schema {
    return schemaOf(this as Parser);
  }

  /** Starts the subcommands; add each with the result's `add_parser`. */
  override add_subparsers<Subparser extends object, Options>(
    options: Omit<SubparsersOptions, 'parser_class'> & {
      parser_class: (new (options: Options) => Subparser) | ((options: Options) => Subparser);
    },
  ): _SubParsersAction<Subparser, NonNullable<Options>>;
  override add_subparsers(
    options: SubparsersOptions & { action: ActionClass; [own: string]: unknown },
  ): _SubParsersAction;
  override add_subparsers(options?: SubparsersOptions): _SubParsersAction;
  override add_subparsers(options?: SubparsersOptions): unknown {
    return super.add_subparsers(options);
  }
}
