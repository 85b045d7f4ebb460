// Putting object types together.

export type Empty = NonNullable<unknown>;

/** One object instead of an intersection, for each member of a union. The `& {}` makes editors spell it out. */
export type Flat<T> = T extends unknown ? { [Key in keyof T]: T[Key] } & {} : never;

/** The compiler works out renamed keys again at every `keyof`; those of this copy it remembers. */
export type Settled<T> = { [Key in keyof T]: T[Key] };

/** `Top`'s keys replace `Base`'s, as a subcommand's values replace its parent's. */
export type Overlay<Base, Top> = Base extends unknown
  ? Top extends unknown
    ? [keyof Base & keyof Top] extends [never]
      ? Base & Top
      : string extends keyof Base | keyof Top
        ? Base & Top
        : Omit<Base, keyof Top> & Omit<Top, keyof Base> & Overlaid<Base, Top, keyof Base & keyof Top>
    : never
  : never;

type OptionalKeys<T, Keys extends keyof T> = Keys extends unknown
  ? Empty extends Pick<T, Keys>
    ? Keys
    : never
  : never;

type Overlaid<Base, Top, Shared extends keyof Base & keyof Top, Weak extends Shared = OptionalKeys<Top, Shared>> = Pick<
  Top,
  Exclude<Shared, Weak>
> & {
  [Key in keyof Pick<Base, Weak>]: Base[Key] | Required<Top>[Key];
};

/** Shared keys may hold either's value, as when a parser and one of its `parents` use the same dest. */
export type Blend<Base, Own> = Base extends unknown
  ? [keyof Base & keyof Own] extends [never]
    ? Base & Own
    : string extends keyof Base
      ? Base & Own
      : Omit<Base, keyof Own> & { [Key in keyof Own]: Own[Key] | (Key extends keyof Base ? Base[Key] : never) }
  : never;

type JoinedNames<Names> = Names extends readonly [infer First extends string, ...infer Rest]
  ? Rest extends []
    ? First
    : `${First}, ${JoinedNames<Rest>}`
  : Names extends string
    ? Names
    : string;

/** A list of pairs as an object. A repeated name gets the union of its specs. */
export type AsObject<Named> = Named extends readonly (readonly [unknown, unknown])[]
  ? { [Pair in Named[number] as JoinedNames<Pair[0]>]: Pair[1] }
  : unknown extends Named
    ? Empty
    : Named;

/**
 * An object that may have other keys too. Without `object`, a type whose keys are all optional refuses one that shares
 * none of them. Comparing with such a fixed shape costs the compiler no instantiation, so the shortcuts ask that way.
 */
export type Shape<Keys> = object & Readonly<Keys>;
