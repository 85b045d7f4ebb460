import { isClass } from '../text/objects.js';

/** Python calls classes and functions alike; JavaScript has to know which it holds. */
export type ClassOrFunction<Input, Output> = ((input: Input) => Output) | (new (input: Input) => Output);

type Kind = 'class' | 'function' | 'either';

const kinds = new WeakMap<object, Kind>();

function kindOf(callable: object): Kind {
  let kind = kinds.get(callable);
  if (kind === undefined) {
    const isPlainFunction = Object.getOwnPropertyDescriptor(callable, 'prototype')?.writable;
    kind = isClass(callable) ? 'class' : isPlainFunction ? 'either' : 'function';
    kinds.set(callable, kind);
  }
  return kind;
}

/** A plain `function` may be a class that was compiled for ES5. It gets an instance, and shows by using it. */
function callEither<Input, Output>(callable: (input: Input) => Output, input: Input): Output {
  const instance = Object.create(Object(callable.prototype));
  const result = callable.call(instance, input);
  const hasConstructed = result === undefined && (Reflect.ownKeys(instance).length > 0 || /^[A-Z]/.test(callable.name));
  return hasConstructed ? instance : result;
}

export function invoke<Input, Output>(callable: ClassOrFunction<Input, Output>, input: Input): Output {
  const kind = kindOf(callable);
  if (kind === 'class') return new (callable as new (input: Input) => Output)(input);
  const call = callable as (input: Input) => Output;
  return kind === 'either' ? callEither(call, input) : call(input);
}
