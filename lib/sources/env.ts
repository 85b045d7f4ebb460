import { expandHome, fileExists, isFolder } from '../host/files.js';
import { environmentVariable } from '../host/process.js';
import { checkOptions, OBJECT, STRING } from '../seam/define.js';
import type { Source } from '../seam/parse.js';
import { snakeCase } from '../text/names.js';
import { say } from '../text/translation.js';
import { readVariables } from './config/formats/dotenv.js';
import { cached, type Held, type SourceKey } from './reader.js';
import { layeredSource } from './source.js';

export interface EnvOptions {
  /** With `'app'`, `--dry-run` reads `APP_DRY_RUN`. */
  prefix?: string | undefined;
  /** Read instead of the process's environment. */
  environment?: Readonly<Record<string, string | undefined>> | undefined;
  /** A file such as `'.env'`, which is read too if it exists. The environment wins. */
  file?: string | undefined;
}

/** A folder called `.env` is a Python virtual environment. */
const variablesIn = (path: string): ReadonlyMap<string, string> =>
  fileExists(path) && !isFolder(path) ? readVariables(path) : new Map();

/** Values from environment variables. */
export function env(options: EnvOptions = {}): Source {
  checkOptions(options, { prefix: STRING, environment: OBJECT, file: STRING }, 'env');
  const { prefix, environment, file } = options;
  const start = prefix ? `${prefix.replace(/_$/, '')}_` : '';

  function variable(key: SourceKey): string | undefined {
    if (key.env === false) return undefined;
    return key.env ?? (start + snakeCase(key.dest)).replace(/[-. ]/g, '_').toUpperCase();
  }

  return layeredSource({
    name: 'env',
    variable,
    locate(key): string | undefined {
      const name = variable(key);
      if (!name) return undefined;
      return say('placeVariable', name) + (file ? `; ${say('placeVariableInFile', { name, path: file })}` : '');
    },
    *all(key, scope): Iterable<Held> {
      const name = variable(key);
      if (!name) return;
      const value = environment ? environment[name] : environmentVariable(name);
      // An inherited `toString` is no variable.
      if (value !== undefined && typeof value !== 'function')
        yield { value, place: say('placeVariable', name), layer: 0 };
      if (!file) return;
      const path = expandHome(file);
      const variables = cached(scope, `env:${path}`, () => variablesIn(path));
      if (variables.has(name))
        yield { value: variables.get(name), place: say('placeVariableInFile', { name, path }), layer: 1 };
    },
  });
}
