// Finds `secret: true` however a property wraps it. JSON Schema shows only some of a schema, so each library's own
// nodes are searched too.

/** The parts of zod's, valibot's and arktype's nodes that are read here. */
export interface SchemaNode {
  readonly [key: string]: unknown;
  readonly _zod?: { readonly def: object; readonly parent?: SchemaNode; readonly innerType?: SchemaNode };
  readonly metadata?: SchemaNode;
  readonly meta?: SchemaNode;
  readonly children?: readonly SchemaNode[];
  readonly inner?: { readonly morphs?: readonly SchemaNode[] };
}

/** Whether `start` or anything below it is marked. A schema may be defined by itself. */
export function reaches<Part>(
  start: Part,
  below: (part: Part) => readonly Part[],
  isMarked: (part: Part) => unknown,
): boolean {
  const seen = new Set([start]);
  for (const part of seen) {
    if (isMarked(part)) return true;
    for (const next of below(part)) if (Object(next) === next) seen.add(next);
  }
  return false;
}

/** A getter may compute a default, so only plain values are taken. */
const valuesIn = (owner: object): SchemaNode[] =>
  Object.values(Object.getOwnPropertyDescriptors(owner)).flatMap(({ value }) => value);

/** zod and zod/mini keep metadata here, for all copies of the library. */
const zodRegistry = (): { get(node: SchemaNode): SchemaNode | undefined } | undefined =>
  Reflect.get(globalThis, '__zod_globalRegistry');

function belowZod({ _zod }: SchemaNode): SchemaNode[] {
  if (!_zod) return [];
  const { shape = {} } = _zod.def as { shape?: Record<string, SchemaNode> };
  return [...valuesIn(_zod.def), ...Object.values(shape), _zod.parent, _zod.innerType].flatMap((node) =>
    node?._zod ? [node] : [],
  );
}

export const zodHasSecret = (schema: SchemaNode): boolean =>
  reaches(schema, belowZod, (node) => zodRegistry()?.get(node)?.secret);

const belowValibot = (node: SchemaNode): SchemaNode[] =>
  [...valuesIn(node), ...valuesIn(Object(node.entries))].filter((each) => typeof each?.kind === 'string');

export const valibotHasSecret = (schema: SchemaNode): boolean =>
  reaches(schema, belowValibot, (node) => node.metadata?.secret);

export const belowArk = ({ children = [], inner }: SchemaNode): SchemaNode[] => [...children, ...(inner?.morphs ?? [])];

export const arkHasSecret = (node: SchemaNode): boolean => reaches(node, belowArk, ({ meta }) => meta?.secret);
