import { environmentVariable } from '../host/process.js';
import type { Source } from '../parser/parser-options.js';
import { checkOptions, OBJECT, STRING } from '../seam.js';
import { snakeCase } from '../text/names.js';
import { define_source } from './define.js';
import type { SourceKey } from './reader.js';

export interface EnvOptions {
  /** With `'app'`, `--dry-run` reads `APP_DRY_RUN`. */
  prefix?: string | undefined;
  /** Read instead of the process's environment. */
  environment?: Readonly<Record<string, string | undefined>> | undefined;
}

/** Values from environment variables. */
export function env(options: EnvOptions = {}): Source {
  checkOptions(options, { prefix: STRING, environment: OBJECT }, 'env');
  const { prefix, environment } = options;
  const start = prefix ? `${prefix.replace(/_$/, '')}_` : '';

  function variable(key: SourceKey): string | undefined {
    if (key.env === false) return undefined;
    return key.env ?? (start + snakeCase(key.dest)).replace(/[-. ]/g, '_').toUpperCase();
  }

  return define_source({
    name: 'env',
    variable,
    locate: (key) => variable(key) && `environment variable ${variable(key)}`,
    get(key): string | undefined {
      const name = variable(key);
      const value = name && (environment ? environment[name] : environmentVariable(name));
      // An inherited `toString` is no variable.
      return name && typeof value !== 'function' ? value : undefined;
    },
  });
}
