type Identical<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `same<Expected>()(value)` compiles only if the value's type is exactly that: not wider, narrower or an intersection. */
export declare function same<Expected>(): <Actual>(
  actual: Actual,
  ...mismatch: Identical<Actual, Expected> extends true ? [] : [expected: Expected, butFound: Actual]
) => void;
