// The error for strings that no argument took, and what `helpful_errors` adds to it.
import type { Action } from '../model/action.js';
import { subcommandsOf } from '../model/commands.js';
import { SUPPRESS } from '../model/constants.js';
import { type Definitions, SHARED } from '../model/definitions.js';
import { type Fault, masked, type Wording } from '../model/usage-errors.js';
import { closestMatch } from '../text/close-match.js';
import type { Level, Parse } from './record.js';

const isVisible = (action: Action | undefined): boolean => action !== undefined && action.help !== SUPPRESS;

/** The names of the commands that lead from the parser to one with this option. `preferred` is tried first. */
function pathTo(
  option: string,
  parser: Definitions,
  preferred: Level | undefined,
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
      : pathTo(option, below, preferred?.child, visited);
    if (rest) return [name, ...rest];
  }
  return undefined;
}

/** Adds to `message` where the option belongs, if another command has the option. */
function withRightPlace(message: Wording, option: string, level: Level): Wording | undefined {
  const above = level.ancestors.find(({ parser }) => isVisible(parser._option_string_actions[option]));
  if (above) return { id: 'withEarlierPlace', values: { message, option, command: above.child?.command ?? '' } };
  const below = pathTo(option, level.parser, level.child);
  if (below) return { id: 'withLaterPlace', values: { message, option, command: below.join(' ') } };
  const beside = pathTo(option, (level.parse.levels[0] as Level).parser, undefined);
  return beside && { id: 'withOtherCommand', values: { message, option, command: beside.join(' ') } };
}

function withNearest(message: Wording, option: string, { syntax }: Level): Wording | undefined {
  // Compare names without their dashes, which would make any two names look alike.
  const bare = (name: string): string => name.replace(/^[^\p{L}\p{N}]+/u, '').toLowerCase();
  const names = Object.keys(syntax._option_string_actions).filter((name) =>
    isVisible(syntax._option_string_actions[name]),
  );
  const nearest = closestMatch(bare(option), names.map(bare));
  const name = names.find((each) => bare(each) === nearest);
  if (name === undefined) return undefined;
  // `--fix` is nearest to `--no-fix`, and means the opposite.
  const isNegated = bare(option) === `no-${nearest}` && syntax._option_string_actions[name]?.nargs === 0;
  const closest = isNegated && syntax[SHARED].dialect.style.flagsTakeValues ? `${name}=false` : name;
  return { id: 'withNearOption', values: { message, closest } };
}

/** How many unknown options are searched for advice. Each search costs time, and nobody types more by hand. */
const MOST_ADVISED = 10;

function withAdvice(message: Wording, level: Level): Wording {
  for (const text of level.unknownOptions.slice(0, MOST_ADVISED)) {
    const option = text.split('=', 1)[0] as string;
    if (masked(option) !== option && !masked(option).startsWith(text.slice(0, 2))) continue;
    const isCluster = !level.syntax.prefix_chars.includes(text.charAt(1));
    const advised =
      withRightPlace(message, option, level) ??
      (masked(option) === option ? withNearest(message, option, level) : undefined) ??
      (isCluster ? withRightPlace(message, text.slice(0, 2), level) : undefined);
    if (advised) return advised;
  }
  return message;
}

export const isHelpful = ({ parser }: Level): boolean => parser[SHARED].helpfulErrors;

/** The error for leftover strings. `parse` is `undefined` if an override of `parse_known_args` never called `super`. */
export function unrecognized(extras: readonly string[], parse: Parse | undefined): Fault {
  const message: Wording = { id: 'unrecognizedArguments', values: [{ inputs: extras }] };
  const left = new Set(extras);
  const helpful = parse?.levels.filter(isHelpful) ?? [];
  const level =
    helpful.find(({ unknownOptions }) => unknownOptions.some((text) => left.has(text))) ??
    helpful.find((each) => each.extras.some((text) => left.has(text)));
  return { code: 'unrecognized_arguments', message: level ? withAdvice(message, level) : message, level };
}
