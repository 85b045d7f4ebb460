// `requires` and `conflicts`. They are checked last, when the sources of every level have had their say.
import type { Action } from '../model/action.js';
import { type Definitions, SHARED } from '../model/definitions.js';
import { ArgumentError, DefinitionError } from '../model/errors.js';
import { extrasOf } from '../model/extra-options.js';
import { argumentName } from '../model/naming.js';
import { suggestion } from '../text/close-match.js';
import { repr } from '../text/repr.js';
import { say } from '../text/translation.js';
import type { Outcome } from './outcome.js';

const KINDS = ['requires', 'conflicts'] as const;

interface Relation {
  readonly action: Action;
  readonly kind: (typeof KINDS)[number];
  /** The arguments that one name stands for, and the index of the parser that has them. */
  readonly others: readonly Action[];
  readonly level: number;
}

/** `parsers` are a parser and then those above it. A name that none has throws, unless some are `leftOut`. */
export function relationsOf(parsers: readonly Definitions[], leftOut = false): Relation[] {
  const own = parsers[0];
  if (!own?.[SHARED].hasExtras) return [];
  const byDest: Map<string, Action[]>[] = [];
  function named(name: string, level: number): readonly Action[] | undefined {
    const { _option_string_actions, _actions } = parsers[level] as Definitions;
    const option = _option_string_actions[name];
    if (option) return [option];
    if (!byDest[level]) {
      const index = (byDest[level] = new Map());
      for (const action of _actions) index.set(action.dest, [...(index.get(action.dest) ?? []), action]);
    }
    return byDest[level].get(name);
  }

  function resolve(action: Action, kind: Relation['kind'], name: string): Relation | [] {
    const level = parsers.findIndex((_, each) => named(name, each));
    const others = level < 0 ? undefined : named(name, level)?.filter((other) => other !== action);
    if (others?.length) return { action, kind, others, level };
    if (leftOut) return [];
    const known = parsers.flatMap(({ _actions }) => _actions.flatMap((each) => [...each.option_strings, each.dest]));
    const fault = others ? 'is the argument itself' : `matches no argument${suggestion(name, known)}`;
    throw new DefinitionError(`argument ${argumentName(action)}: ${repr(name)} in ${kind} ${fault}`);
  }

  return own._actions.flatMap((action) =>
    KINDS.flatMap((kind) => (extrasOf(action)[kind] ?? []).flatMap((name) => resolve(action, kind, name))),
  );
}

/** The error for the first relation among the parse's own that does not hold. */
export function brokenRelation(outcome: Outcome): ArgumentError | undefined {
  if (!outcome.parser[SHARED].hasExtras) return undefined;
  const levels = [outcome, ...outcome.ancestors];
  const parsers = levels.map(({ parser }) => parser);
  // The names have been checked. A subcommand's parser that is used by itself has no parses above it to ask.
  for (const { action, kind, others, level } of relationsOf(parsers, true)) {
    if (!outcome.wasGiven(action)) continue;
    const holder = levels[level] as Outcome;
    const given = others.find((other) => holder.wasGiven(other));
    if (kind === 'requires' ? given : !given) continue;
    const error = given
      ? new ArgumentError(action, say('notAllowedWith', argumentName(given) ?? ''), 'conflicting_arguments')
      : new ArgumentError(action, say('notAllowedWithout', others.map(argumentName).join(' | ')), 'missing_argument');
    const places = [outcome.placeOf(action), given && holder.placeOf(given)].filter(Boolean);
    if (places.length > 0) error.message = say('withPlace', { message: error.message, place: places.join('; ') });
    return error;
  }
  return undefined;
}
