// A slot is one dest across all levels of a parse: the arguments that write to the dest, and what gave its value.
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
  /** The arguments that have this dest, the innermost level's first. */
  readonly declarations: Declaration[] = [];
  /**
   * Whether a global option gives the dest one value at all levels. Other dests are copied to the parent, as in
   * CPython.
   */
  isShared = false;
  /** Where the value came from, if ranking the sources has changed the value. */
  settledBy: Provenance | undefined = undefined;

  constructor(
    readonly dest: string,
    private readonly levels: readonly Level[],
  ) {}

  /** The declarations that were given, the innermost first. */
  get given(): Given[] {
    return this.declarations.flatMap((declaration) => {
      const giving = declaration.level.met.get(declaration.action);
      return giving ? { ...declaration, ...giving } : [];
    });
  }

  /** Whether the result keeps the value typed at this level. A subcommand's default for the dest would overwrite it. */
  keepsValueOf({ depth }: Level): boolean {
    return this.isShared || !this.levels.slice(depth + 1).some(({ namespace }) => hasValue(namespace, this.dest));
  }

  /** Where the result's value is from; `undefined` for a default. */
  get provenance(): Provenance | undefined {
    const [innermost] = this.given;
    return this.settledBy ?? (innermost && this.keepsValueOf(innermost.level) ? innermost.from : undefined);
  }

  /** Copies the dest's value from the level `from` to every other level that declares or holds the dest. */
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

  /** Marks the declarations as dealt with, so that they get no default and satisfy `required`. */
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

/** The argument and, if its dest is shared, its twins: the same argument as other levels declare it. */
function withTwins({ action, level }: Declaration): Declaration[] {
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
