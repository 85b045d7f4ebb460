// A parser and its subcommands as flat tables, which each shell's script walks in the same way.

import { type Action, type ArgumentParser, REMAINDER, SUPPRESS } from '../index.js';
import {
  booleanWords,
  factsOf,
  fewestValues,
  helpOf,
  inheritedOptionsOf,
  inLanguageOf,
  isSubcommands,
  layoutsOf,
  mostValues,
  optionTest,
  plainFormatter,
  shownChoices,
  subcommandsOf,
  swallowsOptions,
  takesNumbers,
  traitsIn,
} from '../seam/describe.js';
import { oneLine, plainText } from '../text/escapes.js';
import { blocksOf } from '../text/paragraphs.js';
import { type Argument, ArgumentIndex, allTags, tagsIn } from './rivals.js';

type Parser = ArgumentParser<unknown>;

/** Shell variables by name. */
export type Row = Readonly<Record<string, string | number | readonly (string | number)[]>>;

export interface Tables {
  /** The first is the program's. */
  readonly parsers: readonly Row[];
  readonly arguments: readonly Row[];
}

/** Stands for "any number" in the shells' arithmetic. */
const UNLIMITED = 1e9;

/** Names an argument for the call back into the program, in a way that survives edits to the program. */
export const argumentKey = (commands: readonly string[], action: Action): string =>
  JSON.stringify([...commands, action.option_strings[0] ?? action.dest]);

/** A shell cannot offer an empty word, and one with control characters would garble its list. */
export const isOfferable = (word: string): boolean => /^[^\0-\x1f\x7f]+$/.test(word);

function kindOf(action: Action): string {
  if (action.complete) return typeof action.complete === 'function' ? 'call' : action.complete;
  return action.choices || factsOf(action).secret || takesNumbers(action) ? 'none' : 'file';
}

/** Which words that look like options it takes as values: all, all but `--`, unknown ones, or none. */
function appetiteOf({ holder, action }: Argument): string {
  if (action.nargs === REMAINDER && traitsIn(holder).remainderTakesSeparator) return 'all';
  const isGreedy = typeof action.nargs === 'number' || action.nargs === REMAINDER;
  if (isGreedy && action.option_strings.length > 0) return 'options';
  return factsOf(action).allow_dash_values ? 'unknown' : 'none';
}

/** For each count of positional words so far, the positionals that the next word can belong to. The last repeats. */
function slotsOf(positionals: readonly Action[]): Action[][] {
  const most = (action: Action): number => (isSubcommands(action) ? 1 : mostValues(action));
  const length = positionals.reduce((sum, action) => sum + Math.min(most(action), fewestValues(action) + 1), 1);
  const slots = Array.from({ length }, (): Action[] => []);
  let from = 0;
  let to = 0;
  for (const action of positionals) {
    to += most(action);
    if (most(action) > 0) for (const slot of slots.slice(from, to)) slot.push(action);
    from += fewestValues(action);
  }
  return slots;
}

/** What the tables need of one parser, however many of its arguments ask. */
class Level {
  readonly isOption: (word: string) => boolean;
  readonly describe: (action: Action | undefined) => string;

  /** `commands` lead from the program to the parser. */
  constructor(
    parser: Parser,
    readonly commands: readonly string[],
  ) {
    this.isOption = optionTest(parser);
    const formatter = inLanguageOf(parser, () => plainFormatter(parser, 80));
    const hasBlocks = layoutsOf(formatter).help === 'blocks';
    this.describe = (action): string => {
      const help = inLanguageOf(parser, () => helpOf(action, formatter));
      // Lists and examples cannot be read on one line.
      const [first] = hasBlocks ? blocksOf(plainText(help)) : [];
      return oneLine(first?.kind === 'prose' ? first.text : help);
    };
  }
}

/** The options that may be typed at the parser's depth, by name. */
function optionsOf(parser: Parser): { name: string; action: Action }[] {
  const own = parser._actions.map((action) => ({ action, shown: action }));
  const inherited = inheritedOptionsOf(parser).filter(({ action }) => !parser._actions.includes(action));
  return [...own, ...inherited].flatMap(({ action, shown }) =>
    shown.option_strings.filter(isOfferable).map((name) => ({ name, action })),
  );
}

class Tabulator {
  private readonly index = new ArgumentIndex();
  private readonly ids = new Map<Parser, number>();
  private readonly levels = new Map<Parser, Level>();

  tables(root: Parser): Tables {
    // An argument's rivals may lie in any subcommand, so all are met before a row is written.
    this.visit(root, []);
    const parsers = Array.from(this.ids.keys(), (parser) => this.parserRow(parser));
    return { parsers, arguments: this.index.all.map((argument) => this.argumentRow(argument)) };
  }

