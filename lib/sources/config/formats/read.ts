// From a path to the top level of the file.
import { isPlainObject } from '../../../text/objects.js';
import { say } from '../../../text/translation.js';
import { Unreadable } from '../../decode/written.js';
import { type Section, TableSection } from '../sections.js';
import { readIni } from './ini.js';
import { readJson } from './json.js';
import { TextFile } from './text-file.js';
import { readToml } from './toml.js';
import { readYaml } from './yaml.js';

export const FORMATS = ['toml', 'yaml', 'json', 'ini'] as const;
export type ConfigFormat = (typeof FORMATS)[number];

/** The format of each file ending, in order of preference. */
export const ENDINGS: ReadonlyMap<string, ConfigFormat> = new Map([
  ['toml', 'toml'],
  ['yaml', 'yaml'],
  ['yml', 'yaml'],
  ['json', 'json'],
  ['jsonc', 'json'],
  ['ini', 'ini'],
  ['cfg', 'ini'],
]);

/** Endings that programs give to files of any format. */
const LOOSE_ENDINGS: readonly string[] = ['jsonc', 'ini', 'cfg'];

export function formatOf(path: string, given: ConfigFormat | undefined): ConfigFormat | undefined {
  const ending = path.match(/\.(\w+)$/)?.[1]?.toLowerCase() ?? '';
  return given && LOOSE_ENDINGS.includes(ending) ? given : (ENDINGS.get(ending) ?? given);
}

function readData(file: TextFile, format: Exclude<ConfigFormat, 'ini'>): unknown {
  try {
    return { toml: readToml, yaml: readYaml, json: readJson }[format](file);
  } catch (error) {
    // The libraries recurse, so a deeply nested file overflows the stack.
    if (error instanceof RangeError) throw file.error(say('configTooDeep'));
    throw error;
  }
}

export function readConfig(path: string, format: ConfigFormat | undefined): Section {
  const file = new TextFile(path);
  if (file.text.trim() === '') return new TableSection({});
  if (!format) throw file.error(say('configUnknownEnding'));
  if (format === 'ini') return readIni(file);
  const data = readData(file, format) ?? {};
  if (data instanceof Unreadable) throw data.fault();
  if (!isPlainObject(data)) throw file.error(say('configNotTable'));
  return new TableSection(data);
}
