// The converters and actions that python/recorder/translate.py has read, as TypeScript.
import { access, quoted } from '../../text/literals.js';
import type { Stub, Term } from '../recording.js';
import type { Module } from './module.js';
import { callSignature } from './signatures.js';

const TRIMS: Readonly<Record<string, string>> = { strip: 'trim', lstrip: 'trimStart', rstrip: 'trimEnd' };
const METHODS: Readonly<Record<string, string>> = {
  lower: 'toLowerCase',
  upper: 'toUpperCase',
  split: 'split',
  replace: 'replaceAll',
  startswith: 'startsWith',
  endswith: 'endsWith',
};

/** A pattern for what `strip(characters)` or one of its kin removes. */
function edges(op: string, characters: string): string {
  const inside = characters.replace(/[\\\]^-]/g, '\\$&').replace(/[^ -~]/gu, (each) => {
    return `\\u{${(each.codePointAt(0) as number).toString(16)}}`;
  });
  const ends = [op !== 'rstrip' && `^[${inside}]+`, op !== 'lstrip' && `[${inside}]+$`];
  return `/${ends.filter(Boolean).join('|')}/gu`;
}

function termCode(module: Module, { op, args, value }: Term): string {
  if (op === 'variable') return String(value);
  if (op === 'literal') return typeof value === 'string' ? quoted(value) : String(value ?? undefined);
  const [first, ...rest] = args.map((each) => termCode(module, each));
  const [key, second] = args;
  if (op in TRIMS)
    return second ? `${first}.replace(${edges(op, String(second.value))}, '')` : `${first}.${TRIMS[op]}()`;
  if (op === 'split' && !second) return `${first}.split(/\\s+/).filter(Boolean)`;
  if (op in METHODS) return `${first}.${METHODS[op]}(${rest.join(', ')})`;
  if (op === 'map' || op === 'filter') return `${first}.${op}((item) => ${rest[0]})`;
  if (op === 'among') return rest.length === 1 ? `${first} === ${rest[0]}` : `[${rest.join(', ')}].includes(${first})`;
  if (op === 'assign')
    return `namespace${key?.op === 'literal' ? access(String(key.value)) : `[${first}]`} = ${rest[0]};`;
  return `${module.helper(op as 'int' | 'expanduser' | 'abspath' | 'Path')}(${[first, ...rest].join(', ')})`;
}

const uses = (term: Term, name: string): boolean =>
  (term.op === 'variable' && term.value === name) || term.args.some((each) => uses(each, name));

/** An expression for the converter. Errors and help give a converter's name, so that stays Python's. */
export function converterCode(module: Module, stub: Stub, term: Term, index: number): string {
  const { name } = stub;
  const label = stub.label ?? name;
  const code = `(text: string) => ${termCode(module, term)}`;
  if (label === '<lambda>') return code;
  if (label === term.op && label === 'expanduser' && term.args[0]?.op === 'variable') return module.helper(label);
  const wanted = label === name ? name : `int_base_${term.args[1]?.value}`;
  return module.declare(label === name ? `stub ${index}` : label, wanted, (own) => [
    `const ${own} = ${own === label ? code : `${module.helper('named')}(${quoted(label)}, ${code})`};`,
  ]);
}

export function actionCode(module: Module, name: string, term: Term): string {
  const used = ['namespace', ...['values', 'option_string'].filter((each) => uses(term, each))];
  return [
    `class ${name} extends ${module.use('Action')} {`,
    `  override call${callSignature(module, used, term.type === 'str' ? 'string' : 'unknown')} {`,
    ...term.args.map((each) => `    ${termCode(module, each)}`),
    '  }',
    '}',
  ].join('\n');
}