  private visit(parser: Parser, commands: readonly string[]): void {
    if (this.ids.has(parser)) return;
    this.ids.set(parser, this.ids.size);
    this.levels.set(parser, new Level(parser, commands));
    for (const action of parser._actions) this.index.of(parser, action);
    this.index.addRivals(parser);
    for (const { name, parser: subparser } of parser._actions.flatMap(subcommandsOf))
      this.visit(subparser, [...commands, name]);
  }

  /** A script for a subcommand alone still meets the parsers above, through their global options. */
  private levelOf(parser: Parser): Level {
    if (!this.levels.has(parser)) this.levels.set(parser, new Level(parser, []));
    return this.levels.get(parser) as Level;
  }

  private parserRow(parser: Parser): Row {
    const options = optionsOf(parser).map(({ name, action }) => ({ name, ...this.index.of(parser, action) }));
    const names = new Set(options.map(({ name }) => name));
    const positionals = parser._actions.filter((action) => action.option_strings.length === 0);
    const commands = positionals.flatMap(subcommandsOf);
    const targetOf = (command: { parser: Parser }): number => this.ids.get(command.parser) as number;
    const subcommands = commands.flatMap((command) =>
      [command.name, ...command.aliases].filter(isOfferable).map((word) => ({ word, target: targetOf(command) })),
    );
    const fallback = commands.find(({ isDefault }) => isDefault);
    const remainder = positionals.findIndex((action) => swallowsOptions(action) && !isSubcommands(action));
    const wordsBefore = (count: number): number =>
      positionals.slice(0, count).reduce((sum, action) => sum + fewestValues(action), 0);

    return {
      prefixes: [...new Set([...parser.prefix_chars, ...options.map(({ name }) => name.charAt(0))])],
      abbreviates: Number(parser.allow_abbrev),
      names: options.map(({ name }) => name),
      name_ids: options.map(({ id }) => id),
      name_notes: options.map(({ holder, action }) => this.levelOf(holder).describe(action)),
      name_tags: options.map((option) =>
        option.action.help === SUPPRESS ? 'hidden' : tagsIn(parser, option).join(' '),
      ),
      slots: slotsOf(positionals).map((slot) => slot.map((action) => this.index.of(parser, action).id).join(' ')),
      subcommands: subcommands.map(({ word }) => word),
      targets: subcommands.map(({ target }) => target),
      // The parser that takes over when no subcommand is named, and the options that only it has.
      fallback: fallback ? targetOf(fallback) : '',
      fallback_names: fallback ? optionsOf(fallback.parser).flatMap(({ name }) => (names.has(name) ? [] : name)) : [],
      // From these counts of positional words on, a word can be a subcommand, and options belong to a remainder.
      command_from: wordsBefore(Math.max(positionals.findIndex(isSubcommands), 0)),
      rest_from: remainder < 0 ? UNLIMITED : Math.max(wordsBefore(remainder + 1), 1),
    };
  }

  private argumentRow(argument: Argument): Row {
    const { holder, action } = argument;
    const { commands, describe, isOption } = this.levelOf(holder);
    const hidden = action.help === SUPPRESS && action.option_strings.length === 0 && !isSubcommands(action);
    const booleans = booleanWords(holder, action);
    // A secret's value is one of its choices.
    const listsValues = !hidden && !action.complete && !factsOf(action).secret;
    const offers = isSubcommands(action)
      ? subcommandsOf(action).flatMap(({ name, aliases, row, hidden }) =>
          hidden ? [] : [name, ...aliases].map((word) => ({ word, note: describe(row) })),
        )
      : (listsValues ? [...shownChoices(action), ...booleans] : []).map((word) => ({ word, note: '' }));
    const offerable = offers.filter(({ word }) => isOfferable(word));
    const appetite = appetiteOf(argument);
    const isPlain = ({ word }: { word: string }): boolean => word !== '--' && (appetite !== 'none' || !isOption(word));
    const kind = hidden || (booleans.length > 0 && !action.complete) ? 'none' : kindOf(action);
    return {
      least: fewestValues(action),
      most: Math.min(mostValues(action), UNLIMITED),
      appetite,
      tags: allTags(argument).join(' '),
      kind,
      key: kind === 'call' ? argumentKey(commands, action) : '',
      choices: offerable.filter(isPlain).map(({ word }) => word),
      choice_notes: offerable.filter(isPlain).map(({ note }) => note),
      // These would be read as options, unless they follow `=` or `--`.
      dashed: offerable.filter((offer) => !isPlain(offer)).map(({ word }) => word),
    };
  }
}

export const tabulate = (parser: Parser): Tables => new Tabulator().tables(parser);
