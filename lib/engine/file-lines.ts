// Editors leave blank lines and trailing spaces behind. Whether those mean something depends on the arguments before
// them, so this follows the command line just closely enough to know when an option is waiting for a value.

import type { Action } from '../model/action.js';
import { isSubcommands } from '../model/commands.js';
import { REMAINDER } from '../model/constants.js';
import { ArgumentError } from '../model/errors.js';
import { unpackCluster } from './clusters.js';
import { fewestValues, swallowsOptions } from './nargs.js';
import { OptionFinder, type OptionSyntax, type Readings } from './options.js';

/** The positional that takes the rest of the command line, and how many values come before its own. */
function restOf({ _actions }: OptionSyntax): { readonly action: Action; readonly after: number } | undefined {
  let after = 0;
  for (const action of _actions.filter(({ option_strings }) => option_strings.length === 0)) {
    if (swallowsOptions(action)) return { action, after };
    after += fewestValues(action);
  }
  return undefined;
}

export class LineReader {
  private finder: OptionFinder;
  private rest: ReturnType<typeof restOf>;
  private valuesOwed = 0;
  private positionalValues = 0;
  /** After `--`, or inside a remainder. */
  private onlyValues = false;

  constructor(private syntax: OptionSyntax) {
    this.finder = new OptionFinder(syntax);
    this.rest = restOf(syntax);
  }

  /** Takes note of the next argument. */
  follow(text: string): void {
    if (this.onlyValues) return;
    const option = text === '--' ? undefined : this.finder.classify(text);
    if (text === '--') {
      this.onlyValues = true;
      this.valuesOwed = 0;
    } else if (option) {
      const action = this.bareOption(option);
      this.valuesOwed = action ? fewestValues(action) : 0;
      this.onlyValues = action?.nargs === REMAINDER;
    } else if (this.valuesOwed > 0) {
      this.valuesOwed--;
    } else if (this.rest) {
      this.followPositional(text, this.rest.action, ++this.positionalValues - this.rest.after);
    }
  }

  /** `reach` is 1 for the first value that can be the action's own. */
  private followPositional(text: string, action: Action, reach: number): void {
    if (!isSubcommands(action)) {
      this.onlyValues = reach >= fewestValues(action);
      return;
    }
    const subcommand = reach > 0 ? action._name_parser_map[text] : undefined;
    if (!subcommand) return;
    this.syntax = subcommand;
    this.finder = new OptionFinder(subcommand);
    this.rest = restOf(subcommand);
    this.positionalValues = 0;
  }

  /** The argument that a line stands for, or `undefined` if it is to be skipped. */
  tidy(line: string): string | undefined {
    if (this.valuesOwed > 0) return line;
    const trimmed = line.trimEnd();
    if (trimmed === '') return undefined;
    if (trimmed.length === line.length || this.onlyValues) return line;
    return trimmed === '--' || this.isBareOption(trimmed) ? trimmed : line;
  }

  /** Whether the line looks like `--jobs 4`. */
  joinsOptionAndValue(line: string): boolean {
    const gap = this.valuesOwed > 0 || this.onlyValues ? -1 : line.search(/[ \t]/);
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
