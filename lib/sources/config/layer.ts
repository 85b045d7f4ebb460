// One config file as one parser reads it: the sections that lead to the parser, and what their keys stand for.
import type { ArgumentError } from '../../index.js';
import { closestMatch } from '../../text/close-match.js';
import { repr } from '../../text/repr.js';
import { say } from '../../text/translation.js';
import { isOff } from '../decode/flags.js';
import { sketch } from '../decode/written.js';
import type { Held } from '../reader.js';
import { fileError, withoutControls } from './formats/text-file.js';
import type { Meaning, ParserKeys, Vocabulary } from './keys.js';
import type { Section } from './sections.js';

/** A parser's section, and the names that lead to it. */
interface Place {
  readonly parser: ParserKeys;
  readonly names: readonly string[];
  readonly section: Section | undefined;
  /** The section's keys by dest, cached by `entriesOf`. */
  entries?: ReadonlyMap<string, Entry>;
}

/** A key of a parser's section, or of a table nested in that. */
interface Leaf {
  readonly section: Section;
  readonly key: string;
  /** The key's path from the parser's section, such as `db.host`. */
  readonly path: string;
  /** The paths of the tables around it. */
  readonly tables: readonly string[];
}

interface Entry extends Meaning, Leaf {}

/** Yields the section's keys. Where `opens` accepts a nested table, that table's keys are yielded in its place. */
function* leavesOf(section: Section, opens: (path: string) => boolean, tables: readonly string[] = []): Iterable<Leaf> {
  for (const key of section.keys()) {
    const path = [...tables.slice(-1), key].join('.');
    const table = section.holdsSection(key) && opens(path) ? section.section(key) : undefined;
    if (table) yield* leavesOf(table, opens, [...tables, path]);
    else if (tables.length === 0 || !section.inherits(key)) yield { section, key, path, tables };
  }
}

const described = (key: string, { names }: Place): string =>
  names.length > 0 ? say('keyInSection', { key, section: names.join('.') }) : repr(key);

const isCommandSection = (key: string, section: Section, { vocabulary }: ParserKeys): boolean =>
  section.holdsSection(key) && vocabulary.isCommand(key, section.fold);

export class ConfigLayer {
  /** The section of each parser, from the outermost down. */
  private readonly places: readonly Place[];

  /** `base` names the section in which the outermost parser's keys stand. */
  constructor(
    readonly path: string,
    top: Section,
    base: readonly string[],
    parsers: readonly ParserKeys[],
  ) {
    let section = base.reduce<Section | undefined>((outer, _, depth) => outer && this.enter(outer, base, depth), top);
    let names = base;
    this.places = parsers.map((parser) => {
      const outer = section;
      const name = parser.names.find((each) => outer?.section(each)) ?? parser.names[0];
      if (name !== undefined) [section, names] = [outer?.section(name, true), [...names, name]];
      return { parser, names, section };
    });
  }

  hasSection(depth: number): boolean {
    return this.places[depth]?.section !== undefined;
  }

  /**
   * The file's values for the dest, the innermost section's first. An inherited value, as from INI's `[DEFAULT]`, comes
   * last and counts as the top section's.
   */
  *valuesFor(dest: string): Iterable<Held & { depth: number }> {
    const found = [...this.places.entries()].reverse().flatMap(([depth, place]) => {
      const entry = this.entriesOf(place).get(dest);
      return entry ? { ...entry, depth } : [];
    });
    const isInherited = ({ section, key }: (typeof found)[number]): boolean => section.inherits(key);
    for (const entry of found.toSorted((a, b) => Number(isInherited(a)) - Number(isInherited(b)))) {
      const { section, key, path, option } = entry;
      const depth = isInherited(entry) ? 0 : entry.depth;
      yield { value: section.value(key), place: this.locate(path, this.places[depth]), option, depth };
    }
  }

  locate(key: string, { names }: Place = this.places.at(-1) as Place): string {
    return say('placeKey', { key: [...names, key].join('.'), path: withoutControls(this.path) });
  }

