// From a path or an import to the module's scope.
import { readSource, realFile, shownPath } from '../../host/modules.js';
import { paths } from '../../host/process.js';
import { aliasesFor } from './aliases.js';
import { SignatureError } from './faults.js';
import { Scope } from './scope.js';
import { fault, isTypeScript, type Place, Source } from './source.js';

/** A runtime loads a module once, so it is read once. */
const modules = new Map<string, Scope>();

function sourceAt(path: string): Source {
  const { text, fault: problem } = readSource(path);
  if (problem) throw new SignatureError(shownPath(path), problem, 'Its text would be garbled.');
  return new Source(path, text);
}

export function readModule(path: string): Scope {
  const scope = modules.get(path) ?? Scope.ofModule(sourceAt(path));
  modules.set(path, scope);
  return scope;
}

export const isRelative = (specifier: string): boolean => /^\.\.?(\/|$)/.test(specifier);

/** The files that an import may mean, the likeliest first. In TypeScript `./x.js` is x.ts. */
function candidates(target: string, fromTypeScript: boolean): string[] {
  const written = target.match(/^(.*)\.([cm]?)jsx?$/s);
  if (written) {
    const [, stem, flavour] = written;
    const typed = [`${stem}.${flavour}ts`, `${stem}.tsx`, `${stem}.d.${flavour}ts`];
    return fromTypeScript ? [...typed, target] : [target, ...typed];
  }
  if (isTypeScript(target)) return [target, target.replace(/\.([cm]?ts)$/, '.d.$1')];
  return [`${target}.js`, paths().join(target, 'index.js')].flatMap((path) => candidates(path, fromTypeScript));
}

/** By the importer's path and the specifier, since each imported name asks anew. */
const imports = new Map<string, Scope | undefined>();

/** `undefined` for a package, and for data such as JSON. */
export function importedModule(specifier: string, place: Place): Scope | undefined {
  const key = `${place.source.path}\0${specifier}`;
  if (!imports.has(key)) imports.set(key, findModule(specifier, place));
  return imports.get(key);
}

function findModule(specifier: string, place: Place): Scope | undefined {
  const { path } = place.source;
  const firstFile = (targets: readonly string[]): string | undefined =>
    targets
      .flatMap((target) => candidates(target, isTypeScript(path)))
      .map(realFile)
      .find(Boolean);
  if (!isRelative(specifier)) {
    const aliased = firstFile(aliasesFor(path).targetsOf?.(specifier) ?? []);
    return aliased ? readModule(aliased) : undefined;
  }
  const target = paths().resolve(paths().dirname(path), specifier);
  const found = firstFile([target]);
  if (found) return readModule(found);
  if (realFile(target) || realFile(`${target}.json`)) return undefined;
  throw fault(place, `cannot find '${specifier}'`, 'Correct the import.');
}

/** Whether any module that has been read so far is TypeScript with code in it. */
export const readsTypeScript = (): boolean =>
  [...modules.keys()].some((path) => isTypeScript(path) && !/\.d\.[cm]?ts$/.test(path));

/** Whether a module that has been read imports from this package, as Node takes it to be, and means an alias. */
export const isAlias = (name: string): boolean =>
  [...modules.values()].some(({ source }) =>
    source.program.body.some((node) => {
      const from = 'source' in node ? node.source?.value : undefined;
      return from?.startsWith(name) && importedModule(from, { source, at: node });
    }),
  );
