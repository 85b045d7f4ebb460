// The options that an object schema describes, read through Standard JSON Schema (standardschema.dev).
import { ArgumentTypeError, SUPPRESS } from '../index.js';
import { number, type ParameterOptions } from '../seam/define.js';
import { booleanOf, type StandardSchema } from '../seam/parse.js';
import { definedOnly } from '../text/objects.js';
import { str } from '../text/repr.js';
import { say } from '../text/translation.js';
import { arkHasSecret, belowArk, reaches, type SchemaNode, valibotHasSecret, zodHasSecret } from './schema-secrets.js';
import type { ShortFlag } from './spec.js';

interface Conversion {
  readonly target: 'draft-2020-12';
  readonly libraryOptions?: Record<string, unknown> | undefined;
}

export interface ObjectSchema extends StandardSchema<object> {
  readonly '~standard': StandardSchema<object>['~standard'] & {
    readonly jsonSchema: { readonly input: (options: Conversion) => Record<string, unknown> };
    readonly types?: { readonly input: unknown; readonly output: object } | undefined;
  };
}

export const isSchema = (value: unknown): value is ObjectSchema => '~standard' in Object(value);

/** The part of JSON Schema that is read here. */
interface Shape {
  readonly [keyword: string]: unknown;
  readonly $ref?: string;
  readonly type?: string | readonly string[];
  readonly enum?: readonly unknown[];
  readonly anyOf?: readonly Shape[];
  readonly oneOf?: readonly Shape[];
  readonly allOf?: readonly Shape[];
  readonly properties?: Readonly<Record<string, Shape>>;
  readonly required?: readonly string[];
  readonly items?: Shape | boolean;
  readonly prefixItems?: readonly Shape[];
  readonly minItems?: number;
  readonly description?: string;
}

/** zod passes its result through JSON, which would drop a `complete` function, so an index into these stands for it. */
const completers: unknown[] = [];

function keepWhatZodDrops({
  zodSchema,
  jsonSchema,
}: {
  zodSchema: SchemaNode;
  jsonSchema: Record<string, unknown>;
}): void {
  if (typeof jsonSchema.complete === 'function') jsonSchema.complete = completers.push(jsonSchema.complete) - 1;
  if (zodHasSecret(zodSchema)) jsonSchema.secret = true;
}

const keepWhatValibotDrops = ({
  valibotSchema,
  jsonSchema,
}: {
  valibotSchema: SchemaNode;
  jsonSchema: Shape;
}): Shape | undefined => (valibotHasSecret(valibotSchema) ? { ...jsonSchema, secret: true } : undefined);

/** Without leniency, one date or custom check makes a library refuse the whole schema. */
const LIBRARY_OPTIONS: Readonly<Record<string, Record<string, unknown>>> = {
  zod: { unrepresentable: 'any', override: keepWhatZodDrops },
  arktype: { fallback: ({ base }: { base: unknown }): unknown => base },
  valibot: { errorMode: 'ignore', overrideSchema: keepWhatValibotDrops },
};

/** How each library comes to offer Standard JSON Schema. */
const REMEDIES: Readonly<Record<string, string>> = {
  zod: "use zod 4.2 or later, and wrap a schema of zod/mini in z.toJSONSchema(schema, { io: 'input' })",
  arktype: 'use arktype 2.1.28 or later',
  valibot: 'wrap it in toStandardJsonSchema() of @valibot/to-json-schema 1.5 or later',
};

/** The options of an argument that a property's metadata may hold. */
const METADATA = [
  'short',
  'passthrough',
  'metavar',
  'deprecated',
  'env',
  'sources',
  'complete',
  'secret',
  'show_default',
  'requires',
  'conflicts',
  'allow_dash_values',
];

const metadataIn = (shape: Shape): object => definedOnly(Object.fromEntries(METADATA.map((key) => [key, shape[key]])));

const named = <Value>(name: string, convert: (text: string) => Value): ((text: string) => Value) =>
  Object.defineProperty(convert, 'name', { value: name });

const STRING_OR_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[-+.\deE]*/g;

/** Refuses a whole number that it would round, as `number` does. */
const json = named('JSON', (text): unknown => {
  const data: unknown = JSON.parse(text);
  try {
    for (const [token] of text.matchAll(STRING_OR_NUMBER)) if (!token.startsWith('"')) number(token);
  } catch {
    // Only the whole text is masked where it is a secret or a file's table.
    throw new ArgumentTypeError(say('intTooLarge', { value: text }));
  }
  return data;
});

