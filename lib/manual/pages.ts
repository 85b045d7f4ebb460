// What a manual says about a parser and each of its subcommands, apart from any markup.

import { type Action, type ArgumentParser, type HelpFormatter, SUPPRESS } from '../index.js';
import {
  helpOf,
  inheritedOptionsOf,
  inLanguageOf,
  isSubcommands,
  layoutsOf,
  plainFormatter,
  type Subcommand,
  sectionsOf,
  subcommandsOf,
  traitsIn,
  usageOf,
  valuesOf,
  variablesOf,
  withProg,
} from '../seam/describe.js';
import { oneLine } from '../text/escapes.js';
import { say } from '../text/translation.js';
import { commandFacts, Facts } from './facts.js';
import { type Line, withCode } from './lines.js';
import { type Marker, type Passage, paragraphsOf, passagesOf } from './passages.js';

type Parser = ArgumentParser<unknown>;

export interface Entry {
  readonly names: readonly string[];
  /** The placeholders after an option's names. */
  readonly values: string;
  readonly text: readonly Passage[];
  /** Such as "Default: 80". */
  readonly facts: readonly Line[];
}

export interface Section {
  readonly title: string;
  readonly text: readonly Passage[];
  readonly entries: readonly Entry[];
}

export interface Page {
  readonly name: string;
  /** 0 for the program, 1 for its subcommands, and so on. */
  readonly depth: number;
  readonly usage: readonly string[];
  readonly description: readonly Passage[];
  readonly sections: readonly Section[];
  readonly epilog: readonly Passage[];
  /** Each environment variable, and the argument that reads it. */
  readonly variables: readonly (readonly [variable: string, argument: string])[];
}

const isVisible = (action: Action): boolean => action.help !== SUPPRESS;

class PageWriter {
  private readonly formatter: HelpFormatter;
  private readonly layouts: ReturnType<typeof layoutsOf>;
  private readonly mark: Marker;
  private readonly facts: Facts;

  /** `above` wrote the pages that led here. */
  constructor(
    private readonly parser: Parser,
    private readonly usageWidth: number,
    private readonly above: readonly PageWriter[] = [],
  ) {
    this.formatter = plainFormatter(parser, usageWidth);
    this.layouts = layoutsOf(this.formatter);
    this.mark = traitsIn(parser).colorsHelpText ? withCode : (text): Line => [text];
    this.facts = new Facts(parser, this.formatter, this.mark);
  }

  /** Its own page, then each visible subcommand's. `summary` stands in for a description. */
  pages(summary: readonly Passage[]): Page[] {
    const path = [...this.above, this];
    const commands = this.parser._actions
      .filter(isVisible)
      .flatMap(subcommandsOf)
      .filter(({ hidden, parser }) => !hidden && !path.some((writer) => writer.parser === parser));
    return [
      this.page(summary),
      ...commands.flatMap(({ parser, row }) =>
        inLanguageOf(parser, () => new PageWriter(parser, this.usageWidth, path).pages(this.help(row))),
      ),
    ];
  }

  private page(summary: readonly Passage[]): Page {
    const { parser } = this;
    const description = this.text(parser.description);
    const commands = new Map(parser._actions.flatMap(subcommandsOf).map((command) => [command.row, command]));
    const entriesOf = (action: Action): Entry[] => {
      const command = commands.get(action);
      return !command ? this.entries(action) : command.hidden ? [] : [this.commandEntry(command)];
    };
    const sections = sectionsOf(parser).map(({ title, description: text, actions }) => ({
      title: title && title !== SUPPRESS ? oneLine(title) : '',
      text: this.text(text),
      entries: actions.filter(isVisible).flatMap(entriesOf),
    }));
    return {
      name: this.formatter._prog,
      depth: this.above.length,
      usage: this.usage(),
      description: description.length > 0 ? description : summary,
      sections: [...sections, this.globalSection()].filter(({ text, entries }) => text.length + entries.length > 0),
      epilog: this.text(parser.epilog),
      variables: parser._actions
        .filter(isVisible)
        .flatMap((action) =>
          variablesOf(parser, action).map((name) => [name, action.option_strings.at(-1) ?? action.dest] as const),
        ),
    };
  }

  private usage(): string[] {
    const { parser } = this;
    if (parser.usage === SUPPRESS) return [];
    // A program's own usage text lines up under the seven columns of "usage: ".
    const usage = this.formatter._format_usage(parser.usage, ...usageOf(parser), parser.usage ? '\0'.repeat(7) : '');
    return paragraphsOf(usage.replaceAll('\0', ' ')).flat();
  }

  private globalSection(): Section {
    const entries = inheritedOptionsOf(this.parser)
      .filter(({ action }) => isVisible(action) && !this.parser._actions.includes(action))
      .map(({ holder, action, shown }) => {
        const writer = this.above.find(({ parser }) => parser === holder) ?? new PageWriter(holder, this.usageWidth);
        return writer.entry(shown, writer.facts.of(action));
      });
    return { title: oneLine(say('globalOptionsTitle')), text: [], entries };
  }

  private text(text: string | undefined): Passage[] {
    if (!text || text === SUPPRESS) return [];
    return passagesOf(withProg(text, this.formatter._prog), this.layouts.text, this.mark);
  }

  private help(action: Action | undefined): Passage[] {
    return passagesOf(helpOf(action, this.formatter), this.layouts.help, this.mark);
  }

  private entry(action: Action, facts: readonly Line[]): Entry {
    const { formatter } = this;
    const isOption = action.option_strings.length > 0;
    return {
      names: (isOption ? action.option_strings : [formatter._format_action_invocation(action)]).map(oneLine),
      values: isOption && action.nargs !== 0 ? oneLine(valuesOf(formatter, action)) : '',
      text: this.help(action),
      facts,
    };
  }

  private commandEntry(command: Subcommand): Entry {
    return {
      names: [command.name, ...command.aliases].map(oneLine),
      values: '',
      text: this.help(command.row),
      facts: commandFacts(command),
    };
  }

  private entries(action: Action): Entry[] {
    if (!isSubcommands(action)) return [this.entry(action, this.facts.of(action))];
    const own = this.entry(action, []);
    const commands = subcommandsOf(action).flatMap((command) =>
      command.hidden || command.heading !== undefined ? [] : this.commandEntry(command),
    );
    return own.text.length > 0 ? [own, ...commands] : commands;
  }
}

/** The program's page, then each visible subcommand's, depth first. */
export const pagesOf = (parser: Parser, usageWidth: number): Page[] =>
  inLanguageOf(parser, () => new PageWriter(parser, usageWidth).pages([]));
