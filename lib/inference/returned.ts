// What the parsing methods return, given a parser's result type.
import type { Namespace } from '../model/namespace.js';

/** Keeps a type parameter from being inferred from where the result is put, which would pass any mistake. */
export type Stated<T> = [T][T extends unknown ? 0 : never];

/** An untyped result is also whatever is `Wanted` where it is put, so that `const args: Args = ...` passes. */
export type Returned<Result, Wanted> = [Namespace, string] extends [Result, keyof Result]
  ? Stated<Result> & Wanted
  : Stated<Result>;
