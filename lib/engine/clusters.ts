// Options with something attached: `--jobs=4`, `-j4`, `-xvf`.

import type { Action } from '../model/action.js';
import { ArgumentError } from '../model/errors.js';
import { characterAt } from '../text/strings.js';
import { say } from '../text/translation.js';
import { attachedCount } from './nargs.js';
import type { OptionSyntax, Spelling } from './options.js';

export interface Cluster {
  /** The options that take no value and stand before the last. A repeated one is the same object. */
  readonly flags: readonly Pick<Spelling, 'action' | 'name'>[];
  /** The last option, whose `attached` is its value; or the end of the text, if that is no known option. */
  readonly last: Spelling | string;
}

export function unpackCluster(
  first: Spelling,
  { prefix_chars, _option_string_actions }: OptionSyntax,
  countAttached = attachedCount,
): Cluster {
  const flags: Spelling[] = [];
  const met = new Map<string, Spelling>();
  const prefix = first.name.charAt(0);
  let current = first;
  for (let rest = current.attached; rest !== undefined; rest = current.attached) {
    const count = countAttached(current.action);
    if (count === 1) break;
    const isLong = prefix_chars.includes(first.name.charAt(1));
    if (count > 1 || isLong || current.hasEquals || rest === '' || prefix_chars.includes(rest.charAt(0))) {
      throw new ArgumentError(current.action, say('ignoredValue', rest), 'unexpected_value');
    }
    if (!met.has(current.name)) met.set(current.name, current);
    flags.push(met.get(current.name) as Spelling);
    const letter = characterAt(rest, 0);
    const name = prefix + letter;
    const action: Action | undefined = _option_string_actions[name];
    if (!action) return { flags, last: prefix + rest };
    const hasEquals = rest.charAt(letter.length) === '=';
    const attached = rest.length > letter.length ? rest.slice(letter.length + (hasEquals ? 1 : 0)) : undefined;
    current = { action, name, attached, hasEquals };
  }
  return { flags, last: current };
}
