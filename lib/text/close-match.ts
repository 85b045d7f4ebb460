// "Maybe you meant": Ratcliff/Obershelp similarity, with the cutoff and tie-breaks that give CPython's suggestions.

const CUTOFF = 0.6;

/** Characters so frequent in a long word that they do not start a match, though they may extend one. */
function commonCharacters(word: readonly string[]): ReadonlySet<string> {
  const counts = new Map<string, number>();
  if (word.length >= 200) for (const character of word) counts.set(character, (counts.get(character) ?? 0) + 1);
  return new Set([...counts.keys()].filter((key) => (counts.get(key) as number) > Math.floor(word.length / 100) + 1));
}

/** The longest shared run, plus the same on each side of it. */
function sharedLength(left: readonly string[], right: readonly string[], common: ReadonlySet<string>): number {
  let best = { left: 0, right: 0, length: 0 };
  let above: number[] = [];
  left.forEach((character, row) => {
    above = right.map((other, column) => {
      const length = character === other && !common.has(other) ? (above[column - 1] ?? 0) + 1 : 0;
      if (length > best.length) best = { left: row + 1 - length, right: column + 1 - length, length };
      return length;
    });
  });
  const same = (offset: number): boolean =>
    left[best.left + offset] !== undefined && left[best.left + offset] === right[best.right + offset];
  while (same(-1)) best = { left: best.left - 1, right: best.right - 1, length: best.length + 1 };
  while (same(best.length)) best.length++;
  if (best.length === 0) return 0;
  return (
    best.length +
    sharedLength(left.slice(0, best.left), right.slice(0, best.right), common) +
    sharedLength(left.slice(best.left + best.length), right.slice(best.right + best.length), common)
  );
}

/** The candidates that are similar enough, best first. Of two that tie, the later in the alphabet wins. */
export function closeMatches(word: string, candidates: Iterable<string>, cutoff = CUTOFF): string[] {
  const typed = [...word];
  const common = commonCharacters(typed);
  const matches: { candidate: string; score: number }[] = [];
  for (const candidate of candidates) {
    const characters = [...candidate];
    const total = characters.length + typed.length;
    if ((2 * Math.min(characters.length, typed.length)) / total < cutoff) continue;
    const score = total === 0 ? 1 : (2 * sharedLength(characters, typed, common)) / total;
    if (score >= cutoff) matches.push({ candidate, score });
  }
  return matches
    .sort((a, b) => b.score - a.score || (a.candidate < b.candidate ? 1 : -1))
    .map(({ candidate }) => candidate);
}

export const closestMatch = (word: string, candidates: Iterable<string>, cutoff = CUTOFF): string | undefined =>
  closeMatches(word, candidates, cutoff)[0];

/** The tail of an error message: `, maybe you meant 'x'?`, or nothing. */
export function suggestion(word: string, candidates: Iterable<string>): string {
  const match = closestMatch(word, candidates);
  return match === undefined ? '' : `, maybe you meant '${match}'?`;
}
