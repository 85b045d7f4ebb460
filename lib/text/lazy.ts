export function lazy<T>(make: () => T): () => T {
  let made: T | undefined;
  return (): T => (made ??= make());
}

/** For patterns with `\p{...}`: as literals they load Unicode tables at import, used or not. */
export const lazyPattern = (source: string, flags = 'u'): (() => RegExp) => lazy(() => new RegExp(source, flags));
