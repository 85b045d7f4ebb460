// The type of an expression, where its syntax leaves no doubt.
import type { Expression, TSEnumDeclaration } from 'oxc-parser';
import { docOf, NO_DOC, remarkOn, tagOf } from '../syntax/comments.js';
import { constantOf, enumValues, UNKNOWN } from '../syntax/constants.js';
import { argumentTo, dottedName } from '../syntax/nodes.js';
import { deeper, lookUp, membersOf, referentOf, settled, unnamed } from '../syntax/references.js';
import { type Binding, placeOf, type Scope } from '../syntax/scope.js';
import { fault } from '../syntax/source.js';
import { type Annotation, annotationIn, annotationOf } from './jsdoc.js';
import { BOOLEAN, indexed, literal, type Member, objectWith, type Primitive, type Shape, union } from './shapes.js';

/** `'loose'` widens `1` to `number`; `'exact'` keeps it, as a `const` does; `'deep'` is `as const`. */
type Precision = 'loose' | 'exact' | 'deep';

const STRING: Shape = { kind: 'string' };
const NUMBER: Shape = { kind: 'number' };

/** What these globals give when they are called, or constructed. */
const RESULTS = new Map<string, Shape>([
  ['String', STRING],
  ['process.cwd', STRING],
  ['Number', NUMBER],
  ['parseInt', NUMBER],
  ['parseFloat', NUMBER],
  ['Date.now', NUMBER],
  ['Boolean', BOOLEAN],
  ['BigInt', { kind: 'bigint' }],
  ['new URL', { kind: 'URL' }],
  ['new Date', { kind: 'Date' }],
  ['new RegExp', { kind: 'RegExp' }],
]);

export const isNodeUrl = (binding: Binding | undefined): boolean =>
  binding?.kind === 'import' && binding.name === 'URL' && /^(node:)?url$/.test(binding.from);

/** The globals that a program lets its callers replace, as in `{ log = console.log }`. */
export const isGlobalCode = (name: string): boolean =>
  /^(console|fetch|(set|clear)(Timeout|Interval|Immediate)|WebSocket)$/.test(name);

const code = (at: Expression, { source }: Scope): Shape => ({
  kind: 'opaque',
  holds: 'code',
  refusal: () => fault({ source, at }, `${source.quote(at)} cannot be typed on a command line`, 'Make it optional.'),
});

/** Its members by name. A number says nothing to a user, who types its name instead. */
export function enumMembers(node: TSEnumDeclaration, scope: Scope): Map<string, Shape> {
  return new Map(
    Array.from(enumValues(node, scope), ([name, value]): [string, Shape] => {
      if (typeof value === 'string') return [name, { ...literal(value), nominal: true }];
      if (typeof value === 'number') return [name, { ...literal(value), label: name }];
      throw fault(
        { source: scope.source, at: node },
        `${node.id.name}.${name} is computed`,
        'Give it a literal value.',
      );
    }),
  );
}

function ofConstant(value: unknown, precision: Precision): Shape | undefined {
  if (value === UNKNOWN || value instanceof Object) return undefined;
  if (precision !== 'loose' || value === null || value === undefined) return literal(value as Primitive);
  return typeof value === 'boolean' ? BOOLEAN : { kind: typeof value as 'string' | 'number' | 'bigint' };
}

export class ValueTypes {
  constructor(private readonly readType: (annotation: Annotation) => Shape) {}

  ofBinding(binding: Binding | undefined, precision: Precision): Shape | undefined {
    if (binding?.kind === 'enum') {
      const members = enumMembers(binding.node, binding.scope);
      if (binding.member !== undefined)
        return precision === 'loose' ? union([...members.values()]) : members.get(binding.member);
      const common = { optional: false, doc: NO_DOC, place: placeOf(binding) };
      return objectWith(Array.from(members, ([name, shape]) => [name, { ...common, shape: () => shape }]));
    }
    if (binding?.kind !== 'variable') return undefined;
    return deeper(placeOf(binding), () => {
      const { value, scope, member, reassignable } = binding;
      const annotation = annotationOf(binding.annotation, docOf(placeOf(binding)), scope);
      if (annotation) return this.readType(annotation);
      if (member !== undefined) return this.ofBinding(referentOf(binding), precision);
      return value && this.of(value, scope, reassignable ? 'loose' : precision);
    });
  }

  of(node: Expression, scope: Scope, precision: Precision): Shape | undefined {
    switch (node.type) {
      case 'TSAsExpression':
      case 'TSTypeAssertion':
        return this.ofCast(node.expression, scope, { node: node.typeAnnotation, scope });
      case 'ParenthesizedExpression': {
        const tag = tagOf(docOf({ source: scope.source, at: node }), 'type');
        if (tag?.type === 'const') return this.of(node.expression, scope, 'deep');
        const cast = annotationIn(tag, scope);
        return cast ? this.readType(cast) : this.of(node.expression, scope, precision);
      }
      case 'TSSatisfiesExpression':
      case 'TSNonNullExpression':
        return this.of(node.expression, scope, precision);
      case 'Identifier':
      case 'MemberExpression':
        return this.ofReference(node, scope, precision);
      case 'ArrowFunctionExpression':
      case 'FunctionExpression':
        return code(node, scope);
      case 'ArrayExpression':
        return this.ofArray(node.elements, scope, precision);
      case 'ObjectExpression':
        return this.ofObject(node, scope, precision === 'deep' ? 'deep' : 'loose');
      case 'CallExpression':
      case 'NewExpression': {
        const frozen = argumentTo('Object.freeze', node);
        if (frozen?.type === 'ObjectExpression') return this.ofObject(frozen, scope, 'exact');
        return frozen
          ? this.of(frozen, scope, precision)
          : this.ofCall(node.callee, node.type === 'NewExpression', scope);
      }
      default:
        if ('regex' in node) return { kind: 'RegExp' };
        return ofConstant(constantOf(node, scope), precision) ?? this.ofOperation(node, scope);
    }
  }

