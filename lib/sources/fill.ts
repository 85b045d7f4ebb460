// Gives a parse the values that its sources hold, between the command line and the final checks.
import { _HelpAction, _VersionAction, type Action, ArgumentError, PARSER, SUPPRESS } from '../index.js';
import type { Source } from '../parser/parser-options.js';
import type { Outcome } from '../seam.js';
import { getValue, isSubcommands, setValue } from '../seam.js';
import { interpret, isOff } from './interpret.js';
import { makeOrigin, originIn, recordOrigin, trackOrigins, typedDests } from './origins.js';
import {
  DEFAULT_READER,
  type Finding,
  find,
  PASSED_READER,
  placeOf,
  readersOf,
  type SourceKey,
  type SourceReader,
  type SourceScope,
  withoutLoops,
} from './reader.js';

export function isSourced(action: Action): boolean {
  const storesNothing = action.dest === SUPPRESS || action instanceof _HelpAction || action instanceof _VersionAction;
  return !storesNothing && action.sources !== false && action.nargs !== PARSER && action.nargs !== SUPPRESS;
}

/** For arguments that share a dest: their `env` if those that have one agree. */
export function keyOf(actions: readonly Action[]): SourceKey {
  const names = new Set(actions.flatMap((action) => action.env ?? []));
  return { dest: actions[0]?.dest as string, env: names.size > 1 ? false : [...names][0] };
}

/** A value, and the arguments that it is for. */
interface Match extends Finding {
  readonly actions: readonly Action[];
}

const actionsOf = (outcome: Outcome): readonly Action[] => outcome.actions;
const ancestors = ({ caller }: Outcome): Outcome[] => (caller ? [caller, ...ancestors(caller)] : []);
const descendants = ({ callee }: Outcome): Outcome[] => (callee ? [callee, ...descendants(callee)] : []);
const commandsTo = ({ caller, command }: Outcome): string[] =>
  command === undefined ? [] : [...(caller ? commandsTo(caller) : []), command];
const defaultAmong = (actions: readonly Action[]): Action | undefined =>
  actions.find((action) => action.default !== SUPPRESS);

const caches = new WeakMap<Outcome, Map<unknown, unknown>>();

class Filler {
  private readonly byDest = new Map<string, Action[]>();
  private readonly typed: ReadonlySet<string>;
  private readonly scope: SourceScope;
  /** Which reader chose each member of an exclusive group. */
  private readonly chosenBy = new Map<Action, SourceReader>();

  constructor(
    private readonly readers: readonly SourceReader[],
    private readonly outcome: Outcome,
  ) {
    for (const action of actionsOf(outcome).filter(isSourced)) {
      this.byDest.set(action.dest, [...(this.byDest.get(action.dest) ?? []), action]);
    }
    this.typed = typedDests(outcome);
    const root = ancestors(outcome).at(-1) ?? outcome;
    const cache = caches.get(root) ?? new Map();
    caches.set(root, cache);
    this.scope = {
      name: undefined,
      commands: commandsTo(outcome),
      dests: [...this.byDest.keys()],
      subcommands: actionsOf(outcome).flatMap((action) =>
        isSubcommands(action) ? Object.keys(action._name_parser_map) : [],
      ),
      cache,
      value: withoutLoops((dest) => this.peek(dest)),
    };
  }

  steps(): (() => void)[] {
    for (const reader of this.readers) reader.check?.(this.scope);
    const matches = [...this.byDest.values()].flatMap((actions) =>
      this.settledBelow(actions) ? [] : (this.match(actions) ?? []),
    );
    // Strongest first, so that the stronger source gets an exclusive group.
    return matches
      .sort((a, b) => this.rank(a) - this.rank(b))
      .map((match) => (): void => {
        const all = this.byDest.get(keyOf(match.actions).dest) as Action[];
        if (match.reader === DEFAULT_READER) this.restoreDefault(all);
        else if (match.reader !== PASSED_READER && !this.keepTypedAbove(all, match)) this.apply(all, match);
      });
  }

  private rank({ reader }: Finding): number {
    return this.readers.indexOf(reader);
  }

  private find(actions: readonly Action[], typed: ReadonlySet<string>): Finding | undefined {
    const key = keyOf(actions);
    return find(this.readers, key, this.scope, {
      passed: typed.has(key.dest),
      default: defaultAmong(actions)?.default !== undefined,
    });
  }

