// Applies the arguments that a parse finds to its namespace, and checks the whole at the end.

import type { Action, ActionParser } from '../model/action.js';
import { SUPPRESS } from '../model/constants.js';
import type { Definitions, ExclusiveSet } from '../model/definitions.js';
import { getValue, hasValue, setValue } from '../model/dests.js';
import { hasGrowingLists, releaseLists } from '../model/growing-lists.js';
import { Namespace } from '../model/namespace.js';
import { STOCK_CALLS } from '../model/stock-actions.js';
import { isPlainObject } from '../text/objects.js';
import type { OptionSyntax } from './options.js';
import { conflictingArguments, missingArguments, missingOneOf } from './usage-errors.js';
import { NO_VALUE, type ValueHooks, valuesFor } from './values.js';

/** A parser, as the engine sees it. */
export interface EngineParser extends ActionParser, OptionSyntax, ValueHooks {
  _warning(message: string): void;
}

/** A class field without a value is an own `undefined`, which was never meant as a `None` that outranks the default. */
export function clearDeclaredFields({ actions, defaults }: Definitions, namespace: Namespace): void {
  if (isPlainObject(namespace) || Object.getPrototypeOf(namespace) === Namespace.prototype) return;
  for (const dest of [...actions.map((action) => action.dest), ...defaults.keys()]) {
    if (namespace[dest] === undefined) Reflect.deleteProperty(namespace, dest);
  }
}

export function applyDefaults({ actions, defaults }: Definitions, namespace: Namespace): void {
  actions.forEach(({ dest, default: value }) => {
    if (value !== SUPPRESS && dest !== SUPPRESS && !hasValue(namespace, dest))
      setValue(namespace, dest, value ?? undefined);
  });
  if (defaults.size === 0) return;
  defaults.forEach((value, dest) => {
    if (!hasValue(namespace, dest)) setValue(namespace, dest, value);
  });
}

export class Outcome {
  /** The actions that were met: `true` if they were typed, `false` for a positional that matched nothing. */
  readonly seen = new Map<Action, boolean>();
  /** The parse of the subcommand that was chosen. */
  callee: Outcome | undefined = undefined;
  /** What the subcommand's parser did not recognize. */
  passedUp: readonly string[] | undefined = undefined;
  private warned: Set<string> | undefined = undefined;
  private groupsByAction: Map<Action, ExclusiveSet[]> | undefined = undefined;

  constructor(
    readonly parser: EngineParser,
    readonly namespace: Namespace,
    /** The parse that chose this one as its subcommand. */
    readonly caller: Outcome | undefined,
  ) {
    if (caller) caller.callee = this;
  }

  /** Records one occurrence of an argument. `name` is the option string, or `undefined` for a positional. */
  take(action: Action, texts: readonly string[], name?: string): void {
    const typed = name !== undefined || texts.length > 0;
    if (typed && action.deprecated) this.warn(name === undefined ? `argument '${action.dest}'` : `option '${name}'`);
    const values = valuesFor(this.parser, action, texts);
    if (this.parser._definitions.exclusiveGroups.length > 0 && typed && !this.seen.get(action))
      this.checkRivals(action);
    this.seen.set(action, typed);
    if (values === NO_VALUE) return;
    this.releaseListsFrom(action);
    action.call(this.parser, this.namespace, values, name);
    this.releaseListsFrom(action);
  }

  /** A custom action may keep a list that it finds in the namespace, or one that it has just appended to. */
  private releaseListsFrom({ call }: Action): void {
    if (hasGrowingLists() && !STOCK_CALLS.has(call)) releaseLists();
  }

  private warn(subject: string): void {
    this.warned ??= new Set();
    if (!this.warned.has(subject)) this.parser._warning(`${subject} is deprecated`);
    this.warned.add(subject);
  }

  groupsOf(action: Action): readonly ExclusiveSet[] {
    if (!this.groupsByAction) {
      const groups = (this.groupsByAction = new Map<Action, ExclusiveSet[]>());
      for (const group of this.parser._definitions.exclusiveGroups) {
        for (const member of group._group_actions) groups.set(member, [...(groups.get(member) ?? []), group]);
      }
    }
    return this.groupsByAction.get(action) ?? [];
  }

  private checkRivals(action: Action): void {
    for (const group of this.groupsOf(action)) {
      const rival = group._group_actions.find((member) => this.seen.get(member));
      if (rival) throw conflictingArguments(action, rival);
    }
  }

  /** Converts the string defaults that are still in place, and refuses a command line that lacks something. */
  finish(): void {
    const { actions, exclusiveGroups } = this.parser._definitions;
    const missing: Action[] = [];
    actions.forEach((action) => {
      const fallback = action.default;
      const matters = action.required || (typeof fallback === 'string' && fallback !== SUPPRESS);
      if (!matters || this.seen.has(action)) return;
      if (action.required) missing.push(action);
      else this.convertDefault(action, fallback as string);
    });
    if (missing.length > 0) throw missingArguments(missing);
    const unmet = exclusiveGroups.find(
      (group) => group.required && !group._group_actions.some((member) => this.seen.get(member)),
    );
    if (unmet) throw missingOneOf(unmet._group_actions);
  }

  private convertDefault(action: Action, text: string): void {
    if (getValue(this.namespace, action.dest) !== text) return;
    if (action.type !== undefined && this.wasTyped(action.dest, text)) return;
    setValue(this.namespace, action.dest, this.parser._get_value(action, text));
  }

  /**
   * Whether another argument put the same text there. CPython asks by object identity, and it shares the objects of
   * one-character strings, so those count as the default.
   */
  private wasTyped(dest: string, text: string): boolean {
    if (text.length <= 1) return false;
    for (const [other, typed] of this.seen) if (typed && other.dest === dest && other.nargs !== 0) return true;
    return false;
  }
}
