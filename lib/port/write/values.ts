// Python's values as TypeScript expressions.
import { PARSER, REMAINDER, SUPPRESS } from '../../index.js';
import { quoted } from '../../text/literals.js';
import {
  attribute,
  type Enumeration,
  type FileTypeValue,
  type FormatterValue,
  partsOf,
  tagged,
  type Value,
} from '../recording.js';
import {
  array,
  type Code,
  call,
  comment,
  member,
  object,
  property,
  render,
  sourceComment,
  stringLiteral,
  templateText,
} from './code.js';
import type { Helper } from './helpers.js';
import type { Module } from './module.js';
import { formatterBase, withSizes } from './stub-classes.js';
import { missingValue, stubCode } from './stubs.js';

const FLOAT_NAMES: Readonly<Record<string, string>> = { inf: 'Infinity', '-inf': '-Infinity', nan: 'NaN' };

/** The inside of a template literal, in which the folder that the program ran in is the working one again. */
export const templatePart = (module: Module, text: string): string =>
  text.includes(module.scratch)
    ? text
        .split(module.scratch)
        .map(templateText)
        .join(`\${${module.node('process.cwd()')}}`)
    : templateText(text);

function textCode(module: Module, text: string): string {
  if (text === SUPPRESS) return module.use('SUPPRESS');
  if (text === module.scratch) return module.node('process.cwd()');
  return text.includes(module.scratch) ? `\`${templatePart(module, text)}\`` : stringLiteral(text);
}

export function nargsCode(module: Module, value: Value): Code {
  if (value === REMAINDER) return module.use('REMAINDER');
  return value === PARSER ? module.use('PARSER') : valueCode(module, value, 'nargs');
}

/** Members are plain values if they print as such, or if some argument compares them with plain values. */
function hasPlainMembers({ recording }: Module, index: number): boolean {
  const { members, mixed } = recording.enums[index] as Enumeration;
  if (members.every(({ value, text }) => text === (tagged(value, 'int', 'float')?.text ?? value))) return true;
  const untyped = recording.parsers
    .flatMap((parser) => parser.actions)
    .filter((action) => !tagged(attribute(action, 'type'), 'enum', 'stub'));
  const choices = untyped.flatMap((action) => partsOf(attribute(action, 'choices')));
  return mixed && choices.some((choice) => tagged(choice, 'member')?.index === index);
}

function enumName(module: Module, index: number): string {
  const enumeration = module.recording.enums[index] as Enumeration;
  return module.declare(`enum ${index}`, enumeration.name, (name) => {
    const isPlain = hasPlainMembers(module, index);
    const members = enumeration.members.map((each) => {
      const value = valueCode(module, each.value, each.name);
      const code = isPlain ? value : call(module.helper('enum_member'), [quoted(each.name), value, quoted(each.text)]);
      return property(each.name, code);
    });
    return [render([`export const ${name} = `, object(members), ' as const;'])];
  });
}

function fileTypeCode(module: Module, { mode, bufsize, encoding, errors }: FileTypeValue): Code {
  const options = [
    ...(bufsize === -1 ? [] : [property('bufsize', String(bufsize))]),
    ...(encoding === null ? [] : [property('encoding', quoted(encoding))]),
    ...(errors === null ? [] : [property('errors', quoted(errors))]),
  ];
  return call(`new ${module.use('FileType')}`, [quoted(mode)], options);
}

function formatterCode(module: Module, value: FormatterValue): string {
  const sizes = Object.keys(value.options);
  const base = formatterBase(module, value.bases);
  if (value.bases.length === 1 && sizes.length === 0) return base;
  return module.declare(JSON.stringify(value), value.name ?? 'formatter', (name) => {
    if (sizes.length === 0) return [`const ${name} = ${base};`];
    // The sizes may have been computed, from the terminal's for instance.
    const source = value.source ? [comment(`Python, ${value.place}:`), ...sourceComment(value.source)] : [];
    const made = `new ${value.bases.length > 1 ? `(${base})` : base}(${withSizes(value.options)})`;
    return [...source, `const ${name} = (options: ${module.use('type HelpFormatterOptions')}) =>\n  ${made};`];
  });
}

function dictCode(module: Module, entries: readonly (readonly [Value, Value])[], hint: string): Code {
  // An object would put keys such as '10' first.
  if (entries.every(([key]) => typeof key === 'string' && !/^\d+$/.test(key)))
    return object(entries.map(([key, item]) => property(key as string, valueCode(module, item, `${hint}_${key}`))));
  const pairs = entries.map((pair) => array(pair.map((part) => valueCode(module, part, hint))));
  return call('new Map<unknown, unknown>', [array(pairs)]);
}

/** `hint` names any stub that Python has no name for, and `printed` is the text that help shows for one. */
export function valueCode(module: Module, value: Value, hint: string, printed?: string): Code {
  if (value === null) return 'undefined';
  if (typeof value === 'boolean') return String(value);
  if (typeof value === 'string') return textCode(module, value);
  const each = (items: readonly Value[]): Code => array(items.map((item) => valueCode(module, item, hint)));
  switch (value.kind) {
    case 'int':
      return Number.isSafeInteger(Number(value.text)) ? value.text : `${value.text}n`;
    case 'float':
      return FLOAT_NAMES[value.text] ?? value.text;
    case 'path':
      return textCode(module, value.text);
    case 'list':
    case 'tuple':
      return each(value.items);
    case 'set':
      return call('new Set', value.items.length > 0 ? [each(value.items)] : []);
    case 'dict':
      return dictCode(module, value.entries, hint);
    case 'bytes':
      return `Uint8Array.of(${value.bytes.join(', ')})`;
    case 'range':
      return `${module.helper('range')}(${value.start}, ${value.stop}${value.step === 1 ? '' : `, ${value.step}`})`;
    case 'stream':
      return module.node(`process.${value.name}`);
    case 'converter':
      return ['int', 'float', 'str'].includes(value.name) ? quoted(value.name) : module.helper(value.name as Helper);
    case 'file_type':
      return fileTypeCode(module, value);
    case 'enum': {
      const pythonName = quoted(module.recording.enums[value.index]?.name ?? '');
      return `${module.helper('by_value')}(${pythonName}, ${enumName(module, value.index)})`;
    }
    case 'sentinel':
      return module.declare(`sentinel ${value.index}`, 'SENTINEL', (name) => [
        comment("Python's `object()`, which is equal only to itself."),
        `export const ${name} = Object.freeze({});`,
      ]);
    case 'pattern':
      return call('new RegExp', [value.text, ...value.flags].map(quoted));
    case 'member':
      return member(enumName(module, value.index), value.name);
    case 'formatter':
      return formatterCode(module, value);
    case 'stub':
      return stubCode(module, value, { hint, text: printed });
    case 'reference': {
      const name = module.objects.get(value.id) ?? missingValue(module, hint, 'value');
      if (!module.objects.has(value.id))
        module.leave(name, 'refer to the parser, group or action that Python has here');
      return name;
    }
  }
}
