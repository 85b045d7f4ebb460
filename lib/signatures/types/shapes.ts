// Types, as far as a command line cares about them.
import { type Doc, redeclared } from '../syntax/comments.js';
import type { SignatureError } from '../syntax/faults.js';
import type { Place } from '../syntax/source.js';

export type Primitive = string | number | bigint | boolean | null | undefined;

export interface Scalar {
  readonly kind: 'string' | 'number' | 'bigint' | 'URL' | 'Date' | 'RegExp';
  /** For a template literal type: the regular expression that a string has to match, and the type as written. */
  readonly form?: { readonly pattern: string; readonly text: string };
  /** The compiler would not take a plain value for it: it is branded, or a member of an enum. */
  readonly nominal?: boolean;
}

export interface Literal {
  readonly kind: 'literal';
  readonly value: Primitive;
  /** What a user types for it, if not its value. */
  readonly label?: string | undefined;
  readonly nominal?: boolean;
}

export interface Tuple {
  readonly kind: 'tuple';
  readonly items: readonly Shape[];
  /** How many of the items are not optional. */
  readonly fewest: number;
  readonly rest?: Shape | undefined;
  readonly labels?: readonly string[] | undefined;
}

/** A type that is understood, and has no values that could be typed. */
export interface Opaque {
  readonly kind: 'opaque';
  /** `code` is a function or an instance of a class, and `data` an object whose members are not known. */
  readonly holds: 'code' | 'data' | 'anything';
  /** The error for where it cannot be left out. */
  refusal(): SignatureError;
}

export interface Member {
  readonly optional: boolean;
  readonly doc: Doc;
  readonly place: Place;
  /** Read on need: a member that is omitted or hidden may have any type. */
  shape(): Shape;
}

export type Members = ReadonlyMap<string, Member>;

export type Shape =
  | Scalar
  | Literal
  | Tuple
  | Opaque
  /** `Record<string, item>` */
  | { readonly kind: 'record'; readonly item: Shape }
  | { readonly kind: 'array'; readonly item: Shape }
  | { readonly kind: 'object'; readonly members: Members }
  /** Never nested, and never of one. */
  | { readonly kind: 'union'; readonly alternatives: readonly Shape[] };

export const literal = (value: Primitive): Literal => ({ kind: 'literal', value });
export const objectWith = (members: Iterable<readonly [string, Member]>): Shape => ({
  kind: 'object',
  members: new Map(members),
});

export const alternativesOf = (shape: Shape): readonly Shape[] =>
  shape.kind === 'union' ? shape.alternatives : [shape];

/** Whether one string of a command line can give it. */
export const isWord = (shape: Shape): shape is Scalar | Literal =>
  !['array', 'tuple', 'record', 'object', 'opaque', 'union'].includes(shape.kind);

export const isAnything = (shape: Shape): boolean => shape.kind === 'opaque' && shape.holds === 'anything';

/** Whether every value of `narrow` is one of `wide`. Objects are never compared. */
export function covers(wide: Shape, narrow: Shape): boolean {
  if (narrow.kind === 'union') return narrow.alternatives.every((each) => covers(wide, each));
  if (wide.kind === 'union') return wide.alternatives.some((each) => covers(each, narrow));
  if ('form' in wide && wide.form) {
    if (narrow.kind === 'literal')
      return typeof narrow.value === 'string' && RegExp(wide.form.pattern, 's').test(narrow.value);
    return narrow.kind === 'string' && narrow.form?.pattern === wide.form.pattern;
  }
  if (narrow.kind === 'literal')
    return wide.kind === 'literal' ? wide.value === narrow.value : wide.kind === typeof narrow.value;
  if ('item' in wide) return narrow.kind === wide.kind && covers(wide.item, narrow.item);
  return wide === narrow || (wide.kind === narrow.kind && isWord(wide));
}

