// The parts of a schema that stand for what JSON cannot hold, or for what a program did to its parser afterwards.
import { combine_formatters, type FormatterConstructor, STOCK_FORMATTERS } from '../help/stock-formatters.js';
import type { Action } from '../model/action.js';
import { ANYTHING, BOOLEAN, checkOptions, isObject, STRING } from '../model/check-options.js';
import { DefinitionError } from '../model/errors.js';
import { FileType, type FileTypeOptions } from '../model/file-type.js';
import type { _ArgumentGroup } from '../parser/container.js';
import type { Parser } from '../parser/parser.js';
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

/** Checks an argument's `set` now, and returns the work of applying it. */
export function assignment(action: Action, attributes: Spec): () => void {
  const fixed = ['__proto__', 'option_strings'].find((key) => Object.hasOwn(attributes, key));
  if (fixed) throw new DefinitionError(`${fixed} cannot be set`, 'set');
  return () => assignGiven(action, attributes);
}

export function changeBuiltInSection(section: _ArgumentGroup, spec: Spec): void {
  checkOptions(
    spec,
    { title: STRING, description: STRING, conflict_handler: STRING, argument_default: ANYTHING },
    'group',
  );
  assignGiven(section, Object.fromEntries(Object.entries(spec).filter(([, value]) => value !== undefined)));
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
