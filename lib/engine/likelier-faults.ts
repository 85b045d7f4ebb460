// Chooses the more useful error. A typo early in the line often causes a later error, so the typo is reported instead.

import { isSubcommands } from '../model/commands.js';
import { type ArgumentError, FAULT } from '../model/errors.js';
import { factsOf } from '../model/facts.js';
import { shownChoices } from '../model/naming.js';
import type { Fault } from '../model/usage-errors.js';
import { closestMatch } from '../text/close-match.js';
import { OptionFinder } from './options.js';
import type { Level, Parse } from './record.js';
import { isHelpful, unrecognized } from './unrecognized.js';
import { invalidChoice } from './values.js';

/**
 * Reports a first word that the default command cannot take as a mistyped command. `error` is the parse's own error.
 */
export function mistypedCommand({ levels, isStrict }: Parse, error?: ArgumentError): Fault | undefined {
  const last = levels.at(-1) as Level;
  const [word] = last.rawTexts;
  // The levels that handed the word down to a default command, the outermost first.
  const passers: Level[] = [];
  for (let level = last; level.parent?.tookDefaultCommand && level.rawTexts[0] === word; level = level.parent)
    passers.unshift(level.parent);
  const suggests =
    passers.length > 0 && last.ancestors.some((level) => isHelpful(level) || level.parser.suggest_on_error);
  if (!suggests || !word || word === '--' || word !== last.texts?.[0]) return undefined;
  if (new OptionFinder(last.syntax).classify(word)) return undefined;

  const [first] = last.parser._get_positional_actions().filter((action) => !factsOf(action).passthrough);
  const isRefused = first && error?.[FAULT]?.action === first && !last.met.has(first);
  if (first ? !isRefused : !isStrict) return undefined;
  const menus = [...passers, last].flatMap((level) =>
    level.parser._actions.filter(isSubcommands).map((action) => ({ level, action, names: shownChoices(action) })),
  );
  const closest = closestMatch(
    word,
    menus.flatMap(({ names }) => names),
  );
  // If no command is close to the word, keep the positional's own error: it says more than a list of commands.
  const fallback = !first || isSubcommands(first) ? menus[0] : undefined;
  const menu = menus.find(({ names }) => names.includes(closest as string)) ?? fallback;
  return menu && { ...invalidChoice(menu.action, word, true), level: menu.level };
}

/** Under `helpful_errors`, reports an unknown option in place of the error that followed it. */
export function earlierUnknownOption(parse: Parse): Fault | undefined {
  const { levels, isStrict } = parse;
  if (!isStrict || !levels.some((level) => isHelpful(level) && level.unknownOptions.length > 0)) return undefined;
  return unrecognized(
    levels.flatMap(({ extras }) => extras),
    parse,
  );
}
