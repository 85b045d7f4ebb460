// Small questions about syntax trees.
import type { Expression, Node } from 'oxc-parser';

/** Without parentheses and what only the type checker sees. */
export function bare(node: Expression): Expression {
  switch (node.type) {
    case 'ParenthesizedExpression':
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
    case 'TSNonNullExpression':
      return bare(node.expression);
    default:
      return node;
  }
}

/** The name of a property, a member or an export, unless it is computed. */
export function nameOf(key: Node, computed = false): string | undefined {
  if (key.type === 'Literal') return String(key.value);
  return key.type === 'Identifier' && !computed ? key.name : undefined;
}

/** `a.b.c` as its names, in an expression or a type. Empty if it is anything else. */
export function dottedName(node: Node): string[] {
  if (node.type === 'Identifier') return [node.name];
  if (node.type === 'TSQualifiedName') return [...dottedName(node.left), node.right.name];
  if (node.type !== 'MemberExpression') return [];
  const owner = dottedName(node.object);
  const name = nameOf(node.property, node.computed);
  return owner.length > 0 && name !== undefined ? [...owner, name] : [];
}

/** The only argument of a call to the function with this dotted name. */
export function argumentTo(callee: string, node: Expression): Expression | undefined {
  if (node.type !== 'CallExpression' || dottedName(node.callee).join('.') !== callee) return undefined;
  const [first] = node.arguments;
  return first?.type === 'SpreadElement' ? undefined : first;
}

/** The variables that a parameter or a declaration makes. */
export function boundNames(pattern: Node | null): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'AssignmentPattern':
      return boundNames(pattern.left);
    case 'RestElement':
      return boundNames(pattern.argument);
    case 'Property':
      return boundNames(pattern.value);
    case 'ObjectPattern':
      return pattern.properties.flatMap(boundNames);
    case 'ArrayPattern':
      return pattern.elements.flatMap(boundNames);
    default:
      return [];
  }
}

/** Shows `visit` every node, with those that hold it, outermost first. */
export function walk(node: Node, visit: (node: Node, holders: readonly Node[]) => void, holders: Node[] = []): void {
  visit(node, holders);
  holders.push(node);
  for (const value of Object.values(node)) {
    if (typeof value !== 'object') continue;
    for (const child of Array.isArray(value) ? value : [value]) if (child?.type) walk(child, visit, holders);
  }
  holders.pop();
}
