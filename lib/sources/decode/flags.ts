// Reads a source's value for arguments that take no strings.
import {
  _AppendConstAction,
  _CountAction,
  _StoreConstAction,
  type Action,
  BooleanOptionalAction,
} from '../../index.js';
import { factsOf, isNegation, isSwitch } from '../../seam/describe.js';
import { booleanOf, HIDDEN, usageError } from '../../seam/parse.js';
import { snakeCase } from '../../text/names.js';
import { repr } from '../../text/repr.js';
import type { Finding } from '../reader.js';
import type { Decoded } from './occurrences.js';
import { invalid, listOf, textOf } from './strings.js';
import { plainData, Written } from './written.js';

/** By the rule at no-color.org, `NO_COLOR` is on whatever value it holds. */
export const isNoColor = ({ variable }: Pick<Finding, 'variable'>): boolean => variable === 'NO_COLOR';

/** Whether the value says yes or no; `undefined` if it says something else. */
function switchOf(finding: Pick<Finding, 'variable' | 'value'>): boolean | undefined {
  const value = plainData(finding.value);
  return isNoColor(finding) || (typeof value === 'object' ? undefined : booleanOf(String(value)));
}

export const isSwitchWord = (finding: Finding): boolean => switchOf(finding) !== undefined;

export const isOff = (finding: Pick<Finding, 'variable' | 'value'>): boolean => switchOf(finding) === false;

/** The value as a word for a flag. How the file spelt the value does not matter here. */
const wordOf = (action: Action, value: unknown): string =>
  textOf(action, value instanceof Written && typeof value.value !== 'object' ? value.value : value).trim();

export function isOn(action: Action, finding: Finding): boolean {
  const word = wordOf(action, finding.value);
  const on = isNoColor(finding) || booleanOf(word);
  if (on === undefined) throw invalid(action, 'invalidFlag', word);
  return on;
}

/** Whether the variable means the dest's opposite: `NO_CACHE=1` on `--no-cache` makes the dest `cache` false. */
export function isNegated(actions: readonly Action[], { variable }: Finding): boolean {
  const dest = snakeCase(actions[0]?.dest as string);
  if (!variable || !actions.some(({ env }) => env === variable)) return false;
  if (!/(^|_)NO_/.test(variable) || /(^|_)no_/.test(dest)) return false;
  const isOpposite = variable.endsWith(`NO_${dest.toUpperCase()}`);
  return isOpposite || actions.some((action) => action.nargs === 0 && action.const !== true);
}

function replay(first: Action, start: unknown, actions: readonly Action[]): Decoded {
  const occurrences = actions.map((action) => ({ action, texts: [] }));
  return { action: actions[0] ?? first, chosen: actions[0], before: { value: start }, occurrences };
}

function store(first: Action, value: unknown, chosen: Action | undefined): Decoded {
  return {
    action: chosen ?? first,
    chosen,
    occurrences: chosen ? [{ action: chosen, texts: [] }] : [],
    after: { value },
  };
}

function decodeBoolean(actions: readonly Action[], first: Action, finding: Finding): Decoded {
  const { option } = finding;
  // Under an option's name, the value says whether that option is given.
  const isInverse = option
    ? option.action.const === false ||
      (option.action instanceof BooleanOptionalAction && isNegation(option.action, option.name))
    : isNegated(actions, finding);
  const on = isOn(first, finding) !== isInverse;
  return store(
    first,
    on,
    actions.find((action) => (action.const ?? true) === on),
  );
}

const decodeSwitch = (action: Action, finding: Finding): Decoded =>
  replay(action, action.default, isOn(action, finding) ? [action] : []);

/** Picks the flag whose `const` equals the value. If the dest has only one flag, yes or no works too. */
function decodeConstants(actions: readonly Action[], first: Action, finding: Finding): Decoded {
  const appends = first instanceof _AppendConstAction;
  const items = appends ? listOf(first, finding.value) : [finding.value];
  const withConstant = (word: string): Action | undefined => actions.find((action) => String(action.const) === word);
  const picked = items.map((item) => withConstant(textOf(first, item).trim()) ?? withConstant(wordOf(first, item)));
  if (picked.every((action) => action !== undefined)) return replay(first, appends ? [] : first.default, picked);
  if (actions.length === 1) return decodeSwitch(first, finding);
  const value = { input: textOf(first, items[picked.indexOf(undefined)]) };
  const choices = factsOf(first).secret ? HIDDEN : actions.map((action) => repr(String(action.const))).join(', ');
  throw usageError({
    code: 'invalid_choice',
    action: first,
    message: { id: 'invalidChoice', values: { value, choices } },
  });
}

function decodeCount(action: Action, { value }: Finding): Decoded {
  const word = wordOf(action, value);
  const count = /^\d{1,15}$/.test(word) ? Number(word) : Number(booleanOf(word));
  if (Number.isNaN(count)) throw invalid(action, 'invalidCount', word);
  return store(action, count, count > 0 ? action : undefined);
}

export function decodeFlags(actions: readonly Action[], finding: Finding): Decoded {
  const first = actions[0] as Action;
  if (actions.every(isSwitch)) return decodeBoolean(actions, first, finding);
  const counter = actions.find((action) => action instanceof _CountAction);
  if (counter) return decodeCount(counter, finding);
  const storesConstant = first instanceof _StoreConstAction || first instanceof _AppendConstAction;
  const namesFlag = finding.option || isNoColor(finding);
  return storesConstant && !namesFlag ? decodeConstants(actions, first, finding) : decodeSwitch(first, finding);
}
