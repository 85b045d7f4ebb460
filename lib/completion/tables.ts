// A parser and its subcommands as flat tables, which each shell's script walks in the same way.

import type { ArgumentParser as Parser } from '../index.js';
import { type Action, REMAINDER, SUPPRESS } from '../index.js';
import {
  COMMANDS,
  fewestValues,
  helpOf,
  isSubcommands,
  mostValues,
  optionTest,
  plainFormatter,
  shownChoices,
  subcommandsOf,
  swallowsOptions,
  takesNumbers,
} from '../seam.js';
import { oneLine } from '../text/escapes.js';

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
  if (action.choices) return 'none';
  return takesNumbers(action) ? 'none' : 'file';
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

class Tabulator {
  readonly parsers: Row[] = [];
  readonly arguments: Row[] = [];
  private readonly parserIds = new Map<Parser, number>();

  addParser(parser: Parser, commands: readonly string[]): number {
    const known = this.parserIds.get(parser);
    if (known !== undefined) return known;
    const id = this.parsers.push({}) - 1;
    this.parserIds.set(parser, id);

    const formatter = plainFormatter(parser, 80);
    const describe = (action: Action | undefined): string => oneLine(helpOf(action, formatter));
    const ids = new Map(parser._actions.map((action, index) => [action, this.arguments.length + index]));
    const idOf = (action: Action): number => ids.get(action) as number;
    for (const action of parser._actions) this.arguments.push(this.argumentRow(action, parser, commands, describe));

    const options = parser._actions.flatMap((action) =>
      action.option_strings.filter(isOfferable).map((name) => ({ name, action })),
    );
    const rivalsOf = (action: Action): Action[] =>
      parser._mutually_exclusive_groups
        .flatMap(({ _group_actions: members }) => (members.includes(action) ? members : []))
        .filter((rival) => rival !== action && ids.has(rival));
    const positionals = parser._actions.filter((action) => action.option_strings.length === 0);
    const subcommands = positionals.flatMap(subcommandsOf).flatMap(({ name, aliases, parser: subparser }) => {
      const target = this.addParser(subparser, [...commands, name]);
      return [name, ...aliases].filter(isOfferable).map((word) => ({ word, target }));
    });
    const remainder = positionals.findIndex((action) => swallowsOptions(action) && !isSubcommands(action));
    const wordsBefore = (count: number): number =>
      positionals.slice(0, count).reduce((sum, action) => sum + fewestValues(action), 0);

    this.parsers[id] = {
      prefixes: [...parser.prefix_chars],
      abbreviates: Number(parser.allow_abbrev),
      names: options.map(({ name }) => name),
      name_ids: options.map(({ action }) => idOf(action)),
      name_notes: options.map(({ action }) => describe(action)),
      // An option is not offered once one of these is in use. `always` is in use from the start.
      name_rivals: options.map(({ action }) =>
        action.help === SUPPRESS ? 'always' : rivalsOf(action).map(idOf).join(' '),
      ),
      slots: slotsOf(positionals).map((slot) => slot.map(idOf).join(' ')),
      subcommands: subcommands.map(({ word }) => word),
      targets: subcommands.map(({ target }) => target),
      // The parser that takes over when no subcommand is named.
      fallback: subcommands
        .filter(({ word }) => word === positionals.find(isSubcommands)?.[COMMANDS].default)
        .map(({ target }) => target),
      // From these counts of positional words on, a word can be a subcommand, and options belong to a remainder.
      command_from: wordsBefore(Math.max(positionals.findIndex(isSubcommands), 0)),
      rest_from: remainder < 0 ? UNLIMITED : Math.max(wordsBefore(remainder + 1), 1),
    };
    return id;
  }

  private argumentRow(
    action: Action,
    parser: Parser,
    commands: readonly string[],
    describe: (action: Action | undefined) => string,
  ): Row {
    const hidden = action.help === SUPPRESS && action.option_strings.length === 0 && !isSubcommands(action);
    const offers = isSubcommands(action)
      ? subcommandsOf(action).flatMap(({ name, aliases, row, hidden }) =>
          hidden ? [] : [name, ...aliases].map((word) => ({ word, note: describe(row) })),
        )
      : (hidden || action.complete ? [] : shownChoices(action)).map((word) => ({ word, note: '' }));
    const offerable = offers.filter(({ word }) => isOfferable(word));
    const isOption = optionTest(parser);
    const isPlain = ({ word }: { word: string }): boolean => word !== '--' && !isOption(word);
    const kind = hidden ? 'none' : kindOf(action);
    return {
      least: fewestValues(action),
      most: Math.min(mostValues(action), UNLIMITED),
      // Whether its values may look like options.
      greedy: Number(typeof action.nargs === 'number' || action.nargs === REMAINDER),
      kind,
      key: kind === 'call' ? argumentKey(commands, action) : '',
      choices: offerable.filter(isPlain).map(({ word }) => word),
      choice_notes: offerable.filter(isPlain).map(({ note }) => note),
      // These would be read as options, unless they follow `=` or `--`.
      dashed: offerable.filter((offer) => !isPlain(offer)).map(({ word }) => word),
    };
  }
}

export function tabulate(parser: Parser): Tables {
  const tabulator = new Tabulator();
  tabulator.addParser(parser, []);
  return tabulator;
}
