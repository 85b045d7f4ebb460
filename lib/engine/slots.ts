// One dest over all levels of a parse: the arguments that declare it, and what gave its value.
import type { Action } from '../model/action.js';
import { SUPPRESS } from '../model/constants.js';
import { hasValue, setValue } from '../model/dests.js';
import { factsOf } from '../model/facts.js';
import type { Giving, Level, Provenance } from './record.js';

/** An argument, at the level whose parser has it. */
export interface Declaration {
  readonly action: Action;
  readonly level: Level;
}

/** An argument that was given, and how. */
export interface Given extends Declaration, Giving {}

/** Whether two parsers' arguments on one dest are the same argument to the user. */
export const areTwins = (a: Action, b: Action): boolean =>
  a.option_strings.length === 0
    ? b.option_strings.length === 0
    : a.option_strings.some((name) => b.option_strings.includes(name));

export class Slot {
  /** The innermost level's first. */
  readonly declarations: Declaration[] = [];
  /** With a global declaration, the dest has one value for all levels. Other dests are copied up, as in CPython. */
  isShared = false;
  /** What the ranking of the sources has decided, if it has changed the value. */
  settledBy: Provenance | undefined = undefined;

  constructor(
    readonly dest: string,
    private readonly levels: readonly Level[],
  ) {}

  /** The innermost first. */
  get given(): Given[] {
    return this.declarations.flatMap((declaration) => {
      const giving = declaration.level.met.get(declaration.action);
      return giving ? { ...declaration, ...giving } : [];
    });
  }

  /** Whether the result keeps what was typed at this level, or a subcommand's default undoes it. */
  keepsValueOf({ depth }: Level): boolean {
    return this.isShared || !this.levels.slice(depth + 1).some(({ namespace }) => hasValue(namespace, this.dest));
  }

  /** Where the result's value is from; `undefined` for a default. */
  get provenance(): Provenance | undefined {
    const [innermost] = this.given;
    return this.settledBy ?? (innermost && this.keepsValueOf(innermost.level) ? innermost.from : undefined);
  }

  /** Gives every level that has a use for the dest the value that it has at `from`. */
  spreadFrom(from: Level): void {
    const { dest } = this;
    const isSet = hasValue(from.namespace, dest);
    for (const level of this.levels) {
      const { namespace } = level;
      if (level === from || !(hasValue(namespace, dest) || this.declarations.some((each) => each.level === level)))
        continue;
      if (isSet) setValue(namespace, dest, from.namespace[dest]);
      else delete namespace[dest];
    }
  }

  /** Spares the declarations their defaults, and satisfies `required`. */
  satisfy(declarations: readonly Declaration[] = this.declarations): void {
    for (const { action, level } of declarations) if (!level.met.has(action)) level.met.set(action, undefined);
  }
}

export function slotsOf(levels: readonly Level[]): Map<string, Slot> {
  const slots = new Map<string, Slot>();
  for (const level of levels.toReversed()) {
    for (const action of level.parser._actions) {
      const { dest } = action;
      if (dest === SUPPRESS) continue;
      const slot = slots.get(dest) ?? new Slot(dest, levels);
      slots.set(dest, slot);
      slot.declarations.push({ action, level });
      slot.isShared ||= factsOf(action).global === true;
    }
  }
  return slots;
}

/** The argument, and where it has one value with other levels, the same argument as they declare it. */
export function withTwins({ action, level }: Declaration): Declaration[] {
  const others = level.parse.sharedSlot(action.dest)?.declarations ?? [];
  return [{ action, level }, ...others.filter((other) => other.level !== level && areTwins(other.action, action))];
}

/** How the argument was given, here or as a twin. */
export function givenAs(declaration: Declaration): Given | undefined {
  for (const { action, level } of withTwins(declaration)) {
    const giving = level.met.get(action);
    if (giving && !giving.isUnset) return { action, level, ...giving };
  }
  return undefined;
}

/** The other members of the argument's exclusive groups that have been given. */
export function givenRivals(declaration: Declaration): Given[] {
  return withTwins(declaration).flatMap(({ action, level }) =>
    level
      .groupsOf(action)
      .flatMap((group) => group._group_actions)
      .flatMap((member) => (member !== action && givenAs({ action: member, level })) || []),
  );
}
