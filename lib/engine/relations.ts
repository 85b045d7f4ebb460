// `requires` and `conflicts`. They are checked last, when the sources of every level have had their say.
import type { Action } from '../model/action.js';
import { type Definitions, SHARED } from '../model/definitions.js';
import { DefinitionError } from '../model/errors.js';
import { factsOf } from '../model/facts.js';
import { argumentName } from '../model/naming.js';
import { type Phrase, usageError } from '../model/usage-errors.js';
import { suggestion } from '../text/close-match.js';
import { repr } from '../text/repr.js';
import type { Level } from './record.js';
import { areTwins, type Given, givenAs } from './slots.js';

const KINDS = ['requires', 'conflicts'] as const;

interface Relation {
  readonly action: Action;
  readonly kind: (typeof KINDS)[number];
  readonly name: string;
  /** The arguments that the name stands for, and the index of the parser that has them. */
  readonly others: readonly Action[];
  readonly distance: number;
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
    if (others?.length) return { action, kind, name, others, distance: level };
    if (leftOut || factsOf(action).copiesOptions) return [];
    const known = parsers.flatMap(({ _actions }) => _actions.flatMap((each) => [...each.option_strings, each.dest]));
    const fault = others ? 'is the argument itself' : `matches no argument${suggestion(name, known)}`;
    throw new DefinitionError(`argument ${argumentName(action)}: ${repr(name)} in ${kind} ${fault}`);
  }

  return own._actions.flatMap((action) =>
    KINDS.flatMap((kind) => (factsOf(action)[kind] ?? []).flatMap((name) => resolve(action, kind, name))),
  );
}

/** What has given the argument that a relation names. */
function givenOther({ action, kind, name, others, distance }: Relation, level: Level): Given | undefined {
  const holder = [level, ...level.ancestors][distance] as Level;
  const [first] = others as [Action];
  const own = others.map((other) => givenAs({ action: other, level: holder })).find(Boolean);
  const slot = level.parse.slots.get(first.dest);
  // A subcommand's argument for the same dest gives the result that value too.
  const countsBelow = kind === 'requires' || factsOf(action).global;
  const standsIn = (given: Given): boolean =>
    (slot?.isShared ? given.level !== holder : Boolean(countsBelow) && given.level.depth > holder.depth) &&
    given.action !== action &&
    (name === first.dest || areTwins(given.action, first));
  return own ?? slot?.given.find(standsIn);
}

export function checkRelations(level: Level): void {
  if (!level.parser[SHARED].hasExtras) return;
  // The names have been checked. A subcommand's parser that is used by itself has no levels above it to ask.
  for (const relation of relationsOf(
    [level, ...level.ancestors].map(({ parser }) => parser),
    true,
  )) {
    const { action, kind, others } = relation;
    const giving = level.met.get(action);
    if (!giving || giving.isOff) continue;
    const found = givenOther(relation, level);
    const other = found?.isOff ? undefined : found;
    if ((kind === 'requires') === (other !== undefined)) continue;
    const message: Phrase = other
      ? { id: 'notAllowedWith', values: [argumentName(other.action) ?? ''] }
      : { id: 'notAllowedWithout', values: [others.map(argumentName).join(' | ')] };
    const places = [giving.from.place, other?.from.place].filter(Boolean).join('; ');
    const code = other ? 'conflicting_arguments' : 'missing_argument';
    throw usageError({ code, action, message, place: places, level });
  }
}
