// Looks ahead at the free strings, which no option takes. The walk needs two answers before it starts: which unknown
// options are a positional's values, and where the subcommand starts.

import type { Action } from '../model/action.js';
import { listChoices } from '../model/choices.js';
import { COMMANDS, isSubcommands } from '../model/commands.js';
import { DefinitionError } from '../model/errors.js';
import { factsOf } from '../model/facts.js';
import { unlessRefused } from '../model/usage-errors.js';
import { closestMatch, suggestion } from '../text/close-match.js';
import { repr } from '../text/repr.js';
import { unpackCluster } from './clusters.js';
import { asksForHelp } from './help-command.js';
import { fewestValues, mostValues, swallowsOptions } from './nargs.js';
import { OptionFinder, type OptionSyntax, type Readings } from './options.js';
import { namesOption, optionAt, type Tokens } from './tokens.js';

export interface Line {
  readonly tokens: Tokens;
  readonly syntax: OptionSyntax;
  readonly positionals: readonly Action[];
  endOfValues(action: Action, start: number): number;
}

/**
 * The positions of the free strings: positionals' values, `--` and unknown options. An abbreviation or a cluster is
 * free too if the default command has `claimed` it.
 */
function* freePositions(line: Line, claimed?: (position: number) => boolean): Generator<number> {
  const { tokens, syntax } = line;
  for (let position = 0; position < tokens.texts.length; ) {
    const option = optionAt(tokens, position);
    const start = position + 1;
    if (option !== undefined && !Array.isArray(option)) {
      position = line.endOfValues(option as Action, start);
      continue;
    }
    const isFree = !option?.length || (!namesOption(tokens, position) && claimed?.(position));
    const last = isFree ? '' : option.length > 1 ? undefined : unpackCluster(option[0], syntax).last;
    if (typeof last === 'string') yield position;
    position = typeof last === 'object' && last.attached === undefined ? line.endOfValues(last.action, start) : start;
  }
}

const total = (actions: readonly Action[], count: (action: Action) => number): number =>
  actions.reduce((sum, action) => sum + count(action), 0);

/** Turns unknown options into values where the next positional has `allow_dash_values`. */
export function withDashValues(line: Line): Tokens {
  const { tokens, positionals } = line;
  const ranges = positionals.flatMap((action, index) =>
    factsOf(action).allow_dash_values
      ? {
          from: total(positionals.slice(0, index), fewestValues),
          to: total(positionals.slice(0, index + 1), mostValues),
        }
      : [],
  );
  if (ranges.length === 0) return tokens;
  const options = [...tokens.options];
  unlessRefused(() => {
    let count = 0;
    for (const position of freePositions(line)) {
      if (ranges.some(({ from, to }) => count >= from && count < to)) options[position] = undefined;
      if (options[position] === undefined && position !== tokens.separator) count++;
    }
  });
  return { ...tokens, options };
}

/** The name of the default subcommand, if there is one. Throws if no subcommand has that name. */
export function defaultCommandOf(action: Action): string | undefined {
  if (!isSubcommands(action)) return undefined;
  const name = action[COMMANDS].default;
  if (name === undefined || Object.hasOwn(action._name_parser_map, name)) return name;
  const names = listChoices(action._name_parser_map) as string[];
  throw new DefinitionError(`the default subcommand ${repr(name)} does not exist${suggestion(name, names)}`);
}

/** Where a subcommand starts: at its name, or for the default command at its first string. */
export interface CommandStart {
  readonly position: number;
  readonly isNamed: boolean;
}

/**
 * Finds where the subcommand starts. `name` is the default command. With no default, the result is `undefined` unless a
 * word stands where a command could.
 */
export function findCommand(line: Line, action: Action, name: string | undefined): CommandStart | undefined {
  const { texts, options, separator } = line.tokens;
  const earlier = line.positionals.slice(0, line.positionals.indexOf(action));
  if (!isSubcommands(action) || earlier.some(swallowsOptions)) return undefined;
  const commands = action._name_parser_map;
  let finder: OptionFinder | undefined;

  /** Whether the default command reads an abbreviation or a cluster as another option, and so gets that string. */
  function claimed(position: number): boolean {
    finder ??= new OptionFinder(commands[name as string] as OptionSyntax);
    const theirs = finder.classify(texts[position] as string) ?? [];
    const ours = (optionAt(line.tokens, position) as Readings).map((reading) => reading.name);
    return !Array.isArray(theirs) || theirs.some((reading) => !ours.includes(reading.name));
  }

  const [fewest, most] = [total(earlier, fewestValues), total(earlier, mostValues)];
  return unlessRefused(() => {
    let start: number | undefined;
    let mistyped: number | undefined;
    let count = 0;
    for (const position of freePositions(line, name === undefined ? undefined : claimed)) {
      const isValue = options[position] === undefined && position !== separator;
      const word = texts[position] as string;
      if (count >= fewest) {
        const isCommand = Object.hasOwn(commands, word) || asksForHelp(line.syntax, action, word);
        if (isValue && name === undefined && action.required && closestMatch(word, Object.keys(commands)))
          mistyped = position;
        if (isValue && (isCommand || (name === undefined && count >= most))) return { position, isNamed: true };
        start ??= position;
        if (name !== undefined && (!isValue || count >= most)) break;
      }
      if (isValue) count++;
    }
    if (name !== undefined) return { position: start ?? texts.length, isNamed: false };
    return mistyped === undefined ? undefined : { position: mistyped, isNamed: true };
  });
}
