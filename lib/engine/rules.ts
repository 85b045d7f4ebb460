// Whether `requires` and `conflicts` hold in a parse.
import type { Action } from '../model/action.js';
import { SHARED } from '../model/definitions.js';
import { getValue } from '../model/dests.js';
import { factsOf } from '../model/facts.js';
import { argumentName } from '../model/naming.js';
import { BooleanOptionalAction, isNegation } from '../model/stock-actions.js';
import { type Phrase, usageError } from '../model/usage-errors.js';
import { BY_DEFAULT, type Level } from './record.js';
import { type Relation, relationsOf, type Target } from './relations.js';
import { areTwins, type Given } from './slots.js';

/** A relation, at the level that has it. */
export interface Rule extends Relation {
  readonly level: Level;
}

/**
 * The level's rules. Unknown names are skipped: they were checked earlier, and a subcommand's parser that is used by
 * itself has no levels above it.
 */
export function rulesOf(level: Level): Rule[] {
  if (!level.parser[SHARED].hasExtras) return [];
  const parsers = [level, ...level.ancestors].map(({ parser }) => parser);
  return relationsOf(parsers, true).map((relation) => ({ ...relation, level }));
}

const switchesOn = (action: Action): boolean =>
  action instanceof BooleanOptionalAction || action.type === 'bool' || (action.nargs === 0 && action.const === true);

/** What the flag stored when it was given, whatever has happened to its dest since. */
const valueStored = ({ action, name = '' }: Given): unknown =>
  action instanceof BooleanOptionalAction ? !isNegation(action, name) : action.const;

/** The dest's value as the user left it. A later argument can change that value, but a subcommand's default cannot. */
function valueGiven(given: Given): unknown {
  const { action, level, foreseen } = given;
  if (foreseen) return foreseen.value;
  const slot = level.parse.slots.get(action.dest);
  return slot?.settledBy || slot?.keepsValueOf(level) ? getValue(level.namespace, action.dest) : valueStored(given);
}

/** Whether a given argument triggers its rules. A switch that is off does not, and neither does a default command. */
function setsOffRules(given: Given, valueOfDest = valueGiven): boolean {
  const { action, isUnset, from } = given;
  const off = switchesOn(action) ? false : action.nargs === 0 && action.const === false ? true : undefined;
  return !isUnset && from !== BY_DEFAULT && (off === undefined || valueOfDest(given) !== off);
}

/** Every argument that was given for the target, including switches that are off. */
function givenFor({ action, kind, level }: Rule, { name, actions, distance }: Target): Given[] {
  const holder = [level, ...level.ancestors][distance] as Level;
  const [first] = actions;
  const slot = level.parse.slots.get(first.dest);
  // A subcommand's argument with the same dest can count as the target, because both set the same key in the result.
  const countsBelow = kind === 'requires' || factsOf(action).global === true;
  const standsIn = (given: Given): boolean =>
    (slot?.isShared ? given.level !== holder : countsBelow && given.level.depth > holder.depth) &&
    given.action !== action &&
    (name === first.dest || areTwins(given.action, first));
  const own = actions.flatMap((other) => {
    const giving = holder.met.get(other);
    return giving ? { action: other, level: holder, ...giving } : [];
  });
  return [...own, ...(slot?.given.filter(standsIn) ?? [])];
}

const satisfies = (target: Target, given: Given): boolean =>
  !given.isUnset || (target.isNegation && valueGiven(given) === false);

function trips({ name, actions, isNegation: negates }: Target, given: Given): boolean {
  if (negates) return valueGiven(given) === false;
  // A rule that names the dest of `--tls` and `--no-tls` applies only while the switch is on.
  const isDestOff = name === given.action.dest && actions.some(switchesOn) && valueGiven(given) === false;
  return !isDestOff && setsOffRules(given);
}

function subjectOf({ action, level }: Rule, valueOfDest = valueGiven): Given | undefined {
  const giving = level.met.get(action);
  const given = giving && { action, level, ...giving };
  return given && setsOffRules(given, valueOfDest) ? given : undefined;
}

/** For `conflicts`: each pair of given arguments that breaks the rule. */
export function clashesOf(rule: Rule): [subject: Given, other: Given][] {
  // Two flags on one dest overwrite each other, so judge each by what it stored and not by the final value.
  const isOneDest = rule.targets[0]?.actions[0].dest === rule.action.dest;
  const subject = subjectOf(rule, isOneDest ? valueStored : valueGiven);
  if (!subject) return [];
  return rule.targets.flatMap((target) =>
    givenFor(rule, target)
      .filter((given) => (isOneDest ? setsOffRules(given, valueStored) : trips(target, given)))
      .map((other): [Given, Given] => [subject, other]),
  );
}

const namesOf = ({ name, actions, isNegation: negates }: Target): (string | undefined)[] =>
  negates ? [name] : actions.map(argumentName);

function refuse({ action, level }: Rule, message: Phrase, culprits: readonly Given[]): never {
  const place = culprits.flatMap(({ from }) => from.place ?? []).join('; ');
  const code = culprits.length > 1 ? 'conflicting_arguments' : 'missing_argument';
  throw usageError({ code, action, message, place, level });
}

function check(rule: Rule): void {
  const { kind, targets } = rule;
  if (kind === 'conflicts') {
    const [clash] = clashesOf(rule);
    const name = clash && (targets[0]?.isNegation ? targets[0].name : argumentName(clash[1].action));
    if (clash) refuse(rule, { id: 'notAllowedWith', values: [name ?? ''] }, clash);
    return;
  }
  const subject = subjectOf(rule);
  if (subject && !targets.some((target) => givenFor(rule, target).some((given) => satisfies(target, given))))
    refuse(rule, { id: 'notAllowedWithout', values: [targets.flatMap(namesOf).join(' | ')] }, [subject]);
}

/** Checks `requires` and `conflicts`. Runs last, because a source at any level may still supply a value. */
export const checkRules = (level: Level): void => rulesOf(level).forEach(check);