  /** Arguments that share a dest but name different variables each answer to their own. */
  private match(actions: readonly Action[]): Match | undefined {
    const separate = keyOf(actions).env === false ? actions.filter((action) => action.env) : [];
    const environments = this.readers.filter((reader) => reader.variable);
    const matches = separate.flatMap((action) => {
      const finding = find(environments, keyOf([action]), this.scope, { passed: false, default: false });
      return finding && !(action.nargs === 0 && isOff(finding.value)) ? { ...finding, actions: [action] } : [];
    });
    const common = this.find(actions, this.typed);
    return [...matches, ...(common ? [{ ...common, actions }] : [])].sort((a, b) => this.rank(a) - this.rank(b))[0];
  }

  /** The value that `dest` is going to have, in whichever parser of the chain defines it. */
  private peek(dest: string): unknown {
    const chain = [...descendants(this.outcome).reverse(), this.outcome, ...ancestors(this.outcome)];
    const owners = chain.filter((outcome) => actionsOf(outcome).some((action) => action.dest === dest));
    const owner = owners.find((outcome) => typedDests(outcome).has(dest)) ?? owners[0];
    if (!owner) {
      if (chain.length > 1 || this.scope.subcommands.length > 0) return undefined;
      throw new TypeError(`a source asks for '${dest}', but no argument has that dest`);
    }
    const actions = actionsOf(owner).filter((action) => action.dest === dest && isSourced(action));
    return (actions.length > 0 ? this.find(actions, typedDests(owner))?.value : undefined) ?? owner.namespace[dest];
  }

  private satisfy(actions: readonly Action[]): void {
    for (const action of actions) if (!this.outcome.seen.has(action)) this.outcome.seen.set(action, false);
  }

  /** A subcommand with the same dest has already been given a value, which is the more specific. */
  private settledBelow(actions: readonly Action[]): boolean {
    const { callee } = this.outcome;
    const { dest } = keyOf(actions);
    const settled = callee !== undefined && dest in callee.namespace && originIn(callee, dest).source !== 'default';
    if (settled) this.satisfy(actions);
    return settled;
  }

  /** What was typed before the subcommand's name outranks a source as much as what is typed after it. */
  private keepTypedAbove(actions: readonly Action[], { reader }: Finding): boolean {
    const { dest } = keyOf(actions);
    const above = ancestors(this.outcome).find((outcome) => typedDests(outcome).has(dest));
    if (!above || this.readers.indexOf(reader) < this.readers.indexOf(PASSED_READER)) return false;
    setValue(this.outcome.namespace, dest, above.namespace[dest]);
    recordOrigin(this.outcome, dest, { source: 'passed' });
    this.satisfy(actions);
    return true;
  }

  private restoreDefault(actions: readonly Action[]): void {
    const action = defaultAmong(actions) as Action;
    if (!this.typed.has(action.dest)) return;
    const value =
      typeof action.default === 'string' ? this.outcome.parser._get_value(action, action.default) : action.default;
    setValue(this.outcome.namespace, action.dest, value);
    recordOrigin(this.outcome, action.dest, { source: 'default' });
  }

  /** Two members from one source are not outranked but in conflict, which the parser reports. */
  private isOutranked(action: Action, reader: SourceReader): boolean {
    const rivals = this.outcome.groupsOf(action).flatMap((group) => group._group_actions);
    return rivals.some(
      (rival) => rival !== action && this.outcome.seen.get(rival) && this.chosenBy.get(rival) !== reader,
    );
  }

  private apply(all: readonly Action[], { actions, reader, value }: Match): void {
    const key = keyOf(actions);
    const place = placeOf(reader, key, this.scope);
    try {
      const { chosen, apply } = interpret(actions, value, (reader.variable && key.env) || undefined);
      if (chosen && this.isOutranked(chosen, reader)) return;
      apply(this.outcome);
      if (chosen) this.outcome.notePlace(chosen, place ?? reader.name);
      if (chosen) this.chosenBy.set(chosen, reader);
      // A flag that is switched off and leaves nothing does not satisfy `required`.
      else if (getValue(this.outcome.namespace, key.dest) === undefined) return;
    } catch (error) {
      if (error instanceof ArgumentError) error.message += ` (from ${place ?? reader.name})`;
      throw error;
    }
    this.satisfy(all);
    recordOrigin(this.outcome, key.dest, makeOrigin(reader.name, place));
  }
}

export function fill(sources: readonly Source[], outcome: Outcome): (() => void)[] {
  for (const each of [outcome, ...ancestors(outcome)]) trackOrigins(each.namespace, (dest) => originIn(each, dest));
  return new Filler(readersOf(sources), outcome).steps();
}
