// The type of one value, from an argument's `type` and `choices`.
import type { SUPPRESS } from '../model/constants.js';
import type { FileStream, FileType } from '../model/file-type.js';
import type { StandardSchema } from '../model/standard-schema.js';
import type { BuiltInTypes, IsAbsent } from './argument-options.js';

type Suppress = typeof SUPPRESS;

export type Characters<Text> = Text extends `${infer First}${infer Rest}` ? First | Characters<Rest> : never;

/** What a `type` gives. JavaScript's own converters are listed because they are classes too, but are not used so. */
export type Converted<Type, Named> = Type extends string
  ? Type extends keyof Named
    ? Named[Type]
    : Type extends keyof BuiltInTypes
      ? BuiltInTypes[Type]
      : unknown
  : Type extends StandardSchema
    ? NonNullable<Type['~standard']['types']>['output']
    : Type extends FileType<infer Mode>
      ? FileStream<Mode>
      : Type extends NumberConstructor | StringConstructor | BooleanConstructor
        ? ReturnType<Type>
        : Type extends new (
              text: string,
            ) => infer Instance
          ? Instance
          : Type extends (text: string) => infer Value
            ? Value
            : Type extends { readonly FileType: infer Options }
              ? FileStream<Options extends { readonly mode: infer Mode } ? Mode : 'r'>
              : string;

type ChoiceOf<Choices> = Choices extends string
  ? string extends Choices
    ? string
    : Characters<Choices>
  : Choices extends ReadonlyMap<infer Key, unknown>
    ? Key
    : Choices extends Iterable<infer Item>
      ? Mutable<Item>
      : `${keyof Choices & (string | number)}` | (keyof Choices & number);

/** The choices that the converted value, once awaited, can equal; all of its type if they are not known well enough. */
export type Narrowed<Value, Choices> = undefined extends Choices
  ? Value
  : Choices extends null
    ? Value
    : // `any` and `never` pass for promises too, but have other keys.
      [Value, keyof Value] extends [Promise<infer Later>, keyof Promise<unknown>]
      ? Promise<AmongChoices<Later, Choices>>
      : AmongChoices<Value, Choices>;

type AmongChoices<Value, Choices> = Choices extends readonly (Value & (string | number))[]
  ? Choices[number]
  : [Extract<ChoiceOf<Choices>, Value>] extends [never]
    ? Value
    : Extract<ChoiceOf<Choices>, Value>;

/** Very long tuples would help nobody, and the compiler limits recursion. */
type Tuple<Item, Length, Built extends unknown[] = []> = Built['length'] extends Length
  ? Built
  : Built['length'] extends 32
    ? Item[]
    : Tuple<Item, Length, [...Built, Item]>;

/** Undoes what `const` inference did to an array, and turns `null` into `undefined` as the parser does. */
export type Mutable<Value> = Value extends readonly unknown[] ? [...Value] : Value extends null ? undefined : Value;

/** A default or a const: a string goes through `type`. */
export type Through<Value, Type, Result> = Value extends Suppress
  ? never
  : Value extends string
    ? true extends IsAbsent<Type> | ([Type] extends ['str'] ? true : false)
      ? Value
      : Result
    : Mutable<Value>;

/** What the action receives when the argument is typed. */
export type Received<Item, Unchecked, Count, Bare> = unknown extends Count
  ? Item
  : Count extends number
    ? number extends Count
      ? Item[]
      : Tuple<Item, Count>
    : Count extends '?'
      ? Item | Bare
      : Count extends '*' | '+'
        ? Item[]
        : Count extends '...' | 'A...'
          ? Unchecked[]
          : Count extends Suppress
            ? never
            : Count extends string
              ? Item | Item[] | Bare
              : Item;
