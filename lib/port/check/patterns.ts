// Texts that a regular expression of either language matches, or only just fails to. They need not be exact: both
// sides are asked about each.

/** The first is the plainest match. Each other differs from it in one place. */
type Examples = readonly [string, ...string[]];

const CLASSES: Readonly<Record<string, Examples>> = {
  d: ['1', '0', '9', 'a'],
  w: ['a', 'Z', '1', '_', '-'],
  s: [' ', '\t'],
  D: ['a', '1'],
  W: ['-', 'a'],
  S: ['a', '-', ' '],
};
const GROUP_START = /^\?(?:P?<\w+>|[a-zA-Z-]*:|[a-zA-Z]+(?=\))|(<?[=!]))/;
const QUANTIFIER = /^(?:[*+?]|\{(\d*)(,?)(\d*)\})[?+]?/;
const MOST_REPEATS = 300;

const shifted = (character: string, step: number): string =>
  String.fromCodePoint(Math.max((character.codePointAt(0) as number) + step, 32));

function classExamples(inside: string): Examples {
  const members = Array.from(inside.replace(/^\^/, '').matchAll(/\\(.)|(.)-([^\\])|(.)/gsu)).flatMap(
    ([, escaped, from, to, single]) => {
      if (from && to) return [from, to, shifted(from, -1), shifted(to, 1)];
      return escaped ? (CLASSES[escaped] ?? escaped) : (single as string);
    },
  );
  return [...(inside.startsWith('^') ? ['a'] : []), ...members, 'x'] as unknown as Examples;
}

class Reader {
  constructor(public rest: string) {}

  #take(pattern: RegExp): RegExpExecArray | null {
    const found = pattern.exec(this.rest);
    this.rest = this.rest.slice(found?.[0].length ?? 0);
    return found;
  }

  alternatives(): Examples {
    const first = this.#sequence();
    return this.#take(/^\|/) ? [...first, ...this.alternatives()] : first;
  }

  #sequence(): Examples {
    const parts: Examples[] = [];
    while (!/^($|[|)])/.test(this.rest)) parts.push(this.#repeated(this.#atom()));
    const plain = parts.map(([first]) => first);
    const varied = parts.flatMap(([, ...others], index) => others.map((other) => plain.with(index, other).join('')));
    return [plain.join(''), ...varied];
  }

  #atom(): Examples {
    if (this.#take(/^\(/)) {
      const isLookaround = this.#take(GROUP_START)?.[1];
      const inside = this.alternatives();
      this.#take(/^\)/);
      return isLookaround ? ['', ...inside] : inside;
    }
    const [whole = '', inside, escaped] = this.#take(/^\[(\^?\]?(?:\\.|[^\]\\])*)\]|^\\(.)|^./su) ?? [];
    if (inside !== undefined) return classExamples(inside);
    if (escaped) return CLASSES[escaped] ?? [/[a-z\d]/i.test(escaped) ? '' : escaped];
    return whole === '.' ? ['a', '.'] : [whole.replace(/[$^]/, '')];
  }

  #repeated([first, ...others]: Examples): Examples {
    const [whole, low, comma, high] = this.#take(QUANTIFIER) ?? [];
    if (whole === undefined) return [first, ...others];
    const fewest = Number(low ?? whole[0] === '+');
    const most = whole[0] === '?' ? 1 : Number((comma ? high : low) || fewest + 2);
    const times = (count: number): string => first.repeat(Math.min(Math.max(count, 0), MOST_REPEATS)).slice(0, 2000);
    const usual = Math.max(fewest, 1);
    const counts = [fewest - 1, fewest, most, most + 1];
    return [times(usual), ...others.map((other) => times(usual - 1) + other), ...counts.map(times)];
  }
}

export function examplesOf(pattern: string): string[] {
  const examples = new Reader(pattern).alternatives();
  return [...new Set([...examples, `${examples[0]}x`, `x${examples[0]}`])];
}
