// From a type's syntax to its shape.
import type * as Ast from 'oxc-parser';
import { aliasesFor } from '../syntax/aliases.js';
import { docIn, NO_DOC, redeclared, remarkOn, type Tag } from '../syntax/comments.js';
import { constantOf } from '../syntax/constants.js';
import type { SignatureError } from '../syntax/faults.js';
import { dottedName, nameOf } from '../syntax/nodes.js';
import { declarationOf, deeper, lookUp, memberOf } from '../syntax/references.js';
import { type Binding, Scope, type Space } from '../syntax/scope.js';
import { fault } from '../syntax/source.js';
import { BUILT_IN, demanded, holdingOf } from './built-in.js';
import { type Annotation, annotationIn, isOpenObject, isOptionalTag } from './jsdoc.js';
import { enumMembers, isGlobalCode, isNodeUrl, ValueTypes } from './of-values.js';
import {
  alternativesOf,
  BOOLEAN,
  covers,
  extendsType,
  indexed,
  intersection,
  isAnything,
  isWord,
  keysIn,
  literal,
  type Member,
  type Opaque,
  objectWith,
  type Primitive,
  recordOf,
  type Shape,
  union,
} from './shapes.js';
import { template } from './templates.js';

export const USE_READABLE =
  'Use string, number, bigint, boolean, URL, Date, RegExp, literals, an enum, or an array, tuple or record of these.';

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

const OPAQUE: Readonly<Record<string, Opaque['holds']>> = {
  TSFunctionType: 'code',
  TSConstructorType: 'code',
  TSSymbolKeyword: 'code',
  TSObjectKeyword: 'data',
  TSAnyKeyword: 'anything',
  TSUnknownKeyword: 'anything',
};

export const valueTypes: ValueTypes = new ValueTypes(({ node, scope }) => readType(node, scope));

const unreadable = (at: Ast.Span, { source }: Scope, reason = '', remedy = USE_READABLE): SignatureError =>
  fault({ source, at }, `cannot read the type ${source.quote(at)}${reason}`, remedy);

const opaque = (holds: Opaque['holds'], ...fault: Parameters<typeof unreadable>): Opaque => ({
  kind: 'opaque',
  holds,
  refusal: () => unreadable(...fault),
});

export function readType(node: Ast.TSType, scope: Scope): Shape {
  const holds = OPAQUE[node.type];
  if (holds) return opaque(holds, node, scope);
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
      return readObject([], node.members, scope);
    case 'TSTemplateLiteralType': {
      const parts = node.quasis.flatMap(({ value }, index) => [
        literal(value.cooked),
        ...node.types.slice(index, index + 1).map(read),
      ]);
      return template(parts, scope.source.text.slice(node.start, node.end));
    }
    case 'TSMappedType':
      return readMapped(node, scope);
    case 'TSConditionalType':
      return readConditional(node, scope);
    case 'TSIndexedAccessType':
      return indexed(read(node.objectType), read(node.indexType));
    case 'TSTypeOperator': {
      const operand = read(node.typeAnnotation);
      if (node.operator === 'readonly') return operand;
      if (operand.kind === 'record') return { kind: 'string' };
      return operand.kind === 'object' ? union([...operand.members.keys()].map(literal)) : undefined;
    }
    case 'TSTypeQuery': {
      const [first = '', ...members] = dottedName(node.exprName);
      const root = lookUp(scope, 'values', first);
      if (root ? root.kind === 'function' || root.kind === 'class' : isGlobalCode(first))
        return members.length > 0 && root ? undefined : opaque('code', node, scope);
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
    const shape = (): Shape =>
      argument
        ? readType(argument.node, argument.scope)
        : opaque(
            'anything',
            at,
            scope,
            ', which could be anything',
            `Constrain it, as in \`${at.name.name} extends string\`.`,
          );
    scope.types.set(at.name.name, { kind: 'type argument', shape, scope, at });
  }
  return scope;
}

function readReference(name: Ast.Node, reference: Reference, scope: Scope): Shape {
  const place = { source: scope.source, at: reference };
  const binding = named(name, scope, 'types');
  const given = reference.typeArguments?.params.map((node) => ({ node, scope })) ?? [];
  if (isNodeUrl(binding)) return { kind: 'URL' };
  if (binding?.kind === 'import') return readImported(binding, reference, scope);
  if (binding?.kind === 'class') return opaque('code', reference, scope);
  const global = dottedName(name).join('.');
  const isGeneric = given.length > 0 && BUILT_IN.has(global);
  const holds = !binding && !isGeneric && holdingOf(global.replace(/^(NodeJS|globalThis)\./, ''));
  if (holds) return opaque(holds, reference, scope);
  const shape = deeper(place, () =>
    binding
      ? readDeclared(binding, given)
      : BUILT_IN.get(global)?.(place, ...given.map(({ node }) => readType(node, scope))),
  );
  if (!shape) throw unreadable(reference, scope);
  return shape;
}

