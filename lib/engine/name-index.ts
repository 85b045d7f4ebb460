// Finds option strings by prefix without scanning them all.

/** Returns a search for the names that start with `prefix` or equal `exact`, in their original order. */
export function indexNames(names: readonly string[]): (prefix: string, exact: string | undefined) => string[] {
  const positions = new Map(names.map((name, position) => [name, position]));
  const sorted = names.toSorted();
  return (prefix, exact): string[] => {
    let first = 0;
    for (let high = sorted.length; first < high; ) {
      const middle = (first + high) >>> 1;
      if ((sorted[middle] as string) < prefix) first = middle + 1;
      else high = middle;
    }
    let end = first;
    while (sorted[end]?.startsWith(prefix)) end++;
    const found = sorted.slice(first, end);
    if (exact !== undefined && positions.has(exact) && !exact.startsWith(prefix)) found.push(exact);
    return found.length < 2 ? found : found.sort((a, b) => (positions.get(a) as number) - (positions.get(b) as number));
  };
}
