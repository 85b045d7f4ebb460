// Finding, reading and loading the program's own source files.

const builtin: NodeJS.Process['getBuiltinModule'] = (name: string) => {
  if (!globalThis.process?.getBuiltinModule) throw new Error('this runtime has no file system');
  return globalThis.process.getBuiltinModule(name) as never;
};

export const paths = (): typeof import('node:path') => builtin('node:path');

export const pathOfUrl = (url: string): string => builtin('node:url').fileURLToPath(url);

/** The path with its links followed, as the runtimes do before they resolve imports; `undefined` if it is no file. */
export function realFile(path: string): string | undefined {
  const fs = builtin('node:fs');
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
  const fs = builtin('node:fs');
  const full = resolve(path);
  return fs.existsSync(full) ? fs.realpathSync(full) : join(realPlace(dirname(full)), basename(full));
}

/** The path as a message gives it: from the working folder, if it lies there. */
export function shownPath(path: string): string {
  const relative = paths().relative('', path);
  return relative.startsWith('..') ? path : relative;
}

/** Without a byte order mark, and with `\n` for `\r\n`. */
export const readSourceText = (path: string): string =>
  builtin('node:fs')
    .readFileSync(path, 'utf8')
    .replace(/^\ufeff/, '')
    .replaceAll('\r\n', '\n');

export function writeSourceText(path: string, text: string): void {
  builtin('node:fs').mkdirSync(paths().dirname(path), { recursive: true });
  builtin('node:fs').writeFileSync(path, text);
}

/** The entry file of a package, as this package finds it, or else the module at `near`. */
export function findPackage(name: string, near: string): string | undefined {
  // A CommonJS bundle has no URL.
  for (const from of [import.meta.url ?? near, near]) {
    try {
      return builtin('node:module').createRequire(from).resolve(name);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'MODULE_NOT_FOUND') throw error;
    }
  }
  return undefined;
}

export const requireFile = (path: string): unknown => builtin('node:module').createRequire(path)(path);

export const importFile = (path: string): Promise<Record<string, unknown>> =>
  import(builtin('node:url').pathToFileURL(path).href);

/** Bun and Deno compile all of TypeScript. Node strips types at most. */
export const compilesTypeScript = (): boolean => 'bun' in process.versions || 'deno' in process.versions;

export const ownVersion = (): string =>
  builtin('node:module').createRequire(import.meta.url)('argparse-typed/package.json').version;
