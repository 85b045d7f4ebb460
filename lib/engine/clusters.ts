// Options with something attached: `--jobs=4`, `-j4`, `-xvf`.

import type { Action } from '../model/action.js';
import { SHARED } from '../model/definitions.js';
import { usageError } from '../model/usage-errors.js';
import { characterAt } from '../text/strings.js';
import { attachedCount } from './nargs.js';
import type { OptionSyntax, Spelling } from './options.js';

type Flag = Pick<Spelling, 'action' | 'name'>;

export interface Cluster {
  /** The flags before the last option: `-x` and `-v` in `-xvf`. */
  readonly flags: Iterable<Flag> | undefined;
  /** The last option, with any attached value. A string is the rest of a cluster that names no known option. */
  readonly last: Spelling | string;
}

/** Yields a cluster's flags one by one, because an argument file may hold a cluster of millions. */
function* flagsOf(first: Spelling, count: number, { _option_string_actions }: OptionSyntax): Iterable<Flag> {
  yield first;
  let left = count - 1;
  for (const letter of first.attached ?? '') {
    if (left-- === 0) return;
    const name = first.name.charAt(0) + letter;
    yield { action: _option_string_actions[name] as Action, name };
  }
}

/** Whether a flag is written as `--x=true` or `--x=false`, in a style that allows this. */
export const takesSwitchValue = ({ action, hasEquals }: Spelling, syntax: OptionSyntax): boolean =>
  hasEquals && syntax[SHARED].dialect.style.flagsTakeValues && action.nargs === 0;

export function unpackCluster(first: Spelling, syntax: OptionSyntax, countAttached = attachedCount): Cluster {
  const { prefix_chars, _option_string_actions } = syntax;
  const prefix = first.name.charAt(0);
  let flagCount = 0;
  let last: Spelling | string = first;
  while (typeof last !== 'string' && last.attached !== undefined) {
    const rest: string = last.attached;
    const count = countAttached(last.action);
    if (count === 1 || takesSwitchValue(last, syntax)) break;
    const isLong = prefix_chars.includes(first.name.charAt(1));
    if (count > 1 || isLong || last.hasEquals || rest === '' || prefix_chars.includes(rest.charAt(0)))
      throw usageError({
        code: 'unexpected_value',
        action: last.action,
        message: { id: 'ignoredValue', values: [{ input: rest }] },
      });
    flagCount++;
    const letter = characterAt(rest, 0);
    const name = prefix + letter;
    const action: Action | undefined = _option_string_actions[name];
    const hasEquals = rest.charAt(letter.length) === '=';
    const attached = rest.length > letter.length ? rest.slice(letter.length + (hasEquals ? 1 : 0)) : undefined;
    last = action ? { action, name, attached, hasEquals } : prefix + rest;
  }
  return { flags: flagCount > 0 ? flagsOf(first, flagCount, syntax) : undefined, last };
}
