import { suggestion } from '../text/close-match.js';
import { repr } from '../text/repr.js';
import type { OptionRules } from './check-options.js';
import { DefinitionError } from './errors.js';

/** What is wrong with one option or, without a `key`, with the options object itself. */
export function optionFault(
  owner: string,
  rules: OptionRules,
  key: string | undefined,
  value: unknown,
): DefinitionError {
  if (key === undefined) return new DefinitionError(`${owner}: expected an options object, not ${repr(value)}`);
  const fault = Object.hasOwn(rules, key)
    ? `${key} must be ${rules[key]?.expected}, not ${repr(value)}`
    : `unknown option '${key}'${suggestion(key, Object.keys(rules))}`;
  return new DefinitionError(`${owner}: ${fault}`, key);
}
