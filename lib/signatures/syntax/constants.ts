// The values that the source alone decides.
import type { Expression, Node, TSEnumDeclaration } from 'oxc-parser';
import { argumentTo, bare, dottedName, nameOf, walk } from './nodes.js';
import { deeper, lookUp, referentOf, unnamed } from './references.js';
import { type Binding, placeOf, Scope, type Variable } from './scope.js';

export const UNKNOWN: unique symbol = Symbol('known only at run time');

const OPERATORS: Readonly<Record<string, (left: number, right: number) => number>> = {
  '+': (left, right) => left + right,
  '-': (left, right) => left - right,
  '*': (left, right) => left * right,
  '/': (left, right) => left / right,
  '**': (left, right) => left ** right,
  '<<': (left, right) => left << right,
  '|': (left, right) => left | right,
};

const GLOBALS = new Map<string, unknown>([
  ['undefined', undefined],
  ['Infinity', Infinity],
]);

const MUTATORS = /^(push|pop|shift|unshift|splice|sort|reverse|fill)$/;

/** Whether its module assigns to a part of this `const`, or hands it to something that could. */
function isChanged({ name, scope }: Variable): boolean {
  let changed = false;
  const isPart = (node: Node): boolean =>
    node.type === 'MemberExpression' ? isPart(node.object) : nameOf(bare(node as Expression), false) === name;
  walk(scope.source.program, (node) => {
    if (node.type === 'AssignmentExpression') changed ||= isPart(node.left);
    if (node.type === 'UpdateExpression') changed ||= isPart(node.argument);
    if (node.type === 'UnaryExpression' && node.operator === 'delete') changed ||= isPart(node.argument);
    if (node.type !== 'CallExpression') return;
    changed ||= isPart(node.callee) && MUTATORS.test(dottedName(node.callee).at(-1) ?? '');
    changed ||= node.arguments.some((argument) => argument.type === 'Identifier' && argument.name === name);
  });
  return changed;
}

/** Each member's value, or `UNKNOWN`. */
export function enumValues(node: TSEnumDeclaration, outer: Scope): Map<string, unknown> {
  const values = new Map<string, unknown>();
  const scope = new Scope(outer.source, outer);
  let previous: unknown = -1;
  for (const member of node.body.members) {
    const name = nameOf(member.id) ?? '';
    const counted = typeof previous === 'number' ? previous + 1 : UNKNOWN;
    const value = member.initializer ? constantOf(member.initializer, scope) : counted;
    values.set(name, (previous = value));
    // Later members may name earlier ones, with or without the enum's name.
    const literal = value === UNKNOWN ? undefined : ({ ...member, type: 'Literal', value } as unknown as Expression);
    scope.values.set(name, { kind: 'variable', name, value: literal, scope, at: member });
    const soFar = { ...node, body: { ...node.body, members: node.body.members.slice(0, values.size) } };
    scope.values.set(node.id.name, { kind: 'enum', node: soFar, scope: outer, at: node });
  }
  return values;
}

function constantIn(binding: Binding | undefined): unknown {
  if (binding?.kind === 'enum' && binding.member !== undefined)
    return enumValues(binding.node, binding.scope).get(binding.member) ?? UNKNOWN;
  if (binding?.kind !== 'variable' || !binding.value || binding.reassignable) return UNKNOWN;
  const { value: node, scope, member } = binding;
  const value = deeper(placeOf(binding), () =>
    member === undefined ? constantOf(node, scope) : memberValue(node, member, scope),
  );
  const isFixed = typeof value !== 'object' || value === null || /as const$|^Object\.freeze/.test(textOf(node, scope));
  return isFixed || !isChanged(binding) ? value : UNKNOWN;
}

const textOf = ({ start, end }: Expression, scope: Scope): string => scope.source.text.slice(start, end);

function memberValue(object: Expression, member: string, scope: Scope): unknown {
  const owner = referentOf(unnamed(object, scope));
  if (owner?.kind !== 'variable' || referentOf(owner)?.kind === 'namespace')
    return constantIn(referentOf({ ...unnamed(object, scope), member }));
  const whole = constantOf(object, scope);
  return whole instanceof Object && Object.hasOwn(whole, member) ? whole[member as never] : UNKNOWN;
}

const allKnown = (parts: readonly unknown[]): boolean => !parts.includes(UNKNOWN);

/** The expression's value, or `UNKNOWN`. */
export function constantOf(expression: Expression, scope: Scope): unknown {
  const node = bare(expression);
  switch (node.type) {
    case 'Literal':
      return 'regex' in node ? UNKNOWN : node.value;
    case 'TemplateLiteral': {
      const parts = node.expressions.map((part) => constantOf(part, scope));
      if (!allKnown(parts)) return UNKNOWN;
      return node.quasis
        .map(({ value }, index) => value.cooked + (index < parts.length ? `${parts[index]}` : ''))
        .join('');
    }
    case 'UnaryExpression': {
      const value = constantOf(node.argument, scope);
      if (node.operator === '-' && (typeof value === 'number' || typeof value === 'bigint')) return -value;
      return node.operator === '+' && typeof value === 'number' ? value : UNKNOWN;
    }
    case 'BinaryExpression': {
      const [left, right] = [node.left as Expression, node.right].map((side) => constantOf(side, scope));
      if (typeof left === 'string' && typeof right === 'string' && node.operator === '+') return left + right;
      if (typeof left !== 'number' || typeof right !== 'number') return UNKNOWN;
      return OPERATORS[node.operator]?.(left, right) ?? UNKNOWN;
    }
    case 'ArrayExpression': {
      const items = node.elements.flatMap((item) => {
        if (item?.type !== 'SpreadElement') return [item ? constantOf(item, scope) : UNKNOWN];
        const spread = constantOf(item.argument, scope);
        return Array.isArray(spread) ? spread : [UNKNOWN];
      });
      return allKnown(items) ? items : UNKNOWN;
    }
    case 'ObjectExpression': {
      const entries = node.properties.flatMap((property): unknown[][] => {
        if (property.type === 'Property')
          return [[nameOf(property.key, property.computed) ?? UNKNOWN, constantOf(property.value, scope)]];
        const spread = constantOf(property.argument, scope);
        return spread instanceof Object ? Object.entries(spread) : [[UNKNOWN]];
      });
      return entries.every(allKnown) ? Object.fromEntries(entries) : UNKNOWN;
    }
    case 'Identifier':
      return GLOBALS.has(node.name) ? GLOBALS.get(node.name) : constantIn(lookUp(scope, 'values', node.name));
    case 'MemberExpression': {
      const member = nameOf(node.property, node.computed);
      return member === undefined ? UNKNOWN : memberValue(node.object, member, scope);
    }
    default: {
      const frozen = argumentTo('Object.freeze', node);
      return frozen ? constantOf(frozen, scope) : UNKNOWN;
    }
  }
}