/** A package's types are not read, but some of Node's own are known. */
function readImported(binding: Binding & { kind: 'import' }, reference: Reference, scope: Scope): Shape {
  const { from, name } = binding;
  const origin = `, which comes from '${from}'`;
  const isNodes = /^(node:|(buffer|events|fs|https?|net|stream|tty|url|worker_threads)(\/|$))/.test(from);
  if (isNodes && name === 'PathLike') return { kind: 'string' };
  const holds = isNodes && holdingOf(name);
  if (holds) return opaque(holds, reference, scope, origin);
  const obstacle = isNodes ? undefined : aliasesFor(binding.scope.source.path).obstacle;
  const remedy = 'Only relative imports and the paths of tsconfig.json are followed: write the type out.';
  throw unreadable(reference, scope, origin, obstacle ? `${remedy} ${obstacle}` : remedy);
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
  return nodes.reduce((earlier, node) => {
    const scope = withTypeArguments(outer, node.typeParameters, given);
    const bases = node.extends.map((heritage): Shape => {
      const base = readReference(heritage.expression, heritage, scope);
      if (base.kind === 'object' || base.kind === 'record') return base;
      const holds = base.kind === 'opaque' && node.body.body.length === 0 ? base.holds : 'data';
      return opaque(holds, heritage, scope, ' as options', 'Extend only object types.');
    });
    return readObject([earlier, ...bases], node.body.body, scope);
  }, objectWith([]));
}

/** An index signature makes a record, unless there are named members: then those are the options. */
function readObject(bases: readonly Shape[], signatures: readonly Ast.TSSignature[], scope: Scope): Shape {
  const members = new Map<string, Member>();
  const add = (name: string, member: Member): unknown =>
    members.set(name, { ...member, doc: redeclared(member.doc, members.get(name)?.doc) });
  let record: (() => Shape) | undefined;
  for (const base of bases) {
    if (base.kind === 'opaque') return base;
    if (base.kind === 'object') for (const [name, member] of base.members) add(name, member);
    else record = () => base;
  }
  for (const at of signatures) {
    if ('key' in at) add(nameOf(at.key, at.computed) ?? scope.source.quote(at.key), readMember(at, scope));
    else if (at.type !== 'TSIndexSignature') return opaque('code', at, scope);
    else record = () => readIndexed(at, scope);
  }
  return record && members.size === 0 ? record() : objectWith(members);
}

function readIndexed(at: Ast.TSIndexSignature, scope: Scope): Shape {
  const keys = at.parameters.map(({ typeAnnotation }) => readType(typeAnnotation.typeAnnotation, scope));
  if (!covers(union(keys), { kind: 'string' })) throw unreadable(at, scope, '', 'Give its keys the type string.');
  return recordOf(readType(at.typeAnnotation.typeAnnotation, scope));
}

function readMember(at: Ast.TSPropertySignature | Ast.TSMethodSignature, scope: Scope): Member {
  const place = { source: scope.source, at };
  const shape = (): Shape => {
    if (at.type === 'TSMethodSignature') return opaque(at.kind === 'method' ? 'code' : 'data', at, scope);
    const annotation = at.typeAnnotation?.typeAnnotation;
    return annotation ? deeper(place, () => readType(annotation, scope)) : opaque('anything', at, scope);
  };
  return { optional: at.optional, doc: remarkOn(place), place, shape };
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
  const names = readType(constraint, outer);
  const withKey = (key: Shape): Scope => withType(outer, node.key, key);
  if (typeAnnotation && !node.nameType && covers(names, { kind: 'string' }))
    return recordOf(readType(typeAnnotation, withKey(names)));
  const keys = keysIn(names);
  if (!keys || node.nameType || !typeAnnotation) return undefined;
  // A type that is mapped over `keyof T` keeps the comments and question marks of `T`.
  const model = constraint.type === 'TSTypeOperator' ? readType(constraint.typeAnnotation, outer) : undefined;
  const plain = { optional: false, doc: NO_DOC, place: { source: outer.source, at: node } };
  return objectWith(
    keys.map((key) => {
      const original = model?.kind === 'object' ? model.members.get(key) : undefined;
      const member = { ...(original ?? plain), shape: () => readType(typeAnnotation, withKey(literal(key))) };
      return [key, optional === '-' ? demanded(member) : optional ? { ...member, optional: true } : member];
    }),
  );
}

/** A scope inside `outer` where the name stands for this type. */
function withType(outer: Scope, at: Ast.Span & { readonly name: string }, shape: Shape): Scope {
  const scope = new Scope(outer.source, outer);
  scope.types.set(at.name, { kind: 'type argument', shape: () => shape, scope, at });
  return scope;
}

/** Only a condition that shapes can decide. As in TypeScript, a bare type parameter is tested for each alternative. */
function readConditional(node: Ast.TSConditionalType, outer: Scope): Shape | undefined {
  const { checkType, extendsType: bound } = node;
  const name = checkType.type === 'TSTypeReference' && checkType.typeName.type === 'Identifier' && checkType.typeName;
  const parameter = name && outer.find('types', name.name)?.kind === 'type argument' && name;
  if (/\binfer\b/.test(outer.source.text.slice(bound.start, bound.end))) return undefined;
  const checked = readType(checkType, outer);
  const branches = (parameter ? alternativesOf(checked) : [checked]).map((each) => {
    if (isAnything(each)) return undefined;
    const scope = parameter ? withType(outer, parameter, each) : outer;
    const holds =
      bound.type === 'TSObjectKeyword' ? !alternativesOf(each).some(isWord) : extendsType(each, readType(bound, scope));
    return holds === undefined ? undefined : readType(holds ? node.trueType : node.falseType, scope);
  });
  return branches.every((branch) => branch !== undefined) ? union(branches) : undefined;
}
