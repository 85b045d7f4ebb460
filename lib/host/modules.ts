// Finding, reading and loading the program's own source files.
import { decodeText } from '../text/decode.js';
import { currentProcess, fileSystem, paths } from './process.js';

export const pathOfUrl = (url: string): string => currentProcess().getBuiltinModule('node:url').fileURLToPath(url);

/** The path with its links followed, as the runtimes do before they resolve imports; `undefined` if it is no file. */
export function realFile(path: string): string | undefined {
  const fs = fileSystem();
  try {
    return fs.statSync(path, { throwIfNoEntry: false })?.isFile() ? fs.realpathSync(path) : undefined;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOTDIR') return undefined;
    throw error;
  }
}

/** Where a file is or would be, with the links among its folders followed. */
export function realPlace(path: string): string {
  const { dirname, basename, join, resolve } = paths();
  const fs = fileSystem();
  const full = resolve(path);
  return fs.existsSync(full) ? fs.realpathSync(full) : join(realPlace(dirname(full)), basename(full));
}

/** The path as a message gives it: from the working folder, if it lies there. */
export function shownPath(path: string): string {
  const relative = paths().relative('', path);
  return relative.startsWith('..') ? path : relative;
}

/** Without a byte order mark, and with `\n` for `\r\n`. `fault` says why the text may be garbled. */
export function readSource(path: string): { readonly text: string; readonly fault: string | undefined } {
  const bytes = fileSystem().readFileSync(path);
  const decoded = decodeText(bytes);
  const text = 'text' in decoded ? decoded.text : new TextDecoder().decode(bytes);
  // A NUL makes a file count as binary, but is valid in a string literal.
  return { text: text.replaceAll('\r\n', '\n'), fault: text.includes('\ufffd') ? decoded.fault : undefined };
}

export function writeSourceText(path: string, text: string): void {
  fileSystem().mkdirSync(paths().dirname(path), { recursive: true });
  fileSystem().writeFileSync(path, text);
}

/** The entry file of a package, as this package finds it, or else the module at `near`. */
export function findPackage(name: string, near: string): string | undefined {
  // A CommonJS bundle has no URL.
  for (const from of [import.meta.url ?? near, near]) {
    try {
      return currentProcess().getBuiltinModule('node:module').createRequire(from).resolve(name);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error;
    }
  }
  return undefined;
}

/** Loads a module synchronously, as `require` in the file at `url` would. */
function requireFrom(url: string, specifier: string): unknown {
  return currentProcess().getBuiltinModule('node:module').createRequire(url)(specifier);
}

export const requireFile = (path: string): unknown => requireFrom(path, path);

/** Bun and Deno compile all of TypeScript. Node strips types at most. */
export const compilesTypeScript = (): boolean => ['bun', 'deno'].some((name) => name in currentProcess().versions);

export const ownVersion = (): string =>
  (requireFrom(import.meta.url, 'argparse-typed/package.json') as { version: string }).version;
