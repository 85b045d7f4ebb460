// Used only by the Node build, which leaves rarely needed modules in a file of their own. See docs/architecture.md.
import { requireFrom } from './host.js';

/** Takes what it imports from the main file, and gives its own exports. */
type DeferredFile = (shared: object) => object;

let shared: () => object;
let loaded: object | undefined;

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

/** The build turns each name imported from a deferred module into a property of `deferred.all`. */
export const deferred = {
  get all(): object {
    return (loaded ??= load()(shared()));
  },
};
