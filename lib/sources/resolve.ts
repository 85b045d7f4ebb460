// Fills a parse's dests from its sources. No other file in this folder touches the parse's record.
import { type Action, ArgumentError, SUPPRESS } from '../index.js';
import { factsOf } from '../seam/describe.js';
import {
  adopted,
  after,
  answer,
  areTwins,
  BY_DEFAULT,
  catching,
  clashesOf,
  collect,
  convertDefault,
  converted,
  type Declaration,
  type Eventual,
  each,
  type Giving,
  getValue,
  givenRivals,
  hasValue,
  inLevel,
  type Level,
  type Parse,
  type Provenance,
  parserAt,
  type Rule,
  records,
  rulesOf,
  type Slot,
  type Supply,
  setValue,
  singleValue,
  sourcesOf,
  TYPED,
  take,
  warnIfDeprecated,
} from '../seam/parse.js';
import { currentFrame, inFrame } from '../text/frame.js';
import { lookupOf } from './arguments.js';
import { type ParserKeys, parserKeys } from './config/keys.js';
import { type Decoded, decode, foresee, takesEmpty } from './decode/occurrences.js';
import { type Asker, type Candidate, mergedReaders, winnerOf } from './ranking.js';
import { DEFAULT_READER, type FullReader, type FullScope, PASSED_READER, readersOf } from './reader.js';

/** A source's value, with its strength: the lower `rank` wins, and then the lower `layer`. */
interface Sourced extends Provenance {
  readonly rank: number;
  readonly layer: number;
}

interface LevelAsker extends Asker {
  /** The level that declares the argument, which for a global option may be an ancestor. */
  holderOf(action: Action): Level;
}

/** A candidate that has won its slot. */
interface Winner {
  readonly slot: Slot;
  readonly candidate: Candidate<LevelAsker>;
  readonly from: Sourced;
}

/** What differs when sources fill a function's parameters instead of a command line's arguments. */
export interface Calling {
  /** The function's or class's name. */
  readonly name: string | undefined;
  /** The value that the caller has passed, if any. */
  passed(dest: string): unknown;
  decode(candidate: Candidate): Decoded;
  /** Called with the parameters that got no value, to throw if any is required. */
  checkUnset(actions: readonly Action[], scope: FullScope): void;
}

const byStrength = (a: Sourced, b: Sourced): number => a.rank - b.rank || a.layer - b.layer;

const hasSources = (level: Level): boolean => Boolean(sourcesOf(parserAt(level))?.length);

const typedIn = (slot: Slot): Declaration | undefined => slot.given.find(({ from }) => from === TYPED);

const defaultIn = (slot: Slot): Declaration | undefined =>
  slot.declarations.find(({ action }) => action.default !== SUPPRESS && action.default !== undefined);

class Resolution {
  /** One for each level. */
  readonly scopes: readonly FullScope[];
  private readonly keys: readonly ParserKeys[];
  /** The readers of all levels, the strongest first. */
  private readonly readers: readonly FullReader[];
  /** For each level, the readers whose `check` has run. */
  private readonly checked: readonly Set<FullReader>[];
  private readonly conflicts: ReadonlyMap<string, readonly Rule[]>;
  private readonly winners = new Map<Slot, Winner | undefined>();
  private readonly applied = new Set<Slot>();
  /**
   * The dests that are being looked up. A source that asks for such a dest gets nothing, or the lookup would never end.
   */
  private readonly underway = new Set<string>();

