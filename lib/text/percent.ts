// Python's `template % mapping`.
import { fixed, general, scientific } from './floats.js';
import { escapeCharacter, Float, isInteger, repr, str } from './repr.js';
import { spaces } from './strings.js';

interface Field {
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  readonly kind: string;
}

const FIELD = /%%|%(?:\(([^)]*)\))?([-+ #0]*)(\d*)(?:\.(\d*))?[hlL]?(.?)/gsu;
const RADIX: Readonly<Record<string, number>> = { d: 10, i: 10, u: 10, o: 8, x: 16, X: 16 };
const FLOAT_STYLES: Readonly<Record<string, typeof fixed>> = { e: scientific, f: fixed, g: general };

function pad(text: string, { flags, width }: Field): string {
  const padding = width === 0 ? '' : spaces(width - [...text].length);
  return flags.includes('-') ? text + padding : padding + text;
}

function padNumber(negative: boolean, prefix: string, digits: string, field: Field): string {
  const { flags, width, kind } = field;
  const head = (negative ? '-' : flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '') + prefix;
  const zeros = flags.includes('0') && !flags.includes('-');
  const text = pad(head + (zeros ? digits.padStart(width - head.length, '0') : digits), field);
  return kind === kind.toUpperCase() ? text.toUpperCase() : text;
}

function numeric(value: unknown, kind: string): number | bigint {
  if (value instanceof Float) return value.value;
  if (typeof value === 'number' || typeof value === 'bigint') return value;
  if (typeof value === 'boolean') return Number(value);
  throw new TypeError(`%${kind} format: a number is required, not ${repr(value)}`);
}

function formatInteger(value: unknown, radix: number, field: Field): string {
  const number = numeric(value, field.kind);
  const isFloat = value instanceof Float || (typeof number === 'number' && !isInteger(number));
  if (isFloat && (radix !== 10 || !Number.isFinite(number))) {
    throw new TypeError(`%${field.kind} format: an integer is required, not ${repr(value)}`);
  }
  const whole = typeof number === 'bigint' ? number : BigInt(Math.trunc(number));
  const digits = (whole < 0n ? -whole : whole).toString(radix).padStart(field.precision ?? 0, '0');
  const prefix = radix !== 10 && field.flags.includes('#') ? `0${field.kind}` : '';
  return padNumber(whole < 0n, prefix, digits, field);
}

function formatFloat(value: unknown, style: typeof fixed, field: Field): string {
  const number = Number(numeric(value, field.kind));
  const size = Math.abs(number);
  const digits = Number.isFinite(size) ? style(size, field.precision ?? 6, field.flags.includes('#')) : repr(size);
  return padNumber(number < 0 || Object.is(number, -0), '', digits, field);
}

function formatText(value: unknown, field: Field): string {
  let text = field.kind === 's' ? str(value) : repr(value);
  if (field.kind === 'a') text = text.replace(/[^\0-\x7f]/gu, escapeCharacter);
  return pad(field.precision === undefined ? text : [...text].slice(0, field.precision).join(''), field);
}

/** Text that stands in a field of any kind as it is. */
export class Verbatim {
  constructor(readonly text: string) {}

  toString(): string {
    return this.text;
  }
}

function formatField(value: unknown, field: Field): string {
  if (value instanceof Verbatim) return pad(value.text, field);
  const { kind } = field;
  if (kind === 's' || kind === 'r' || kind === 'a') return formatText(value, field);
  if (kind === 'c') {
    if (typeof value === 'string' && [...value].length === 1) return pad(value, field);
    if (value instanceof Float) throw new TypeError('%c format: an integer or one character is required');
    return pad(String.fromCodePoint(Number(numeric(value, kind))), field);
  }
  const radix = RADIX[kind];
  if (radix) return formatInteger(value, radix, field);
  const style = FLOAT_STYLES[kind.toLowerCase()];
  if (style) return formatFloat(value, style, field);
  const problem = kind === '' ? 'incomplete format' : `unsupported format character ${repr(kind)}`;
  throw new TypeError(`${problem}; write %% for a percent sign`);
}

/** A field without a name is nearly always a percent sign that was meant as text. */
function formatMapping(values: ReadonlyMap<string, unknown>, field: Field, match: string): string {
  if (!/^[cdiuoxXefgEFG]$/.test(field.kind)) return formatField(values, field);
  throw new TypeError(`${repr(match)} names no value; write %% for a percent sign`);
}

const NAMED_FIELD = String.raw`\(\w+\)[-+#0]*\d*(?:\.\d*)?[a-zA-Z]`;

/** The template in which every percent sign is text, except in `%(name)s`. `%%(name)s` is that field as text. */
export const withPercentAsText = (template: string): string =>
  template.replace(new RegExp(`%%?${NAMED_FIELD}|%`, 'g'), (match) => (match === '%' ? '%%' : match));

/** For such a template: the text, with what looks like a field kept as text too. */
export const withFieldsAsText = (text: string): string => text.replace(new RegExp(`%(?=${NAMED_FIELD})`, 'g'), '%%');

/** The names of the template's fields, in order. A field without one gives `undefined`. */
export const fieldNames = (template: string): (string | undefined)[] =>
  Array.from(template.matchAll(FIELD)).flatMap(([match, key]) => (match === '%%' ? [] : [key]));

/** Python's `template % value`. */
export const interpolateOne = (template: string, value: unknown): string =>
  interpolate(
    template.replace(/%%|%(?!\()/g, (start) => (start === '%' ? '%()' : start)),
    new Map([['', value]]),
  );

/** `decorate` is given the text of each field that has a name. */
export function interpolate(
  template: string,
  values: ReadonlyMap<string, unknown>,
  decorate?: (text: string) => string,
): string {
  let fieldCount = 0;
  return template.replace(FIELD, (match, key: string | undefined, flags, width, precision, kind): string => {
    if (match === '%%') return '%';
    // As in Python, a first field without a name stands for the whole mapping.
    if (fieldCount++ > 0 && key === undefined) {
      throw new TypeError(`${repr(match)} names no value; write %% for a percent sign`);
    }
    if (key !== undefined && !values.has(key)) throw new TypeError(`no value for %(${key})`);
    const field: Field = {
      flags,
      width: Number(width),
      precision: precision === undefined ? undefined : Number(precision),
      kind,
    };
    const text = key === undefined ? formatMapping(values, field, match) : formatField(values.get(key), field);
    return decorate && key !== undefined ? decorate(text) : text;
  });
}
