// Finds the declaration of a function that a module hands to `from_signature`.
import type { CallExpression, Node, Statement } from 'oxc-parser';
import { type DeclaredFunction, declaredFunction } from './functions.js';
import { isCompiled } from './syntax/compiler.js';
import { SignatureError } from './syntax/faults.js';
import { dottedName, walk } from './syntax/nodes.js';
import { declarationOf, membersOf, unnamed } from './syntax/references.js';
import { type Binding, Scope } from './syntax/scope.js';
import { fault, isTypeScript, type Source, USE_GENERATE } from './syntax/source.js';

interface Call {
  readonly node: CallExpression;
  readonly scope: Scope;
  /** What its first argument names, if the source tells. */
  readonly declared: DeclaredFunction | undefined;
}

function scopeInside(module: Scope, holders: readonly Node[]): Scope {
  return holders.reduce((scope, holder) => {
    if (holder.type === 'BlockStatement') return new Scope(scope.source, scope, holder.body);
    if ('params' in holder) return scope.withParameters(holder.params);
    const head = holder.type === 'ForOfStatement' ? holder.left : undefined;
    return head ? new Scope(scope.source, scope, [head as Statement]) : scope;
  }, module);
}

const found = new WeakMap<Scope, Call[]>();

function callsIn(module: Scope): Call[] {
  const known = found.get(module);
  if (known) return known;
  const calls: Call[] = [];
  walk(module.source.program, (node, holders) => {
    if (node.type !== 'CallExpression') return;
    const [first] = node.arguments;
    const callee = dottedName(node.callee).at(-1) ?? '';
    const imported = module.values.get(callee);
    const name = imported?.kind === 'import' ? imported.name : callee;
    if (name !== 'from_signature' || !first) return;
    const scope = scopeInside(module, holders);
    calls.push({
      node,
      scope,
      declared: first.type === 'SpreadElement' ? undefined : declaredFunction(unnamed(first, scope)),
    });
  });
  found.set(module, calls);
  return calls;
}

/** A search passes over names that lead nowhere, such as a bundler's special imports: they are not what it is for. */
function unlessUnreadable<Item>(search: () => Item[]): Item[] {
  try {
    return search();
  } catch (error) {
    if (error instanceof SignatureError) return [];
    throw error;
  }
}

/** The function that a name stands for, or else those that are its members. */
const functionsAt = (named: Binding, withMembers: boolean): DeclaredFunction[] =>
  unlessUnreadable(() => {
    const binding = declarationOf(named, 'values');
    const declared = binding && declaredFunction(binding);
    if (declared || !binding || !withMembers) return declared ? [declared] : [];
    return [...membersOf(binding, 'values').values()].flatMap((member) => functionsAt(member, false));
  });

const visible = new WeakMap<Scope, DeclaredFunction[]>();

function visibleIn(scope: Scope | undefined): DeclaredFunction[] {
  if (!scope) return [];
  const own = visible.get(scope) ?? [...scope.values.values()].flatMap((named) => functionsAt(named, true));
  visible.set(scope, own);
  return [...own, ...visibleIn(scope.parent)];
}

/** A compiler calls a default export without a name `file_default`. */
const isCalled = ({ name }: DeclaredFunction, actual: string): boolean =>
  name === actual || (name === 'default' && /(^|_)default$/.test(actual));

/** Whether the stack, which has this file's own lines where it is run as it is or with a source map, shows the call. */
function isOnStack({ node }: Call, source: Source, stack: string): boolean {
  const file = source.path.split(/[\\/]/).at(-1) as string;
  const frame = stack.split('\n').find((line) => line.includes(`${file}:`) || line.includes(`${encodeURI(file)}:`));
  const [line, column] =
    frame
      ?.match(/:(\d+):(\d+)\)?$/)
      ?.slice(1)
      .map(Number) ?? [];
  if (!line || !column) return false;
  const offset = source.text.split('\n', line - 1).reduce((sum, text) => sum + text.length + 1, column - 1);
  return node.start <= offset && offset < node.end;
}

const distinct = (list: readonly (DeclaredFunction | undefined)[]): DeclaredFunction[] => [
  ...new Map(list.flatMap((each) => (each ? [[each.place.at, each]] : []))).values(),
];

export function locate(name: string, module: Scope): DeclaredFunction {
  const { source } = module;
  const calls = callsIn(module);
  const indirect = calls.filter(({ declared }) => !declared);
  const candidatesAt = (call: Call): DeclaredFunction[] =>
    (call.declared ? [call.declared] : visibleIn(call.scope)).filter((each) => isCalled(each, name));
  let candidates = distinct(
    calls.length > 0 ? calls.flatMap(candidatesAt) : visibleIn(module).filter((each) => isCalled(each, name)),
  );
  // The name is enough, unless several functions share it or a call may be passing one that has no declaration here.
  const stack = candidates.length === 1 && indirect.length === 0 ? '' : (new Error().stack ?? '');
  const current = stack ? calls.findLast((call) => isOnStack(call, source, stack)) : undefined;
  if (current) candidates = current.declared ? [current.declared] : distinct(candidatesAt(current));

  const [first, second] = candidates;
  if (first && !second) return first;
  const place = { source, at: (current ?? indirect[0] ?? calls[0])?.node ?? source.program };
  if (second) {
    const places = candidates.map((each) => each.place.source.placeOf(each.place.at)).join(' and ');
    throw fault(place, `functions called '${name}' are declared at ${places}`, 'Rename one of them.');
  }
  const remedy = 'Pass a function that this module declares, or imports by a relative path, and not a wrapper of one.';
  throw fault(
    place,
    `cannot find the declaration of ${name ? `the function '${name}'` : 'a function without a name'}`,
    isCompiled(source) ? USE_GENERATE : isTypeScript(source.path) ? remedy : `${remedy} ${USE_GENERATE}`,
  );
}
