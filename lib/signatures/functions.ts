// Finds the declaration behind a name, if it is a function's.
import type { Expression, ParamPattern, TSTypeParameterDeclaration } from 'oxc-parser';
import { type Doc, deprecationIn, docOf, tagOf } from './syntax/comments.js';
import { bare } from './syntax/nodes.js';
import { chainOf, deeper } from './syntax/references.js';
import { type Binding, type FunctionNode, placeOf, type Scope } from './syntax/scope.js';
import type { Place } from './syntax/source.js';
import { type Annotation, annotationOf } from './types/jsdoc.js';
import { named, withTypeArguments } from './types/read-type.js';

export interface ParameterList {
  readonly parameters: readonly ParamPattern[];
  readonly scope: Scope;
}

export interface DeclaredFunction extends ParameterList {
  /** What its `name` is at run time. */
  readonly name: string;
  readonly doc: Doc;
  readonly deprecated: string | true | undefined;
  readonly place: Place;
  /** The parameters of the function type that its variable is annotated with. */
  readonly context: ParameterList | undefined;
  /** It has overloads or a `this`, so the compiler may refuse a plain call with these parameters. */
  readonly irregular: boolean;
}

const isThis = (parameter: ParamPattern): boolean => parameter.type === 'Identifier' && parameter.name === 'this';

function listOf(
  { params, typeParameters }: { params: ParamPattern[]; typeParameters?: TSTypeParameterDeclaration | null },
  scope: Scope,
): ParameterList {
  return {
    parameters: params.filter((parameter) => !isThis(parameter)),
    scope: withTypeArguments(scope, typeParameters, undefined),
  };
}

function functionType({ node, scope }: Annotation): ParameterList | undefined {
  if (node.type === 'TSFunctionType') return listOf(node, scope);
  const alias = node.type === 'TSTypeReference' ? named(node.typeName, scope, 'types') : undefined;
  if (alias?.kind !== 'alias' || node.type !== 'TSTypeReference') return undefined;
  const given = node.typeArguments?.params.map((argument) => ({ node: argument, scope })) ?? [];
  const inner = withTypeArguments(alias.scope, alias.node.typeParameters, given);
  return deeper(placeOf(alias), () => functionType({ node: alias.node.typeAnnotation, scope: inner }));
}

function functionIn(binding: Binding): FunctionNode | undefined {
  if (binding.kind === 'function') return binding.node;
  const value = binding.kind === 'variable' && binding.value && bare(binding.value);
  return value && 'params' in value ? value : undefined;
}

function annotationOn(binding: Binding): Annotation | undefined {
  if (binding.kind !== 'variable' && binding.kind !== 'function') return undefined;
  const value: Expression | undefined = binding.kind === 'variable' ? binding.value : undefined;
  const cast =
    value?.type === 'TSSatisfiesExpression' || value?.type === 'TSAsExpression' ? value.typeAnnotation : undefined;
  const own = binding.kind === 'variable' ? binding.annotation : undefined;
  return annotationOf(own ?? cast, docOf(placeOf(binding)), binding.scope);
}

/** The comments on the way from a name to its declaration, the nearest to the name first. */
export const docsAlong = (chain: readonly Binding[]): Doc[] =>
  chain.flatMap((binding) => {
    const value = binding.kind === 'variable' && functionIn(binding);
    // `const f = /** … */ () => {}`
    const others = binding.kind === 'function' ? binding.overloads : value ? [value] : [];
    return [binding.at, ...others].map((at) => docOf({ source: binding.scope.source, at }));
  });

/** One deprecated overload says nothing of the function, but all of them do. */
export function deprecationAlong(chain: readonly Binding[]): string | true | undefined {
  const found = chain.map((binding) => {
    const [own, ...others] = docsAlong([binding]).map(deprecationIn);
    return own ?? (others.includes(undefined) ? undefined : others[0]);
  });
  return found.find(Boolean);
}

export function declaredFunction(binding: Binding): DeclaredFunction | undefined {
  const chain = chainOf(binding);
  const last = chain.at(-1) as Binding;
  const node = functionIn(last);
  const annotation = chain.map(annotationOn).find(Boolean);
  const context = annotation && functionType(annotation);
  // A wrapped function is known by its variable's type alone.
  const list = node ? listOf(node, last.scope) : context;
  if (!list) return undefined;
  const docs = docsAlong(chain);
  return {
    ...list,
    name: node?.id?.name ?? (last.kind === 'variable' ? last.name : 'default'),
    doc: {
      text: docs.find(({ text }) => text)?.text ?? '',
      tags: docs.findLast((doc) => tagOf(doc, 'param'))?.tags ?? [],
    },
    deprecated: deprecationAlong(chain),
    place: placeOf(last),
    context,
    irregular: (last.kind === 'function' && last.overloads.length > 0) || (node?.params.some(isThis) ?? false),
  };
}
