// Every way to change one thing in a port. Names and help texts are left alone: a changed one is too easy to find.
import { parseSync } from 'oxc-parser';

const TEXT_KEYS = /^(help|description|epilog|usage|title|metavar|prog|dest)$/;
const NAMING_CALLS = /^(add_argument|add_parser|add_argument_group|named|by_value|enum_member)$/;
/** What `port` writes whole, and nobody edits. */
const HELPERS = /^(Path|int|named|expanduser|range|enum_member|by_value)$/;

const swaps = (...pairs) => new Map(pairs.flatMap((pair) => [pair, pair.toReversed()]));
const WORDS = swaps(['+', '*'], ['store_true', 'store_false'], ['append', 'extend'], ['int', 'float'], ['r', 'a']);
const ONE_WAY = { '?': '*', count: 'store_true', w: 'a', str: 'int', store: 'append', store_const: 'append_const' };
const OPERATORS = swaps(['<', '<='], ['>', '>='], ['+', '-'], ['*', '/'], ['===', '!=='], ['||', '&&']);
const METHODS = swaps(['push', 'unshift'], ['min', 'max'], ['toUpperCase', 'toLowerCase'], ['trimStart', 'trimEnd']);
METHODS.set('trim', 'trimEnd').set('replaceAll', 'replace');

/** A count one higher, a range one shorter, an anchor less. */
function patternChanges(text) {
  const edit = ({ 0: old, index }, replacement) => text.slice(0, index) + replacement + text.slice(index + old.length);
  return [
    ...Array.from(text.matchAll(/(?<=[{,])\d+(?=[,}])/g), (found) => edit(found, Number(found[0]) + 1)),
    ...Array.from(text.matchAll(/(?<=[a0]-)[z9]/g), (found) => edit(found, found[0] === 'z' ? 'y' : '8')),
    ...Array.from(text.matchAll(/(?<=^\/)\^|\$(?=\/\w*$)/g), (found) => edit(found, '')),
  ];
}

/** `[kind, node, replacement]` for each change to this node. `key` is the option or property that holds it. */
function changesTo(node, parent, key, source) {
  const text = (part) => source.slice(part.start, part.end);
  const kindOr = (usual) => ({ default: 'default', const: 'default', nargs: 'nargs', choices: 'choice' })[key] ?? usual;
  const isTable = (each) => each?.type === 'ObjectExpression' && !key?.match(/^[a-z_]+$/);
  const between = (items, open, close) => open + items.join(', ') + close;
  if (node.regex) return patternChanges(text(node)).map((each) => ['pattern', node, each]);
  if (node.type === 'Literal' && typeof node.value === 'number')
    return [1, -1].map((step) => [
      kindOr(/^[a-zA-Z]$/.test(key ?? '') ? 'table' : 'bound'),
      node,
      `(${node.value + step})`,
    ]);
  if (node.type === 'Literal' && typeof node.value === 'boolean') return [[kindOr('setting'), node, !node.value]];
  if (node.type === 'Literal' && typeof node.value === 'string') {
    if (parent.type === 'CallExpression' && NAMING_CALLS.test((parent.callee.property ?? parent.callee).name))
      return [];
    if (!/^(nargs|action|type)$/.test(key ?? ''))
      return [[kindOr(node.value.includes(' ') ? 'message' : 'text'), node, JSON.stringify(`${node.value}x`)]];
    const other = WORDS.get(node.value) ?? ONE_WAY[node.value];
    return other ? [[kindOr('operation'), node, `'${other}'`]] : [];
  }
  if (node.type === 'TemplateLiteral') return [[kindOr('message'), node, `${text(node).slice(0, -1)}x\``]];
  if (OPERATORS.has(node.operator) && node.left) {
    const changed = `(${text(node.left)}) ${OPERATORS.get(node.operator)} (${text(node.right)})`;
    return [[/[<>]/.test(node.operator) ? 'bound' : 'operation', node, `(${changed})`]];
  }
  if (node.type === 'MemberExpression' && METHODS.has(node.property.name))
    return [['operation', node.property, METHODS.get(node.property.name)]];
  if (node.type === 'ArrayExpression' && node.elements.length > 0) {
    const items = node.elements.map(text);
    const others = [items.slice(0, -1), [...items, "'extra'"], ...(items.length > 1 ? [items.toReversed()] : [])];
    return others.map((each) => [kindOr('operation'), node, between(each, '[', ']')]);
  }
  if (isTable(node) && parent.type === 'VariableDeclarator') {
    const entries = node.properties.map(text);
    const others = [...entries.map((_, index) => entries.toSpliced(index, 1)), [...entries, 'w: 5']];
    return others.map((each) => ['table', node, between(each, '{ ', ' }')]);
  }
  const isEffect =
    node.type === 'IfStatement' || (node.type === 'ExpressionStatement' && /^namespace/.test(text(node)));
  return isEffect ? [['operation', node, ';']] : [];
}

function* walk(node, parent, key, source) {
  const name = node.type === 'Property' ? node.key.name : undefined;
  if (/^(Import|TSType)/.test(node.type) || TEXT_KEYS.test(name ?? '') || HELPERS.test(node.id?.name ?? '')) return;
  yield* changesTo(node, parent, key, source);
  const inner = /Function/.test(node.type) ? undefined : (name ?? key);
  for (const child of Object.values(node).flat()) if (child?.type) yield* walk(child, node, inner, source);
}

export function mutantsOf(source) {
  return Array.from(walk(parseSync('port.ts', source).program, undefined, undefined, source), ([kind, node, code]) => {
    const line = source.slice(0, node.start).split('\n').length;
    const change = `${source.slice(node.start, node.end)} => ${code}`.replace(/\s+/g, ' ');
    return { kind, line, change, text: source.slice(0, node.start) + code + source.slice(node.end) };
  });
}
