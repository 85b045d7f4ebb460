// The stubs that are classes: actions, formatters and parsers.
import { quoted } from '../../text/literals.js';
import { ACTION_KEYS, type ActionDefinition, type Stub } from '../recording.js';
import { comment } from './code.js';
import type { Module } from './module.js';
import { callSignature, FORMATTER_METHODS, PARSER_METHODS, parametersIn, written } from './signatures.js';

/** An option of one of these names would mean something to `add_argument`, a schema or `Action` itself. */
const TAKEN_KEYS =
  /^(action|call|format_usage|constructor|__.*|set|group|subcommands|env|sources|complete|secret|global|requires|conflicts|passthrough|flags)$/;

export const isOwnOption = (key: string): boolean => !TAKEN_KEYS.test(key);

/** The methods that throw in its place, if it is private to CPython or is also called while a parser is defined. */
export function methodsFor(method: string): readonly string[] {
  if (Object.hasOwn(PARSER_METHODS, method)) return [method];
  return method === '_get_formatter'
    ? ['format_help', 'format_usage']
    : ['parse_known_args', 'parse_known_intermixed_args'];
}

export const failure = (module: Module, what: string): string => `${module.helper('not_ported')}(${quoted(what)})`;

export const formatterBase = (module: Module, bases: readonly string[]): string =>
  bases.length === 1
    ? module.use(bases[0] as string)
    : `${module.use('combine_formatters')}(${bases.map((base) => module.use(base)).join(', ')})`;

export const withSizes = (sizes: Readonly<Record<string, number>>): string =>
  `{ ${['...options', ...Object.entries(sizes).map(([key, size]) => `${key}: ${size}`)].join(', ')} }`;

const override = (name: string, signature: string, result: string): string =>
  `  override ${name}${signature} {\n    ${signature.endsWith(': void') ? '' : 'return '}${result};\n  }`;

const subclass = (name: string, base: string, members: readonly string[]): string =>
  `class ${name} extends ${base} {\n${members.join('\n\n')}\n}`;

/** Keeps the options that are the action's own in Python. */
function ownMembers(module: Module, index: number): string[] {
  const { parsers, steps } = module.recording;
  const made = [...parsers.flatMap((parser) => parser.actions), ...(steps ?? []).map((step) => step.action)];
  const keysOf = ({ attributes, own }: ActionDefinition): string[] => [
    ...Object.keys(attributes).filter((key) => !ACTION_KEYS.includes(key)),
    ...Object.keys(own).filter(isOwnOption),
  ];
  const keys = [
    ...new Set(
      made.flatMap((each) => (typeof each?.action === 'object' && each.action.index === index ? keysOf(each) : [])),
    ),
  ];
  if (keys.length === 0) return [];
  const type = `${module.use('type ActionOptions')} & { ${keys.map((key) => `${key}?: unknown`).join('; ')} }`;
  const kept = keys.map((key) => `    this.${key} = options.${key};\n`).join('');
  return [
    keys.map((key) => `  ${key}: unknown;`).join('\n'),
    `  constructor(options: ${type}) {\n    super(options);\n${kept}  }`,
  ];
}

/** `add_argument` calls some of a formatter's methods, so none but `format_help` may throw. */
function formatterMembers(module: Module, { methods = [], sizes = {} }: Stub, name: string): string[] {
  const members = methods.flatMap((method) => {
    const signature = Object.hasOwn(FORMATTER_METHODS, method) && FORMATTER_METHODS[method];
    if (method === 'format_help') return [];
    if (!signature) return `  ${comment(`Python's also sets ${method}. See "Formatters" in docs/subclassing.md.`)}`;
    const parameters = parametersIn(signature);
    return override(method, written(module, signature, parameters), `super.${method}(${parameters.join(', ')})`);
  });
  const options = (): string => `options: ${module.use('type HelpFormatterOptions')}`;
  const note = methods.includes('format_help') ? '' : '  // Remove this method when the rest is ported.\n';
  return [
    ...(Object.keys(sizes).length > 0 ? [`  constructor(${options()}) {\n    super(${withSizes(sizes)});\n  }`] : []),
    ...members,
    note + override('format_help', '(): string', failure(module, `${name}.format_help`)),
  ];
}

export function stubClass(module: Module, stub: Stub, index: number, name: string): string {
  const failing = (method: string, signature: string): string =>
    override(method, signature, failure(module, `${name}.${method}`));
  const { role, methods = [], bases = [] } = stub;
  if (role === 'formatter') return subclass(name, formatterBase(module, bases), formatterMembers(module, stub, name));
  if (role === 'parser') {
    const own = [...new Set(methods.flatMap(methodsFor))];
    const members = own.map((method) => failing(method, written(module, PARSER_METHODS[method] as string)));
    return subclass(name, module.use('ArgumentParser'), members);
  }
  if (role === 'subcommands')
    return subclass(name, module.use('_SubParsersAction'), [failing('call', callSignature(module, [], 'string[]'))]);
  return subclass(name, module.use('Action'), [
    ...ownMembers(module, index),
    failing('call', callSignature(module)),
    ...methods.map((method) => failing(method, '(): string')),
  ]);
}
