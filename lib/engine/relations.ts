// What the names in `requires` and `conflicts` stand for.
import type { Action } from '../model/action.js';
import { type Definitions, SHARED } from '../model/definitions.js';
import { DefinitionError } from '../model/errors.js';
import { factsOf } from '../model/facts.js';
import { argumentName } from '../model/naming.js';
import { BooleanOptionalAction, isNegation } from '../model/stock-actions.js';
import { suggestion } from '../text/close-match.js';
import { repr } from '../text/repr.js';

const KINDS = ['requires', 'conflicts'] as const;

/** One name, and the arguments that it stands for. */
export interface Target {
  readonly name: string;
  readonly actions: readonly [Action, ...Action[]];
  /** How many levels up the arguments' parser is; 0 for the same parser. */
  readonly distance: number;
  /** Whether the name is a switch's `--no-` form. */
  readonly isNegation: boolean;
}

export interface Relation {
  readonly action: Action;
  readonly kind: (typeof KINDS)[number];
  /** The named arguments. With several targets, any one of them satisfies `requires`. */
  readonly targets: readonly Target[];
}

/**
 * Resolves the `requires` and `conflicts` of the first parser; the other `parsers` are its ancestors. An unknown name
 * throws, unless `leftOut` says that some ancestors may be missing.
 */
export function relationsOf(parsers: readonly Definitions[], leftOut = false): Relation[] {
  const own = parsers[0];
  if (!own?.[SHARED].hasExtras) return [];
  const byDest: Map<string, Action[]>[] = [];
  function named(name: string, distance: number): readonly Action[] | undefined {
    const { _option_string_actions, _actions } = parsers[distance] as Definitions;
    const option = _option_string_actions[name];
    if (option) return [option];
    if (!byDest[distance]) {
      const index = (byDest[distance] = new Map());
      for (const action of _actions) index.set(action.dest, [...(index.get(action.dest) ?? []), action]);
    }
    return byDest[distance].get(name);
  }

  function targetOf(action: Action, kind: Relation['kind'], name: string): Target | [] {
    const distance = parsers.findIndex((_, each) => named(name, each));
    const [first, ...rest] = named(name, Math.max(distance, 0))?.filter((other) => other !== action) ?? [];
    const negates = first instanceof BooleanOptionalAction && isNegation(first, name);
    if (first) return { name, actions: [first, ...rest], distance, isNegation: negates };
    if (leftOut || factsOf(action).copiesOptions) return [];
    const known = parsers.flatMap(({ _actions }) => _actions.flatMap((each) => [...each.option_strings, each.dest]));
    const fault = distance < 0 ? `matches no argument${suggestion(name, known)}` : 'is the argument itself';
    throw new DefinitionError(`argument ${argumentName(action)}: ${repr(name)} in ${kind} ${fault}`);
  }

  return own._actions.flatMap((action) =>
    KINDS.flatMap((kind) =>
      (factsOf(action)[kind] ?? []).flatMap((entry) => {
        const names = [entry].flat();
        const targets = names.flatMap((name) => targetOf(action, kind, name));
        return targets.length === names.length ? { action, kind, targets } : [];
      }),
    ),
  );
}
