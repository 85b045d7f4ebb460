// What belongs to a command line besides its parser's definition: how it is parsed, and where else values come from.
import { quoted } from '../../text/literals.js';
import type { OtherSource } from '../recording.js';
import { call, object, render } from './code.js';
import type { Module } from './module.js';
import { defaultItems } from './options.js';

function sourceTask(source: OtherSource): string {
  if ('variable' in source) return `read $${source.variable}, with env: ${quoted(source.variable)} and an env() source`;
  if ('prefix' in source) return `read the variables that start with ${source.prefix}, with env({ prefix })`;
  if ('dest' in source) return `read the file that this names, with config_file({ dest: ${quoted(source.dest)} })`;
  if ('file' in source) return `read ${source.file} if it exists, with config_file({ search })`;
  return 'write the settings to the file that this names, and exit';
}

/** A TODO for each of ConfigArgParse's sources. Its files have a format of their own, so none is written for certain. */
export const sourceNotes = (module: Module, subject: string, sources: readonly OtherSource[]): string[] =>
  sources.map((source) => module.leave(subject, sourceTask(source)));

/** The program's own call, unless that is a plain `parse_args()`. `check` calls this function too. */
export function parseFunction(module: Module): string[] {
  const { method, namespace, namespace_class, place } = module.recording;
  if (method === 'parse_args' && !namespace) return [];
  const seed =
    namespace && call(`new ${module.use('Namespace')}`, [object(defaultItems(module, Object.entries(namespace), ''))]);
  const task = `the parse at ${place} fills a ${namespace_class}; this namespace has only its values`;
  return [
    '',
    ...(namespace_class ? [module.leave('parse_command_line', task)] : []),
    '/** Parses as the Python program does. */',
    'export function parse_command_line(args?: string[]) {',
    `  ${render(['return ', call(`parser.${method}`, seed ? ['args', seed] : ['args']), ';'], '  ')}`,
    '}',
  ];
}
