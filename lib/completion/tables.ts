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
  isSwitch,
  layoutsOf,
  mostValues,
  optionTest,
  plainFormatter,
  shownChoices,
  styleIn,
  subcommandsOf,
  takesNumbers,
  traitsIn,
} from '../seam/describe.js';
import { oneLine, plainText } from '../text/escapes.js';
import { blocksOf } from '../text/paragraphs.js';
import { say } from '../text/translation.js';
import { passthroughsAlong, placesOf, positionalsOf } from './places.js';
import { type Argument, ArgumentIndex, allTags, tagsIn } from './rivals.js';

type Parser = ArgumentParser<unknown>;

/** Shell variables by name. */
export type Row = Readonly<Record<string, string | number | readonly (string | number)[]>>;

export interface Tables {
  /** The first is the program's. */
  readonly parsers: readonly Row[];
  readonly arguments: readonly Row[];
}

interface Offer {
  readonly word: string;
  readonly note?: string;
  /** The section of help that lists a command. */
  readonly heading?: string | undefined;
}

/** A row for words that no parser reads as its own. It has no options and takes nothing. */
const BARE_ROW = {
  prefixes: [],
  names: [],
  name_ids: [],
  name_notes: [],
  name_tags: [],
  abbreviable: [],
  slots: [''],
  phases: ['values'],
  after_value: [0],
  after_option: [0],
  subcommands: [],
  targets: [],
  fallback: '',
  fallback_names: [],
  passes_to: '',
} as const satisfies Row;

type ParserRow = Record<keyof typeof BARE_ROW, Row[string]>;

/** Stands for "any number" in the shells' arithmetic. */
const UNLIMITED = 1e9;

/** Names an argument for the call back into the program, in a way that survives edits to the program. */
export const argumentKey = (commands: readonly string[], action: Action): string =>
  JSON.stringify([...commands, action.option_strings[0] ?? action.dest]);

/** A shell cannot offer an empty word, and one with control characters would garble its list. */
export const isOfferable = (word: string): boolean => /^[^\0-\x1f\x7f]+$/.test(word);

