import { isPlainObject } from '../text/objects.js';

/** A YAML number such as `1.10` or `007`, which is that very text to an argument that takes text. */
export class WrittenNumber {
  constructor(
    readonly value: number | bigint,
    readonly text: string,
  ) {}

  toJSON(): number {
    return Number(this.value);
  }
}

/** The data with each such number as a plain one. */
export function plainData(data: unknown): unknown {
  if (data instanceof WrittenNumber) return data.value;
  if (Array.isArray(data)) return data.map(plainData);
  return isPlainObject(data)
    ? Object.fromEntries(Object.entries(data).map(([key, item]) => [key, plainData(item)]))
    : data;
}
