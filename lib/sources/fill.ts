// Gives a parse the values that its sources hold, between the command line and the final checks.
import { type Action, SUPPRESS } from '../index.js';
import type { FillStep } from '../parser/parser-options.js';
import { extrasOf, getValue, hasValue, type Outcome, setValue, warnOfUnreadVariables } from '../seam.js';
import { stepsOf } from './apply.js';
import { isOff } from './flags.js';
import { interpret, takesEmpty } from './interpret.js';
import { actionsFor, makeOrigin, originIn, recordOrigin, trackOrigins, wasTyped } from './origins.js';
import {
  DEFAULT_READER,
  type Finding,
  type FullReader,
  type FullScope,
  find,
  isSource,
  mayReadVariables,
  PASSED_READER,
  withoutLoops,
} from './reader.js';
import { type ParseStage, stageOf } from './stages.js';
import { keyOf } from './vocabulary.js';

/** A value, and the arguments that it is for. */
interface Match extends Finding {
  readonly actions: readonly Action[];
  /** Its reader's place in the order. */
  readonly rank: number;
}

/** An argument that a source has asked for. */
interface Peek {
  readonly value: unknown;
  readonly isGiven: boolean;
}

const byStrength = (a: Match, b: Match): number => a.rank - b.rank || (a.layer ?? 0) - (b.layer ?? 0);

const defaultAmong = (actions: readonly Action[]): Action | undefined =>
  actions.find((action) => action.default !== SUPPRESS);

/** The deepest first. */
const chainOf = (outcome: Outcome): Outcome[] => [...outcome.descendants.reverse(), outcome, ...outcome.ancestors];

/** Lives as long as its parse, since `parse_args_async` may ask it for its steps more than once. */
class Filler {
  private readonly stage: ParseStage;
  private readonly scope: FullScope;
  /** The outermost's are shared by the whole chain. */
  private readonly peeks: Map<string, Peek>;
  private readonly matches = new Map<string, Match | undefined>();
  private readonly settled = new Set<string>();
  /** What chose each member of an exclusive group. */
  private readonly chosenBy = new Map<Action, Match>();
  private readonly checked = new Set<FullReader>();

  constructor(private readonly outcome: Outcome) {
    const above = outcome.caller && fillerOf(outcome.caller);
    const stages = [...(above?.scope.stages ?? []), (this.stage = stageOf(outcome))];
    this.peeks = above?.peeks ?? new Map();
    this.scope = {
      name: undefined,
      commands: stages.flatMap(({ names }) => names[0] ?? []),
      dests: this.stage.vocabulary.dests,
      subcommands: this.stage.vocabulary.commands,
      cache: above?.scope.cache ?? new Map(),
      value: withoutLoops((dest) => this.peek(dest).value),
      stages,
      isGiven: (dest) => this.peek(dest).isGiven,
      warn: (message) => outcome.outermost.warnOnce(message),
    };
  }

  steps(): FillStep[] {
    const { readers, own, globals } = this.stage;
    if (!readers.some(mayReadVariables)) warnOfUnreadVariables(this.outcome);
    for (const reader of readers.filter((each) => !this.checked.has(each))) {
      reader.check?.(this.scope);
      this.checked.add(reader);
    }
    this.restorePeeked();
    // A parser without sources of its own is never asked for its steps.
    const orphans = [...globals].filter(([, owner]) => !stageOf(owner).hasSources);
    const wanted = [...[...own.keys()].map((dest) => [dest, this.outcome] as const), ...orphans];
    const found = wanted.flatMap(([dest, owner]) => {
      const filler = fillerOf(owner);
      const match = filler.matchFor(dest);
      return match ? { filler, match } : [];
    });
    // Strongest first, so that the stronger source gets an exclusive group.
    return found.sort((a, b) => byStrength(a.match, b.match)).flatMap(({ filler, match }) => filler.stepsFor(match));
  }

  /** The value that the dest is to get, unless it has its value already. */
  private matchFor(dest: string): Match | undefined {
    const actions = this.stage.own.get(dest);
    if (!actions || this.settled.has(dest) || this.adoptFromBelow(actions)) return undefined;
    if (!this.matches.has(dest)) this.matches.set(dest, this.lookBelow(actions) ?? this.look(actions, this.outcome));
    return this.matches.get(dest);
  }