  /** Yields an error for each unknown key in the section of the parser at `depth`. Throws if two keys set one dest. */
  *strayKeys(depth: number, allowUnknown: boolean): Iterable<{ error: ArgumentError; isSection: boolean }> {
    const place = this.places[depth] as Place;
    const { section, parser } = place;
    if (!section) return;
    this.entriesOf(place);
    // If this parser reads no file, the keys in its section can only be for the innermost parser.
    const { vocabulary } = parser.readers.some(({ files }) => files) ? parser : (this.places.at(-1) as Place).parser;
    const { fold } = section;
    const anyBelow = (test: (below: Vocabulary) => unknown): boolean => {
      for (const below of parser.below()) if (test(below)) return true;
      return false;
    };
    const opens = (path: string): boolean =>
      !vocabulary.meaningOf(path, fold) &&
      !parser.vocabulary.isCommand(path, fold) &&
      !allowUnknown &&
      (vocabulary.hasNamesUnder(path, fold) || anyBelow((below) => below.hasNamesUnder(path, fold)));
    for (const { section: table, key, path, tables } of leavesOf(section, opens)) {
      if (vocabulary.meaningOf(path, fold) || (table === section && isCommandSection(key, section, parser))) continue;
      const isCommand = parser.vocabulary.isCommand(path, fold);
      if (isCommand ? table.value(key) === null : allowUnknown || table.isAuxiliary(key)) continue;
      // A subcommand may take a table whole, as one value.
      if ([path, ...tables].some((each) => anyBelow((below) => below.meaningOf(each, fold)))) continue;
      // A table whose keys are all commented out is empty.
      if (!table.holdsSection(key) && opens(path) && table.value(key) === null) continue;
      const message = isCommand
        ? say('notCommandSection', described(path, place))
        : this.unknownKey(path, place, vocabulary);
      yield { error: fileError(this.path, message), isSection: table.holdsSection(key) };
    }
  }

  private unknownKey(key: string, place: Place, vocabulary: Vocabulary): string {
    const message = say('unknownKey', described(key, place));
    const closest =
      closestMatch(key, [...vocabulary.candidatesFor(key), ...place.parser.vocabulary.commands]) ??
      closestMatch(
        key,
        [...place.parser.below()].flatMap((below) => below.candidatesFor(key)),
      );
    return closest === undefined ? message : say('withNearOption', { message, closest });
  }

  private enter(outer: Section, base: readonly string[], depth: number): Section | undefined {
    const name = base[depth] as string;
    const inner = outer.section(name);
    const key = inner ? undefined : outer.keys().find((each) => outer.fold(each) === outer.fold(name));
    const value = key === undefined || outer.holdsSection(key) ? null : outer.value(key);
    if (value === null) return inner;
    throw fileError(
      this.path,
      say('notSection', { section: base.slice(0, depth + 1).join('.'), value: sketch(value) }),
    );
  }

  /**
   * The section's keys for the innermost parser, by dest. Skips a key that means another dest to the section's own
   * parser.
   */
  private entriesOf(place: Place): ReadonlyMap<string, Entry> {
    const { section, parser } = place;
    if (place.entries || !section) return place.entries ?? new Map();
    const { vocabulary } = (this.places.at(-1) as Place).parser;
    const entries = new Map<string, Entry>();
    const { fold } = section;
    const opens = (path: string): boolean =>
      ![vocabulary, parser.vocabulary].some((each) => each.meaningOf(path, fold)) &&
      !parser.vocabulary.isCommand(path, fold) &&
      vocabulary.hasNamesUnder(path, fold);
    for (const leaf of leavesOf(section, opens)) {
      const meaning = vocabulary.meaningOf(leaf.path, fold);
      if (!meaning || (leaf.section === section && isCommandSection(leaf.key, section, parser))) continue;
      if ((parser.vocabulary.meaningOf(leaf.path, fold) ?? meaning).dest !== meaning.dest) continue;
      const [twin, entry] = [entries.get(meaning.dest), { ...meaning, ...leaf }];
      entries.set(meaning.dest, twin ? this.either(twin, entry, place) : entry);
    }
    return (place.entries = entries);
  }

  /**
   * Chooses between two keys for one dest. A flag that is off, or an inherited key, gives way. Otherwise this throws.
   */
  private either(first: Entry, second: Entry, place: Place): Entry {
    const areApart = first.option?.action !== second.option?.action;
    const isIdle = ({ section, key, option }: Entry): boolean =>
      section.isAuxiliary(key) || (areApart && option?.action.nargs === 0 && isOff({ value: section.value(key) }));
    if (isIdle(second)) return first;
    if (isIdle(first)) return second;
    throw fileError(this.path, say('sameKey', { first: first.path, second: described(second.path, place) }));
  }
}
