// Options with something attached: `--jobs=4`, `-j4`, `-xvf`.

import type { Action } from '../model/action.js';
import { characterAt } from '../text/characters.js';
import { fewestValues, mostValues } from './nargs.js';
import type { OptionSyntax, Spelling } from './options.js';
import { missingValues, unexpectedValue } from './usage-errors.js';

export interface Cluster {
  /** The options that take no value and stand before the last. A repeated one is the same object. */
  readonly flags: readonly Pick<Spelling, 'action' | 'name'>[];
  /** The last option, whose `attached` is its value; or the end of the text, if that is no known option. */
  readonly last: Spelling | string;
}

export function unpackCluster(first: Spelling, { prefix_chars, _definitions }: OptionSyntax): Cluster {
  const flags: Spelling[] = [];
  const met = new Map<string, Spelling>();
  const prefix = first.name.charAt(0);
  let current = first;
  for (let rest = current.attached; rest !== undefined; rest = current.attached) {
    if (fewestValues(current.action) > 1) throw missingValues(current.action);
    if (mostValues(current.action) > 0) break;
    if (current.hasEquals || rest === '' || prefix_chars.includes(rest.charAt(0))) {
      throw unexpectedValue(current.action, rest);
    }
    if (!met.has(current.name)) met.set(current.name, current);
    flags.push(met.get(current.name) as Spelling);
    const letter = characterAt(rest, 0);
    const name = prefix + letter;
    const action: Action | undefined = _definitions.byOption[name];
    if (!action) return { flags, last: prefix + rest };
    const hasEquals = rest.charAt(letter.length) === '=';
    const attached = rest.length > letter.length ? rest.slice(letter.length + (hasEquals ? 1 : 0)) : undefined;
    current = { action, name, attached, hasEquals };
  }
  return { flags, last: current };
}
