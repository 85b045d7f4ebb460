import type { Action } from '../model/action.js';
import { SHARED } from '../model/definitions.js';
import { sayIn } from '../model/dialect.js';
import type { _ActionsContainer, _ArgumentGroup } from './container.js';
import type { Parser } from './state.js';

/** Matches a parent's built-in section to the child's when their titles differ because their languages do. */
function builtInSection(child: Parser, parent: Parser, group: _ArgumentGroup): _ArgumentGroup | undefined {
  const { dialect } = parent[SHARED];
  if (dialect.translator === child[SHARED].dialect.translator) return undefined;
  if (group.title === sayIn(dialect, 'optionsTitle')) return child._optionals;
  return group.title === sayIn(dialect, 'positionalsTitle') ? child._positionals : undefined;
}

/** Gives `child` the parent's arguments, groups, defaults and types. The two share the actions, as in CPython. */
export function inherit(child: Parser, parent: Parser): void {
  const sectionsByTitle = new Map(
    child._action_groups
      .filter((group) => !child[SHARED].requiredGroups?.includes(group))
      .map((group) => [group.title, group]),
  );
  const counterparts = new Map<_ActionsContainer, _ActionsContainer>();
  const homes = new Map<Action, _ActionsContainer>();

  for (const group of parent._action_groups) {
    const { title, description, conflict_handler } = group;
    // Never merge a required group by title, or another group's arguments would satisfy it.
    const required = parent[SHARED].requiredGroups?.includes(group);
    const existing = required ? undefined : (builtInSection(child, parent, group) ?? sectionsByTitle.get(title));
    const section =
      existing ?? child.add_argument_group(title, description, { conflict_handler, ...(required && { required }) });
    if (!required) sectionsByTitle.set(title, section);
    counterparts.set(group, section);
    for (const action of group._group_actions) homes.set(action, section);
  }
  for (const { _container, _group_actions, required } of parent._mutually_exclusive_groups) {
    const exclusive = (counterparts.get(_container) ?? child).add_mutually_exclusive_group({ required });
    for (const action of _group_actions) homes.set(action, exclusive);
  }
  // Resolving a conflict can take an action out of the parent's list.
  for (const action of [...parent._actions]) (homes.get(action) ?? child)._add_action(action);

  child[SHARED].hasVariables ||= parent[SHARED].hasVariables;
  Object.assign(child._defaults, parent._defaults);
  for (const [name, type] of parent[SHARED].registeredTypes ?? []) {
    if (name !== undefined) (child[SHARED].registeredTypes ??= new Map()).set(name, type);
  }
}
