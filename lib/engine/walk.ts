// Walks a command line once, handing each option and each run of values to its argument.
import type { Action } from '../model/action.js';
import { isSubcommands } from '../model/commands.js';
import { PARSER, REMAINDER } from '../model/constants.js';
import { SHARED } from '../model/definitions.js';
import { ArgumentError } from '../model/errors.js';
import { extrasOf, HIDDEN } from '../model/extra-options.js';
import { say } from '../text/translation.js';
import { unpackCluster } from './clusters.js';
import { defaultCommandOf, type Line, startOfDefaultCommand, withDashValues } from './free-strings.js';
import { attachedCount, endOfOptionValues } from './nargs.js';
import { OptionFinder, type OptionSyntax, type Readings, type Spelling } from './options.js';
import type { Outcome } from './outcome.js';
import { matchPositionals } from './positionals.js';
import { holdsSeparator, nextOption, optionAt, patternOf, type Tokens, tokenize } from './tokens.js';

const NO_TEXTS: readonly string[] = [];

function ambiguity(text: string, readings: Readings): ArgumentError {
  const secret = readings.find(({ action, attached }) => attached && extrasOf(action).secret)?.attached;
  const option = secret ? text.slice(0, -secret.length) + HIDDEN : text;
  const matches = readings.map(({ name }) => name).join(', ');
  return new ArgumentError(undefined, say('ambiguousOption', { option, matches }), 'ambiguous_option');
}

/** Receives each argument that is met, with its strings and, for an option, the name that it was given by. */
export type Taker = Pick<Outcome, 'take'>;

class Walk implements Line {
  readonly syntax: OptionSyntax;
  positionals: readonly Action[];
  private served = 0;
  private pattern: string | undefined = undefined;

  constructor(
    private readonly outcome: Outcome,
    private readonly taker: Taker,
    public tokens: Tokens,
  ) {
    this.syntax = outcome.syntax;
    this.positionals = outcome.parser._get_positional_actions();
  }

  run(intermixed: boolean): void {
    const action = this.positionals.find(isSubcommands);
    const name = action && defaultCommandOf(action);
    const start = action && name !== undefined ? startOfDefaultCommand(this, action, name) : undefined;
    if (action && name !== undefined && start !== undefined) this.takeWithDefaultCommand(action, name, start);
    else this.takeAll(intermixed);
  }

  /** As if the command's name stood at `start`, except that no option before it can take the name for a value. */
  private takeWithDefaultCommand(action: Action, name: string, start: number): void {
    const { texts, options, separator } = this.tokens;
    const isPastSeparator = holdsSeparator(this.tokens, 0, start);
    this.tokens = {
      ...this.tokens,
      texts: texts.slice(0, start),
      options: options.slice(0, start),
      separator: isPastSeparator ? separator : -1,
    };
    this.pattern = undefined;
    this.positionals = this.positionals.slice(0, this.positionals.indexOf(action));
    this.takeAll(false);
    this.outcome.tookDefaultCommand = true;
    this.taker.take(action, (isPastSeparator ? [name, '--'] : [name]).concat(texts.slice(start)));
  }

  private takeAll(intermixed: boolean): void {
    // Options go on seeing the tokens as they were, so that only a positional that allows it gets a dashed value.
    const tokens = this.syntax[SHARED].hasExtras ? withDashValues(this) : this.tokens;
    const { texts } = tokens;
    this.outcome.tokens = this.tokens;
    const { extras } = this.outcome;
    /** In an intermixed parse, the indices in `extras` of the values that positionals may still take. */
    const postponed: number[] = [];
    for (let position = 0; position < texts.length; ) {
      const option = optionAt(tokens, position);
      if (option !== undefined) {
        position = Array.isArray(option)
          ? this.takeSpelling(option, position)
          : this.takeOption(option as Action, texts[position] as string, position + 1);
        continue;
      }
      if (!intermixed) position = this.takePositionals(tokens, position);
      for (const end = nextOption(tokens, position); position < end; position++) {
        if (intermixed) postponed.push(extras.length);
        extras.push(texts[position] as string);
      }
    }
    if (intermixed) this.takePostponed(postponed);
    else this.takePositionals(tokens, texts.length);
  }

  endOfValues(action: Action, start: number): number {
    const { overrides, parser } = this.outcome;
    if (!overrides.countValues) return endOfOptionValues(action, this.tokens, start, parser[SHARED].dialect.traits);
    this.pattern ??= patternOf(this.tokens);
    return start + overrides.countValues(action, this.pattern.slice(start));
  }

  private takeOption(action: Action, name: string, start: number, end = this.endOfValues(action, start)): number {
    const { texts } = this.tokens;
    this.taker.take(
      action,
      end === start ? NO_TEXTS : end === start + 1 ? [texts[start] as string] : texts.slice(start, end),
      name,
    );
    return end;
  }

  private takeSpelling(readings: Readings, position: number): number {
    const text = this.tokens.texts[position] as string;
    if (readings.length > 1) throw ambiguity(text, readings);
    // Or the millions of `--name=value` that an argument file may hold would be in memory twice.
    this.tokens.texts[position] = '';
    const { outcome, taker } = this;
    const { countValues } = outcome.overrides;
    const countAttached = countValues ? (action: Action): number => countValues(action, 'A') : attachedCount;
    const reading: Spelling | undefined = readings[0];
    const { flags, last } = reading ? unpackCluster(reading, this.syntax, countAttached) : { flags: [], last: text };
    const start = position + 1;
    // A cluster that lacks its value is refused before any of its flags acts.
    const end = typeof last === 'string' || last.attached !== undefined ? start : this.endOfValues(last.action, start);
    for (const { action, name } of flags) taker.take(action, NO_TEXTS, name);
    if (typeof last === 'string') {
      outcome.extras.push(last);
      outcome.unknownOptions.push(last);
      this.tokens.texts[position] = last;
    } else if (last.attached === undefined) this.takeOption(last.action, last.name, start, end);
    else taker.take(last.action, [last.attached], last.name);
    return end;
  }

  private takePositionals(tokens: Tokens, start: number): number {
    if (this.served === this.positionals.length) return start;
    let position = start;
    matchPositionals(this.positionals, this.served, tokens, start).forEach((end) => {
      const action = this.positionals[this.served++] as Action;
      const texts = tokens.texts.slice(position, end);
      // What is passed on to another parser keeps the `--` that is meant for it.
      const own = action.nargs === REMAINDER ? position : action.nargs === PARSER ? position + 1 : end;
      if (holdsSeparator(tokens, position, own)) texts.splice(tokens.separator - position, 1);
      this.taker.take(action, texts);
      position = end;
    });
    return position;
  }

  /** Serves the positionals from all the values at once, as if no option had stood between them. */
  private takePostponed(postponed: readonly number[]): void {
    const { extras } = this.outcome;
    const texts = postponed.map((index) => extras[index] as string);
    const taken = this.takePositionals(
      { texts, options: texts.map(() => undefined), separator: texts.indexOf('--') },
      0,
    );
    let dropped = 0;
    this.outcome.extras = extras.filter((_, index) => {
      const wasTaken = dropped < taken && postponed[dropped] === index;
      if (wasTaken) dropped++;
      return !wasTaken;
    });
  }
}

/** Hands each argument of the command line to `taker`, and leaves in the outcome what none took. Uses up `texts`. */
export function walkCommandLine(outcome: Outcome, texts: string[], intermixed: boolean, taker: Taker): void {
  const classifier = outcome.overrides.classifier ?? new OptionFinder(outcome.syntax);
  new Walk(outcome, taker, tokenize(texts, classifier)).run(intermixed);
}
