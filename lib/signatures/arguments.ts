// From a parameter to `add_argument`'s options, as data that can be both used and written out.
import { kebabCase, snakeCase } from '../text/names.js';
import { definedOnly } from '../text/objects.js';
import { repr, str } from '../text/repr.js';
import type { Parameter } from './signature.js';
import { UNKNOWN } from './syntax/constants.js';
import { fault, type Place } from './syntax/source.js';
import { USE_READABLE } from './types/read-type.js';
import { alternativesOf, covers, type Literal, present, type Shape, type Tuple } from './types/shapes.js';

/** A value that is not data: a name, or with `args` a call. */
export class Code {
  constructor(
    readonly name: 'number' | 'URL' | 'Date' | 'SUPPRESS' | 'oneOf' | 'tuple' | 'offer',
    readonly args?: readonly unknown[],
  ) {}
}

export type Settings = Readonly<Record<string, unknown>>;

const NUMBER = new Code('number');
const TYPES = { string: undefined, number: NUMBER, bigint: 'bigint', URL: new Code('URL'), Date: new Code('Date') };

const isBoolean = (shape: Shape): boolean =>
  alternativesOf(shape).every((each) => each.kind === 'literal' && typeof each.value === 'boolean');

const labelOf = ({ label, value }: Literal): string => label ?? String(value);

function choiceSettings(literals: readonly Literal[], place: Place): Settings {
  const values = literals.map(({ value }) => value);
  const labels = literals.map(labelOf);
  const twice = labels.find((label, index) => labels.indexOf(label) !== index);
  if (twice !== undefined) throw fault(place, `two of its choices are typed as ${repr(twice)}`, 'Drop one of them.');
  if (literals.every(({ label }) => label === undefined)) {
    if (values.every((value) => typeof value === 'string')) return { choices: values };
    if (values.every((value) => typeof value === 'bigint')) return { type: 'bigint', choices: values };
    if (values.every(Number.isSafeInteger)) return { type: 'int', choices: values };
  }
  return {
    type: new Code('oneOf', [literals.map((each) => [labelOf(each), each.value])]),
    metavar: `{${labels.join(',')}}`,
    complete: new Code('offer', [labels]),
  };
}

/** How one string of the command line becomes a value of this type. */
function itemSettings(whole: Shape, place: Place): Settings {
  const shape = present(whole);
  const alternatives = alternativesOf(shape);
  if (alternatives.length === 0) throw fault(place, 'its type has no value that could be typed', USE_READABLE);
  if (alternatives.length === 2 && isBoolean(shape)) return { type: 'bool' };
  if (alternatives.every((each) => each.kind === 'literal')) return choiceSettings(alternatives, place);
  if (shape.kind in TYPES) return { type: TYPES[shape.kind as keyof typeof TYPES] };
  if (shape.kind !== 'union')
    throw fault(place, `a nested ${shape.kind} cannot be typed on a command line`, USE_READABLE);
  const kinds = [...new Set(alternatives.map((each) => (each.kind === 'literal' ? repr(labelOf(each)) : each.kind)))];
  const problem = `a command line cannot tell ${kinds.length > 1 ? kinds.join(' from ') : `one ${kinds[0]} from another`}`;
  throw fault(place, problem, 'Choose one of these types.');
}

/** `form`: an option that is given once or repeated, or a positional that is required or optional. */
function tupleSettings(shape: Tuple, place: Place, form: 'option' | 'repeated' | 'positional' | 'optional'): Settings {
  const { items, fewest, rest, labels } = shape;
  const [first] = items;
  const isUniform = first && [...items, rest ?? first].every((item) => covers(item, first) && covers(first, item));
  if (rest && isUniform && fewest === 1)
    return { ...itemSettings(rest, place), nargs: form === 'optional' ? '*' : '+' };
  if (rest || !first)
    throw fault(place, 'its tuple has no fixed length', 'Use an array, or a tuple such as [T, ...T[]].');
  const isFixed = fewest === items.length && form !== 'optional';
  const metavar = isFixed
    ? labels?.map((label) => (form === 'positional' ? kebabCase(label) : snakeCase(label).toUpperCase()))
    : undefined;
  if (isUniform && isFixed) {
    const item = itemSettings(first, place);
    return {
      ...item,
      nargs: fewest,
      metavar: metavar ?? item.metavar,
      action: form === 'repeated' ? 'append' : undefined,
    };
  }
  const parts = items.map((item) => {
    const { type, choices } = itemSettings(item, place);
    return definedOnly({ type, choices });
  });
  return {
    action: new Code('tuple', [parts, fewest, ...(form === 'repeated' ? [true] : [])]),
    nargs: isFixed ? fewest : form === 'optional' || fewest === 0 ? '*' : '+',
    metavar,
  };
}

