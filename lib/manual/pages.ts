// What a manual says about a parser and each of its subcommands, apart from any markup.

import type { ArgumentParser as Parser } from '../index.js';
import { type Action, BooleanOptionalAction, type HelpFormatter, SUPPRESS } from '../index.js';
import {
  helpOf,
  isSubcommands,
  plainFormatter,
  printable,
  type Subcommand,
  shownChoices,
  subcommandsOf,
  valuesOf,
  variablesOf,
  withProg,
} from '../seam.js';
import { oneLine, plainText } from '../text/escapes.js';
import { repr, str } from '../text/repr.js';

/** A paragraph: one line to fill, or several whose breaks and spacing the author wants kept. */
export type Paragraph = readonly string[];

export interface Entry {
  readonly names: readonly string[];
  /** The placeholders after an option's names. */
  readonly values: string;
  readonly text: readonly Paragraph[];
  /** Such as `['Default', ['80']]`; a fact without values stands by itself. */
  readonly facts: readonly (readonly [label: string, values: readonly string[]])[];
}

export interface Section {
  readonly title: string;
  readonly text: readonly Paragraph[];
  readonly entries: readonly Entry[];
}

export interface Page {
  readonly name: string;
  /** 0 for the program, 1 for its subcommands, and so on. */
  readonly depth: number;
  readonly usage: readonly string[];
  readonly description: readonly Paragraph[];
  readonly sections: readonly Section[];
  readonly epilog: readonly Paragraph[];
  /** Each environment variable, and the argument that reads it. */
  readonly variables: readonly (readonly [variable: string, argument: string])[];
}

function expandTabs(line: string): string {
  return line.split('\t').reduce((done, next) => done + ' '.repeat(8 - (done.length % 8)) + next);
}

function paragraphs(text: string, keepLines: boolean): Paragraph[] {
  const lines = plainText(text)
    .split('\n')
    .map((line) => expandTabs(line).trimEnd());
  const margin = lines.reduce((least, line) => (line ? Math.min(least, line.search(/\S/)) : least), Infinity);
  return lines
    .map((line) => line.slice(margin))
    .join('\n')
    .split(/\n{2,}/)
    .map((block) => (keepLines ? block.split('\n') : [oneLine(block)]).filter(Boolean))
    .filter((paragraph) => paragraph.length > 0);
}

class PageWriter {
  private readonly formatter: HelpFormatter;
  private readonly keepsTextLines: boolean;
  private readonly keepsHelpLines: boolean;

  constructor(
    private readonly parser: Parser,
    usageWidth: number,
  ) {
    this.formatter = plainFormatter(parser, usageWidth);
    // Asking the formatter works for custom ones too.
    this.keepsTextLines = this.formatter._fill_text('a\nb', 80, '').includes('a\n');
    this.keepsHelpLines = this.formatter._split_lines('a\nb', 80)[0] === 'a';
  }

  page(depth: number, summary: string): Page {
    const { parser, formatter } = this;
    const usage =
      parser.usage === SUPPRESS
        ? ''
        : formatter._format_usage(
            parser.usage,
            parser._actions,
            parser._mutually_exclusive_groups,
            parser.usage ? '\0'.repeat(7) : '',
          );
    const description = this.text(parser.description);
    const sections = parser._action_groups.map(({ title, description: text, _group_actions }) => ({
      title: title && title !== SUPPRESS ? oneLine(title) : '',
      text: this.text(text),
      entries: _group_actions.flatMap((action) => this.entries(action)),
    }));
    return {
      name: formatter._prog,
      depth,
      // A program's own usage text lines up under the seven columns of "usage: ".
      usage: paragraphs(usage.replaceAll('\0', ' '), true).flat(),
      description: description.length > 0 ? description : paragraphs(summary, false),
      sections: sections.filter(({ text, entries }) => text.length + entries.length > 0),
      epilog: this.text(parser.epilog),
      variables: parser._actions
        .filter((action) => action.help !== SUPPRESS)
        .flatMap((action) =>
          variablesOf(parser, action).map((name) => [name, action.option_strings.at(-1) ?? action.dest] as const),
        ),
    };
  }

  summaryOf({ row }: Subcommand): string {
    return helpOf(row, this.formatter);
  }

  private text(text: string | undefined): Paragraph[] {
    if (!text || text === SUPPRESS) return [];
    return paragraphs(withProg(text, this.formatter._prog), this.keepsTextLines);
  }

  private entries(action: Action): Entry[] {
    if (action.help === SUPPRESS) return [];
    const { formatter } = this;
    const isOption = action.option_strings.length > 0;
    const own: Entry = {
      names: (isOption ? action.option_strings : [formatter._format_action_invocation(action)]).map(oneLine),
      values: isOption && action.nargs !== 0 ? oneLine(valuesOf(formatter, action)) : '',
      text: paragraphs(helpOf(action, formatter), this.keepsHelpLines),
      facts: this.facts(action),
    };
    if (!isSubcommands(action)) return [own];
    const commands = subcommandsOf(action)
      .filter(({ hidden }) => !hidden)
      .map(
        (command): Entry => ({
          names: [command.name, ...command.aliases].map(oneLine),
          values: '',
          text: paragraphs(this.summaryOf(command), this.keepsHelpLines),
          facts: command.deprecated ? [['Deprecated', []]] : [],
        }),
      );
    return own.text.length > 0 ? [own, ...commands] : commands;
  }

  private facts(action: Action): Entry['facts'] {
    if (isSubcommands(action)) return [];
    const value = action.default;
    const isEmpty = value === undefined || value === SUPPRESS || (Array.isArray(value) && value.length === 0);
    const isFlag = action.nargs === 0 && !(action instanceof BooleanOptionalAction);
    const isInHelp = Boolean(action.help?.trim()) && this.formatter._get_help_string(action).includes('%(default)');
    const showsDefault = !isEmpty && !isFlag && !isInHelp && !action.required && typeof value !== 'function';
    const shown = (text: string): string => (text === oneLine(text) && text !== '' ? text : repr(text));
    const lists: [string, string[]][] = [
      ['Choices', shownChoices(action)],
      ['Default', showsDefault ? [str(printable(action, value))] : []],
      ['Environment', variablesOf(this.parser, action)],
    ];
    return [
      ...(action.required && action.option_strings.length > 0 ? [['Required', []] as const] : []),
      ...(action.deprecated ? [['Deprecated', []] as const] : []),
      ...lists.filter(([, values]) => values.length > 0).map(([label, values]) => [label, values.map(shown)] as const),
    ];
  }
}

/** The program's page, then each visible subcommand's, depth first. */
export function pagesOf(parser: Parser, usageWidth: number, depth = 0, summary = ''): Page[] {
  const writer = new PageWriter(parser, usageWidth);
  const commands = parser._actions.filter((action) => action.help !== SUPPRESS).flatMap(subcommandsOf);
  return [
    writer.page(depth, summary),
    ...commands.flatMap((command) =>
      command.hidden ? [] : pagesOf(command.parser, usageWidth, depth + 1, writer.summaryOf(command)),
    ),
  ];
}
