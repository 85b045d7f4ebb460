import type { Source } from '../parser/parser-options.js';
import { isObject } from '../seam.js';
import { isPlainObject } from '../text/objects.js';
import { repr } from '../text/repr.js';
import { say } from '../text/translation.js';
import { layeredSource } from './define.js';
import { cached, type FullScope, type Held } from './reader.js';
import { TableSection } from './tables.js';

/** Values by dest. A subcommand looks under its own name first. */
export function values(given: Readonly<Record<string, unknown>> | ReadonlyMap<string, unknown>): Source {
  if (!isObject(given)) throw new TypeError(`values takes an object or a Map, not ${repr(given)}`);
  const opened = new WeakMap<FullScope, readonly (TableSection | undefined)[]>();

  /** One for each stage. */
  function sectionsOf(scope: FullScope): readonly (TableSection | undefined)[] {
    let section: TableSection | undefined = cached(scope, given, () => {
      const table = given instanceof Map ? Object.fromEntries(given) : given;
      return new TableSection(isPlainObject(table) ? table : Object.assign({}, table));
    });
    return scope.stages.map(({ names: [name] }) => (name === undefined ? section : (section = section?.section(name))));
  }

  return layeredSource({
    name: 'values',
    locate: ({ dest }) => say('placeKey', { key: dest, path: 'values()' }),
    *all({ dest }, scope): Iterable<Held> {
      const sections = opened.get(scope) ?? sectionsOf(scope);
      opened.set(scope, sections);
      for (const [layer, stage] of [...scope.stages].reverse().entries()) {
        const value = sections.at(-1 - layer)?.entry(dest);
        if (!isPlainObject(value) || !stage.vocabulary.commands.includes(dest)) yield { value, layer };
      }
    },
  });
}

/** The same value for every argument that reaches it. */
export function constant(value: unknown): Source {
  return layeredSource({ name: 'constant', all: () => [{ value }] });
}
