// The names by which sources know a parser's arguments and subcommands.

import type { Action, ArgumentParser } from '../../index.js';
import { COMMANDS, isSubcommands, subcommandsOf } from '../../seam/describe.js';
import { lazy } from '../../text/lazy.js';
import { snakeCase } from '../../text/names.js';
import { isSourced } from '../arguments.js';
import { type FullReader, readersOf } from '../reader.js';
import type { Fold } from './sections.js';

export interface Option {
  readonly action: Action;
  /** The option string, with its dashes. */
  readonly name: string;
}

/** What a key stands for. */
export interface Meaning {
  readonly dest: string;
  readonly option?: Option;
}

const withoutPrefix = (name: string): string => name.replace(/^(.)\1?/, '');

interface FoldedNames {
  readonly meanings: ReadonlyMap<string, Meaning>;
  /** As `meanings`, but a dot also separates words, so that `db.host` finds `--db-host`. */
  readonly byPath: ReadonlyMap<string, Meaning>;
  readonly commands: ReadonlySet<string>;
}

/** `db.host`, `db-host` and `dbHost` are one name. */
const foldPath = (name: string, fold: Fold): string => fold(name.replaceAll('.', '_'));

export class Vocabulary {
  /** The meanings by exact key: dests, and option names without their dashes. A dest wins over an option name. */
  private readonly exact = new Map<string, Meaning>();
  private readonly folded = new Map<Fold, FoldedNames>();

  constructor(
    readonly dests: readonly string[],
    options: readonly Option[] = [],
    /** The subcommands' names and aliases. */
    readonly commands: readonly string[] = [],
  ) {
    for (const dest of dests) this.exact.set(dest, { dest });
    for (const option of options) {
      const key = withoutPrefix(option.name);
      if (!this.exact.has(key)) this.exact.set(key, { dest: option.action.dest, option });
    }
  }

  /** What a file's key stands for. A dest, in any spelling, wins over an option's name. */
  meaningOf(key: string, fold: Fold): Meaning | undefined {
    const exact = this.exact.get(key);
    if (exact && !exact.option) return exact;
    const { meanings, byPath } = this.foldedBy(fold);
    const loose = meanings.get(fold(key));
    return (loose?.option ? (exact ?? loose) : loose) ?? byPath.get(foldPath(key, fold));
  }

  /** Whether a table at this path could fill an argument, as `[db]` fills `--db-host`. */
  hasNamesUnder(path: string, fold: Fold): boolean {
    const start = foldPath(`${path}.x`, fold).slice(0, -1);
    for (const name of this.foldedBy(fold).byPath.keys()) if (name.startsWith(start)) return true;
    return false;
  }

  isCommand(key: string, fold: Fold): boolean {
    return this.commands.length > 0 && this.foldedBy(fold).commands.has(fold(key));
  }

  /** The names to suggest for a misspelt `key`, written in the key's own style. */
  candidatesFor(key: string): string[] {
    const table = key.slice(0, key.lastIndexOf('.') + 1);
    const isInside = (name: string): boolean =>
      snakeCase(name)
        .replaceAll('.', '_')
        .startsWith(snakeCase(table.replaceAll('.', '_')));
    if (table)
      return [...this.exact.keys()]
        .filter(isInside)
        .map((name) => table + snakeCase(name).slice(snakeCase(table).length));
    const dests = key.includes('-') ? this.dests.map((dest) => dest.replaceAll('_', '-')) : this.dests;
    const options = [...this.exact].filter(([name, { dest }]) => name.replaceAll('-', '_') !== dest);
    return [...dests, ...options.map(([name]) => name)];
  }

  private foldedBy(fold: Fold): FoldedNames {
    const index = this.folded.get(fold) ?? {
      meanings: new Map([...this.exact].reverse().map(([name, meaning]) => [fold(name), meaning])),
      byPath: new Map([...this.exact].reverse().map(([name, meaning]) => [foldPath(name, fold), meaning])),
      commands: new Set(this.commands.map(fold)),
    };
    this.folded.set(fold, index);
    return index;
  }
}

/** One of the parsers that lead to a subcommand. */
export interface ParserKeys {
  /** The subcommand's main name and then its aliases. Empty for the outermost parser. */
  readonly names: readonly string[];
  readonly vocabulary: Vocabulary;
  readonly readers: readonly FullReader[];
  /**
   * The vocabularies of all subcommands below that read config files. Unchosen subcommands are built only when reached.
   */
  below(): Iterable<Vocabulary>;
}

type Parser = ArgumentParser<unknown>;

/** A parser on the way to the chosen subcommand. */
export interface ChosenParser {
  readonly parser: Parser;
  readonly command: string | undefined;
  /** The parser's options by name, inherited options included. */
  readonly options: Readonly<Record<string, Action>>;
  /** The global options that it takes from above. */
  readonly inherited: readonly Action[];
  readonly readers: readonly FullReader[];
}

function vocabularyOf(actions: readonly Action[], options: Readonly<Record<string, Action>>): Vocabulary {
  const sourced = new Set(actions.filter(isSourced));
  return new Vocabulary(
    [...new Set(Array.from(sourced, ({ dest }) => dest))],
    Object.entries(options).flatMap(([name, action]) => (sourced.has(action) ? { name, action } : [])),
    actions.flatMap((action) => (isSubcommands(action) ? Object.keys(action._name_parser_map) : [])),
  );
}

const readsFiles = (readers: readonly FullReader[]): boolean => readers.some((reader) => reader.files);

function vocabulariesUnder(actions: readonly Action[], met: Set<ArgumentParser>): Vocabulary[] {
  return actions.flatMap(subcommandsOf).flatMap(({ parser }) => {
    if (met.has(parser) || (parser.sources && !readsFiles(readersOf(parser.sources)))) return [];
    met.add(parser);
    const { _actions = [], _option_string_actions = {} } = parser;
    return [vocabularyOf(_actions, _option_string_actions), ...vocabulariesUnder(_actions, met)];
  });
}

function namesOf(command: string | undefined, parent: Parser | undefined): string[] {
  if (command === undefined) return [];
  const known = parent?._actions.flatMap((action) => (isSubcommands(action) ? [...action[COMMANDS].byName] : [])) ?? [];
  return [...new Set([command, ...known.flatMap(([name, { name: main }]) => (main === command ? name : []))])];
}

/** `chain` starts with the outermost parser. */
export function parserKeys(chain: readonly ChosenParser[]): ParserKeys[] {
  const all = chain.map(({ parser, command, options, inherited, readers }, depth): ParserKeys => {
    const unchosen = lazy(() => vocabulariesUnder(parser._actions, new Set()));
    return {
      names: namesOf(command, chain[depth - 1]?.parser),
      vocabulary: vocabularyOf([...parser._actions, ...inherited], options),
      readers,
      *below(): Iterable<Vocabulary> {
        for (const keys of all.slice(depth + 1)) if (readsFiles(keys.readers)) yield keys.vocabulary;
        yield* unchosen();
      },
    };
  });
  return all;
}
