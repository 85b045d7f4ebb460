// The parts of a schema that stand for what JSON cannot hold, or for what a program did to its parser afterwards.
import { combine_formatters } from '../help/mixing.js';
import { type FormatterConstructor, STOCK_FORMATTERS } from '../help/stock-formatters.js';
import { Action } from '../model/action.js';
import { ANYTHING, BOOLEAN, checkOptions, isObject, isStringArray, STRING } from '../model/check-options.js';
import { releaseOption } from '../model/definitions.js';
import { DefinitionError } from '../model/errors.js';
import { FileType, type FileTypeOptions } from '../model/file-type.js';
import type { ArgumentParser as Parser } from '../parser/argument-parser.js';
import type { _ArgumentGroup } from '../parser/container.js';
import { definedOnly } from '../text/objects.js';
import { unexpected, unknownName } from './faults.js';
import { decodeValue } from './json-values.js';

type Spec = Record<string, unknown>;

export function formatterNamed(given: string | readonly string[]): FormatterConstructor {
  if (typeof given !== 'string') return combine_formatters(...given.map((name) => formatterNamed(String(name))));
  const stock = STOCK_FORMATTERS.get(given);
  if (!stock) throw unknownName('formatter_class', given, STOCK_FORMATTERS.keys());
  return stock;
}

export function fileTypeFrom(options: unknown): FileType<string> {
  if (!isObject(options)) throw unexpected("FileType's options", options, 'type');
  return new FileType(options as FileTypeOptions);
}

/** Reads the tagged values of an argument, a group or a parser, in place. */
export function untag(spec: Spec): void {
  for (const key of ['default', 'const', 'choices', 'argument_default'])
    if (key in spec) spec[key] = decodeValue(spec[key], key);
}

export function untagDefaults(defaults: Spec): Spec {
  return Object.fromEntries(Object.entries(defaults).map(([dest, value]) => [dest, decodeValue(value, 'defaults')]));
}

function assignGiven(target: object, attributes: Spec): void {
  for (const [key, value] of Object.entries(attributes)) Object.assign(target, { [key]: value ?? undefined });
}

/** Returns the work of applying an argument's `set`. Option strings are given up at once, for later arguments to take. */
export function assignment(
  parser: Parser,
  action: Action,
  { option_strings: kept = action.option_strings, ...attributes }: Spec,
): () => void {
  if (Object.hasOwn(attributes, '__proto__')) throw new DefinitionError('__proto__ cannot be set', 'set');
  if (!isStringArray(kept) || !kept.every((name) => action.option_strings.includes(name))) {
    throw unexpected("some of the argument's own option_strings", kept, 'set');
  }
  for (const name of action.option_strings.filter((each) => !kept.includes(each))) releaseOption(parser, name);
  return () => assignGiven(action, attributes);
}

/** Checks a group's `replaced` now, and returns the work of putting those names among its members. */
export function replacement(group: _ArgumentGroup, replaced: unknown): () => void {
  const isValid =
    isObject(replaced) &&
    Object.entries(replaced).every(([position, name]) => /^\d+$/.test(position) && typeof name === 'string');
  if (!isValid) throw unexpected('names by position', replaced, 'replaced');
  return () => {
    for (const [position, dest] of Object.entries(replaced)) {
      group._group_actions.splice(Number(position), 0, new Action({ option_strings: [], dest: dest as string }));
    }
  };
}

export function changeBuiltInSection(section: _ArgumentGroup, spec: Spec): void {
  checkOptions(
    spec,
    { title: STRING, description: STRING, conflict_handler: STRING, argument_default: ANYTHING },
    'group',
  );
  assignGiven(section, definedOnly(spec));
}

/** The built-in sections come first, unless both are among those `written`. */
export function arrangeSections(parser: Parser, written: ReadonlyMap<_ArgumentGroup, unknown>): void {
  for (const listed of written.values()) checkOptions({ listed }, { listed: BOOLEAN }, 'groups');
  const movesBuiltIn = written.has(parser._positionals) && written.has(parser._optionals);
  const inPlace = parser._action_groups.filter((section) => !movesBuiltIn || !written.has(section));
  parser._action_groups = [...inPlace, ...(movesBuiltIn ? written.keys() : [])].filter(
    (section) => written.get(section) !== false,
  );
}
