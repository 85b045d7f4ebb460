// Stand-ins for the program's own code. Each loads without complaint, and throws when it is used.
import argparse from '../../index.js';
import { quoted } from '../../text/literals.js';
import type { Slot, Slots, Stub, StubValue } from '../recording.js';
import { comment, sourceComment } from './code.js';
import { type Module, slug } from './module.js';
import { PARSER_METHODS, written } from './signatures.js';
import { failure, stubClass } from './stub-classes.js';
import { actionCode, converterCode } from './translations.js';

/** What a stub is for, besides its value. */
export interface Use {
  /** Names a stub that has no name in Python. */
  readonly hint: string;
  /** How help prints a value. */
  readonly text?: string | undefined;
  /** The parser's method that a function replaces. */
  readonly method?: string;
}

const NOUNS: Readonly<Record<Stub['role'], string>> = {
  converter: 'converter',
  action: 'action',
  subcommands: 'subcommands action',
  formatter: 'formatter',
  parser: 'parser subclass',
  function: 'function',
  value: 'value',
  choices: 'choices',
};

function functionSignature(module: Module, { parameters = [] }: Stub, method: string | undefined): string {
  if (method !== undefined)
    return Object.hasOwn(PARSER_METHODS, method) ? written(module, PARSER_METHODS[method] as string) : '(): never';
  const typed = parameters.map((each) =>
    each.replace(/^(\.*)(.*)/, (_, dots, name) => `${dots}_${name}: unknown${dots && '[]'}`),
  );
  return `(${typed.join(', ')}): unknown`;
}

function declaration(module: Module, stub: Stub, index: number, name: string, { text, method }: Use): string {
  switch (stub.role) {
    case 'converter':
      return `function ${name}(_text: string): unknown {\n  return ${failure(module, name)};\n}`;
    case 'function':
      return `function ${name}${functionSignature(module, stub, method)} {\n  return ${failure(module, name)};\n}`;
    case 'value':
      return `const ${name} = ${module.helper('not_ported_value')}(${[name, text ?? []].flat().map(quoted).join(', ')});`;
    case 'choices':
      return `const ${name}: Iterable<unknown> = { [Symbol.iterator]: () => ${failure(module, name)} };`;
    default:
      return stubClass(module, stub, index, name);
  }
}

/** A comment for each value. One that follows from an environment variable may be secret, and is not shown. */
export const givenComments = (given: Slots, lead: string): string[] =>
  Object.entries(given).map(([name, { value, gap, read }]) => {
    const variables = gap ?? (read && [read.name]);
    return comment(`${lead} ${name} ${variables ? `depends on $${variables.join(', $')}` : `= ${value}`}`);
  });

function wantedName({ role, name, module }: Stub, hint: string): string {
  if (role === 'value' || role === 'choices') return slug(`${hint}_${role}`);
  if (role !== 'function' && (module === 'argparse' || name in argparse)) return `Custom${name}`;
  if (/^[\p{L}\p{Nd}_]+$/u.test(name) && !/^(_*(inner|wrapper|wrapped|func|fn|f)|__call__)$/.test(name)) return name;
  if (role === 'formatter') return 'CustomFormatter';
  return slug(role === 'converter' ? `parse_${hint}` : hint);
}

const shown = new WeakMap<Module, Map<string, string>>();

/** Closures of one function share its source, which is shown once. A handler's body is no part of the parser. */
function sourceOf(module: Module, { definitions, role }: Stub, name: string, { method }: Use): string[] {
  const earlier = shown.get(module) ?? new Map<string, string>();
  shown.set(module, earlier);
  return definitions.flatMap(({ source, heading, place }, index) => {
    const first = earlier.get(place + source);
    if (first) return [comment(`The source at ${place} is above, with ${first}.`)];
    earlier.set(place + source, name);
    const text = role === 'function' && method === undefined ? heading : source;
    return [...(index > 0 ? [comment(`And at ${place}:`)] : []), ...(text ? sourceComment(text) : [])];
  });
}

/** The name of a stub, or the code that translates it. */
export function stubCode(module: Module, { index }: StubValue, use: Use): string {
  const stub = module.recording.stubs[index] as Stub;
  const { translation, role } = stub;
  if (translation && role === 'converter') return converterCode(module, stub, translation, index);
  return module.declare(`stub ${index} ${use.method}`, wantedName(stub, use.hint), (name) => {
    if (translation) return [actionCode(module, name, translation)];
    const place = stub.definitions[0]?.place;
    const library = [stub.module === 'builtins' || stub.module === '__main__' ? null : stub.module, stub.full_name];
    const where = place ? `at ${place}` : `(Python's ${library.filter(Boolean).join('.')})`;
    const overrides = role === 'parser' ? `, which overrides ${stub.methods?.join(', ')}` : '';
    const isRenamed = role === 'converter' && name !== stub.name;
    const isInSource = ([key, { value }]: [string, Slot]): boolean =>
      stub.definitions.some(
        ({ source }) => source.includes(` ${key}=${value},`) || source.includes(` ${key}=${value})`),
      );
    const given = Object.entries(stub.given).filter((entry) => !isInSource(entry));
    return [
      module.leave(name, `port the ${NOUNS[role]} ${where}${overrides}`),
      ...(isRenamed ? [comment(`Errors give a converter's name, which in Python is ${stub.name}.`)] : []),
      ...sourceOf(module, stub, name, use),
      ...givenComments(Object.fromEntries(given), '  where'),
      declaration(module, stub, index, name, use),
    ];
  });
}

/** For a value that exists in Python but cannot be known or named here. */
export function missingValue(module: Module, hint: string, key: string): string {
  return module.declare(`missing ${hint} ${key}`, slug(`${hint}_${key}`), (name) => [
    `const ${name} = ${module.helper('not_ported_value')}(${quoted(name)});`,
  ]);
}
