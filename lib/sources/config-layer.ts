// One config file as one parser reads it: the sections that lead to the parser, and what their keys stand for.
import type { ArgumentError } from '../index.js';
import { closestMatch } from '../text/close-match.js';
import { repr } from '../text/repr.js';
import { say } from '../text/translation.js';
import { sketch } from './data.js';
import { isOff } from './flags.js';
import { fileError, withoutControls } from './formats/text-file.js';
import type { Held } from './reader.js';
import type { Section } from './tables.js';
import type { Meaning, Stage, Vocabulary } from './vocabulary.js';

/** A stage's section, and the names that lead to it. */
interface Place {
  readonly stage: Stage;
  readonly names: readonly string[];
  readonly section: Section | undefined;
  /** By dest. */
  entries?: ReadonlyMap<string, Entry>;
}

interface Entry extends Meaning {
  readonly key: string;
}

const described = (key: string, { names }: Place): string =>
  names.length > 0 ? say('keyInSection', { key, section: names.join('.') }) : repr(key);

const isCommandSection = (key: string, section: Section, { vocabulary }: Stage): boolean =>
  section.holdsSection(key) && vocabulary.isCommand(key, section.fold);

export class ConfigLayer {
  /** One for each stage. */
  private readonly places: readonly Place[];

  /** `base` names the section in which the outermost parser's keys stand. */
  constructor(
    readonly path: string,
    top: Section,
    base: readonly string[],
    stages: readonly Stage[],
  ) {
    let section = base.reduce<Section | undefined>((outer, _, depth) => outer && this.enter(outer, base, depth), top);
    let names = base;
    this.places = stages.map((stage) => {
      const outer = section;
      const name = stage.names.find((each) => outer?.section(each)) ?? stage.names[0];
      if (name !== undefined) [section, names] = [outer?.section(name), [...names, name]];
      return { stage, names, section };
    });
  }

  hasSection(depth: number): boolean {
    return this.places[depth]?.section !== undefined;
  }

  /** The innermost section's first. `layer` counts outward from it. */
  *valuesFor(dest: string): Iterable<Held & { layer: number }> {
    for (const [layer, place] of [...this.places].reverse().entries()) {
      const entry = this.entriesOf(place).get(dest);
      if (entry)
        yield {
          value: place.section?.value(entry.key),
          place: this.locate(entry.key, place),
          option: entry.option,
          layer,
        };
    }
  }

  locate(key: string, { names }: Place = this.places.at(-1) as Place): string {
    return say('placeKey', { key: [...names, key].join('.'), path: withoutControls(this.path) });
  }

  /** Refuses keys that clash, and yields an error for each that has no use in the section of the stage at `depth`. */
  *strayKeys(depth: number, allowUnknown: boolean): Iterable<{ error: ArgumentError; isSection: boolean }> {
    const place = this.places[depth] as Place;
    const { section, stage } = place;
    if (!section) return;
    this.entriesOf(place);
    // The arguments of a parser that reads no file take nothing from this one.
    const { vocabulary } = stage.readers.some(({ files }) => files) ? stage : (this.places.at(-1) as Place).stage;
    for (const key of section.keys()) {
      if (vocabulary.meaningOf(key, section.fold) || isCommandSection(key, section, stage)) continue;
      const isCommand = stage.vocabulary.isCommand(key, section.fold);
      if (isCommand ? section.value(key) === null : allowUnknown || section.isAuxiliary(key)) continue;
      if (this.isKnownBelow(key, section, stage)) continue;
      const message = isCommand
        ? say('notCommandSection', described(key, place))
        : this.unknownKey(key, place, vocabulary);
      yield { error: fileError(this.path, message), isSection: section.holdsSection(key) };
    }
  }

  private isKnownBelow(key: string, section: Section, stage: Stage): boolean {
    for (const vocabulary of stage.below()) if (vocabulary.meaningOf(key, section.fold)) return true;
    return false;
  }

  private unknownKey(key: string, place: Place, vocabulary: Vocabulary): string {
    const message = say('unknownKey', described(key, place));
    const closest =
      closestMatch(key, [...vocabulary.candidatesFor(key), ...place.stage.vocabulary.commands]) ??
      closestMatch(
        key,
        [...place.stage.below()].flatMap((below) => below.candidatesFor(key)),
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

  /** What the section holds for the innermost parser. A key that means something else where it stands is not for that. */
  private entriesOf(place: Place): ReadonlyMap<string, Entry> {
    const { section, stage } = place;
    if (place.entries || !section) return place.entries ?? new Map();
    const { vocabulary } = (this.places.at(-1) as Place).stage;
    const entries = new Map<string, Entry>();
    for (const key of section.keys()) {
      const meaning = vocabulary.meaningOf(key, section.fold);
      if (!meaning || isCommandSection(key, section, stage)) continue;
      if ((stage.vocabulary.meaningOf(key, section.fold) ?? meaning).dest !== meaning.dest) continue;
      const [twin, entry] = [entries.get(meaning.dest), { ...meaning, key }];
      entries.set(meaning.dest, twin ? this.either(twin, entry, place) : entry);
    }
    return (place.entries = entries);
  }

  /** Of two keys for one dest, a flag that is switched off gives way, and so does one that is only inherited. */
  private either(first: Entry, second: Entry, place: Place): Entry {
    const section = place.section as Section;
    const areApart = first.option?.action !== second.option?.action;
    const isIdle = ({ key, option }: Entry): boolean =>
      section.isAuxiliary(key) || (areApart && option?.action.nargs === 0 && isOff({ value: section.value(key) }));
    if (isIdle(second)) return first;
    if (isIdle(first)) return second;
    throw fileError(this.path, say('sameKey', { first: first.key, second: described(second.key, place) }));
  }
}