  constructor(
    private readonly parse: Parse,
    private readonly calling?: Calling,
  ) {
    const { levels } = parse;
    const cache = (parse.sourceCache = new Map());
    this.keys = parserKeys(
      levels.map((level) => ({
        parser: parserAt(level),
        command: level.command,
        options: level.syntax._option_string_actions,
        inherited: level.globalsFromAbove,
        readers: readersOf(sourcesOf(parserAt(level)) ?? []),
      })),
    );
    this.scopes = this.keys.map(({ vocabulary }, depth) => ({
      name: calling?.name,
      commands: levels.slice(1, depth + 1).map(({ command }) => command as string),
      dests: vocabulary.dests,
      subcommands: vocabulary.commands,
      cache,
      value: (dest) => answer({ owner: this, key: dest, start: () => this.valueOf(dest) }),
      parsers: this.keys.slice(0, depth + 1),
      chainLength: levels.length,
      isGiven: (dest) => this.isGiven(dest),
      forgive: (error) => this.forgive(error),
      warn: (message) => parse.warnOnce((levels[0] as Level).parser, message),
    }));
    this.readers = mergedReaders(
      levels
        .filter(hasSources)
        .toReversed()
        .map((level) => this.readersAt(level)),
    );
    this.conflicts = conflictsByDest(levels);
    this.checked = levels.map(() => new Set());
  }

  /** Gives every slot its value. Dests that name config files come first, because the others depend on those files. */
  run(): Eventual<void> {
    const { levels, slots } = this.parse;
    const namingFiles = this.readers.flatMap(({ files }) => slots.get(files?.dest as string) ?? []);
    const named = each(namingFiles, (slot) => this.settle(slot));
    const checked = after(named, () =>
      each(levels.toReversed(), (level) => each(this.readersAt(level), (reader) => this.check(level, reader))),
    );
    const ranked = after(checked, () => collect([...slots.values()], (slot) => this.rank(slot)));
    // The strongest first, so that of two values that exclude each other the weaker is dropped.
    return after(ranked, (winners) =>
      each(
        winners.filter((winner) => winner !== undefined).sort((a, b) => byStrength(a.from, b.from)),
        (winner) => this.apply(winner),
      ),
    );
  }

  private readersAt({ depth }: Level): readonly FullReader[] {
    return (this.keys[depth] as ParserKeys).readers;
  }

  /** Runs a reader's code, and reports any usage error as an error of `level`. */
  private call<Answer>(level: Level, reader: FullReader, work: () => Answer): Eventual<Answer | undefined> {
    const calling = (): Eventual<Answer> =>
      supplying({ level, place: undefined, isSecret: false }, () => this.parse.callHook(work, []));
    return reader.files ? this.forgiving(calling) : calling();
  }

  private check(level: Level, reader: FullReader): Eventual<void> {
    const checked = this.checked[level.depth] as Set<FullReader>;
    if (!reader.check || checked.has(reader)) return;
    checked.add(reader);
    return this.call(level, reader, () => void reader.check?.(this.scopes[level.depth] as FullScope));
  }

  /** The levels whose sources are asked for the slot, the innermost first. */
  private askersOf({ declarations, isShared }: Slot): LevelAsker[] {
    const [innermost] = declarations as [Declaration];
    // With `sources: []` on a subcommand, not even the parent's sources fill the subcommand's own arguments.
    if (sourcesOf(parserAt(innermost.level))?.length === 0 && !factsOf(innermost.action).global) return [];
    return this.parse.levels.toReversed().flatMap((level) => {
      const served = declarations.filter(
        (each) => each.level === level || (isShared && each.level.depth < level.depth),
      );
      const lookups = served.flatMap(({ action, level: { depth } }) => {
        const inner = declarations.flatMap((each) => (each.level.depth > depth ? each.action : []));
        return lookupOf(action, inner) ?? [];
      });
      if (lookups.length === 0 || !hasSources(level)) return [];
      const holderOf = (action: Action): Level => served.find((each) => each.action === action)?.level ?? level;
      return {
        holderOf,
        lookups,
        scope: this.scopes[level.depth] as FullScope,
        readers: this.readersAt(level),
        // Skip a config source while the dest that names its file is being looked up.
        ask: (reader, question) =>
          this.underway.has(reader.files?.dest as string)
            ? undefined
            : after(this.check(level, reader), () => this.call(level, reader, question)),
        takesEmpty: (actions) => this.takesEmpty(actions, holderOf),
      };
    });
  }

