import type { Source } from '../parser/parser-options.js';
import { isObject } from '../seam.js';
import { isPlainObject } from '../text/objects.js';
import { repr } from '../text/repr.js';
import { define_source } from './define.js';
import { entryOf } from './tables.js';

/** Values by dest. A subcommand looks under its own name first. */
export function values(given: Readonly<Record<string, unknown>> | ReadonlyMap<string, unknown>): Source {
  if (!isObject(given)) throw new TypeError(`values takes an object or a Map, not ${repr(given)}`);
  return define_source({
    name: 'values',
    locate: ({ dest }) => `key ${dest} in values()`,
    get({ dest }, { commands, subcommands }): unknown {
      const table =
        given instanceof Map ? Object.fromEntries(given) : isPlainObject(given) ? given : Object.assign({}, given);
      const value = entryOf(commands.reduce(entryOf, table), dest) ?? entryOf(table, dest);
      const isSection = isPlainObject(value) && (subcommands.includes(dest) || commands[0] === dest);
      return isSection ? undefined : value;
    },
  });
}

/** The same value for every argument that reaches it. */
export function constant(value: unknown): Source {
  return define_source({ name: 'constant', get: () => value });
}