/** As in TypeScript, `'a' | string` is `string`. */
export function union(shapes: readonly Shape[]): Shape {
  let alternatives: Shape[] = [];
  for (const shape of shapes.flatMap(alternativesOf)) {
    if (alternatives.some((kept) => covers(kept, shape))) continue;
    alternatives = [...alternatives.filter((kept) => !covers(shape, kept)), shape];
  }
  return alternatives.length === 1 ? (alternatives[0] as Shape) : { kind: 'union', alternatives };
}

export const BOOLEAN: Shape = union([literal(true), literal(false)]);

export const filtered = (shape: Shape, keep: (alternative: Shape) => boolean): Shape =>
  union(alternativesOf(shape).filter(keep));

/** Without `undefined` and `null`. */
export const present = (shape: Shape): Shape =>
  filtered(shape, (each) => each.kind !== 'literal' || (each.value ?? undefined) !== undefined);

export const isNever = (shape: Shape): boolean => alternativesOf(shape).length === 0;

export const mayBeUndefined = (shape: Shape): boolean => covers(shape, literal(undefined));

function intersectMembers(left: Members, right: Members): Shape {
  const members = new Map(left);
  for (const [name, member] of right) {
    const other = left.get(name);
    members.set(
      name,
      other
        ? {
            optional: other.optional && member.optional,
            doc: redeclared(member.doc, other.doc),
            place: member.place,
            shape: () => intersection(other.shape(), member.shape()),
          }
        : member,
    );
  }
  return objectWith(members);
}

export function intersection(left: Shape, right: Shape): Shape {
  if (left.kind === 'union') return union(left.alternatives.map((each) => intersection(each, right)));
  if (right.kind === 'union') return union(right.alternatives.map((each) => intersection(left, each)));
  if (isAnything(left) || isAnything(right)) return isAnything(left) ? right : left;
  if (left.kind === 'opaque') return right.kind === 'object' ? { ...left, holds: 'data' } : left;
  if (right.kind === 'opaque') return intersection(right, left);
  if (left.kind === 'record' && right.kind === 'object' && right.members.size > 0) return right;
  if (left.kind === 'object')
    return right.kind === 'object' ? intersectMembers(left.members, right.members) : intersection(right, left);
  // `string & { brand: 'Id' }` is a string at run time.
  if (right.kind === 'object') return right.members.size > 0 ? ({ ...left, nominal: true } as Shape) : left;
  return covers(left, right) ? right : covers(right, left) ? left : union([]);
}

/** The property names that a type stands for, if it is made of literals. */
export function keysIn(shape: Shape): string[] | undefined {
  const alternatives = alternativesOf(shape);
  return alternatives.every((each) => each.kind === 'literal')
    ? alternatives.map(({ value }) => String(value))
    : undefined;
}

/** `owner[index]` */
export function indexed(owner: Shape, index: Shape): Shape | undefined {
  if (owner.kind === 'array') return covers({ kind: 'number' }, index) ? owner.item : undefined;
  if (owner.kind === 'record') return owner.item;
  if (owner.kind === 'union') {
    const parts = owner.alternatives.map((each) => indexed(each, index));
    return parts.every((part) => part !== undefined) ? union(parts) : undefined;
  }
  if (owner.kind === 'tuple' && index.kind === 'number')
    return union([...owner.items, ...(owner.rest ? [owner.rest] : [])]);
  const parts = keysIn(index)?.map((key) => {
    if (owner.kind !== 'object') return owner.kind === 'tuple' ? owner.items[Number(key)] : undefined;
    const member = owner.members.get(key);
    return member?.optional ? union([member.shape(), literal(undefined)]) : member?.shape();
  });
  return parts?.every((part) => part !== undefined) ? union(parts) : undefined;
}

/** `Record<string, never>` is how an object without members is written. */
export const recordOf = (item: Shape): Shape => (isNever(item) ? objectWith([]) : { kind: 'record', item });

/** `narrow extends wide`, or `undefined` where that would take comparing objects or brands. */
export function extendsType(narrow: Shape, wide: Shape): boolean | undefined {
  if (isAnything(wide)) return true;
  return alternativesOf(wide).every((each) => isWord(each) && !each.nominal) ? covers(wide, narrow) : undefined;
}