  private takesEmpty(actions: readonly Action[], holderOf: LevelAsker['holderOf']): Eventual<boolean> {
    const namesFile = this.readers.some(({ files }) => files?.dest === actions[0]?.dest);
    if (namesFile || actions.some((action) => holderOf(action).groupsOf(action).length > 0)) return false;
    return takesEmpty(actions, (action) => singleValue(holderOf(action), action, ''));
  }

  /** Finds the source's value that wins the slot. Gives `undefined` if the typed value or the default wins. */
  private rank(slot: Slot): Eventual<Winner | undefined> {
    if (this.winners.has(slot)) return this.winners.get(slot);
    const askers = this.askersOf(slot);
    const typed = typedIn(slot);
    // A value typed for the subcommand also satisfies a parent's argument with the same dest.
    if (typed)
      slot.satisfy(slot.declarations.filter(({ level }) => level.depth < typed.level.depth && hasSources(level)));
    const isAbove = typed !== undefined && !slot.isShared && typed.level !== slot.declarations[0]?.level;
    const standing = { isPassed: typed !== undefined && !isAbove, hasDefault: defaultIn(slot) !== undefined };
    this.underway.add(slot.dest);
    return after(winnerOf(askers, standing), (found) => {
      this.underway.delete(slot.dest);
      this.winners.set(slot, undefined);
      if (found === DEFAULT_READER && standing.isPassed) return after(restoreDefault(slot), () => undefined);
      if (!found || !('asker' in found)) return undefined;
      const { asker, reader, place, file, layer = 0 } = found;
      // A subcommand's default undoes what was typed before the subcommand's name, as in CPython, but a source does not.
      if (isAbove && asker.readers.indexOf(PASSED_READER) < asker.readers.indexOf(reader))
        return void settleAs(slot, typed.level, TYPED);
      const from = { source: reader.name, place, file, rank: this.readers.indexOf(reader), layer };
      this.winners.set(slot, { slot, candidate: found, from });
      return this.winners.get(slot);
    });
  }

  private apply({ slot, candidate, from }: Winner): Eventual<void> {
    if (this.applied.has(slot)) return;
    this.applied.add(slot);
    const at = candidate.asker;
    const isSecret = slot.declarations.some(({ action }) => factsOf(action).secret);
    const supply = { level: at.holderOf(candidate.actions[0] as Action), place: from.place ?? from.source, isSecret };
    const applying = (): Eventual<void> =>
      after(
        supplying(supply, () => (this.calling?.decode ?? decode)(candidate)),
        (decoded) => this.give({ slot, candidate, from }, decoded, { ...supply, level: at.holderOf(decoded.action) }),
      );
    return candidate.reader.files ? this.forgiving(applying) : applying();
  }

  /** Writes the value, unless a stronger one excludes it. */
  private give({ slot, candidate, from }: Winner, decoded: Decoded, supply: Supply): Eventual<void> {
    const { level } = supply;
    const isUnset = !decoded.chosen || (candidate.variable !== undefined && candidate.value === '');
    const own = decoded.chosen ?? decoded.action;
    const all = counterparts(slot, { action: own, level: candidate.asker.holderOf(own) });
    const giving = (action: Action): Giving => ({ name: action.option_strings[0], from, isUnset });
    const standing = all.filter(
      (each) => !this.isOutranked(each, { ...giving(each.action), foreseen: foresee(decoded) }),
    );
    if (slot.isShared ? standing.length < all.length : standing[0] !== all[0]) return;
    return after(write(slot, decoded, candidate.asker, supply, from), () => {
      // A flag that is switched off and leaves nothing does not satisfy `required`.
      if (!decoded.chosen && getValue(level.namespace, slot.dest) === undefined) return;
      for (const { action, level } of standing) level.met.set(action, giving(action));
      settleAs(slot, level, from);
    });
  }

