// Which strings of a command line are options, and which options they are.

import type { Action } from '../model/action.js';
import { type Definitions, isNegativeNumber, SHARED } from '../model/definitions.js';
import { characterAt } from '../text/strings.js';
import { indexNames } from './name-index.js';

export interface OptionSyntax extends Definitions {
  readonly allow_abbrev: boolean;
  /** The global options whose own parser allows no abbreviations. */
  readonly unabbreviated?: ReadonlySet<Action> | undefined;
}

/** An option that is abbreviated or has something attached: `--verb`, `--jobs=4`, `-j4`. */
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

export const UNKNOWN: Readings = [];

/** After this many comparisons, building a sorted index is cheaper than scanning all names again. */
const SCAN_BUDGET = 5000;

/** Turns any result of `classify` into a list of readings. */
export const readingsOf = (found: Action | Readings | undefined, text: string): Readings =>
  Array.isArray(found)
    ? found
    : found
      ? [{ action: found as Action, name: text, attached: undefined, hasEquals: false }]
      : [];

/** Finds the option that a string names. Each parse makes a new finder, so the index never misses a later argument. */
export class OptionFinder {
  private names: readonly string[] | undefined = undefined;
  private scanned = 0;
  private readonly byName: ReadonlyMap<string, Action> | undefined;
  private search: ReturnType<typeof indexNames> | undefined = undefined;

  /** `isLong` looks names up in a `Map`, because V8 keeps a copy of every string that is used as a property name. */
  constructor(
    private readonly syntax: OptionSyntax,
    isLong = false,
  ) {
    this.byName = isLong ? new Map(Object.entries(syntax._option_string_actions)) : undefined;
  }

  /** The action that the string names exactly, or its readings, or `undefined` if it is a value. */
  classify(text: string, guess?: (text: string) => Readings): Action | Readings | undefined {
    const { syntax } = this;
    if (text === '' || !syntax.prefix_chars.includes(text.charAt(0))) return undefined;
    const exact = this.named(text);
    if (exact || text.length === 1) return exact;
    const equals = text.indexOf('=');
    const name = text.slice(0, equals);
    const action = equals < 0 ? undefined : this.named(name);
    if (action) return [{ action, name, attached: text.slice(equals + 1), hasEquals: true }];
    const readings = guess ? guess(text) : this.guess(text);
    if (readings.length > 0) return readings;
    const isNumber = isNegativeNumber(syntax._negative_number_matcher, text) && !syntax[SHARED].hasNegativeOption;
    return isNumber || text.includes(' ') ? undefined : UNKNOWN;
  }

  private named(name: string): Action | undefined {
    return this.byName ? this.byName.get(name) : this.syntax._option_string_actions[name];
  }

  /** Tries the text as an abbreviation, and as a short option with more behind it. */
  guess(text: string): Readings {
    const { prefix_chars, allow_abbrev, unabbreviated, _option_string_actions } = this.syntax;
    const equals = text.indexOf('=');
    const typed = equals < 0 ? text : text.slice(0, equals);
    const attached = equals < 0 ? undefined : text.slice(equals + 1);
    const short = prefix_chars.includes(text.charAt(1)) ? undefined : text.charAt(0) + characterAt(text, 1);
    const readings: Spelling[] = [];
    for (const name of this.candidates(allow_abbrev ? typed : undefined, short)) {
      const action = _option_string_actions[name];
      if (!action) continue;
      if (name === short) readings.push({ action, name, attached: text.slice(name.length), hasEquals: false });
      else if (!unabbreviated?.has(action))
        readings.push({ action, name, attached, hasEquals: attached !== undefined });
    }
    return readings;
  }

  /** The option strings that start with `prefix` or equal `short`, in the order of their definition. */
  private candidates(prefix: string | undefined, short: string | undefined): readonly string[] {
    if (prefix === undefined) return short === undefined ? [] : [short];
    const names = (this.names ??= Object.keys(this.syntax._option_string_actions));
    const isWorthIndexing = this.scanned > Math.max(SCAN_BUDGET, 8 * names.length);
    this.scanned += names.length;
    if (!isWorthIndexing) return names.filter((name) => name === short || name.startsWith(prefix));

    this.search ??= indexNames(names);
    return this.search(prefix, short);
  }
}
