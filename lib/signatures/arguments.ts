// From a parameter to `add_argument`'s options, as data that can be both used and written out.
import { kebabCase, snakeCase } from '../text/names.js';
import { definedOnly } from '../text/objects.js';
import { repr, str } from '../text/repr.js';
import { Code, isBoolean, itemSettings, NUMBER, type Settings } from './items.js';
import type { Parameter } from './signature.js';
import { deprecationIn, tagOf } from './syntax/comments.js';
import { UNKNOWN } from './syntax/constants.js';
import { fault, type Place } from './syntax/source.js';
import { alternativesOf, covers, filtered, isNever, isWord, literal, type Shape, type Tuple } from './types/shapes.js';

const isSame = (one: Shape, other: Shape): boolean => covers(one, other) && covers(other, one);

/** What a custom action needs to convert one string. */
function conversionOf(item: Shape, place: Place): Settings {
  const { type, choices } = itemSettings(item, place);
  return definedOnly({ type, choices });
}

/** `form`: an option that is given once or repeated, or a positional that is required or optional. */
function tupleSettings(shape: Tuple, place: Place, form: 'option' | 'repeated' | 'positional' | 'optional'): Settings {
  const { items, fewest, rest, labels } = shape;
  const [first] = items;
  const isUniform = first && [...items, rest ?? first].every((item) => isSame(item, first));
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
  const parts = items.map((item) => conversionOf(item, place));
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

const startsOff = ({ optional, fallback, statedDefault }: Parameter): boolean =>
  optional && (fallback === false || (fallback === undefined && (statedDefault ?? 'false') === 'false'));

/** `--no-cache` has no opposite. */
const isNegative = (name: string): boolean => snakeCase(name).startsWith('no_');

function flagSettings(parameter: Parameter): Settings {
  const { name, fallback } = parameter;
  const value = typeof fallback === 'boolean' ? fallback : undefined;
  if (startsOff(parameter)) return { action: 'store_true', default: value };
  const how = isNegative(name) ? { type: 'bool' } : { action: 'boolean_optional' };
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

/** `--define key=value`. With `type`, a config file's table arrives as JSON. */
function recordSettings({ place, optional }: Parameter, item: Shape, positional: boolean): Settings {
  return {
    action: new Code(
      'pairs',
      item.kind === 'array' ? [conversionOf(item.item, place), true] : [conversionOf(item, place)],
    ),
    type: new Code('String'),
    nargs: positional ? (optional ? '*' : '+') : undefined,
    metavar: positional ? 'key=value' : 'KEY=VALUE',
  };
}

/** Whether the option has `--no-x` beside `--x VALUE`. */
export function isNegatable(parameter: Parameter): boolean {
  const { name, shape } = parameter;
  const takesValue = alternativesOf(shape).some(({ kind }) => kind !== 'literal');
  const isPlainFlag = covers(shape, literal(true)) && startsOff(parameter);
  return takesValue && covers(shape, literal(false)) && !isPlainFlag && !isNegative(name);
}

function wordSettings(parameter: Parameter, shape: Shape, positional: boolean): Settings {
  const { place, optional, fallback } = parameter;
  if (!positional && shape.kind === 'union' && shape.alternatives.length > 0 && isBoolean(shape))
    return flagSettings(parameter);
  const settings = itemSettings(shape, place);
  const { type } = settings;
  const isMixed = type instanceof Code && type.name === 'either';
  const mayStandAlone = isMixed && !positional && covers(shape, literal(true));
  const alone = mayStandAlone ? { nargs: '?', const: true } : {};
  // The parser would convert a text, and so make a number of the default '1'.
  if (!isKnown(fallback) || typeof fallback === 'object' || (isMixed && typeof asTyped(fallback, shape) === 'string'))
    return { ...settings, nargs: positional && optional ? '?' : undefined, ...alone };
  if (type === NUMBER && typeof fallback === 'number') return { default: fallback };
  return {
    ...settings,
    ...alone,
    default: type instanceof Code && !isMixed ? String(asTyped(fallback, shape)) : fallback,
  };
}

function valueSettings(parameter: Parameter, positional: boolean): Settings {
  const { place, optional } = parameter;
  const shape = filtered(parameter.shape, (each) => !isBoolean(each));
  if (shape.kind === 'array') return listSettings(parameter, shape.item, positional);
  if (shape.kind === 'record') return recordSettings(parameter, shape.item, positional);
  if (shape.kind === 'tuple')
    return tupleSettings(shape, place, !positional ? 'option' : optional ? 'optional' : 'positional');
  const words = filtered(shape, isWord);
  const list = filtered(shape, ({ kind }) => kind === 'array');
  if (list.kind === 'array' && isSame(list.item, words)) {
    // `T | T[]` is mostly one value, so the option must not swallow a positional that follows.
    const many = positional ? { nargs: optional ? '*' : '+' } : { action: 'append' };
    return { ...itemSettings(words, place), ...many };
  }
  const isWordEnough = isNever(list) && !isNever(words);
  return wordSettings(parameter, isWordEnough ? filtered(parameter.shape, isWord) : parameter.shape, positional);
}

/** What `@short`, `@env` and `@deprecated` say. */
function taggedSettings({ tags, place }: Parameter, positional: boolean): Settings {
  const doc = { text: '', tags };
  const [short, env] = ['short', 'env'].map((name) => tagOf(doc, name)?.text.split(/\s/)[0]?.replaceAll('`', ''));
  if (short !== undefined && positional) throw fault(place, 'a positional has no short flag', 'Remove its @short.');
  if (short !== undefined && !/^(-?[^=-]|false)$/u.test(short))
    throw fault(place, `@short takes one character, not ${repr(short)}`, 'Write @short f, or @short false for none.');
  if (env !== undefined && !/^[A-Za-z_]\w*$/.test(env))
    throw fault(place, `@env takes the name of a variable, not ${repr(env)}`, 'Write it as in @env API_TOKEN.');
  return { short: short === 'false' ? false : short?.replace(/^-/, ''), env, deprecated: deprecationIn(doc) };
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
    required: !positional && !optional && !isNegatable(parameter) ? true : undefined,
    help: help || undefined,
    show_default: told === '{}' ? undefined : told,
    ...taggedSettings(parameter, positional),
  });
  // A flag's `default: undefined` tells "not given" from `false`.
  return Object.fromEntries(entries.filter(([key, value]) => value !== undefined || key === 'default'));
}
