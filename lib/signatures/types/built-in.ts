// The global types that can be read. Each gives `undefined` for arguments that it makes no sense of.
import { NO_DOC } from '../syntax/comments.js';
import type { Place } from '../syntax/source.js';
import {
  BOOLEAN,
  covers,
  filtered,
  keysIn,
  literal,
  type Member,
  type Opaque,
  objectWith,
  present,
  recordOf,
  type Shape,
  union,
} from './shapes.js';

type BuiltIn = (place: Place, first?: Shape, second?: Shape) => Shape | undefined;

const list: BuiltIn = (_, item) => item && { kind: 'array', item };
const same: BuiltIn = (_, shape) => shape;

/** A type whose members are not listed stays what it is. */
const unlisted = (shape?: Shape): Shape | undefined =>
  shape?.kind === 'record' || shape?.kind === 'opaque' ? shape : undefined;

const eachMember =
  (change: (member: Member) => Member): BuiltIn =>
  (_, shape) =>
    shape?.kind === 'object'
      ? objectWith([...shape.members].map(([name, member]) => [name, change(member)]))
      : unlisted(shape);

const membersWhere =
  (named: boolean): BuiltIn =>
  (_, shape, names) => {
    const keys = names && keysIn(names);
    if (shape?.kind !== 'object' || !keys) return shape?.kind === 'opaque' ? shape : undefined;
    return objectWith([...shape.members].filter(([name]) => keys.includes(name) === named));
  };

const alternativesWhere =
  (covered: boolean): BuiltIn =>
  (_, shape, other) =>
    shape && other && filtered(shape, (each) => covers(other, each) === covered);

const record: BuiltIn = (place, names, shape) => {
  if (names && shape && covers(names, { kind: 'string' })) return recordOf(shape);
  const keys = names && keysIn(names);
  return (
    keys && shape && objectWith(keys.map((key) => [key, { optional: false, doc: NO_DOC, place, shape: () => shape }]))
  );
};

const ENCODINGS = 'ascii utf8 utf-8 utf16le utf-16le ucs2 ucs-2 base64 base64url latin1 binary hex';

const CLASSES =
  /^(Abort(Signal|Controller)|Promise(Like)?|\w*Function|(Readonly|Weak)?(Map|Set)|WeakRef|Symbol|\w*Error|\w*Event(Target|Listener|Emitter)?|(Async)?(Iterable|Iterator|IterableIterator|Generator)|\w*(Int|Uint|Float)\d+\w*Array|\w*Buffer(Like|View|Source)?|DataView|Blob|File|FormData|Headers|Request|Response|URLSearchParams|\w*Stream|Readable|Writable|Duplex|Transform|Console|Process|Timeout|Agent|Server|\w*Socket|Worker|MessagePort|CryptoKey|Text(En|De)coder|Window|Document|(HTML\w*|SVG\w*)?Element)$/;

/** What a type of the language, the web or Node holds, if it is known to have no values that could be typed. */
export function holdingOf(name: string): Opaque['holds'] | undefined {
  if (/^(Object|(Request|Response|Headers|Body)Init)$/.test(name)) return 'data';
  return CLASSES.test(name) ? 'code' : undefined;
}

export const BUILT_IN: ReadonlyMap<string, BuiltIn> = new Map<string, BuiltIn>([
  ['URL', () => ({ kind: 'URL' })],
  ['Date', () => ({ kind: 'Date' })],
  ['RegExp', () => ({ kind: 'RegExp' })],
  ['PropertyKey', () => union([{ kind: 'string' }, { kind: 'number' }])],
  ['NodeJS.ProcessEnv', () => recordOf({ kind: 'string' })],
  ['BufferEncoding', () => union(ENCODINGS.split(' ').map(literal))],
  // `Object<string, number>` is JSDoc's record.
  ['Object', record],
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
