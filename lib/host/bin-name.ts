// The command that an installed script was started by. npm links to a script, so its path has the command's name, but
// pnpm and Windows start it from a shim, which leaves no trace of that name.
import { lazy } from '../text/lazy.js';
import { fileSystem, globals, paths, scriptPath } from './process.js';

/** The folder of the innermost package. `.bin` is none. */
const PACKAGE = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^.@\\/][^\\/]*(?=[\\/])/;

function binName(folder: string, script: string): string | undefined {
  const { basename, join, resolve } = paths();
  const path = join(folder, 'package.json');
  // A name is not worth one of Deno's permission prompts.
  if (globals.Deno && globals.Deno.permissions.querySync({ name: 'read', path }).state !== 'granted') return undefined;
  const manifest: { name?: string; bin?: string | Record<string, string> } = JSON.parse(
    fileSystem().readFileSync(path, 'utf8').trim(),
  );
  const own = basename(manifest.name ?? folder);
  const bins = typeof manifest.bin === 'string' ? { [own]: manifest.bin } : (manifest.bin ?? {});
  const names = Object.entries(bins).flatMap(([name, target]) =>
    resolve(folder, target) === resolve(script) ? basename(name) : [],
  );
  return [basename(script), own].find((name) => names.includes(name)) ?? names[0];
}

/** If the script is an installed one, makes `prog` its name in `bin`. The package is read only once `prog` is. */
export function nameAfterBin(parser: { prog: string }): void {
  const script = scriptPath();
  const folder = script?.match(PACKAGE)?.[0];
  // A subclass may have made `prog` an accessor of its own.
  if (!script || !folder || !Object.hasOwn(parser, 'prog')) return;
  const { prog } = parser;
  const get = lazy((): string => {
    try {
      return binName(folder, script) ?? prog;
    } catch {
      // Help and errors must show even if the package cannot be read.
      return prog;
    }
  });
  function set(this: object, value: string): void {
    Object.defineProperty(this, 'prog', { value, writable: true, enumerable: true, configurable: true });
  }
  Object.defineProperty(parser, 'prog', { get, set });
}
