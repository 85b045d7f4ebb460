import { fileExists } from '../host/files.js';
import type { Source } from '../parser/parser-options.js';
import { BOOLEAN, checkOptions, isStringArray, type OptionRules, STRING } from '../seam.js';
import { suggestion } from '../text/close-match.js';
import { snakeCase } from '../text/names.js';
import { isPlainObject } from '../text/objects.js';
import { repr } from '../text/repr.js';
import { type ConfigFormat, configError, readConfig } from './config-formats.js';
import { define_source } from './define.js';
import type { SourceScope } from './reader.js';
import { entryOf, keyIn, type Table } from './tables.js';

export interface ConfigFileOptions {
  /** The file to read. Default: the first of `config.toml`, `.yaml`, `.yml` and `.json` in the working folder. */
  path?: string | undefined;
  /** The argument that names the file. When it has a value, that replaces `path`. */
  dest?: string | undefined;
  /** The table to read, such as `'tool.app'`. Default: the function's or class's name, or else the top level. */
  section?: string | readonly string[] | undefined;
  /** For a file whose name does not tell. */
  format?: ConfigFormat | undefined;
  /** Ignores keys that match no argument. */
  allow_unknown?: boolean | undefined;
}

const RULES: OptionRules = {
  path: STRING,
  dest: STRING,
  section: {
    expected: 'a string or an array of strings',
    accepts: (value) => typeof value === 'string' || isStringArray(value),
  },
  format: {
    expected: "'toml', 'yaml' or 'json'",
    accepts: (value) => value === 'toml' || value === 'yaml' || value === 'json',
  },
  allow_unknown: BOOLEAN,
};

const USUAL_NAMES: readonly string[] = ['config.toml', 'config.yaml', 'config.yml', 'config.json'];

interface Section {
  /** `undefined` if no file was named and none was found. */
  readonly path: string | undefined;
  readonly names: readonly string[];
  readonly table: Table;
}

function openSection(options: ConfigFileOptions, scope: SourceScope): Section {
  const named = (options.dest === undefined ? undefined : scope.value(options.dest)) ?? options.path;
  if (named !== undefined && typeof named !== 'string') {
    throw new TypeError(`config_file: the argument ${options.dest} must give one path as a string, not ${repr(named)}`);
  }
  const path = named ?? USUAL_NAMES.find(fileExists);
  const section = options.section ?? (scope.name ? [scope.name] : []);
  const names = [...(typeof section === 'string' ? section.split('.').filter(Boolean) : section), ...scope.commands];
  if (path === undefined) return { path, names, table: {} };

  const cacheKey = `config_file:${path}`;
  if (!scope.cache.has(cacheKey)) scope.cache.set(cacheKey, readConfig(path, options.format));
  let table = scope.cache.get(cacheKey) as Table;
  for (const [depth, name] of names.entries()) {
    const inner = entryOf(table, name) ?? {};
    if (isPlainObject(inner)) table = inner;
    // An option of the parent may have the subcommand's name; the parent checks that.
    else if (depth >= names.length - scope.commands.length) table = {};
    else throw configError(`${path}: ${names.slice(0, depth + 1).join('.')} must be a section, not ${repr(inner)}`);
  }
  return { path, names, table };
}

function checkKeys({ path, names, table }: Section, { dests, subcommands }: SourceScope, allowUnknown: boolean): void {
  const where = names.length > 0 ? ` in section ${names.join('.')}` : '';
  const known = new Set(dests.map(snakeCase));
  const sections = new Set(subcommands.map(snakeCase));
  const spellings = new Map<string, string>();
  for (const [key, value] of Object.entries(table)) {
    const name = snakeCase(key);
    const twin = spellings.get(name);
    spellings.set(name, key);
    if (known.has(name)) {
      const distinct = twin === undefined || (dests.includes(twin) && dests.includes(key));
      if (!distinct) throw configError(`${path}: ${repr(twin)} and ${repr(key)}${where} are the same key`);
    } else if (sections.has(name)) {
      if (value !== null && !isPlainObject(value))
        throw configError(`${path}: ${repr(key)}${where} must be a section, as it names a command`);
    } else if (!allowUnknown) {
      const spelt = key.includes('-') ? dests.map((dest) => dest.replaceAll('_', '-')) : dests;
      throw configError(`${path}: unknown key ${repr(key)}${where}${suggestion(key, [...spelt, ...subcommands])}`);
    }
  }
}

/** Values from a TOML, YAML or JSON file, which is read afresh for each parse. */
export function config_file(options: ConfigFileOptions = {}): Source {
  checkOptions(options, RULES, 'config_file');
  const opened = new WeakMap<SourceScope, Section>();
  function sectionOf(scope: SourceScope): Section {
    const section = opened.get(scope) ?? openSection(options, scope);
    opened.set(scope, section);
    return section;
  }

  return define_source({
    name: 'config_file',
    check: (scope) => checkKeys(sectionOf(scope), scope, options.allow_unknown ?? false),
    get({ dest }, scope): unknown {
      const value = dest === options.dest ? undefined : entryOf(sectionOf(scope).table, dest);
      return isPlainObject(value) && scope.subcommands.includes(dest) ? undefined : value;
    },
    locate({ dest }, scope): string | undefined {
      if (dest === options.dest) return undefined;
      const { path, names, table } = sectionOf(scope);
      return `key ${[...names, keyIn(table, dest) ?? dest].join('.')} in ${path ?? `${USUAL_NAMES.join(', ')} (none exists)`}`;
    },
  });
}