const NAMED_TYPES: Readonly<Record<string, ParameterOptions['type']>> = { integer: 'int', number, boolean: 'bool' };

const isStructure = ({ type }: Shape): boolean => type === 'object' || type === 'array';

/** For a union: the first reading that it allows. What fits none stays text, for the schema to refuse in its words. */
function valueAmong(alternatives: readonly Shape[], text: string): unknown {
  const allows = (...types: string[]): boolean => alternatives.some(({ type }) => types.includes(type as string));
  const literal = alternatives.find((each) => 'const' in each && [String(each.const), str(each.const)].includes(text));
  if (literal) return literal.const;
  const isNumeral = allows('number', 'integer') && /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text);
  try {
    if (isNumeral) return number(text);
    if (alternatives.some(isStructure) && /^\s*[[{]/.test(text)) return json(text);
  } catch (error) {
    // A long id and `[a-z]*` are good text.
    if (!allows('string') || !(isNumeral || error instanceof SyntaxError)) throw error;
  }
  return allows('boolean') ? (booleanOf(text) ?? text) : text;
}

/** A property as a parameter. How help words its description and default depends on the parser's style. */
export interface Property extends ParameterOptions, ShortFlag {
  readonly description: string | undefined;
  readonly shownDefault: unknown;
}

const NESTING = ['anyOf', 'oneOf', 'allOf', 'items', 'prefixItems', 'additionalProperties'];

class ShapeReader {
  constructor(private readonly root: Shape) {}

  private targetOf({ $ref }: Shape): Shape | undefined {
    const steps = $ref?.split('/').map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
    return steps?.slice(1).reduce<Shape | undefined>((owner, step) => owner?.[step] as Shape, this.root);
  }

  /** With what `$ref` and `allOf` stand for. `open` ends a schema that is defined by itself. */
  resolved(given: Shape | boolean | undefined, open: readonly Shape[] = []): Shape {
    if (typeof given !== 'object' || open.includes(given)) return {};
    const { $ref: _, allOf = [], ...own } = given;
    const target = this.targetOf(given);
    const parts: Shape[] = [...[target, ...allOf].map((part) => this.resolved(part, [...open, given])), own];
    return Object.assign({}, ...parts, {
      properties: Object.fromEntries(parts.flatMap(({ properties }) => Object.entries(properties ?? {}))),
      required: parts.flatMap(({ required }) => required ?? []),
    });
  }

  /** Each is a `const`, or has one `type` at most. */
  alternatives(given: Shape | boolean | undefined, open: readonly unknown[] = []): Shape[] {
    if (open.includes(given)) return [];
    const shape = this.resolved(given);
    const union = shape.anyOf ?? shape.oneOf;
    if (union) return union.flatMap((each) => this.alternatives(each, [...open, given]));
    const values = 'const' in shape ? [shape.const] : shape.enum;
    if (values) return values.map((value) => (value === null ? { type: 'null' } : { const: value }));
    return Array.isArray(shape.type) ? shape.type.map((type) => ({ ...shape, type })) : [shape];
  }

  private typable(shape: Shape | boolean | undefined): Shape[] {
    return this.alternatives(shape).filter(({ type }) => type !== 'null');
  }

  /** How one string becomes a value. */
  private item(alternatives: readonly Shape[]): ParameterOptions {
    const type = named('option', (text) => valueAmong(alternatives, text));
    if (alternatives.every((each) => 'const' in each)) {
      const choices = alternatives.map((each) => each.const as string);
      return choices.every((choice) => typeof choice === 'string') ? { choices } : { choices, type };
    }
    if (alternatives.every(isStructure)) return { type: json, metavar: 'JSON' };
    return alternatives.length > 1 ? { type } : { type: NAMED_TYPES[alternatives[0]?.type as string] };
  }

  private list({ items, prefixItems, minItems = 0 }: Shape): ParameterOptions | undefined {
    if (!prefixItems) return { ...this.item(this.typable(items)), action: 'extend', nargs: minItems > 0 ? '+' : '*' };
    const isUniform = new Set(prefixItems.map((each) => JSON.stringify(each))).size === 1;
    // valibot's plain tuple ignores further items, and so says nothing of them.
    const isFixed = !items && minItems === prefixItems.length;
    return isUniform && isFixed ? { ...this.item(this.typable(prefixItems[0])), nargs: minItems } : undefined;
  }

  /** A secret anywhere in a property hides the property, whose default and errors would show it. */
  private hasSecret(property: Shape): boolean {
    const below = (shape: Shape): Shape[] =>
      [
        ...NESTING.map((key) => shape[key]),
        Object.values(shape.properties ?? {}),
        this.targetOf(shape),
      ].flat() as Shape[];
    return reaches(property, below, ({ secret }) => secret);
  }

  option(given: Shape, isRequired: boolean): Property {
    const alternatives = this.typable(given);
    const only = alternatives.length === 1 ? alternatives[0] : undefined;
    // What is said of a value also holds where it is made nullable.
    const shape = { ...only, ...this.resolved(given) };
    const secret = this.hasSecret(given);
    const fallback = shape.default ?? undefined;
    const isNullable = alternatives.length < this.alternatives(given).length;
    const required = isRequired && !isNullable && !('default' in shape);
    const startsOff = !required && !isNullable && !fallback;
    const how =
      only?.type === 'boolean'
        ? { action: startsOff ? 'store_true' : 'boolean_optional' }
        : ((only?.type === 'array' ? this.list(only) : undefined) ?? this.item(alternatives));
    // The schema applies its own default, which may be computed or past a transform.
    const kind =
      shape.passthrough === true && how.action === 'extend'
        ? { ...how, action: undefined, nargs: '*', default: 'default' in shape ? SUPPRESS : undefined }
        : { ...how, required, default: undefined };
    return {
      ...kind,
      description: shape.description,
      shownDefault: secret ? undefined : fallback,
      ...metadataIn(shape),
      ...(secret && { secret }),
      ...(typeof shape.complete === 'number' && { complete: completers[shape.complete] as () => string[] }),
    };
  }
}

interface Reading {
  readonly options: Readonly<Record<string, Property>>;
  /** The keys that must be there but may be `null`, which they are when they are not given. */
  readonly nullable: readonly string[];
  readonly description: string | undefined;
}

const readings = new WeakMap<ObjectSchema, Reading>();

/** arktype keeps metadata out of its JSON Schema. The nodes of its properties have it, also inside a pipe. */
function arkMetadata(node: SchemaNode, found = new Map<unknown, object>()): Map<unknown, object> {
  if (node.kind !== 'required' && node.kind !== 'optional') {
    for (const child of belowArk(node)) arkMetadata(child, found);
    return found;
  }
  const own = metadataIn((node.value as SchemaNode).meta as Shape);
  return found.set(node.key, { ...own, ...found.get(node.key), ...(arkHasSecret(node) && { secret: true }) });
}

function read(schema: ObjectSchema): Reading {
  const { vendor, jsonSchema } = schema['~standard'];
  if (typeof jsonSchema?.input !== 'function')
    throw new TypeError(
      `options: this ${vendor} schema does not offer Standard JSON Schema, so its keys are unknown; ${REMEDIES[vendor] ?? 'list the options by hand'}`,
    );
  const root: Shape = jsonSchema.input({ target: 'draft-2020-12', libraryOptions: LIBRARY_OPTIONS[vendor] });
  const reader = new ShapeReader(root);
  const {
    type,
    properties = {},
    required = [],
    description,
    additionalProperties,
    propertyNames,
    patternProperties,
  } = reader.resolved(root);
  if (type !== 'object')
    throw new TypeError(`options: the ${vendor} schema must describe one object, not ${type ?? 'a union'}`);
  const isRecord = propertyNames || patternProperties || Object.keys(Object(additionalProperties)).length > 0;
  if (isRecord && Object.keys(properties).length === 0)
    throw new TypeError(
      `options: the ${vendor} schema is a record, which names no options; use an object, or make the record one of its properties`,
    );
  const metadata = vendor === 'arktype' ? arkMetadata(Reflect.get(schema, 'internal')) : undefined;
  const entries = Object.entries(properties).map(([key, shape]) => [key, { ...shape, ...metadata?.get(key) }] as const);
  const takesNull = (shape: Shape): boolean => reader.alternatives(shape).some((each) => each.type === 'null');
  return {
    options: Object.fromEntries(entries.map(([key, shape]) => [key, reader.option(shape, required.includes(key))])),
    nullable: entries.flatMap(([key, shape]) => (required.includes(key) && takesNull(shape) ? key : [])),
    description,
  };
}

export function readingOf(schema: ObjectSchema): Reading {
  if (!readings.has(schema)) readings.set(schema, read(schema));
  return readings.get(schema) as Reading;
}
