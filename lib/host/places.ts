// Whether a path exists, and the folders in which settings are looked for.
import { currentProcess, fileSystem, optionalVariable, paths } from './process.js';

export const fileExists = (path: string): boolean => fileSystem().existsSync(path);

export const isFolder = (path: string): boolean => fileExists(path) && fileSystem().statSync(path).isDirectory();

/** `undefined` for an account that has none, or where the program may not ask. */
function homeFolder(): string | undefined {
  const process = currentProcess();
  try {
    const named = optionalVariable(process.platform === 'win32' ? 'USERPROFILE' : 'HOME');
    return named || process.getBuiltinModule('node:os').homedir() || undefined;
  } catch {
    return undefined;
  }
}

/** No shell has done this to a default, to a line of a file, or after `--config=`. */
export function expandHome(path: string): string {
  const start = currentProcess().platform === 'win32' ? /^~($|[\\/])/ : /^~($|\/)/;
  const home = start.test(path) ? homeFolder() : undefined;
  return home === undefined ? path : paths().join(home, path.slice(1));
}

/** Where the user keeps programs' settings: the system's own folder, if it has one, and then XDG's. */
export function configFolders(): string[] {
  const process = currentProcess();
  const home = homeFolder();
  const inHome = (...names: string[]): string | undefined => home && paths().join(home, ...names);
  const named = optionalVariable('XDG_CONFIG_HOME');
  const xdg = named && paths().isAbsolute(named) ? named : inHome('.config');
  const folders = [
    process.platform === 'darwin' && inHome('Library', 'Application Support'),
    process.platform === 'win32' && (optionalVariable('APPDATA') || inHome('AppData', 'Roaming')),
    xdg,
  ];
  return folders.filter((folder) => typeof folder === 'string');
}

/** The folders that hold settings for all users, the weakest first. */
export function systemConfigFolders(): string[] {
  const { delimiter, isAbsolute } = paths();
  const listed = optionalVariable('XDG_CONFIG_DIRS') || (currentProcess().platform === 'win32' ? '' : '/etc/xdg');
  return listed
    .split(delimiter)
    .filter((folder) => isAbsolute(folder))
    .reverse();
}

/** The folders above the working one, the farthest first. */
export function foldersAbove(folder: string = paths().resolve()): string[] {
  const parent = paths().dirname(folder);
  return parent === folder ? [] : [...foldersAbove(parent), parent];
}