/** A default as a user would type it. */
function asTyped(value: unknown, shape: Shape | undefined): unknown {
  if (Array.isArray(value))
    return value.map((item, index) =>
      asTyped(
        item,
        shape?.kind === 'array' ? shape.item : shape?.kind === 'tuple' ? (shape.items[index] ?? shape.rest) : undefined,
      ),
    );
  const match = shape && alternativesOf(shape).find((each) => each.kind === 'literal' && each.value === value);
  return (match?.kind === 'literal' && match.label) || value;
}

function flagSettings({ name, optional, fallback, statedDefault }: Parameter): Settings {
  const startsOff = fallback === false || (fallback === undefined && (statedDefault ?? 'false') === 'false');
  const value = typeof fallback === 'boolean' ? fallback : undefined;
  if (optional && startsOff) return { action: 'store_true', default: value };
  // `--no-cache` has no opposite.
  const how = snakeCase(name).startsWith('no_') ? { type: 'bool' } : { action: 'boolean_optional' };
  return value === undefined ? how : { ...how, default: value };
}

function listSettings({ place, optional, rest, fallback }: Parameter, item: Shape, positional: boolean): Settings {
  if (item.kind === 'tuple' && !positional) {
    const { action = 'append', ...settings } = tupleSettings(item, place, 'repeated');
    return { ...settings, action };
  }
  const { type, ...settings } = itemSettings(item, place);
  // Dispatch takes the type from the default, and lets given values replace it.
  if (
    Array.isArray(fallback) &&
    (type === undefined || (fallback.length > 0 && (type === NUMBER || type === 'bigint')))
  )
    return { ...settings, default: fallback };
  return { type, ...settings, nargs: optional || rest ? '*' : '+', action: positional ? undefined : 'extend' };
}

function valueSettings(parameter: Parameter, positional: boolean): Settings {
  const { shape, place, optional, fallback } = parameter;
  if (shape.kind === 'array') return listSettings(parameter, shape.item, positional);
  if (shape.kind === 'tuple')
    return tupleSettings(shape, place, !positional ? 'option' : optional ? 'optional' : 'positional');
  if (!positional && shape.kind === 'union' && shape.alternatives.length > 0 && isBoolean(shape))
    return flagSettings(parameter);
  const settings = itemSettings(shape, place);
  if (!isKnown(fallback)) return { ...settings, nargs: positional && optional ? '?' : undefined };
  const { type } = settings;
  if (type === NUMBER && typeof fallback === 'number') return { default: fallback };
  return { ...settings, default: type instanceof Code ? String(asTyped(fallback, shape)) : fallback };
}

const isKnown = (fallback: unknown): boolean => fallback !== UNKNOWN && fallback !== undefined && fallback !== null;

export function settingsFor(parameter: Parameter, positional: boolean): Settings {
  const { help, optional, rest, fallback, statedDefault, shape } = parameter;
  const settings = valueSettings(parameter, positional);
  // A default that the parser does not hold is the function's to apply, and help only tells of it.
  const isHeld = settings.default !== undefined;
  const told = isHeld ? undefined : isKnown(fallback) ? str(asTyped(fallback, shape)) : statedDefault;
  const entries = Object.entries({
    ...settings,
    // Without it, no values would be an empty list.
    ...(positional && !isHeld && !rest && settings.nargs === '*' && { default: new Code('SUPPRESS') }),
    required: !positional && !optional ? true : undefined,
    help: help || undefined,
    show_default: told,
  });
  // A flag's `default: undefined` tells "not given" from `false`.
  return Object.fromEntries(entries.filter(([key, value]) => value !== undefined || key === 'default'));
}
