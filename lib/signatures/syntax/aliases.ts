// The imports that `paths` and `baseUrl` of tsconfig.json lead to files of the project.
import { findPackage, requireFile, shownPath } from '../../host/modules.js';
import { paths } from '../../host/process.js';
import { compilerConfig } from './compiler.js';

interface Aliases {
  /** The paths that a specifier may stand for, the likeliest first. */
  readonly targetsOf?: ((specifier: string) => string[]) | null;
  /** What keeps them from being followed. Only an import that a type needs makes this an error. */
  readonly obstacle?: string;
}

function readAliases(importer: string): Aliases {
  const path = compilerConfig(paths().dirname(importer))?.path;
  if (!path) return {};
  const entry = findPackage('get-tsconfig', importer);
  if (!entry) return { obstacle: `To follow paths and baseUrl of ${shownPath(path)}, run 'npm install get-tsconfig'.` };
  const { createPathsMatcher, parseTsconfig } = requireFile(entry) as typeof import('get-tsconfig');
  try {
    return { targetsOf: createPathsMatcher({ path, config: parseTsconfig(path) }) };
  } catch (error) {
    return { obstacle: `${shownPath(path)} cannot be read: ${(error as Error).message.replace(/\.?$/, '.')}` };
  }
}

const byFolder = new Map<string, Aliases>();

/** Those of the tsconfig.json that is nearest to the importing file. */
export function aliasesFor(importer: string): Aliases {
  const folder = paths().dirname(importer);
  const aliases = byFolder.get(folder) ?? readAliases(importer);
  byFolder.set(folder, aliases);
  return aliases;
}
