// What namespaces held at one moment, so that a hook's writes can be undone.
import { setValue } from './dests.js';
import type { Namespace } from './namespace.js';

const valuesOf = (namespace: Namespace): Map<string, unknown> => new Map(Object.entries(namespace));

/** Gives `target` every difference between two states of a namespace. */
function applyChanges(target: Namespace, from: Map<string, unknown>, to: Map<string, unknown>): void {
  for (const dest of from.keys()) if (!to.has(dest)) delete target[dest];
  for (const [dest, value] of to)
    if (!from.has(dest) || !Object.is(from.get(dest), value)) setValue(target, dest, value);
}

export class Snapshot {
  private readonly values: Map<string, unknown>[];
  /** Of a long list only the start is kept, since copying it for every argument would take quadratic time. */
  private readonly lists = new Map<unknown[], { length: number; start: unknown[] }>();

  constructor(private readonly namespaces: readonly Namespace[]) {
    this.values = namespaces.map(valuesOf);
    for (const values of this.values)
      for (const value of values.values())
        if (Array.isArray(value)) this.lists.set(value, { length: value.length, start: value.slice(0, 1000) });
  }

  restore(): void {
    this.namespaces.forEach((namespace, index) => {
      applyChanges(namespace, valuesOf(namespace), this.values[index] as Map<string, unknown>);
    });
    for (const [list, { length, start }] of this.lists) {
      if (list.length > length) list.length = length;
      for (const [at, item] of start.entries()) if (!Object.is(list[at], item)) list[at] = item;
    }
  }

  /** Gives a function that repeats, on any namespace, what has happened to the first one since the snapshot. */
  changesSince(): (target: Namespace) => void {
    const now = valuesOf(this.namespaces[0] as Namespace);
    const added = [...this.lists].map(([list, { length }]) => [list, length, list.slice(length)] as const);
    return (target) => {
      applyChanges(target, this.values[0] as Map<string, unknown>, now);
      for (const [list, length, items] of added) for (const [at, item] of items.entries()) list[length + at] = item;
    };
  }
}