  /**
   * Whether a stronger value excludes this source's value. What was typed is always stronger. Two values of equal
   * strength both stay, so that their conflict is reported.
   */
  private isOutranked(declaration: Declaration, giving: Giving): boolean {
    const { action, level } = declaration;
    const [wasMet, before] = [level.met.has(action), level.met.get(action)];
    // Mark the argument as given for a moment, to see which rules the value would break.
    level.met.set(action, giving);
    const clashes = (this.conflicts.get(action.dest) ?? []).flatMap(clashesOf);
    if (wasMet) level.met.set(action, before);
    else level.met.delete(action);
    const opponents = clashes.flatMap(([a, b]) => (a.foreseen ? b : b.foreseen ? a : []));
    return [...opponents, ...(giving.isUnset ? [] : givenRivals(declaration))].some(
      ({ from }) => !('rank' in from) || byStrength(from as Sourced, giving.from as Sourced) !== 0,
    );
  }

  /** A command with `sources: []` may be the one that repairs a bad file, so the file must not stop it. */
  private forgive(error: unknown): undefined {
    const { levels } = this.parse;
    if (!(error instanceof ArgumentError) || hasSources(levels.at(-1) as Level)) throw error;
    this.parse.warnOnce((levels[0] as Level).parser, error.message);
  }

  private forgiving<Result>(work: () => Eventual<Result>): Eventual<Result | undefined> {
    return catching<Result | undefined>(work, (error) => this.forgive(error));
  }

  private settle(slot: Slot): Eventual<void> {
    return after(this.rank(slot), (winner) => winner && this.apply(winner));
  }

  private isGiven(dest: string): boolean {
    const slot = this.parse.slots.get(dest);
    return slot !== undefined && (slot.settledBy ? slot.settledBy !== BY_DEFAULT : typedIn(slot) !== undefined);
  }

  /** Settles the dest ahead of its turn, for a source that asks for its value. */
  private valueOf(dest: string): Eventual<unknown> {
    const { slots, levels } = this.parse;
    const slot = slots.get(dest);
    const isKnown = slot || this.calling || levels.length > 1 || this.scopes[0]?.subcommands.length;
    if (!isKnown) throw new TypeError(`a source asks for '${dest}', but no argument has that dest`);
    if (!slot || this.underway.has(dest)) return undefined;
    return after(this.settle(slot), () => {
      const given = slot.settledBy ? undefined : typedIn(slot);
      const holder = given?.level ?? levels.findLast(({ namespace }) => hasValue(namespace, dest));
      const defaults = slot.declarations.filter(({ action, level }) => level === holder && !action.required);
      return after(
        each(defaults, ({ action, level }) => convertDefault(level, action)),
        () => holder && getValue(holder.namespace, dest),
      );
    });
  }
}

/** Runs `work` so that a usage error names the variable or file, and is reported by the supply's level. */
function supplying<Result>(supply: Supply, work: () => Eventual<Result>): Eventual<Result> {
  return inLevel(supply.level, () =>
    inFrame({ ...currentFrame(), supply }, () =>
      catching(work, (error) => {
        throw adopted(error);
      }),
    ),
  );
}

function settleAs(slot: Slot, level: Level, from: Provenance): void {
  slot.settledBy = from;
  slot.spreadFrom(level);
  slot.satisfy();
}

/** Replaces a passed value with the default, for a list of sources that puts `DEFAULT` before `PASSED`. */
function restoreDefault(slot: Slot): Eventual<void> {
  const { action, level } = defaultIn(slot) as Declaration;
  return after(
    typeof action.default === 'string' ? converted(level, action, action.default) : action.default,
    (value) => {
      setValue(level.namespace, slot.dest, value);
      settleAs(slot, level, BY_DEFAULT);
    },
  );
}

/** The chosen argument, and its equivalent at each other level: a twin, or an argument with the same `const`. */
function counterparts({ declarations }: Slot, chosen: Declaration): Declaration[] {
  const others = chosen.level.parse.levels.flatMap((level) => {
    const own = declarations.filter((each) => each.level === level && level !== chosen.level);
    const twin = own.find(({ action }) => areTwins(action, chosen.action));
    return twin ?? own.find(({ action }) => action.const === chosen.action.const) ?? [];
  });
  return [chosen, ...others];
}