  /** A global option is a subcommand's too, and there it finds the more specific value. */
  private lookBelow(actions: readonly Action[]): Match | undefined {
    if (!actions.some((action) => extrasOf(action).global)) return undefined;
    for (const level of this.outcome.descendants.reverse()) {
      const { hasSources, globals } = stageOf(level);
      const asks = hasSources && globals.get(keyOf(actions).dest) === this.outcome;
      const match = asks ? fillerOf(level).look(actions, this.outcome) : undefined;
      if (match && match.reader !== DEFAULT_READER) return match;
    }
    return undefined;
  }

  /** Asks this parser's sources about arguments of `owner`. */
  private look(actions: readonly Action[], owner: Outcome): Match | undefined {
    const { readers } = this.stage;
    const { dest, env } = keyOf(actions);
    const search = (among: readonly FullReader[], some: readonly Action[]): Match[] => {
      const wanted = {
        key: keyOf(some),
        isPassed: wasTyped(owner, dest),
        hasDefault: defaultAmong(some)?.default !== undefined,
        takesEmpty: (): boolean =>
          !chainOf(owner).some((level) => stageOf(level).readers.some(({ files }) => files?.dest === dest)) &&
          !some.some((action) => owner.groupsOf(action).length > 0) &&
          takesEmpty(owner.parser, some),
      };
      const finding = find(among, wanted, this.scope);
      return finding ? [{ ...finding, actions: some, rank: readers.indexOf(finding.reader) }] : [];
    };
    // Arguments that share a dest but name different variables each answer to their own.
    const separate = env === false ? actions.filter((action) => action.env) : [];
    const environments = readers.filter((reader) => reader.variable);
    const matches = separate.flatMap((action) =>
      search(environments, [action]).filter((match) => !(action.nargs === 0 && isOff(match))),
    );
    return [...matches, ...search(readers, actions)].sort(byStrength)[0];
  }

  /** Settles `dest` ahead of its turn, in whichever parser of the chain defines it, so that it is converted only once. */
  private peek(dest: string): Peek {
    const known = this.peeks.get(dest);
    if (known) return known;
    const chain = chainOf(this.outcome);
    const owners = chain.filter((level) => actionsFor(level, dest).length > 0);
    const owner = owners.find((level) => wasTyped(level, dest)) ?? owners[0];
    if (!owner) {
      if (chain.length > 1 || this.scope.subcommands.length > 0) return { value: undefined, isGiven: false };
      throw new TypeError(`a source asks for '${dest}', but no argument has that dest`);
    }
    const filler = fillerOf(owner);
    const match = filler.matchFor(dest);
    for (const step of match ? filler.stepsFor(match) : []) step();
    const isGiven = wasTyped(owner, dest)
      ? match?.reader !== DEFAULT_READER
      : originIn(owner, dest).source !== 'default';
    if (!isGiven) filler.convertDefault(dest);
    const holder = (!isGiven && chain.find(({ namespace }) => hasValue(namespace, dest))) || owner;
    const peek = { value: getValue(holder.namespace, dest), isGiven };
    this.peeks.set(dest, peek);
    return peek;
  }

  /** As the final checks would. */
  private convertDefault(dest: string): void {
    const { namespace, parser, seen } = this.outcome;
    const action = actionsFor(this.outcome, dest).find((each) => !seen.has(each) && each.default === namespace[dest]);
    if (typeof action?.default !== 'string' || action.required) return;
    setValue(namespace, dest, parser._get_value(action, action.default));
    this.satisfy([action]);
  }

  /** A subcommand's `set_defaults` may have been copied over a source's value that was settled early. */
  private restorePeeked(): void {
    for (const [dest, { value, isGiven }] of this.peeks) {
      const match = this.matches.get(dest);
      if (isGiven && match && isSource(match)) setValue(this.outcome.namespace, dest, value);
    }
  }

  private satisfy(actions: readonly Action[]): void {
    for (const action of actions) if (!this.outcome.seen.has(action)) this.outcome.seen.set(action, false);
  }

  private noteGiven(action: Action, place: string): void {
    this.outcome.seen.set(action, true);
    this.outcome.notePlace(action, place);
  }

