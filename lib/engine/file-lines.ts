// Tidies the lines of an argument file. A blank line or a trailing space is usually an editor's leftover, but may be a
// value. To tell which, `LineReader` tracks whether an option is waiting for a value.

import type { Action } from '../model/action.js';
import { COMMANDS, isSubcommands } from '../model/commands.js';
import { REMAINDER } from '../model/constants.js';
import { type Definitions, passthroughsOf, SHARED } from '../model/definitions.js';
import { factsOf } from '../model/facts.js';
import { unlessRefused } from '../model/usage-errors.js';
import { unpackCluster } from './clusters.js';
import { globalOptions, withInheritedOptions } from './inherited-options.js';
import { fewestValues, swallowsOptions } from './nargs.js';
import { OptionFinder, type OptionSyntax, type Readings } from './options.js';

/** The positional that takes the rest of the command line, and how many values earlier positionals need. */
function restOf({ _actions }: OptionSyntax): { readonly action: Action; readonly after: number } | undefined {
  let after = 0;
  for (const action of _actions.filter(({ option_strings }) => option_strings.length === 0)) {
    if (swallowsOptions(action)) return { action, after };
    after += fewestValues(action);
  }
  return undefined;
}

/** Whether the parser, or the default command that it may run, has a `passthrough` positional. */
function passesThrough(parser: Definitions): boolean {
  const action = parser._actions.find(isSubcommands);
  const fallback = action?._name_parser_map[action[COMMANDS].default as string];
  return (
    passthroughsOf(parser).length > 0 ||
    (fallback?.[SHARED] !== undefined && fallback !== parser && passesThrough(fallback))
  );
}

export class LineReader {
  private finder: OptionFinder;
  private rest: ReturnType<typeof restOf>;
  private valuesOwed = 0;
  private takesDashes = false;
  private readonly ancestors: OptionSyntax[] = [];
  private positionalValues = 0;
  /** Whether every string is now a value: after `--`, or inside a remainder. */
  private onlyValues = false;
  /** Whether the strings now go untouched to a `passthrough` positional, so that `@file` is not expanded. */
  isPassingThrough = false;

  constructor(private syntax: OptionSyntax) {
    this.finder = new OptionFinder(syntax, true);
    this.rest = restOf(syntax);
  }

  /** Takes note of the next argument. */
  follow(text: string): void {
    if (this.onlyValues) return;
    const option = text === '--' ? undefined : this.finder.classify(text);
    if (text === '--') {
      this.onlyValues = true;
      this.isPassingThrough =
        this.ancestors.some((each) => passthroughsOf(each).length > 0) || passesThrough(this.syntax);
      this.valuesOwed = 0;
    } else if (option && !(this.valuesOwed > 0 && this.takesDashes)) {
      const action = this.bareOption(option);
      this.valuesOwed = action ? fewestValues(action) : 0;
      this.takesDashes = action !== undefined && factsOf(action).allow_dash_values === true;
      this.onlyValues = action?.nargs === REMAINDER;
    } else if (this.valuesOwed > 0) {
      this.valuesOwed--;
    } else if (this.rest) {
      this.followPositional(text, this.rest.action, ++this.positionalValues - this.rest.after);
    }
  }

  /** Follows a value into a remainder or a subcommand. `reach` is 1 for the first value that `action` could take. */
  private followPositional(text: string, action: Action, reach: number): void {
    if (!isSubcommands(action)) {
      this.onlyValues = reach >= fewestValues(action);
      return;
    }
    const subcommand = reach > 0 ? action._name_parser_map[text] : undefined;
    if (!subcommand) return;
    this.ancestors.unshift(this.syntax);
    this.syntax = withInheritedOptions(subcommand, globalOptions(subcommand, this.ancestors));
    this.finder = new OptionFinder(this.syntax, true);
    this.rest = restOf(subcommand);
    this.positionalValues = 0;
  }

  /** The argument that a line stands for, or `undefined` if it is to be skipped. */
  tidy(line: string): string | undefined {
    if (this.valuesOwed > 0) return line;
    const trimmed = line.trimEnd();
    if (trimmed === '') return undefined;
    if (trimmed.length === line.length || this.onlyValues) return line;
    return trimmed === '--' || this.bareOptionIn(trimmed) ? trimmed : line;
  }

  /** Whether the line looks like `--jobs 4`. */
  joinsOptionAndValue(line: string): boolean {
    const gap = this.valuesOwed > 0 || this.onlyValues ? -1 : line.search(/[ \t]/);
    return gap > 0 && this.bareOptionIn(line.slice(0, gap)) !== undefined;
  }

  private bareOptionIn(text: string): Action | undefined {
    const option = this.finder.classify(text);
    return option && this.bareOption(option);
  }

  /** The last option in a string, such as `-f` in `-xvf`, unless that option has its value attached. */
  private bareOption(option: Action | Readings): Action | undefined {
    if (!Array.isArray(option)) return option as Action;
    if (option.length !== 1) return undefined;
    const last = unlessRefused(() => unpackCluster(option[0], this.syntax).last);
    return typeof last === 'object' && last.attached === undefined ? last.action : undefined;
  }
}
