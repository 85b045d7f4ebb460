/** Python calls classes and functions alike; JavaScript has to know which it holds. */
export type ClassOrFunction<Input, Output> = ((input: Input) => Output) | (new (input: Input) => Output);

const CONVERSION_FUNCTIONS: readonly unknown[] = [Number, String, Boolean, BigInt, Symbol];
const known = new WeakMap<object, boolean>();

function isClass(callable: object): boolean {
  let result = known.get(callable);
  if (result === undefined) {
    // Classes have a fixed `prototype`; those compiled to plain functions at least have methods on theirs.
    const prototype = Object.getOwnPropertyDescriptor(callable, 'prototype');
    const constructs = prototype?.value && (!prototype.writable || Reflect.ownKeys(prototype.value).length > 1);
    result = Boolean(constructs) && !CONVERSION_FUNCTIONS.includes(callable);
    known.set(callable, result);
  }
  return result;
}

export function invoke<Input, Output>(callable: ClassOrFunction<Input, Output>, input: Input): Output {
  return isClass(callable)
    ? new (callable as new (input: Input) => Output)(input)
    : (callable as (input: Input) => Output)(input);
}
