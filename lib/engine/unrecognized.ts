// The error for strings that no argument took, and what `helpful_errors` adds to it.
import type { Action } from '../model/action.js';
import { subcommandsOf } from '../model/commands.js';
import { SUPPRESS } from '../model/constants.js';
import { type Definitions, SHARED } from '../model/definitions.js';
import { ArgumentError } from '../model/errors.js';
import { closestMatch } from '../text/close-match.js';
import { say } from '../text/translation.js';
import type { Outcome } from './outcome.js';
import { withoutSecretValues } from './secrets.js';

const isVisible = (action: Action | undefined): boolean => action !== undefined && action.help !== SUPPRESS;

/** The names of the commands that lead from the parser to one with this option. `preferred` is tried first. */
function pathTo(
  option: string,
  parser: Definitions,
  preferred: Outcome | undefined,
  visited = new Set<Definitions>(),
): string[] | undefined {
  if (visited.has(parser)) return undefined;
  visited.add(parser);
  const commands = parser._actions
    .filter(isVisible)
    .flatMap(subcommandsOf)
    .filter(({ hidden }) => !hidden);
  for (const { name, parser: below } of commands.sort(
    (a, b) => Number(b.name === preferred?.command) - Number(a.name === preferred?.command),
  )) {
    const rest = isVisible(below._option_string_actions[option])
      ? []
      : pathTo(option, below, preferred?.callee, visited);
    if (rest) return [name, ...rest];
  }
  return undefined;
}

/** `message`, with where the option does go, if another level has it. */
function withPlace(message: string, option: string, level: Outcome): string | undefined {
  const above = level.ancestors.find(({ parser }) => isVisible(parser._option_string_actions[option]));
  if (above) return say('withEarlierPlace', { message, option, command: above.callee?.command });
  const below = pathTo(option, level.parser, level.callee);
  if (below) return say('withLaterPlace', { message, option, command: below.join(' ') });
  const beside = pathTo(option, level.outermost.parser, undefined);
  return beside && say('withOtherCommand', { message, option, command: beside.join(' ') });
}

function withNearest(message: string, option: string, { syntax }: Outcome): string | undefined {
  // Dashes that all names share would make any two look alike.
  const bare = (name: string): string => name.replace(/^[^\p{L}\p{N}]+/u, '').toLowerCase();
  const names = Object.keys(syntax._option_string_actions).filter((name) =>
    isVisible(syntax._option_string_actions[name]),
  );
  const nearest = closestMatch(bare(option), names.map(bare));
  const closest = names.find((name) => bare(name) === nearest);
  return closest && say('withNearOption', { message, closest });
}

/** Advice costs time for each string, and nobody types this many wrong options by hand. */
const MOST_ADVISED = 10;

function withAdvice(message: string, level: Outcome): string {
  for (const text of level.unknownOptions.slice(0, MOST_ADVISED)) {
    const option = text.split('=', 1)[0] as string;
    const isCluster = !level.syntax.prefix_chars.includes(text.charAt(1));
    const advised =
      withPlace(message, option, level) ??
      withNearest(message, option, level) ??
      (isCluster ? withPlace(message, text.slice(0, 2), level) : undefined);
    if (advised) return advised;
  }
  return message;
}

export interface Refusal {
  readonly error: ArgumentError;
  /** The level whose usage goes with it, if that is not simply the one that noticed. */
  readonly level: Outcome | undefined;
}

const isHelpful = ({ parser }: Outcome): boolean => parser[SHARED].helpfulErrors;

export function unrecognized(extras: readonly string[], outcome: Outcome | undefined): Refusal {
  const message = say('unrecognizedArguments', (outcome ? withoutSecretValues(extras, outcome) : extras).join(' '));
  const left = new Set(extras);
  const helpful = outcome?.levels.filter(isHelpful) ?? [];
  const level =
    helpful.find(({ unknownOptions }) => unknownOptions.some((text) => left.has(text))) ??
    helpful.find((each) => each.extras.some((text) => left.has(text)));
  return {
    error: new ArgumentError(undefined, level ? withAdvice(message, level) : message, 'unrecognized_arguments'),
    level,
  };
}

/** A misspelt option is the likely cause of whatever else went wrong, so `helpful_errors` reports it instead. */
export function earlierUnknownOption(outcome: Outcome): Refusal | undefined {
  const { levels } = outcome;
  const hasOne =
    outcome.outermost.isStrict && levels.some((level) => isHelpful(level) && level.unknownOptions.length > 0);
  return hasOne
    ? unrecognized(
        levels.flatMap(({ extras }) => extras),
        outcome,
      )
    : undefined;
}
