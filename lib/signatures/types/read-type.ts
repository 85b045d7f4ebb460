// From a type's syntax to its shape.
import type * as Ast from 'oxc-parser';
import { docIn, NO_DOC, remarkOn, type Tag } from '../syntax/comments.js';
import { constantOf } from '../syntax/constants.js';
import { dottedName, nameOf } from '../syntax/nodes.js';
import { declarationOf, deeper, lookUp, memberOf } from '../syntax/references.js';
import { type Binding, Scope, type Space } from '../syntax/scope.js';
import { fault, type SignatureError } from '../syntax/source.js';
import { BUILT_IN, demanded } from './built-in.js';
import { type Annotation, annotationIn, isOpenObject, isOptionalTag } from './jsdoc.js';
import { enumMembers, isNodeUrl, ValueTypes } from './of-values.js';
import {
  BOOLEAN,
  indexed,
  intersection,
  keysIn,
  literal,
  type Member,
  objectWith,
  type Primitive,
  type Shape,
  union,
} from './shapes.js';

export const USE_READABLE =
  'Use string, number, bigint, boolean, URL, Date, a union of literals, an enum, or an array or tuple of these.';

const KEYWORDS: Readonly<Record<string, Shape>> = {
  TSStringKeyword: { kind: 'string' },
  TSNumberKeyword: { kind: 'number' },
  TSBigIntKeyword: { kind: 'bigint' },
  TSBooleanKeyword: BOOLEAN,
  TSUndefinedKeyword: literal(undefined),
  TSVoidKeyword: literal(undefined),
  TSNullKeyword: literal(null),
  TSNeverKeyword: union([]),
};

export const valueTypes: ValueTypes = new ValueTypes(({ node, scope }) => readType(node, scope));

const unreadable = (at: Ast.Span, { source }: Scope, reason = '', remedy = USE_READABLE): SignatureError =>
  fault({ source, at }, `cannot read the type ${source.quote(at)}${reason}`, remedy);

export function readType(node: Ast.TSType, scope: Scope): Shape {
  const shape = KEYWORDS[node.type] ?? readComposite(node, scope);
  if (!shape) throw unreadable(node, scope);
  return shape;
}

function readComposite(node: Ast.TSType, scope: Scope): Shape | undefined {
  const read = (part: Ast.TSType): Shape => readType(part, scope);
  switch (node.type) {
    case 'TSLiteralType':
      return literal(constantOf(node.literal, scope) as Primitive);
    case 'TSParenthesizedType':
      return read(node.typeAnnotation);
    case 'TSUnionType':
      return union(node.types.map(read));
    case 'TSIntersectionType':
      return node.types.map(read).reduce(intersection);
    case 'TSArrayType':
      return { kind: 'array', item: read(node.elementType) };
    case 'TSTupleType':
      return readTuple(node, scope);
    case 'TSTypeLiteral':
      return objectWith(readMembers(node.members, scope));
    case 'TSMappedType':
      return readMapped(node, scope);
    case 'TSIndexedAccessType':
      return indexed(read(node.objectType), read(node.indexType));
    case 'TSTypeOperator': {
      const operand = read(node.typeAnnotation);
      if (node.operator === 'readonly') return operand;
      return operand.kind === 'object' ? union([...operand.members.keys()].map(literal)) : undefined;
    }
    case 'TSTypeQuery': {
      const [first = '', ...members] = dottedName(node.exprName);
      const root = lookUp(scope, 'values', first);
      if (root?.kind !== 'variable') return valueTypes.ofBinding(named(node.exprName, scope, 'values'), 'exact');
      const whole = valueTypes.ofBinding(root, 'exact');
      return members.reduce((owner, name) => owner && indexed(owner, literal(name)), whole);
    }
    case 'TSTypeReference':
      return readReference(node.typeName, node, scope);
    case 'TSImportType':
      return readReference(node, node, scope);
    default:
      return undefined;
  }
}

/** What `A`, `a.B` or `import('./a.js').B` names. */
export function named(name: Ast.Node, scope: Scope, space: Space): Binding | undefined {
  const isImport = name.type === 'TSImportType';
  const names = isImport ? (name.qualifier ? dottedName(name.qualifier) : []) : dottedName(name);
  const root = isImport
    ? declarationOf({ kind: 'import', from: name.source.value, name: '*', scope, at: name }, space)
    : lookUp(scope, space, names.shift() ?? '');
  return names.reduce((owner, member) => owner && memberOf(owner, space, member), root);
}

type Reference = Ast.Span & { readonly typeArguments: Ast.TSTypeParameterInstantiation | null };

/** A scope inside `outer` where the type parameters stand for what was given, their defaults or their constraints. */
export function withTypeArguments(
  outer: Scope,
  declared: Ast.TSTypeParameterDeclaration | null | undefined,
  given: readonly Annotation[] | undefined,
): Scope {
  const scope = new Scope(outer.source, outer);
  for (const [index, at] of declared?.params.entries() ?? []) {
    const fallback = given ? (at.default ?? at.constraint) : (at.constraint ?? at.default);
    const argument = given?.[index] ?? (fallback && { node: fallback, scope });
    const shape = (): Shape => {
      if (argument) return readType(argument.node, argument.scope);
      throw unreadable(
        at,
        scope,
        ', which could be anything',
        `Constrain it, as in \`${at.name.name} extends string\`.`,
      );
    };
    scope.types.set(at.name.name, { kind: 'type argument', shape, scope, at });
  }
  return scope;
}