function kindOf(action: Action): string {
  if (mostValues(action) === 0) return 'none';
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

/** Whether the parser takes `help CMD...`. */
const hasHelpCommand = (parser: Parser): boolean =>
  styleIn(parser).hasHelpCommand &&
  parser._actions.some((action) => isSubcommands(action) && !Object.hasOwn(action._name_parser_map, 'help'));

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
export function optionsOf(parser: Parser): { name: string; action: Action }[] {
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
  /** Rows for the words after `help` and after `--`. They follow the parsers' rows. */
  private readonly extraRows: ParserRow[] = [];
  private readonly helpIds = new Map<Parser | undefined, number>();

  tables(root: Parser): Tables {
    // An argument's rivals may lie in any subcommand, so all are met before a row is written.
    this.visit(root, []);
    const parsers = Array.from(this.ids.keys(), (parser) => this.parserRow(parser));
    return {
      parsers: [...parsers, ...this.extraRows],
      arguments: this.index.all.map((argument) => this.argumentRow(argument)),
    };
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

  private addRow(row: Partial<ParserRow>): number {
    return this.ids.size + this.extraRows.push({ ...BARE_ROW, ...row }) - 1;
  }

  private commandsOf(parser: Parser, targetOf: (subparser: Parser) => number): { word: string; target: number }[] {
    return parser._actions
      .flatMap(subcommandsOf)
      .flatMap(({ name, aliases, parser: subparser }) =>
        [name, ...aliases].filter(isOfferable).map((word) => ({ word, target: targetOf(subparser) })),
      );
  }

  /** The row for the words after `help`, which name the parser's commands and nothing else. */
  private helpRow(parser: Parser): number {
    const action = parser._actions.find(isSubcommands);
    const key = action && parser;
    let id = this.helpIds.get(key);
    if (id !== undefined) return id;
    id = this.addRow({});
    this.helpIds.set(key, id);
    if (!action) return id;
    const commands = this.commandsOf(parser, (subparser) => this.helpRow(subparser));
    Object.assign(this.extraRows[id - this.ids.size] as ParserRow, {
      slots: [String(this.index.of(parser, action).id), ''],
      phases: ['command', 'values'],
      after_value: [1, 1],
      after_option: [0, 1],
      subcommands: commands.map(({ word }) => word),
      targets: commands.map(({ target }) => target),
    });
    return id;
  }

  /** The row for the words after `--`, if a `passthrough` of this level or one above takes them. */
  private passingRow(parser: Parser): number | '' {
    const ids = passthroughsAlong(parser).map(({ holder, action }) => this.index.of(holder, action).id);
    return ids.length > 0 ? this.addRow({ slots: [ids.join(' ')], phases: ['rest'] }) : '';
  }

  private parserRow(parser: Parser): ParserRow {
    const options = optionsOf(parser).map(({ name, action }) => ({ name, ...this.index.of(parser, action) }));
    const names = new Set(options.map(({ name }) => name));
    const places = placesOf(parser);
    const targetOf = (subparser: Parser): number => this.ids.get(subparser) as number;
    const commands = this.commandsOf(parser, targetOf);
    if (hasHelpCommand(parser)) commands.push({ word: 'help', target: this.helpRow(parser) });
    const fallback = positionalsOf(parser)
      .flatMap(subcommandsOf)
      .find(({ isDefault }) => isDefault)?.parser;

    return {
      prefixes: [...new Set([...parser.prefix_chars, ...options.map(({ name }) => name.charAt(0))])],
      names: options.map(({ name }) => name),
      name_ids: options.map(({ id }) => id),
      name_notes: options.map(({ holder, action }) => this.levelOf(holder).describe(action)),
      name_tags: options.map((option) => (option.action.help === SUPPRESS ? 'hidden' : tagsIn(parser, option))),
      abbreviable: options.map(({ holder }) => Number(parser.allow_abbrev && holder.allow_abbrev)),
      slots: places.map(({ takers }) => takers.map((action) => this.index.of(parser, action).id).join(' ')),
      phases: places.map(({ phase }) => phase),
      after_value: places.map(({ afterValue }) => afterValue),
      after_option: places.map(({ afterOption }) => afterOption),
      subcommands: commands.map(({ word }) => word),
      targets: commands.map(({ target }) => target),
      // The parser that takes over when no subcommand is named, and the options that only it has.
      fallback: fallback ? targetOf(fallback) : '',
      fallback_names: fallback ? optionsOf(fallback).flatMap(({ name }) => (names.has(name) ? [] : name)) : [],
      passes_to: this.passingRow(parser),
    };
  }

  private commandOffers({ holder, action }: Argument): Offer[] {
    const { describe } = this.levelOf(holder);
    const offers = subcommandsOf(action).flatMap(({ name, aliases, row, hidden, heading }) =>
      hidden ? [] : [name, ...aliases].map((word) => ({ word, note: describe(row), heading })),
    );
    if (!hasHelpCommand(holder)) return offers;
    return [...offers, { word: 'help', note: inLanguageOf(holder, () => say('helpHelp')) }];
  }

  private argumentRow(argument: Argument): Row {
    const { holder, action } = argument;
    const { commands, isOption } = this.levelOf(holder);
    const hidden = action.help === SUPPRESS && action.option_strings.length === 0 && !isSubcommands(action);
    const booleans =
      isSwitch(action) && styleIn(holder).flagsTakeValues ? ['true', 'false'] : booleanWords(holder, action);
    // A secret's value is one of its choices.
    const listsValues = !hidden && !action.complete && !factsOf(action).secret;
    const offers: Offer[] = isSubcommands(action)
      ? this.commandOffers(argument)
      : (listsValues ? [...shownChoices(action), ...booleans] : []).map((word) => ({ word }));
    const offerable = offers.filter(({ word }) => isOfferable(word));
    const appetite = appetiteOf(argument);
    const isPlain = ({ word }: Offer): boolean => word !== '--' && (appetite !== 'none' || !isOption(word));
    const kind = hidden || (booleans.length > 0 && !action.complete) ? 'none' : kindOf(action);
    return {
      least: fewestValues(action),
      most: Math.min(mostValues(action), UNLIMITED),
      appetite,
      tags: allTags(argument),
      kind,
      key: kind === 'call' ? argumentKey(commands, action) : '',
      choices: offerable.filter(isPlain).map(({ word }) => word),
      choice_notes: offerable.filter(isPlain).map(({ note }) => note ?? ''),
      // These would be read as options, unless they follow `=` or `--`.
      dashed: offerable.filter((offer) => !isPlain(offer)).map(({ word }) => word),
      // Pairs of a command and its heading.
      headings: offerable.flatMap(({ word, heading }) => (heading ? [word, oneLine(heading)] : [])),
    };
  }
}

export const tabulate = (parser: Parser): Tables => new Tabulator().tables(parser);
