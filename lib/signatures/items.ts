// How one string of the command line becomes a value of a type.
import { repr } from '../text/repr.js';
import { fault, type Place } from './syntax/source.js';
import { USE_READABLE } from './types/read-type.js';
import { alternativesOf, isWord, type Literal, present, type Scalar, type Shape } from './types/shapes.js';

/** A value that is not data: a name, or with `args` a call. */
export class Code {
  constructor(
    readonly name:
      | 'number'
      | 'URL'
      | 'Date'
      | 'SUPPRESS'
      | 'RegExp'
      | 'String'
      | 'oneOf'
      | 'either'
      | 'matching'
      | 'tuple'
      | 'pairs'
      | 'offer',
    readonly args?: readonly unknown[],
  ) {}
}

export type Settings = Readonly<Record<string, unknown>>;

export const NUMBER = new Code('number');
const TYPES = {
  string: undefined,
  number: NUMBER,
  bigint: 'bigint',
  URL: new Code('URL'),
  Date: new Code('Date'),
  RegExp: new Code('RegExp'),
};

export const isBoolean = (shape: Shape): boolean =>
  alternativesOf(shape).every((each) => each.kind === 'literal' && typeof each.value === 'boolean');

const labelOf = ({ label, value }: Literal): string => label ?? String(value);

const labelled = (each: Literal): unknown[] => [labelOf(each), each.value];

function labelsOf(literals: readonly Literal[], place: Place): string[] {
  const labels = literals.map(labelOf);
  const twice = labels.find((label, index) => labels.indexOf(label) !== index);
  if (twice !== undefined) throw fault(place, `two of its choices are typed as ${repr(twice)}`, 'Drop one of them.');
  return labels;
}

function choiceSettings(literals: readonly Literal[], place: Place): Settings {
  const values = literals.map(({ value }) => value);
  const labels = labelsOf(literals, place);
  if (literals.every(({ label }) => label === undefined)) {
    if (values.every((value) => typeof value === 'string')) return { choices: values };
    if (values.every((value) => typeof value === 'bigint')) return { type: 'bigint', choices: values };
    if (values.every(Number.isSafeInteger)) return { type: 'int', choices: values };
  }
  return {
    type: new Code('oneOf', [literals.map(labelled)]),
    metavar: `{${labels.join(',')}}`,
    complete: new Code('offer', [labels]),
  };
}

const typeOf = ({ kind, form }: Scalar): unknown =>
  form ? new Code('matching', [form.pattern, form.text]) : TYPES[kind];

/** The order in which the types of a union are tried. `Date` takes so much that it comes late. */
const ORDER = ['number', 'bigint', 'URL', 'Date', 'RegExp', 'string'];
const rankOf = ({ kind, form }: Scalar): number => (form ? -1 : ORDER.indexOf(kind));

/** For a union such as `number | 'auto'`: one of its words, or else the first type that takes the text. */
function mixedSettings(alternatives: readonly (Scalar | Literal)[], place: Place): Settings {
  const literals = alternatives.filter((each) => each.kind === 'literal');
  const scalars = alternatives.filter((each) => each.kind !== 'literal').sort((a, b) => rankOf(a) - rankOf(b));
  const labels = labelsOf(literals, place);
  const name = [...scalars.map(({ kind, form }) => form?.text ?? kind), ...labels.map((label) => repr(label))].join(
    ' or ',
  );
  const offered = literals.filter(({ value }) => typeof value !== 'boolean').map(labelOf);
  return {
    type: new Code('either', [name, literals.map(labelled), scalars.map((each) => typeOf(each) ?? 'str')]),
    ...(offered.length > 0 && { complete: new Code('offer', [offered]) }),
  };
}

export function itemSettings(whole: Shape, place: Place): Settings {
  const shape = present(whole);
  const alternatives = alternativesOf(shape);
  if (alternatives.length === 0) throw fault(place, 'its type has no value that could be typed', USE_READABLE);
  if (alternatives.length === 2 && isBoolean(shape)) return { type: 'bool' };
  if (alternatives.every((each) => each.kind === 'literal')) return choiceSettings(alternatives, place);
  if (isWord(shape) && shape.kind !== 'literal') return { type: typeOf(shape) };
  if (alternatives.every(isWord)) return mixedSettings(alternatives, place);
  const opaque = alternatives.find((each) => each.kind === 'opaque');
  if (opaque) throw opaque.refusal();
  if (shape.kind !== 'union')
    throw fault(place, `a nested ${shape.kind} cannot be typed on a command line`, USE_READABLE);
  const kinds = [...new Set(alternatives.map((each) => (each.kind === 'literal' ? repr(labelOf(each)) : each.kind)))];
  const problem = `a command line cannot tell ${kinds.length > 1 ? kinds.join(' from ') : `one ${kinds[0]} from another`}`;
  throw fault(place, problem, 'Choose one of these types.');
}
