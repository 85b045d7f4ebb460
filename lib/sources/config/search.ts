// Which files a `config_file` source reads.
import { configFolders, expandHome, fileExists, foldersAbove, systemConfigFolders } from '../../host/places.js';
import { paths } from '../../host/process.js';
import { isStringArray } from '../../seam/define.js';
import { sketch } from '../decode/written.js';
import type { FullScope } from '../reader.js';
import { type ConfigFormat, ENDINGS } from './formats/read.js';

export interface ConfigFileOptions {
  /** The program's name. Reads its files in the user's config folder, and then `./NAME.toml` and its kin. */
  app?: string | undefined;
  /** Also looks in the folders above the working one. The nearest file wins, key by key. */
  parents?: boolean | undefined;
  /** Reads those of these files that exist. A later one wins, key by key. */
  search?: readonly string[] | undefined;
  /** A file that must exist. Without this, `app` or `search`: the first of `./config.toml`, `.yaml`, `.yml` and `.json`. */
  path?: string | undefined;
  /** The argument that names the file. When it is given, that file is the only one. */
  dest?: string | undefined;
  /** The table to read, such as `'tool.app'`. Default: the function's or class's name, or else the top level. */
  section?: string | readonly string[] | undefined;
  /** For a file whose name does not tell. */
  format?: ConfigFormat | undefined;
  /** Ignores keys that match no argument. */
  allow_unknown?: boolean | undefined;
}

export interface ConfigPath {
  readonly path: string;
  /**
   * Why the file is read: the user `named` it, it has the `app`'s name, or it is `shared` and may be another program's.
   */
  readonly kind: 'named' | 'app' | 'shared';
}

const USUAL_NAMES: readonly string[] = ['config.toml', 'config.yaml', 'config.yml', 'config.json'];

const withEndings = (stem: string): string[] => [...ENDINGS.keys()].reverse().map((ending) => `${stem}.${ending}`);

/** The program's files among the settings of all users and of this user, the weakest first. */
const settingsPaths = (app: string): string[] =>
  [...systemConfigFolders(), ...configFolders()]
    .flatMap((folder) => [paths().join(folder, app), paths().join(folder, app, 'config')])
    .flatMap(withEndings);

/** Each relative path joined to each of the `folders`, and then all paths as they were given. */
const seenFrom = (folders: readonly string[], given: readonly string[]): string[] => [
  ...folders.flatMap((folder) => given.flatMap((path) => (paths().isAbsolute(path) ? [] : paths().join(folder, path)))),
  ...given,
];

function namedPaths(dest: string | undefined, scope: FullScope): string[] {
  const value = (dest === undefined ? undefined : scope.value(dest)) ?? [];
  if (typeof value === 'boolean' || (value === '' && !scope.isGiven(dest as string))) return [];
  if (typeof value === 'string' || isStringArray(value)) return [value].flat().map(expandHome);
  throw new TypeError(`config_file: the argument ${dest} must give one path as a string, not ${sketch(value)}`);
}

/** Whether the user has turned config files off, as with `--no-config`. */
function isSwitchedOff(dest: string | undefined, scope: FullScope): boolean {
  const value = dest !== undefined && scope.isGiven(dest) ? scope.value(dest) : undefined;
  return value === false || (Array.isArray(value) && value.length === 0);
}

const shared = (path: string): ConfigPath => ({ path, kind: 'shared' });

/** The files to read, the strongest first. */
export function configPaths({ app, search, path, dest, parents }: ConfigFileOptions, scope: FullScope): ConfigPath[] {
  const named = namedPaths(dest, scope);
  if (isSwitchedOff(dest, scope)) return [];
  if (named.length > 0 && scope.isGiven(dest as string))
    return named.reverse().map((each) => ({ path: each, kind: 'named' }));

  const above = parents ? foldersAbove() : [];
  const ofApp = app ? [...settingsPaths(app), ...seenFrom(above, withEndings(app))] : [];
  const found = [
    ...ofApp.map((each): ConfigPath => ({ path: each, kind: 'app' })),
    ...seenFrom(above, [...(search ?? []).map(expandHome), ...named]).map(shared),
  ]
    .filter((each) => fileExists(each.path))
    .reverse();
  const nearest = (given: readonly string[]): string | undefined => seenFrom(above, given).findLast(fileExists);
  if (named.length > 0) return found;
  if (typeof path === 'string') return [shared(nearest([expandHome(path)]) ?? expandHome(path)), ...found];
  return app || search ? found : [nearest(USUAL_NAMES.toReversed()) ?? []].flat().map(shared);
}

/** What was looked for, when nothing was found. */
export function soughtPaths({ app, search, dest }: ConfigFileOptions, scope: FullScope): readonly string[] {
  const ofApp = app ? [...configFolders().map((folder) => paths().join(folder, app, 'config.*')), `${app}.*`] : [];
  const sought = [...ofApp, ...(search ?? []), ...namedPaths(dest, scope)];
  return sought.length > 0 ? sought : USUAL_NAMES;
}
