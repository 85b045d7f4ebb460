// Follows names through imports, exports, members and other names to what they stand for.
import type { Expression, ObjectExpression, Span } from 'oxc-parser';
import { importedModule } from './modules.js';
import { argumentTo, bare, nameOf } from './nodes.js';
import { type Binding, placeOf, type Scope, type Space, type Variable } from './scope.js';
import { fault, type Place } from './source.js';

const MAX_DEPTH = 100;
let depth = 0;

/** Runs one step of following a definition, which may turn out to go round in a circle. */
export function deeper<Result>(place: Place, step: () => Result): Result {
  if (depth >= MAX_DEPTH)
    throw fault(place, `${place.source.quote(place.at)} is defined by itself`, 'Write it without recursion.');
  depth++;
  try {
    return step();
  } finally {
    depth--;
  }
}

export const unnamed = (value: Expression, scope: Scope, at: Span = value): Variable => ({
  kind: 'variable',
  name: '',
  value,
  scope,
  at,
});

/** The declaration behind an import or an export. An import from a package stays what it is. */
export function declarationOf(binding: Binding | undefined, space: Space): Binding | undefined {
  if (binding?.kind !== 'local' && binding?.kind !== 'import') return binding;
  return deeper(placeOf(binding), () => {
    if (binding.kind === 'local') return lookUp(binding.scope, space, binding.name);
    const scope = importedModule(binding.from, placeOf(binding));
    if (!scope) return binding;
    const module: Binding = { kind: 'namespace', scope, at: scope.source.program };
    if (binding.name === '*') return module;
    if (binding.name === 'default' && scope.commonJs && space === 'values') return commonJsValue(module);
    return memberOf(module, space, binding.name);
  });
}

export const lookUp = (scope: Scope, space: Space, name: string): Binding | undefined =>
  declarationOf(scope.find(space, name), space);

/** `module.exports` is the function that was assigned to it, or else the module. */
function commonJsValue(module: Binding): Binding {
  const whole = module.scope.commonJs ? declarationOf(module.scope.exports.values.get('default'), 'values') : undefined;
  return whole && isFunction(settled(whole)) ? whole : module;
}

function objectIn(binding: Binding): ObjectExpression | undefined {
  if (binding.kind !== 'variable' || !binding.value || binding.member !== undefined) return undefined;
  const value = bare(argumentTo('Object.freeze', bare(binding.value)) ?? binding.value);
  return value.type === 'ObjectExpression' ? value : undefined;
}

const isFunction = (binding: Binding): boolean =>
  binding.kind === 'function' ||
  (binding.kind === 'variable' && binding.value !== undefined && /Function/.test(bare(binding.value).type));

/** What a module, a namespace or an object literal holds, not yet followed. `*` stands for members that are unknown. */
export function membersOf(owner: Binding, space: Space, seen = new Set<unknown>()): Map<string, Binding> {
  const members = new Map<string, Binding>();
  const target = settled(owner);
  const { scope } = target;
  const object = objectIn(target);
  if (!object && target.kind !== 'namespace') return members.set('*', owner);
  if (seen.has(object ?? scope)) return members;
  seen.add(object ?? scope);
  function include(other: Binding | undefined): void {
    for (const [name, member] of other ? membersOf(other, space, seen) : [])
      if (name !== 'default' || object) members.set(name, member);
  }

  if (object) {
    for (const property of object.properties) {
      if (property.type === 'SpreadElement') include(unnamed(property.argument, scope));
      else {
        const name = nameOf(property.key, property.computed) ?? '*';
        const value = property.kind === 'init' && name !== '*' ? property.value : undefined;
        members.set(name, { kind: 'variable', name, value, scope, at: property });
      }
    }
    return members;
  }
  for (const { binding, typesOnly } of scope.stars)
    if (space === 'types' || !typesOnly) include(declarationOf(binding, space));
  const whole = scope.commonJs && space === 'values' && declarationOf(scope.exports.values.get('default'), space);
  const isSpread = whole && !isFunction(settled(whole));
  if (isSpread) include(whole);
  for (const [name, binding] of scope.exports[space]) {
    // `export type X` beside an `export *` that has a value X does not hide it.
    const isElsewhere = binding.kind === 'local' && !scope.find(space, binding.name);
    if (!isElsewhere && !(isSpread && name === 'default')) members.set(name, binding);
  }
  return members;
}

export function memberOf(owner: Binding, space: Space, name: string): Binding | undefined {
  const target = settled(owner);
  if (target.kind === 'enum') return target.member === undefined ? { ...target, member: name } : undefined;
  if (target.kind === 'import') return { ...target, name };
  const own = target.kind === 'namespace' && !target.scope.commonJs ? target.scope.exports[space].get(name) : undefined;
  return declarationOf(own, space) ?? declarationOf(membersOf(target, space).get(name), space);
}

/** What a variable's value refers to, if it is a name, a member or a `require`. */
export function referentOf({ value, member, scope }: Variable): Binding | undefined {
  if (!value) return undefined;
  if (member !== undefined) return memberOf(unnamed(value, scope), 'values', member);
  const node = bare(value);
  if (node.type === 'Identifier') return lookUp(scope, 'values', node.name);
  if (node.type === 'MemberExpression') {
    const name = nameOf(node.property, node.computed);
    return name === undefined ? undefined : memberOf(unnamed(node.object, scope), 'values', name);
  }
  const required = argumentTo('require', node);
  if (required?.type !== 'Literal') return undefined;
  const module = declarationOf({ kind: 'import', from: String(required.value), name: '*', scope, at: node }, 'values');
  return module?.kind === 'namespace' ? commonJsValue(module) : module;
}

/** The binding, and each one that it refers to in turn. */
export function chainOf(binding: Binding): Binding[] {
  return deeper(placeOf(binding), () => {
    const next = binding.kind === 'variable' ? referentOf(binding) : undefined;
    return next ? [binding, ...chainOf(next)] : [binding];
  });
}

export const settled = (binding: Binding): Binding => chainOf(binding).at(-1) as Binding;