  private ofCast(value: Expression, scope: Scope, cast: Annotation): Shape | undefined {
    const isConst = cast.node.type === 'TSTypeReference' && dottedName(cast.node.typeName).join() === 'const';
    return isConst ? this.of(value, scope, 'deep') : this.readType(cast);
  }

  private ofReference(node: Expression, scope: Scope, precision: Precision): Shape | undefined {
    const referent = referentOf(unnamed(node, scope));
    const [root = ''] = dottedName(node);
    if (referent?.kind === 'function' || (isGlobalCode(root) && !scope.find('values', root))) return code(node, scope);
    if (node.type === 'MemberExpression' && settled(unnamed(node.object, scope)).kind === 'variable') {
      // The object's type decides, since it may be annotated. Only a member of that type is widened.
      const [owner, key] = [this.of(node.object, scope, 'exact'), dottedName(node).at(-1)];
      const shape = owner && key !== undefined ? indexed(owner, literal(key)) : undefined;
      if (shape?.kind === 'literal' && !shape.nominal && !shape.label) return ofConstant(shape.value, precision);
      return shape ?? (/^Number\.[A-Z_]+$/.test(dottedName(node).join('.')) ? NUMBER : undefined);
    }
    return referent ? this.ofBinding(referent, precision) : ofConstant(constantOf(node, scope), precision);
  }

  private ofArray(
    elements: Extract<Expression, { type: 'ArrayExpression' }>['elements'],
    scope: Scope,
    precision: Precision,
  ): Shape | undefined {
    const inner = precision === 'deep' ? 'deep' : 'loose';
    const items = elements.flatMap((element) => {
      if (element?.type !== 'SpreadElement') return element ? this.of(element, scope, inner) : undefined;
      const spread = this.of(element.argument, scope, inner);
      return spread?.kind === 'tuple' ? spread.items : spread && indexed(spread, NUMBER);
    });
    if (items.length === 0 || !items.every((item) => item !== undefined)) return undefined;
    return inner === 'deep' ? { kind: 'tuple', items, fewest: items.length } : { kind: 'array', item: union(items) };
  }

  private ofObject(node: Expression, scope: Scope, precision: Precision): Shape | undefined {
    const bindings = membersOf(unnamed(node, scope), 'values');
    if (bindings.has('*')) return undefined;
    return objectWith(
      Array.from(bindings, ([name, binding]): [string, Member] => {
        const place = placeOf(binding);
        const shape = (): Shape => {
          const found = this.ofBinding(binding, precision);
          if (found) return found;
          throw fault(place, `${place.source.quote(place.at)} does not tell its type`, 'Annotate the object.');
        };
        return [name, { optional: false, doc: remarkOn(place), place, shape }];
      }),
    );
  }

  private ofCall(callee: Expression, constructs: boolean, scope: Scope): Shape | undefined {
    const names = dottedName(callee);
    const root = lookUp(scope, 'values', names[0] ?? '');
    const isGlobal = !root || isNodeUrl(root) || (root.kind === 'import' && /^(node:)?process$/.test(root.from));
    if (isGlobal) return RESULTS.get(`${constructs ? 'new ' : ''}${names.join('.')}`);
    const target = settled(unnamed(callee, scope));
    const node = target.kind === 'function' ? target.node : target.kind === 'variable' ? target.value : undefined;
    if (constructs || !node || !('params' in node)) return undefined;
    const returned = node.returnType
      ? { node: node.returnType.typeAnnotation, scope: target.scope }
      : annotationIn(tagOf(docOf(placeOf(target)), 'returns'), target.scope);
    return returned && this.readType(returned);
  }

  private ofOperation(node: Expression, scope: Scope): Shape | undefined {
    if (node.type === 'TemplateLiteral') return STRING;
    if (node.type === 'UnaryExpression') return node.operator === '!' ? BOOLEAN : undefined;
    if (node.type === 'BinaryExpression' && /^([!=]==?|[<>]=?|in|instanceof)$/.test(node.operator)) return BOOLEAN;
    const sides =
      node.type === 'ConditionalExpression'
        ? [node.consequent, node.alternate]
        : node.type === 'BinaryExpression' || node.type === 'LogicalExpression'
          ? [node.left as Expression, node.right]
          : [];
    const [left, right] = sides.map((side) => this.of(side, scope, 'loose'));
    if (node.type !== 'BinaryExpression') return left && right && union([left, right]);
    if (node.operator === '+' && (left?.kind === 'string' || right?.kind === 'string')) return STRING;
    // Only `+` can make something else of a number.
    const numeric = [left, right].filter((side) => side?.kind === 'number' || side?.kind === 'bigint');
    return numeric.length > (node.operator === '+' ? 1 : 0) ? numeric[0] : undefined;
  }
}
