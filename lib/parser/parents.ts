import type { Action } from '../model/action.js';
import type { _ArgumentGroup, ActionContainer, GroupOptions } from './container.js';

interface GroupedContainer extends ActionContainer {
  readonly _action_groups: readonly _ArgumentGroup[];
  add_argument_group(title: string | undefined, description: string | undefined, options: GroupOptions): _ArgumentGroup;
}

/** Gives `child` the parent's arguments, groups, defaults and types. The two share the actions, as in CPython. */
export function inherit(child: GroupedContainer, parent: GroupedContainer): void {
  const sectionsByTitle = new Map(child._action_groups.map((group) => [group.title, group]));
  const counterparts = new Map<ActionContainer, ActionContainer>();
  const homes = new Map<Action, ActionContainer>();

  for (const group of parent._action_groups) {
    const { title, description, conflict_handler } = group;
    const section = sectionsByTitle.get(title) ?? child.add_argument_group(title, description, { conflict_handler });
    sectionsByTitle.set(title, section);
    counterparts.set(group, section);
    for (const action of group._group_actions) homes.set(action, section);
  }
  for (const { _container, _group_actions, required } of parent._mutually_exclusive_groups) {
    const exclusive = (counterparts.get(_container) ?? child).add_mutually_exclusive_group({ required });
    for (const action of _group_actions) homes.set(action, exclusive);
  }
  // Resolving a conflict can take an action out of the parent's list.
  for (const action of [...parent._actions]) (homes.get(action) ?? child)._add_action(action);

  const { defaults, registeredTypes } = parent._definitions;
  for (const [dest, value] of defaults) child._definitions.defaults.set(dest, value);
  for (const [name, type] of registeredTypes ?? []) {
    if (name !== undefined) (child._definitions.registeredTypes ??= new Map()).set(name, type);
  }
}
