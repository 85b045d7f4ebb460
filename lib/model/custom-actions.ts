// Makes an action of a program's own class. Its constructor may give any key a meaning, and `super(options)` hands on
// those keys too, so whether a key was a mistake shows only in what the constructor does with it.

import { closestMatch } from '../text/close-match.js';
import { repr } from '../text/repr.js';
import { Action, type ActionOptions, ON_ARRIVAL } from './action.js';
import { ARGUMENT_RULES, checkApplies, type GivenOptions, ownerOf } from './argument-rules.js';
import { type ClassOrFunction, invoke } from './callable.js';
import { optionFault } from './check-options.js';
import { ACTION_ATTRIBUTES } from './constants.js';
import { DefinitionError } from './errors.js';
import { addFacts } from './facts.js';
import { STOCK_ACTIONS, VALUE_OPTIONS } from './stock-actions.js';

const isAttribute = (key: string): boolean => (ACTION_ATTRIBUTES as readonly string[]).includes(key);

export interface Construction {
  readonly action: Action;
  /** Whether the class's own code read the option, or took it out of those that it passed on. */
  used(key: string): boolean;
  /** Whether the action has copied all its options onto itself, which says nothing of any one of them. */
  readonly copiesOptions: boolean;
}

/** Constructs the action from options that count how often each is read. */
export function construct(actionClass: object, options: GivenOptions): Construction {
  const reads = new Map<PropertyKey, number>();
  const watched = {};
  let arrived: object | undefined;
  const onArrival = (received: object): void => {
    arrived ??= received;
  };
  for (const [key, given] of [...Object.entries(options), [ON_ARRIVAL, onArrival] as const]) {
    let value: unknown = given;
    Object.defineProperty(watched, key, {
      enumerable: true,
      configurable: true,
      get(): unknown {
        reads.set(key, (reads.get(key) ?? 0) + 1);
        return value;
      },
      set(changed: unknown): void {
        value = changed;
      },
    });
  }
  const action = invoke(actionClass as ClassOrFunction<ActionOptions, Action>, watched as ActionOptions);
  if (typeof action?.call !== 'function' || !Array.isArray(action.option_strings))
    throw new DefinitionError(`action ${repr(actionClass)} does not make an Action`, 'action');

  const counts = new Map(reads);
  const isPassedOn = arrived === watched;
  // Only `Action` knows the symbol, so each other read of it was a copy of all the options.
  const copies = (counts.get(ON_ARRIVAL) ?? 0) - Number(isPassedOn);
  const copiesOptions = ON_ARRIVAL in action;
  function used(key: string): boolean {
    const count = counts.get(key) ?? 0;
    if (count > copies + Number(isPassedOn && isAttribute(key))) return true;
    return count > 0 && !(arrived && key in arrived) && !(copiesOptions && key in action);
  }
  return { action, used, copiesOptions };
}

/** The options that a class takes if no constructor on the way up to a stock class has a parameter. */
function inheritedKeys(actionClass: unknown): readonly string[] | undefined {
  const stock = actionClass === Action ? VALUE_OPTIONS : STOCK_ACTIONS.get(actionClass)?.takes;
  if (stock || typeof actionClass !== 'function' || actionClass.length > 0) return stock;
  return inheritedKeys(Object.getPrototypeOf(actionClass));
}

/** Whether the action has put the option, or all its options, aside for later. */
function keeps(action: Action, key: string, value: unknown): boolean {
  return Object.entries(action).some(
    ([name, kept]) => !isAttribute(name) && (kept === value || (typeof kept === 'object' && kept && key in kept)),
  );
}

/** Whether a custom action has a meaning of its own for an option that has one here too. */
export function ownsOption(custom: Construction, key: string, value: unknown, isValid: boolean): boolean {
  const { action, used, copiesOptions } = custom;
  if (used(key)) return true;
  return isValid ? !copiesOptions && action[key as keyof Action] === value : keeps(action, key, value);
}

export function makeCustomAction(
  actionClass: object,
  options: GivenOptions,
  names: readonly string[],
  given: GivenOptions,
): Construction {
  const construction = construct(actionClass, options);
  const { action, used } = construction;
  const takes = inheritedKeys(actionClass);
  for (const [key, value] of Object.entries(options)) {
    if (key === 'option_strings') continue;
    const rule = Object.hasOwn(ARGUMENT_RULES, key) ? ARGUMENT_RULES[key] : undefined;
    const isStock = takes !== undefined && !used(key);
    const isWrong = rule
      ? (isStock || (isAttribute(key) && action[key as 'help'] === value)) && !rule.accepts(value)
      : !used(key) && !keeps(action, key, value) && (isStock || closestMatch(key, Object.keys(ARGUMENT_RULES), 0.8));
    if (isWrong) throw optionFault(ownerOf(names, given), ARGUMENT_RULES, key, value);
    // `required` is also what a positional gets by itself.
    if (isStock && rule && key in given) checkApplies(key, takes, names, given);
  }
  addFacts(action, { recipe: { names, options: { ...given }, made: { ...action } } });
  return construction;
}

/** Whether a custom action's constructor reads the option, so that an add-on must leave the option to it. */
export function readsOption(options: GivenOptions, key: string): boolean {
  const { action, ...rest } = options;
  if (typeof action !== 'function' || inheritedKeys(action) || !(key in rest)) return false;
  const custom = construct(action, { ...rest, option_strings: ['--x'], dest: 'x' });
  return ownsOption(custom, key, rest[key], true);
}