  /** Whether a subcommand with the same dest has already been given a value, which is the more specific. */
  private adoptFromBelow(actions: readonly Action[]): boolean {
    const { callee } = this.outcome;
    const { dest } = keyOf(actions);
    if (!callee || !(dest in callee.namespace) || originIn(callee, dest).source === 'default') return false;
    this.satisfy(actions);
    for (const below of this.outcome.descendants) {
      for (const chosen of actionsFor(below, dest)) {
        const place = below.placeOf(chosen);
        const twin = actions.find((action) => action.const === chosen.const);
        if (place !== undefined && twin && !this.outcome.wasGiven(twin) && this.rivalsOf(twin).length === 0)
          this.noteGiven(twin, place);
      }
    }
    return true;
  }

  /** What was typed before the subcommand's name outranks a source as much as what is typed after it. */
  private keepTypedAbove(actions: readonly Action[], { rank }: Match): boolean {
    const { dest } = keyOf(actions);
    const above = this.outcome.ancestors.find((level) => wasTyped(level, dest));
    if (!above || rank < this.stage.readers.indexOf(PASSED_READER)) return false;
    setValue(this.outcome.namespace, dest, above.namespace[dest]);
    recordOrigin(this.outcome, dest, { source: 'passed' });
    this.satisfy(actions);
    return true;
  }

  private restoreDefault(actions: readonly Action[]): void {
    const action = defaultAmong(actions) as Action;
    if (!wasTyped(this.outcome, action.dest)) return;
    const value =
      typeof action.default === 'string' ? this.outcome.parser._get_value(action, action.default) : action.default;
    setValue(this.outcome.namespace, action.dest, value);
    recordOrigin(this.outcome, action.dest, { source: 'default' });
  }

  /** The other members of its exclusive groups that are given. A global option has groups in the subcommands too. */
  private rivalsOf(action: Action): Action[] {
    const levels = [this.outcome, ...(extrasOf(action).global ? this.outcome.descendants : [])];
    return levels.flatMap((level) =>
      level
        .groupsOf(action)
        .flatMap((group) => group._group_actions)
        .filter((rival) => rival !== action && level.wasGiven(rival)),
    );
  }

  /** Two members from one place are not outranked but in conflict, which the parser reports. */
  private isOutranked(action: Action, { reader, layer }: Match): boolean {
    return this.rivalsOf(action).some((rival) => {
      const other = this.chosenBy.get(rival);
      return other?.reader !== reader || other.layer !== layer;
    });
  }

  private stepsFor(match: Match): FillStep[] {
    const { outcome, settled } = this;
    const { dest } = keyOf(match.actions);
    const all = this.stage.own.get(dest) as readonly Action[];
    const unlessSettled = (step: FillStep): FillStep =>
      Object.assign(() => (settled.has(dest) ? undefined : step()), { conversions: step.conversions });
    const settle = (): void => void settled.add(dest);
    if (match.reader === PASSED_READER) return [];
    if (match.reader === DEFAULT_READER) return [() => this.restoreDefault(all), settle].map(unlessSettled);
    if (this.keepTypedAbove(all, match)) return [settle];

    const interpretation = interpret(match.actions, match);
    const { chosen } = interpretation;
    const yieldToRivals = (): void => {
      if (chosen && this.isOutranked(chosen, match)) settle();
    };
    const record = (): void => {
      if (chosen) this.noteGiven(chosen, match.place ?? match.reader.name);
      if (chosen) this.chosenBy.set(chosen, match);
      // A flag that is switched off and leaves nothing does not satisfy `required`.
      else if (getValue(outcome.namespace, dest) === undefined) return;
      this.satisfy(all);
      recordOrigin(outcome, dest, makeOrigin(match.reader.name, match.place));
    };
    return [yieldToRivals, ...stepsOf(interpretation, match, outcome), record, settle].map(unlessSettled);
  }
}

const fillers = new WeakMap<Outcome, Filler>();

function fillerOf(outcome: Outcome): Filler {
  const filler = fillers.get(outcome) ?? new Filler(outcome);
  fillers.set(outcome, filler);
  return filler;
}

export function fill(outcome: Outcome): FillStep[] {
  for (const each of [outcome, ...outcome.ancestors]) trackOrigins(each.namespace, (dest) => originIn(each, dest));
  return fillerOf(outcome).steps();
}