function readReference(name: Ast.Node, reference: Reference, scope: Scope): Shape {
  const place = { source: scope.source, at: reference };
  const binding = named(name, scope, 'types');
  const given = reference.typeArguments?.params.map((node) => ({ node, scope })) ?? [];
  if (isNodeUrl(binding)) return { kind: 'URL' };
  if (binding?.kind === 'import') {
    const remedy = 'Only relative imports are followed: write the type out, or import it by a relative path.';
    throw unreadable(reference, scope, `, which comes from '${binding.from}'`, remedy);
  }
  const builtIn = BUILT_IN.get(dottedName(name).join('.'));
  const shape = deeper(place, () =>
    binding ? readDeclared(binding, given) : builtIn?.(place, ...given.map(({ node }) => readType(node, scope))),
  );
  if (!shape) throw unreadable(reference, scope);
  return shape;
}

function readDeclared(binding: Binding, given: readonly Annotation[]): Shape | undefined {
  switch (binding.kind) {
    case 'type argument':
      return binding.shape();
    case 'alias':
      return readType(
        binding.node.typeAnnotation,
        withTypeArguments(binding.scope, binding.node.typeParameters, given),
      );
    case 'interface':
      return readInterface(binding.nodes, binding.scope, given);
    case 'enum': {
      const members = enumMembers(binding.node, binding.scope);
      return binding.member === undefined ? union([...members.values()]) : members.get(binding.member);
    }
    case 'typedef': {
      const { tag, properties, scope } = binding;
      if (isOpenObject(tag)) return properties.length > 0 ? objectWith(taggedMembers(properties, scope)) : undefined;
      const annotation = annotationIn(tag, scope) as Annotation;
      return readType(annotation.node, annotation.scope);
    }
    default:
      return undefined;
  }
}

function readInterface(
  nodes: readonly Ast.TSInterfaceDeclaration[],
  outer: Scope,
  given: readonly Annotation[],
): Shape {
  const members = new Map<string, Member>();
  for (const node of nodes) {
    const scope = withTypeArguments(outer, node.typeParameters, given);
    const inherited = node.extends.flatMap((heritage) => {
      const base = readReference(heritage.expression, heritage, scope);
      if (base.kind !== 'object') throw unreadable(heritage, scope, ' as options', 'Extend only object types.');
      return [...base.members];
    });
    for (const [name, member] of [...inherited, ...readMembers(node.body.body, scope)])
      members.set(name, member.doc.text ? member : { ...member, doc: members.get(name)?.doc ?? member.doc });
  }
  return objectWith(members);
}

function readMembers(signatures: readonly Ast.TSSignature[], scope: Scope): [string, Member][] {
  return signatures.map((at) => {
    const place = { source: scope.source, at };
    const name = 'key' in at ? (nameOf(at.key, at.computed) ?? scope.source.quote(at.key)) : undefined;
    if (name === undefined) throw fault(place, `${scope.source.quote(at)} has no name`, 'List the members by name.');
    const shape = (): Shape => {
      if (at.type !== 'TSPropertySignature' || !at.typeAnnotation) throw unreadable(at, scope);
      const { typeAnnotation } = at.typeAnnotation;
      return deeper(place, () => readType(typeAnnotation, scope));
    };
    return [name, { optional: 'optional' in at && at.optional, doc: remarkOn(place), place, shape }];
  });
}

/** The members that `@property` tags list, or `@param` tags once their owner's name is cut off. */
export function taggedMembers(tags: readonly Tag[], scope: Scope): [string, Member][] {
  return tags
    .filter(({ name }) => !name.includes('.'))
    .map((tag) => {
      const place = { source: scope.source, at: tag.at };
      const shape = (): Shape => {
        const annotation = annotationIn(tag, scope);
        if (annotation) return readType(annotation.node, annotation.scope);
        throw fault(place, 'nothing tells its type', `Write it in the tag: @${tag.tag} {string}.`);
      };
      return [tag.name, { optional: isOptionalTag(tag), doc: docIn(tag), place, shape }];
    });
}

function readTuple({ elementTypes }: Ast.TSTupleType, scope: Scope): Shape | undefined {
  const items: Shape[] = [];
  const labels: string[] = [];
  let fewest = 0;
  let rest: Shape | undefined;
  for (const element of elementTypes) {
    if (rest) return undefined;
    const inner = element.type === 'TSRestType' || element.type === 'TSOptionalType' ? element.typeAnnotation : element;
    const isNamed = inner.type === 'TSNamedTupleMember';
    const shape = readType((isNamed ? inner.elementType : inner) as Ast.TSType, scope);
    if (element.type === 'TSRestType') {
      if (shape.kind !== 'array') return undefined;
      rest = shape.item;
      continue;
    }
    items.push(shape);
    if (isNamed) labels.push(inner.label.name);
    if (element.type !== 'TSOptionalType' && !(isNamed && inner.optional)) fewest++;
  }
  return { kind: 'tuple', items, fewest, rest, labels: labels.length === items.length ? labels : undefined };
}

function readMapped(node: Ast.TSMappedType, outer: Scope): Shape | undefined {
  const { constraint, typeAnnotation, optional } = node;
  const keys = keysIn(readType(constraint, outer));
  if (!keys || node.nameType || !typeAnnotation) return undefined;
  // A type that is mapped over `keyof T` keeps the comments and question marks of `T`.
  const model = constraint.type === 'TSTypeOperator' ? readType(constraint.typeAnnotation, outer) : undefined;
  const plain = { optional: false, doc: NO_DOC, place: { source: outer.source, at: node } };
  return objectWith(
    keys.map((key) => {
      const scope = new Scope(outer.source, outer);
      scope.types.set(node.key.name, { kind: 'type argument', shape: () => literal(key), scope, at: node.key });
      const original = model?.kind === 'object' ? model.members.get(key) : undefined;
      const member = { ...(original ?? plain), shape: () => readType(typeAnnotation, scope) };
      return [key, optional === '-' ? demanded(member) : optional ? { ...member, optional: true } : member];
    }),
  );
}
