// Used only by the Node build, which leaves rarely needed modules in a file of their own. See docs/architecture.md.
import { requireFrom } from './host.js';

type Functions = Readonly<Record<string, (...parts: unknown[]) => unknown>>;

/** Takes what it imports from the main file, and gives its own functions. */
type DeferredFile = (shared: object) => Functions;

let shared: () => object;
let loaded: Functions | undefined;

function load(): DeferredFile {
  try {
    return requireFrom(import.meta.url, './argparse-deferred.cjs') as DeferredFile;
  } catch {
    // The file is not beside us, so this is a bundle, and the bundler has inlined the next line.
    return require('./argparse-deferred.cjs');
  }
}

export function handOver(imports: () => object): void {
  shared = imports;
}

/** Stands in for the deferred function of this name. */
export function deferred(name: string): (...parts: unknown[]) => unknown {
  let real: Functions[string] | undefined;
  return (...parts): unknown => (real ??= (loaded ??= load()(shared()))[name])?.(...parts);
}
