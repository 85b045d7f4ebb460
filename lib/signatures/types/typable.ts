// The part of a type that a command line can give.
import { Faults } from '../syntax/faults.js';
import {
  alternativesOf,
  filtered,
  isAnything,
  isNever,
  isWord,
  type Member,
  present,
  type Shape,
  union,
} from './shapes.js';

/** Any text is a good string, so beside `string` nothing would tell that a text is meant as a URL or a date. */
function words(shape: Shape): Shape {
  const all = filtered(present(shape), isWord);
  const takesText = alternativesOf(all).some((each) => each.kind === 'string' && !each.form);
  return takesText ? filtered(all, ({ kind }) => kind === 'string' || kind === 'number' || kind === 'literal') : all;
}

/** The words among the alternatives, or else those of this kind. */
function wordsOr(kind: 'tuple' | 'array', shape: Shape): Shape {
  const found = words(shape);
  return isNever(found) ? typable(filtered(shape, (each) => each.kind === kind)) : found;
}

function collection(shape: Shape): Shape[] {
  if (shape.kind === 'tuple') {
    const [items, rest] = [shape.items.map(words), shape.rest && words(shape.rest)];
    return items.some(isNever) || (rest && isNever(rest)) ? [] : [{ ...shape, items, rest }];
  }
  if (shape.kind !== 'array' && shape.kind !== 'record') return [];
  if (shape.kind === 'record' && isAnything(shape.item)) return [{ kind: 'record', item: { kind: 'string' } }];
  const lists = filtered(shape.item, (each) => each.kind === 'array');
  const item =
    shape.kind === 'array'
      ? wordsOr('tuple', shape.item)
      : wordsOr('array', isNever(typable(lists)) ? shape.item : lists);
  return isNever(item) ? [] : [{ ...shape, item }];
}

/** Without `undefined`, `null` and the alternatives that cannot be typed, such as a callback. It may be `never`. */
export const typable = (shape: Shape): Shape => union([words(shape), ...alternativesOf(shape).flatMap(collection)]);

const isOpaqueCode = (shape: Shape): boolean => shape.kind === 'opaque' && shape.holds === 'code';

const isAllMethods = (members: readonly Member[]): boolean =>
  members.some(({ optional }) => !optional) &&
  members.every((member) => new Faults().attempt(() => isOpaqueCode(member.shape())));

/** Whether only a program can make its values: each is a function, an instance, or an object of nothing but methods. */
export const isCode = (shape: Shape): boolean =>
  !isNever(shape) &&
  alternativesOf(shape).every((each) =>
    each.kind === 'object'
      ? isAllMethods([...each.members.values()])
      : isOpaqueCode(each.kind === 'array' ? each.item : each),
  );
