// Applies one occurrence of an argument, typed or from a source: converts its strings and calls its action.

import type { Action } from '../model/action.js';
import { isSubcommands, RUN_COMMAND } from '../model/commands.js';
import { booleanOf } from '../model/converters.js';
import { SHARED } from '../model/definitions.js';
import { getValue, setValue } from '../model/dests.js';
import { factsOf } from '../model/facts.js';
import { argumentName } from '../model/naming.js';
import {
  _AppendAction,
  _AppendConstAction,
  _CountAction,
  BooleanOptionalAction,
  isNegation,
  isSwitch,
  STOCK_CALLS,
} from '../model/stock-actions.js';
import { usageError } from '../model/usage-errors.js';
import { after, type Eventual, Pending } from '../model/waiting.js';
import { say } from '../text/translation.js';
import { type Level, type Provenance, TYPED } from './record.js';
import { givenRivals } from './slots.js';
import { NO_VALUE, valuesFor } from './values.js';

/** Adds advice to a deprecation warning, if the `deprecated` option was a text. */
export const withReplacement = (message: string, deprecation: boolean | string | undefined): string =>
  deprecation && deprecation !== true ? say('withAdvice', { message, advice: deprecation }) : message;

export function warnIfDeprecated({ parse, parser }: Level, action: Action, name: string | undefined): void {
  if (!action.deprecated) return;
  const warning =
    name === undefined
      ? say('deprecatedArgument', { argument_name: action.dest })
      : say('deprecatedOption', { option: name });
  parse.warnOnce(parser, withReplacement(warning, factsOf(action).deprecation));
}

function checkRivals(level: Level, action: Action): void {
  const [rival] = givenRivals({ action, level });
  if (!rival) return;
  const message = { id: 'notAllowedWith', values: [argumentName(rival.action) ?? ''] } as const;
  throw usageError({ code: 'conflicting_arguments', action, message });
}

/**
 * Calls a custom action. The action may keep any list or set any dest, so lists stop growing in place, and shared dests
 * are copied to all levels afterwards.
 */
function callCustom(level: Level, action: Action, values: unknown, name: string | undefined): Eventual<void> {
  const { parse, parser, namespace } = level;
  parse.growingLists = undefined;
  // The action is run again after waiting for a promise. Keep a copy, because the first run may change the list.
  const kept = parse.waits && Array.isArray(values) ? [...values] : undefined;
  let runs = 0;
  return after(
    parse.callHook(() => void action.call(parser, namespace, kept && runs++ > 0 ? [...kept] : values, name)),
    () => {
      parse.growingLists = undefined;
      if (parse.hasGlobals) for (const dest of Object.keys(namespace)) parse.sharedSlot(dest)?.spreadFrom(level);
    },
  );
}

/** Whether `count` or `append` can add to the value. Another level's argument may have stored another kind of value. */
function canBuildOn(action: Action, value: unknown): boolean {
  if (action instanceof _CountAction) return typeof value === 'number' || typeof value === 'boolean';
  return Array.isArray(value) || !(action instanceof _AppendAction || action instanceof _AppendConstAction);
}

function act(level: Level, action: Action, values: unknown, name: string | undefined): Eventual<void> {
  if (values === NO_VALUE) return;
  const { parse, parser, namespace } = level;
  if (!STOCK_CALLS.has(action.call)) return callCustom(level, action, values, name);
  if (isSubcommands(action)) return action[RUN_COMMAND](parser, namespace, values as string[]);
  const shared = parse.sharedSlot(action.dest);
  if (shared && !canBuildOn(action, getValue(namespace, action.dest))) setValue(namespace, action.dest, undefined);
  action.call(parser, namespace, values, name);
  shared?.spreadFrom(level);
}

/**
 * Converts an argument's strings and calls its action. `name` is the option string, or `undefined` for a positional.
 * `at` is the level whose strings are being read.
 */
export function take(
  at: Level,
  action: Action,
  texts: readonly string[],
  name?: string,
  from: Provenance = TYPED,
): Eventual<void> {
  const level = at.holderOf(action);
  if (name === undefined && texts.length === 0) return leaveOut(level, action);
  if (level.parser[SHARED].hasExtras && factsOf(action).secret) level.parse.conceal(texts);
  warnIfDeprecated(level, action, name);
  const values = valuesFor(level, action, texts);
  if (values instanceof Pending) return after(values, give.bind(undefined, level, action, name, from));
  return give(level, action, name, from, values);
}

export function give(
  level: Level,
  action: Action,
  name: string | undefined,
  from: Provenance,
  values: unknown,
): Eventual<void> {
  const mayHaveRivals = level.parse.hasGlobals || level.parser._mutually_exclusive_groups.length > 0;
  if (mayHaveRivals && (level.met.get(action) ?? { isUnset: true }).isUnset) checkRivals(level, action);
  level.met.set(action, { name, from });
  return act(level, action, values, name);
}

/** Calls the action of a positional that got no strings, with its default, unless another level has set the dest. */
function leaveOut(level: Level, action: Action): Eventual<void> {
  level.met.set(action, undefined);
  if (level.parse.sharedSlot(action.dest)?.given.length) return;
  return after(valuesFor(level, action, []), (values) => act(level, action, values, undefined));
}

/**
 * Takes `--x=true` as `--x`, and `--x=false` as `--no-x`. If there is no `--no-x`, the flag stores the opposite value
 * and counts as not given.
 */
export function takeSwitch(at: Level, action: Action, name: string, input: string): Eventual<void> {
  const isOn = booleanOf(input);
  if (isOn === undefined)
    throw usageError({ code: 'invalid_value', action, message: { id: 'invalidFlag', values: [{ input }] } });
  const negates = (each: string): boolean => action instanceof BooleanOptionalAction && isNegation(action, each);
  const meant = isOn ? name : action.option_strings.find((each) => negates(each) !== negates(name));
  if (meant !== undefined) return take(at, action, [], meant);
  if (!isSwitch(action)) return;
  const level = at.holderOf(action);
  warnIfDeprecated(level, action, name);
  setValue(level.namespace, action.dest, action.const === false);
  level.met.set(action, { name, from: TYPED, isUnset: true });
  level.parse.sharedSlot(action.dest)?.spreadFrom(level);
}
