import { expandHome, fileExists, isFolder } from '../host/places.js';
import { environmentVariable, paths } from '../host/process.js';
import { checkOptions, isStringArray, OBJECT, type OptionRules, STRING } from '../seam/define.js';
import type { Source } from '../seam/parse.js';
import { snakeCase } from '../text/names.js';
import { say } from '../text/translation.js';
import { readVariables, type Variables } from './config/formats/dotenv.js';
import { plainData } from './decode/written.js';
import { cached, type Held, type SourceKey } from './reader.js';
import { layeredSource } from './source.js';

export interface EnvOptions {
  /** With `'app'`, `--dry-run` reads `APP_DRY_RUN`. */
  prefix?: string | undefined;
  /** Read instead of the process's environment. */
  environment?: Readonly<Record<string, string | undefined>> | undefined;
  /** A file such as `'.env'`, or several, read too if they exist. The environment wins, and then the later file. */
  file?: string | readonly string[] | undefined;
}

const RULES: OptionRules = {
  prefix: STRING,
  environment: OBJECT,
  file: {
    expected: 'a string or an array of strings',
    accepts: (value) => typeof value === 'string' || isStringArray(value),
  },
};

/** A folder called `.env` is a Python virtual environment. */
const variablesIn = (path: string): Variables =>
  fileExists(path) && !isFolder(path) ? readVariables(path) : new Map();

/** Values from environment variables. */
export function env(options: EnvOptions = {}): Source {
  checkOptions(options, RULES, 'env');
  const { prefix, environment, file = [] } = options;
  const strongestFirst = [file].flat().filter(Boolean).reverse();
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
      const inFiles = strongestFirst.map((path) => say('placeVariableInFile', { name, path }));
      return [say('placeVariable', name), ...inFiles].join('; ');
    },
    *all(key, scope): Iterable<Held> {
      const name = variable(key);
      if (!name) return;
      const value = environment ? environment[name] : environmentVariable(name);
      // A function is something that `environment` inherits, such as `toString`, and is no variable.
      if (value !== undefined && typeof value !== 'function')
        yield { value, place: say('placeVariable', name), layer: 0 };
      for (const [index, path] of strongestFirst.map(expandHome).entries()) {
        const variables = cached(scope, `env:${path}`, () => variablesIn(path));
        if (!variables.has(name)) continue;
        const place = say('placeVariableInFile', { name, path });
        yield { value: plainData(variables.get(name)), place, file: paths().resolve(path), layer: index + 1 };
      }
    },
  });
}
