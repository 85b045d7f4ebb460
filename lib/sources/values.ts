import { isObject } from '../seam/define.js';
import type { Source } from '../seam/parse.js';
import { isPlainObject } from '../text/objects.js';
import { repr } from '../text/repr.js';
import { say } from '../text/translation.js';
import { TableSection } from './config/sections.js';
import { cached, cachedFor, type FullScope, type Held, layerOf } from './reader.js';
import { layeredSource } from './source.js';

/** Values by dest. A subcommand looks under its own name first. */
export function values(given: Readonly<Record<string, unknown>> | ReadonlyMap<string, unknown>): Source {
  if (!isObject(given)) throw new TypeError(`values takes an object or a Map, not ${repr(given)}`);

  /** The table of each parser, from the outermost down to the chosen subcommand. */
  function sectionsOf(scope: FullScope): readonly (TableSection | undefined)[] {
    let section: TableSection | undefined = cached(scope, given, () => {
      const table = given instanceof Map ? Object.fromEntries(given) : given;
      return new TableSection(isPlainObject(table) ? table : Object.assign({}, table));
    });
    return scope.parsers.map(({ names: [name] }) =>
      name === undefined ? section : (section = section?.section(name)),
    );
  }

  return layeredSource({
    name: 'values',
    locate: ({ dest }) => say('placeKey', { key: dest, path: 'values()' }),
    *all({ dest }, scope): Iterable<Held> {
      const sections = cachedFor(scope, given, () => sectionsOf(scope));
      for (const [depth, { vocabulary }] of [...scope.parsers.entries()].reverse()) {
        const value = sections[depth]?.entry(dest);
        if (!isPlainObject(value) || !vocabulary.commands.includes(dest)) yield { value, layer: layerOf(scope, depth) };
      }
    },
  });
}

/** The same value for every argument that reaches it. */
export function constant(value: unknown): Source {
  return layeredSource({ name: 'constant', all: () => [{ value }] });
}
