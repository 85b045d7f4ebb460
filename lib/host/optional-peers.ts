/** How Node, Bun, Deno, Jest, Yarn and the bundlers say that a package is not there. */
const NOT_FOUND = /(?:cannot find (?:module|package)|could not resolve|tried to access) ['"]?([^\s'",]+)/i;

function requireBesideProgram(specifier: string): unknown {
  const { existsSync, realpathSync } = process.getBuiltinModule('node:fs');
  const [, script = ''] = process.argv;
  const from = existsSync(script) ? realpathSync(script) : `${process.cwd()}/`;
  return process.getBuiltinModule('node:module').createRequire(from)(specifier);
}

/** Requires one package, and hands what that throws to `onFailure`. */
export type PeerLoader<T> = (onFailure: (error: unknown) => undefined) => T | undefined;

/** Gives `undefined` if the package `name` is not installed, and throws if it is there but cannot be loaded. */
export function loadPeer<T>(name: string, load: PeerLoader<T>): T | undefined {
  // An ESM bundle has no `require`, and looks for a global one when a CommonJS package in it wants a built-in module.
  const isLent = !('require' in globalThis) && Reflect.set(globalThis, 'require', requireBesideProgram);
  try {
    return load((error) => {
      if (String(error).match(NOT_FOUND)?.[1] !== name) throw error;
    });
  } finally {
    if (isLent) Reflect.deleteProperty(globalThis, 'require');
  }
}
