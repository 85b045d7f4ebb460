// Turns a command's parameters into a parser's arguments.

import { _ExtendAction, type ArgumentParser, type Namespace, SUPPRESS } from '../index.js';
import type { ActionParser } from '../model/action.js';
import { expandParameter, getValue, mainPrefix, type ParameterOptions, setValue } from '../seam.js';
import { kebabCase, snakeCase } from '../text/names.js';
import type { CommandSpec, Manners } from './command.js';
import { parseDoc } from './doc.js';

export const escapePercent = (text: string): string => text.replaceAll('%', '%%');

/** `--tag a b --tag c` gives all three, in the place of the default and not after it. */
class ReplaceThenExtend extends _ExtendAction {
  /** The list that each parse has started, which grows in place: `super.call` would copy it at every flag. */
  private readonly lists = new WeakMap<Namespace, unknown[]>();

  override call(_parser: ActionParser, namespace: Namespace, values: unknown): void {
    const found = getValue(namespace, this.dest) as unknown[] | undefined;
    const list =
      found && found === this.lists.get(namespace) ? found : found === this.default ? [] : [...(found ?? [])];
    for (const value of values as unknown[]) list.push(value);
    this.lists.set(namespace, list);
    setValue(namespace, this.dest, list);
  }
}

function helpFor(options: ParameterOptions, documented: string | undefined): string | undefined {
  const help = options.help ?? (documented && escapePercent(documented));
  const value = options.default ?? SUPPRESS;
  if (value === SUPPRESS || options.required || help === SUPPRESS || help?.includes('%(default)')) return help;
  return `${help ? `${help} ` : ''}(default: %(default)${value === '' ? 'r' : 's'})`;
}

export function addParameters(parser: ArgumentParser, spec: CommandSpec, manners: Manners): void {
  const { parameters } = parseDoc(spec.doc ?? '');
  const prefix = mainPrefix(parser.prefix_chars);
  function expand(key: string, given: unknown): ParameterOptions {
    const options = expandParameter(key, given);
    return { ...options, help: helpFor(options, parameters.get(snakeCase(key))) };
  }

  for (const [key, given] of Object.entries(spec.positionals ?? {})) {
    const options = expand(key, given);
    if (options.action === 'store_true' || options.action === 'boolean_optional')
      throw new TypeError(`parameter ${key}: a flag must be among the options`);
    if (Object.hasOwn(spec.options ?? {}, key))
      throw new TypeError(`parameter ${key}: it is both a positional and an option`);
    const nargs = options.nargs ?? ('default' in options ? '?' : undefined);
    parser.add_argument(key, {
      ...options,
      nargs,
      metavar: options.metavar ?? (options.choices ? undefined : kebabCase(key)),
    } as never);
  }

  const entries = Object.entries(spec.options ?? {}).map(([key, given]) => ({ key, given, name: kebabCase(key) }));
  if (spec.sort_options ?? manners.sort_options) entries.sort((a, b) => (a.name < b.name ? -1 : 1));
  for (const { key, given, name } of entries) {
    const letter = name.charAt(0);
    const isFree = /[a-z]/i.test(letter) && letter !== 'h' && !(prefix + letter in parser._option_string_actions);
    const isShared = entries.some((other) => other.key !== key && other.name.startsWith(letter));
    const short = (spec.short_flags ?? manners.short_flags ?? true) && isFree && !isShared ? [prefix + letter] : [];
    const expanded = expand(key, given);
    const isImpliedList = expanded.nargs === '*' && (given as ParameterOptions | undefined)?.nargs === undefined;
    const options = { ...expanded, dest: key, ...(isImpliedList && { action: ReplaceThenExtend }) };
    const action = parser.add_argument(...(short as [string]), prefix + prefix + name, options as never);
    if (action.nargs !== 0 && !action.choices && key !== snakeCase(key))
      action.metavar ??= snakeCase(key).toUpperCase();
  }
}
