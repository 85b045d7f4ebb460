// Editors leave blank lines and trailing spaces behind. Whether those mean something depends on the arguments before
// them, so this follows the command line just closely enough to know when an option is waiting for a value.
import type { Action } from '../model/action.js';
import { ArgumentError } from '../model/errors.js';
import { unpackCluster } from './clusters.js';
import { fewestValues } from './nargs.js';
import { OptionFinder, type OptionSyntax, type Readings } from './options.js';

/** A parser's subcommands by name, if it has any. */
function subcommandsOf({ _definitions }: OptionSyntax): Readonly<Record<string, OptionSyntax>> | undefined {
  return _definitions.actions.find((action) => action._get_subactions)?.choices as Record<string, OptionSyntax>;
}

export class LineReader {
  private finder: OptionFinder;
  private subcommands: ReturnType<typeof subcommandsOf>;
  private valuesOwed = 0;
  private afterSeparator = false;

  constructor(private syntax: OptionSyntax) {
    this.finder = new OptionFinder(syntax);
    this.subcommands = subcommandsOf(syntax);
  }

  /** Takes note of the next argument. */
  follow(text: string): void {
    if (this.afterSeparator) return;
    const option = text === '--' ? undefined : this.finder.classify(text);
    if (text === '--') {
      this.afterSeparator = true;
      this.valuesOwed = 0;
    } else if (option) {
      const action = this.bareOption(option);
      this.valuesOwed = action ? fewestValues(action) : 0;
    } else if (this.valuesOwed > 0) {
      this.valuesOwed--;
    } else {
      const subcommand = this.subcommands?.[text];
      if (!subcommand?._definitions) return;
      this.syntax = subcommand;
      this.finder = new OptionFinder(subcommand);
      this.subcommands = subcommandsOf(subcommand);
    }
  }

  /** The argument that a line stands for, or `undefined` if it is to be skipped. */
  tidy(line: string): string | undefined {
    if (this.valuesOwed > 0) return line;
    const trimmed = line.trimEnd();
    if (trimmed === '') return undefined;
    if (trimmed.length === line.length || this.afterSeparator) return line;
    return trimmed === '--' || this.isBareOption(trimmed) ? trimmed : line;
  }

  /** Whether the line looks like `--jobs 4`. */
  joinsOptionAndValue(line: string): boolean {
    const gap = this.valuesOwed > 0 || this.afterSeparator ? -1 : line.search(/[ \t]/);
    return gap > 0 && this.isBareOption(line.slice(0, gap));
  }

  private isBareOption(text: string): boolean {
    const option = this.finder.classify(text);
    return option !== undefined && this.bareOption(option) !== undefined;
  }

  /** The option that the text ends with, unless a value is attached to it. */
  private bareOption(option: Action | Readings): Action | undefined {
    if (!Array.isArray(option)) return option as Action;
    if (option.length !== 1) return undefined;
    try {
      const { last } = unpackCluster(option[0], this.syntax);
      return typeof last === 'string' || last.attached !== undefined ? undefined : last.action;
    } catch (error) {
      // The parse will report it, in its turn.
      if (error instanceof ArgumentError) return undefined;
      throw error;
    }
  }
}