/** The `conflicts` of all levels, by each dest that they speak of. */
function conflictsByDest(levels: readonly Level[]): Map<string, Rule[]> {
  const index = new Map<string, Rule[]>();
  for (const rule of levels.flatMap(rulesOf).filter(({ kind }) => kind === 'conflicts')) {
    for (const dest of new Set([rule.action.dest, ...rule.targets.map(({ actions }) => actions[0].dest)]))
      if (!index.get(dest)?.push(rule)) index.set(dest, [rule]);
  }
  return index;
}

/** Stores a source's value by calling the argument's action, as if the user had typed the value. */
function write(slot: Slot, decoded: Decoded, at: LevelAsker, supply: Supply, from: Sourced): Eventual<void> {
  const { level } = supply;
  const { namespace } = level;
  const { action, before, occurrences, after: final } = decoded;
  warnIfDeprecated(level, action, action.option_strings[0]);
  if (before?.value === SUPPRESS) delete namespace[slot.dest];
  else if (before) setValue(namespace, slot.dest, before.value);
  if (before && slot.isShared) slot.spreadFrom(level);
  const taken = each(occurrences, ({ action, texts, offers }) => {
    if (supply.isSecret) level.parse.conceal(texts);
    return supplying({ ...supply, offers }, () =>
      take(at.holderOf(action), action, texts, action.option_strings[0], from),
    );
  });
  return after(taken, () => final && setValue(namespace, slot.dest, final.value));
}

export const resolve = (parse: Parse): Eventual<void> => new Resolution(parse).run();

/** Whether a passed value counts as giving the argument. A flag that is passed as off does not count. */
const isPassedOn = (action: Action, value: unknown): boolean =>
  action.nargs !== 0 || (action.const === undefined ? Boolean(value) : value === action.const);

/** As `resolve`, for a function call. The passed values take the place of the command line. */
export const resolveCall =
  (calling: Calling) =>
  (parse: Parse): Eventual<void> => {
    const { parser, namespace, met } = parse.levels[0] as Level;
    for (const action of parser._actions) {
      const value = calling.passed(action.dest);
      if (value !== undefined) met.set(action, { name: action.dest, from: TYPED, isUnset: !isPassedOn(action, value) });
      if (value !== undefined || action.default === SUPPRESS) setValue(namespace, action.dest, value);
    }
    const resolution = new Resolution(parse, calling);
    return after(resolution.run(), () => {
      const unset = parser._actions.filter((action) => !met.has(action));
      calling.checkUnset(unset, resolution.scopes[0] as FullScope);
    });
  };

/** Where a value came from. */
export interface Origin {
  /** `'passed'`, `'default'`, or a source's name such as `'env'` and `'config_file'`. */
  readonly source: string;
  /** The variable, or the file and key. */
  readonly location?: string;
  /** The absolute path of the file that gave the value, to resolve a relative path against. */
  readonly file?: string;
}

/** Where `args[dest]` came from; `undefined` if `args` has no such key. */
export function source_of<Args extends object>(
  args: Args,
  dest: Args extends unknown ? keyof Args & string : never,
): Origin | undefined {
  // Touch `args` first: if it stands in for a result that is not ready, this makes the caller wait.
  const hasKey = Object.hasOwn(Object(args), dest);
  const parse = records.get(args)?.parse;
  if (!parse?.sourceCache)
    throw new TypeError('source_of takes the very object returned by resolve_args or by a parser that has sources');
  if (!hasKey) return undefined;
  const { source, place, file } = parse.slots.get(dest)?.provenance ?? BY_DEFAULT;
  const origin = place === undefined || place === source ? { source } : { source, location: place };
  // Not enumerable, since programs compare and print origins as `{ source, location }`.
  return file === undefined ? origin : Object.defineProperty(origin, 'file', { value: file });
}
