// Reads a source's value for arguments that take no strings.
import {
  _AppendConstAction,
  _CountAction,
  _StoreConstAction,
  _StoreFalseAction,
  _StoreTrueAction,
  type Action,
  ArgumentError,
  BooleanOptionalAction,
} from '../index.js';
import { booleanOf, isNegation, unlessSecret } from '../seam.js';
import { snakeCase } from '../text/names.js';
import { repr } from '../text/repr.js';
import { say } from '../text/translation.js';
import type { Interpretation } from './apply.js';
import { plainData, Written } from './data.js';
import type { Finding } from './reader.js';
import { invalid, listOf, textOf } from './texts.js';

/** By no-color.org, it is on whatever it holds. */
export const isNoColor = ({ variable }: Pick<Finding, 'variable'>): boolean => variable === 'NO_COLOR';

export function isOff(finding: Pick<Finding, 'variable' | 'value'>): boolean {
  const value = plainData(finding.value);
  return !isNoColor(finding) && typeof value !== 'object' && booleanOf(String(value)) === false;
}

/** A flag has no use for a spelling. */
const wordOf = (action: Action, value: unknown): string =>
  textOf(action, value instanceof Written && typeof value.value !== 'object' ? value.value : value).trim();

export function isOn(action: Action, finding: Finding): boolean {
  const word = wordOf(action, finding.value);
  const on = isNoColor(finding) || booleanOf(word);
  if (on === undefined) throw invalid(action, say('invalidFlag', unlessSecret(action, word)));
  return on;
}

/** `NO_CACHE=1` on `--no-cache` means the flag, which makes the dest `cache` false. */
export function isNegated(actions: readonly Action[], { variable }: Finding): boolean {
  const dest = snakeCase(actions[0]?.dest as string);
  if (!variable || !actions.some(({ env }) => env === variable)) return false;
  if (!/(^|_)NO_/.test(variable) || /(^|_)no_/.test(dest)) return false;
  const isOpposite = variable.endsWith(`NO_${dest.toUpperCase()}`);
  return isOpposite || actions.some((action) => action.nargs === 0 && action.const !== true);
}

const isBoolean = (action: Action): boolean =>
  action instanceof _StoreTrueAction || action instanceof _StoreFalseAction || action instanceof BooleanOptionalAction;

function replay({ dest }: Action, start: unknown, actions: readonly Action[]): Interpretation {
  const occurrences = actions.map((action) => ({ action, texts: [] }));
  return { dest, chosen: actions[0], before: { value: start }, occurrences };
}

function store({ dest }: Action, value: unknown, chosen: Action | undefined): Interpretation {
  return { dest, chosen, occurrences: chosen ? [{ action: chosen, texts: [] }] : [], after: { value } };
}

function interpretBoolean(actions: readonly Action[], first: Action, finding: Finding): Interpretation {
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

const interpretSwitch = (action: Action, finding: Finding): Interpretation =>
  replay(action, action.default, isOn(action, finding) ? [action] : []);

/** Flags that store constants are picked by their constant, and a lone one also by yes or no. */
function interpretConstants(actions: readonly Action[], first: Action, finding: Finding): Interpretation {
  const appends = first instanceof _AppendConstAction;
  const items = appends ? listOf(first, finding.value) : [finding.value];
  const withConstant = (word: string): Action | undefined => actions.find((action) => String(action.const) === word);
  const picked = items.map((item) => withConstant(textOf(first, item).trim()) ?? withConstant(wordOf(first, item)));
  if (picked.every((action) => action !== undefined)) return replay(first, appends ? [] : first.default, picked);
  if (actions.length === 1) return interpretSwitch(first, finding);
  const value = unlessSecret(first, textOf(first, items[picked.indexOf(undefined)]));
  const choices = actions.map((action) => repr(String(action.const))).join(', ');
  throw new ArgumentError(first, say('invalidChoice', { value, choices }), 'invalid_choice');
}

function interpretCount(action: Action, { value }: Finding): Interpretation {
  const word = wordOf(action, value);
  const count = /^\d{1,15}$/.test(word) ? Number(word) : Number(booleanOf(word));
  if (Number.isNaN(count)) throw invalid(action, say('invalidCount', unlessSecret(action, word)));
  return store(action, count, count > 0 ? action : undefined);
}

export function interpretFlags(actions: readonly Action[], finding: Finding): Interpretation {
  const first = actions[0] as Action;
  if (actions.every(isBoolean)) return interpretBoolean(actions, first, finding);
  const counter = actions.find((action) => action instanceof _CountAction);
  if (counter) return interpretCount(counter, finding);
  const storesConstant = first instanceof _StoreConstAction || first instanceof _AppendConstAction;
  const namesFlag = finding.option || isNoColor(finding);
  return storesConstant && !namesFlag ? interpretConstants(actions, first, finding) : interpretSwitch(first, finding);
}
