// The global types that can be read. Each gives `undefined` for arguments that it makes no sense of.
import { NO_DOC } from '../syntax/comments.js';
import type { Place } from '../syntax/source.js';
import { BOOLEAN, covers, filtered, keysIn, literal, type Member, objectWith, present, type Shape } from './shapes.js';

type BuiltIn = (place: Place, first?: Shape, second?: Shape) => Shape | undefined;

const list: BuiltIn = (_, item) => item && { kind: 'array', item };
const same: BuiltIn = (_, shape) => shape;

const eachMember =
  (change: (member: Member) => Member): BuiltIn =>
  (_, shape) =>
    shape?.kind === 'object'
      ? objectWith([...shape.members].map(([name, member]) => [name, change(member)]))
      : undefined;

const membersWhere =
  (named: boolean): BuiltIn =>
  (_, shape, names) => {
    const keys = names && keysIn(names);
    if (shape?.kind !== 'object' || !keys) return undefined;
    return objectWith([...shape.members].filter(([name]) => keys.includes(name) === named));
  };

const alternativesWhere =
  (covered: boolean): BuiltIn =>
  (_, shape, other) =>
    shape && other && filtered(shape, (each) => covers(other, each) === covered);

const record: BuiltIn = (place, names, shape) => {
  const keys = names && keysIn(names);
  return (
    keys && shape && objectWith(keys.map((key) => [key, { optional: false, doc: NO_DOC, place, shape: () => shape }]))
  );
};

export const BUILT_IN: ReadonlyMap<string, BuiltIn> = new Map<string, BuiltIn>([
  ['URL', () => ({ kind: 'URL' })],
  ['Date', () => ({ kind: 'Date' })],
  // As JSDoc often spells them.
  ['String', () => ({ kind: 'string' })],
  ['Number', () => ({ kind: 'number' })],
  ['Boolean', () => BOOLEAN],
  ['Array', list],
  ['ReadonlyArray', list],
  ['Iterable', list],
  ['Readonly', same],
  ['NoInfer', same],
  ['NonNullable', (_, shape) => shape && present(shape)],
  ['Partial', eachMember((member) => ({ ...member, optional: true }))],
  ['Required', eachMember(demanded)],
  ['Pick', membersWhere(true)],
  ['Omit', membersWhere(false)],
  ['Extract', alternativesWhere(true)],
  ['Exclude', alternativesWhere(false)],
  ['Record', record],
]);

export function demanded(member: Member): Member {
  if (!member.optional) return member;
  return {
    ...member,
    optional: false,
    shape: () => filtered(member.shape(), (each) => !covers(literal(undefined), each)),
  };
}
