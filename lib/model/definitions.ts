import type { Action } from './action.js';
import { looksNegative } from './numbers.js';

/** A set of arguments of which at most one may be given. */
export interface ExclusiveSet {
  required: boolean;
  readonly _group_actions: readonly Action[];
}

/** What a parser and its groups share. Parses read it afresh, so nothing goes stale when a definition changes. */
export class Definitions<Exclusive extends ExclusiveSet = ExclusiveSet> {
  readonly actions: Action[] = [];
  readonly exclusiveGroups: Exclusive[] = [];
  readonly defaults = new Map<string, unknown>();
  readonly byOption: Record<string, Action> = Object.create(null);
  /** The keys of `byOption`, which are slow to list. */
  readonly optionStrings: string[] = [];
  /** With an option such as `-1`, negative numbers are no longer values. */
  hasNegativeOption = false;
  registeredTypes: Map<unknown, unknown> | undefined = undefined;
  registeredActions: Map<unknown, unknown> | undefined = undefined;

  add(action: Action): void {
    this.actions.push(action);
    action.option_strings.forEach((name) => {
      if (this.byOption[name] === undefined) this.optionStrings.push(name);
      this.byOption[name] = action;
      if (looksNegative(name)) this.hasNegativeOption = true;
    });
  }

  /** Takes an option string from its action, and drops the action if that was its last. */
  release(name: string): void {
    const action = this.byOption[name];
    if (!action) return;
    delete this.byOption[name];
    remove(this.optionStrings, name);
    remove(action.option_strings, name);
    if (action.option_strings.length > 0 || !action._section) return;
    remove(action._section._actions, action);
    remove(action._section._group_actions, action);
  }
}

function remove<Item>(list: Item[], item: Item): void {
  const index = list.indexOf(item);
  if (index >= 0) list.splice(index, 1);
}
