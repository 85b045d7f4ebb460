// The names by which sources know a parser's arguments and subcommands.
import { _HelpAction, _SubParsersAction, _VersionAction, type Action, PARSER, SUPPRESS } from '../index.js';
import type { FullReader, SourceKey } from './reader.js';
import type { Fold } from './tables.js';

const isCommandRow = (action: Action): boolean => action instanceof _SubParsersAction._ChoicesPseudoAction;

export function isSourced(action: Action): boolean {
  const storesNothing =
    action.dest === SUPPRESS ||
    action instanceof _HelpAction ||
    action instanceof _VersionAction ||
    isCommandRow(action);
  return !storesNothing && action.sources !== false && action.nargs !== PARSER && action.nargs !== SUPPRESS;
}

/** For arguments that share a dest: their `env` if those that have one agree. */
export function keyOf(actions: readonly Action[]): SourceKey {
  const names = new Set(actions.flatMap((action) => action.env ?? []));
  return { dest: actions[0]?.dest as string, env: names.size > 1 ? false : [...names][0] };
}

export function byDest(actions: readonly Action[]): Map<string, Action[]> {
  const index = new Map<string, Action[]>();
  for (const action of actions) if (!index.get(action.dest)?.push(action)) index.set(action.dest, [action]);
  return index;
}

export interface Option {
  readonly action: Action;
  /** As it would be typed. */
  readonly name: string;
}

/** What a key stands for. */
export interface Meaning {
  readonly dest: string;
  readonly option?: Option;
}

const withoutPrefix = (name: string): string => name.replace(/^(.)\1?/, '');

export class Vocabulary {
  /** Dests, and then the names of options. */
  private readonly exact = new Map<string, Meaning>();
  private readonly folded = new Map<Fold, { meanings: Map<string, Meaning>; commands: Set<string> }>();

  constructor(
    readonly dests: readonly string[],
    options: readonly Option[] = [],
    /** With their aliases. */
    readonly commands: readonly string[] = [],
  ) {
    for (const dest of dests) this.exact.set(dest, { dest });
    for (const option of options) {
      const key = withoutPrefix(option.name);
      if (!this.exact.has(key)) this.exact.set(key, { dest: option.action.dest, option });
    }
  }

  /** A dest in any spelling comes before the name of an option. */
  meaningOf(key: string, fold: Fold): Meaning | undefined {
    const exact = this.exact.get(key);
    if (exact && !exact.option) return exact;
    const loose = this.foldedBy(fold).meanings.get(fold(key));
    return loose?.option ? (exact ?? loose) : loose;
  }

  isCommand(key: string, fold: Fold): boolean {
    return this.commands.length > 0 && this.foldedBy(fold).commands.has(fold(key));
  }

  /** What a misspelt `key` may have been meant for, in its own style. */
  candidatesFor(key: string): string[] {
    const dests = key.includes('-') ? this.dests.map((dest) => dest.replaceAll('_', '-')) : this.dests;
    const options = [...this.exact].filter(([name, { dest }]) => name.replaceAll('-', '_') !== dest);
    return [...dests, ...options.map(([name]) => name)];
  }

  private foldedBy(fold: Fold): { meanings: Map<string, Meaning>; commands: Set<string> } {
    const index = this.folded.get(fold) ?? {
      meanings: new Map([...this.exact].reverse().map(([name, meaning]) => [fold(name), meaning])),
      commands: new Set(this.commands.map(fold)),
    };
    this.folded.set(fold, index);
    return index;
  }
}

/** One of the parsers that lead to a subcommand. */
export interface Stage {
  /** Its main name and then its aliases; none for the outermost. */
  readonly names: readonly string[];
  readonly vocabulary: Vocabulary;
  readonly readers: readonly FullReader[];
  /** Those of the subcommands at any depth that read config files. The ones that were not chosen are built on need. */
  below(): Iterable<Vocabulary>;
}
