// Which strings of a command line are options, and which options they are.
import type { Action } from '../model/action.js';
import type { Definitions } from '../model/definitions.js';
import { looksNegative } from '../model/numbers.js';
import { characterAt } from '../text/characters.js';

export interface OptionSyntax {
  readonly prefix_chars: string;
  readonly allow_abbrev: boolean;
  readonly _definitions: Definitions;
}

/** An option written in any way but its exact name alone. */
export interface Spelling {
  readonly action: Action;
  /** The option string that was meant. */
  readonly name: string;
  /** What follows the name: the `4` of `--jobs=4` or `-j4`. */
  readonly attached: string | undefined;
  readonly hasEquals: boolean;
}

/** Every option that a string could mean: none if it is unknown, several if it is ambiguous. */
export type Readings = readonly Spelling[];

const UNKNOWN: Readings = [];

/** After this many searches, sorting the names costs less than scanning them again. */
const SCANS_BEFORE_SORTING = 16;

/** Lives for one parse, so its index cannot miss a later definition. */
export class OptionFinder {
  private scans = 0;
  private sorted: readonly (readonly [name: string, position: number])[] | undefined = undefined;

  constructor(private readonly syntax: OptionSyntax) {}

  /** The action that the string names exactly, or its readings, or `undefined` if it is a value. */
  classify(text: string): Action | Readings | undefined {
    const { prefix_chars, _definitions } = this.syntax;
    if (text === '' || !prefix_chars.includes(text.charAt(0))) return undefined;
    const exact = _definitions.byOption[text];
    if (exact || text.length === 1) return exact;
    const readings = this.readings(text);
    if (readings.length > 0) return readings;
    const isValue = (!_definitions.hasNegativeOption && looksNegative(text)) || text.includes(' ');
    return isValue ? undefined : UNKNOWN;
  }

  private readings(text: string): Readings {
    const { prefix_chars, allow_abbrev, _definitions } = this.syntax;
    const equals = text.indexOf('=');
    const hasEquals = equals >= 0;
    const typed = hasEquals ? text.slice(0, equals) : text;
    const attached = hasEquals ? text.slice(equals + 1) : undefined;
    const named = hasEquals && _definitions.byOption[typed];
    if (named) return [{ action: named, name: typed, attached, hasEquals }];

    const short = prefix_chars.includes(text.charAt(1)) ? undefined : text.charAt(0) + characterAt(text, 1);
    const readings: Spelling[] = [];
    for (const name of this.candidates(allow_abbrev ? typed : undefined, short)) {
      const action = _definitions.byOption[name];
      if (!action) continue;
      if (name === short) readings.push({ action, name, attached: text.slice(name.length), hasEquals: false });
      else readings.push({ action, name, attached, hasEquals });
    }
    return readings;
  }

  /** The option strings that start with `prefix` or equal `short`, in the order of their definition. */
  private candidates(prefix: string | undefined, short: string | undefined): readonly string[] {
    if (prefix === undefined) return short === undefined ? [] : [short];
    const names = this.syntax._definitions.optionStrings;
    if (this.scans++ < SCANS_BEFORE_SORTING) return names.filter((name) => name === short || name.startsWith(prefix));

    const sorted = (this.sorted ??= names
      .map((name, position) => [name, position] as const)
      .sort(([a], [b]) => (a < b ? -1 : 1)));
    const positions: number[] = [];
    for (let index = firstNotBefore(sorted, prefix); sorted[index]?.[0].startsWith(prefix); index++) {
      positions.push(sorted[index]?.[1] as number);
    }
    const exact = short === undefined || short.startsWith(prefix) ? undefined : sorted[firstNotBefore(sorted, short)];
    if (exact && exact[0] === short) positions.push(exact[1]);
    return positions.sort((a, b) => a - b).map((position) => names[position] as string);
  }
}

function firstNotBefore(sorted: readonly (readonly [string, number])[], name: string): number {
  let low = 0;
  for (let high = sorted.length; low < high; ) {
    const middle = (low + high) >>> 1;
    if ((sorted[middle]?.[0] as string) < name) low = middle + 1;
    else high = middle;
  }
  return low;
}
