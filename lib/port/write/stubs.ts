// Stand-ins for the program's own code. Each loads without complaint, and throws when it is used.
import argparse from '../../index.js';
import { quoted } from '../../text/literals.js';
import type { Stub, StubValue } from '../recording.js';
import { comment, sourceComment } from './code.js';
import { type Module, slug } from './module.js';

export const ACTION_KEYS = 'dest nargs const type choices default required metavar version deprecated help'.split(' ');

const PARSER_METHODS = `error exit format_help format_usage print_help print_usage _print_message _get_value
  _check_value _get_values _parse_optional _get_option_tuples _match_argument _read_args_from_files _warning
  convert_arg_line_to_args parse_args parse_known_args parse_intermixed_args parse_known_intermixed_args`.split(/\s+/);

/** The methods that throw in its place, if it is private to CPython or is also called while a parser is defined. */
export function methodsFor(method: string): readonly string[] {
  if (PARSER_METHODS.includes(method)) return [method];
  return method === '_get_formatter'
    ? ['format_help', 'format_usage']
    : ['parse_known_args', 'parse_known_intermixed_args'];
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

export const formatterBase = (module: Module, bases: readonly string[]): string =>
  bases.length === 1
    ? module.use(bases[0] as string)
    : `${module.use('combine_formatters')}(${bases.map((base) => module.use(base)).join(', ')})`;

/** The attributes of a custom action's own that some help text names. */
function ownKeys({ recording }: Module, index: number): string[] {
  const made = [
    ...recording.parsers.flatMap((parser) => parser.actions),
    ...(recording.steps ?? []).map((step) => step.action),
  ];
  const keys = made.flatMap((each) =>
    typeof each?.action === 'object' && each.action.index === index ? Object.keys(each.attributes) : [],
  );
  return [...new Set(keys)].filter((key) => !ACTION_KEYS.includes(key));
}

function keepingConstructor(module: Module, keys: readonly string[]): string[] {
  if (keys.length === 0) return [];
  const type = `${module.use('type ActionOptions')} & { ${keys.map((key) => `${key}?: unknown`).join('; ')} }`;
  const kept = keys.map((key) => `${key}: options.${key}`).join(', ');
  return [`  constructor(options: ${type}) {\n    super(options);\n    Object.assign(this, { ${kept} });\n  }`];
}

function declaration(module: Module, stub: Stub, index: number, name: string, text: string | undefined): string {
  const fail = (what: string): string => `${module.helper('not_ported')}(${quoted(what)})`;
  const method = (each: string): string =>
    `  override ${each}(..._args: unknown[]): never {\n    return ${fail(`${name}.${each}`)};\n  }`;
  const subclass = (base: string, members: readonly string[]): string =>
    `class ${name} extends ${base} {\n${members.join('\n\n')}\n}`;
  const methods = stub.methods ?? [];
  switch (stub.role) {
    case 'converter':
      return `function ${name}(_text: string): unknown {\n  return ${fail(name)};\n}`;
    case 'function':
      return `function ${name}(..._args: unknown[]): never {\n  return ${fail(name)};\n}`;
    case 'value':
      return `const ${name} = ${module.helper('not_ported_value')}(${[name, text ?? []].flat().map(quoted).join(', ')});`;
    case 'choices':
      return `const ${name}: Iterable<unknown> = { [Symbol.iterator]: () => ${fail(name)} };`;
    case 'action':
      return subclass(module.use('Action'), [
        ...keepingConstructor(module, ownKeys(module, index)),
        ...['call', ...methods].map(method),
      ]);
    case 'subcommands':
      return subclass(module.use('_SubParsersAction'), [method('call')]);
    case 'formatter':
      return subclass(formatterBase(module, stub.bases ?? []), [method('format_help')]);
    case 'parser':
      return subclass(module.use('ArgumentParser'), [...new Set(methods.flatMap(methodsFor))].map(method));
  }
}

function wantedName({ role, name, module }: Stub, hint: string): string {
  if (role === 'value' || role === 'choices') return slug(`${hint}_${role}`);
  if (role !== 'function' && (module === 'argparse' || name in argparse)) return `Custom${name}`;
  if (/^[\p{L}\p{Nd}_]+$/u.test(name) && !/^(_*(inner|wrapper|wrapped|func|fn|f)|__call__)$/.test(name)) return name;
  if (role === 'formatter') return 'CustomFormatter';
  return slug(role === 'converter' ? `parse_${hint}` : hint);
}

const shown = new WeakMap<Module, Map<string, string>>();

/** Closures of one function share its source, which is shown once. */
function sourceOf(module: Module, { definitions }: Stub, name: string): string[] {
  const earlier = shown.get(module) ?? new Map<string, string>();
  shown.set(module, earlier);
  return definitions.flatMap(({ source, place }, index) => {
    const first = earlier.get(place + source);
    if (first) return [comment(`The source at ${place} is above, with ${first}.`)];
    earlier.set(place + source, name);
    return [...(index > 0 ? [comment(`And at ${place}:`)] : []), ...sourceComment(source)];
  });
}

/** `hint` names a stub that has no name in Python, and `text` is how help prints a value. */
export function stubName(module: Module, { index }: StubValue, hint: string, text?: string): string {
  const stub = module.recording.stubs[index] as Stub;
  return module.declare(`stub ${index}`, wantedName(stub, hint), (name) => {
    const place = stub.definitions[0]?.place;
    const library = [stub.module === 'builtins' || stub.module === '__main__' ? null : stub.module, stub.full_name];
    const where = place ? `at ${place}` : `(Python's ${library.filter(Boolean).join('.')})`;
    const overrides = stub.role === 'parser' ? `, which overrides ${stub.methods?.join(', ')}` : '';
    const marker = module.leave(name, `port the ${NOUNS[stub.role]} ${where}${overrides}`);
    const isRenamed = stub.role === 'converter' && name !== stub.name;
    const note = isRenamed ? [comment(`Errors give a converter's name, which in Python is ${stub.name}.`)] : [];
    return [marker, ...note, ...sourceOf(module, stub, name), declaration(module, stub, index, name, text)];
  });
}

/** For a value that exists in Python but cannot be known or named here. */
export function missingValue(module: Module, hint: string, key: string): string {
  return module.declare(`missing ${hint} ${key}`, slug(`${hint}_${key}`), (name) => [
    `const ${name} = ${module.helper('not_ported_value')}(${quoted(name)});`,
  ]);
}
