// Walks a command line once, handing each option and each run of values to its argument.
import type { Action } from '../model/action.js';
import { PARSER, REMAINDER } from '../model/constants.js';
import { SHARED } from '../model/definitions.js';
import { ArgumentError } from '../model/errors.js';
import { say } from '../text/translation.js';
import { unpackCluster } from './clusters.js';
import { attachedCount, endOfOptionValues } from './nargs.js';
import { OptionFinder, type Readings, type Spelling } from './options.js';
import type { Outcome } from './outcome.js';
import { matchPositionals } from './positionals.js';
import { holdsSeparator, nextOption, patternOf, type Tokens, tokenize } from './tokens.js';

const NO_TEXTS: readonly string[] = [];

class Walk {
  private readonly positionals: readonly Action[];
  private served = 0;
  private pattern: string | undefined = undefined;

  constructor(
    private readonly outcome: Outcome,
    private readonly tokens: Tokens,
  ) {
    this.positionals = outcome.parser._get_positional_actions();
  }

  run(intermixed: boolean): void {
    const { tokens } = this;
    const { texts, options } = tokens;
    const { extras } = this.outcome;
    /** In an intermixed parse, the indices in `extras` of the values that positionals may still take. */
    const postponed: number[] = [];
    for (let position = 0; position < texts.length; ) {
      const option = options[position];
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

  private endOfValues(action: Action, start: number): number {
    const { overrides, parser } = this.outcome;
    if (!overrides.countValues) return endOfOptionValues(action, this.tokens, start, parser[SHARED].dialect.traits);
    this.pattern ??= patternOf(this.tokens);
    return start + overrides.countValues(action, this.pattern.slice(start));
  }

  private takeOption(action: Action, name: string, start: number, end = this.endOfValues(action, start)): number {
    const { texts } = this.tokens;
    this.outcome.take(
      action,
      end === start ? NO_TEXTS : end === start + 1 ? [texts[start] as string] : texts.slice(start, end),
      name,
    );
    return end;
  }

  private takeSpelling(readings: Readings, position: number): number {
    const text = this.tokens.texts[position] as string;
    if (readings.length > 1) {
      const matches = readings.map(({ name }) => name).join(', ');
      throw new ArgumentError(undefined, say('ambiguousOption', { option: text, matches }), 'ambiguous_option');
    }
    const { outcome } = this;
    const { countValues } = outcome.overrides;
    const countAttached = countValues ? (action: Action): number => countValues(action, 'A') : attachedCount;
    const reading: Spelling | undefined = readings[0];
    const { flags, last } = reading ? unpackCluster(reading, outcome.parser, countAttached) : { flags: [], last: text };
    const start = position + 1;
    // A cluster that lacks its value is refused before any of its flags acts.
    const end = typeof last === 'string' || last.attached !== undefined ? start : this.endOfValues(last.action, start);
    for (const { action, name } of flags) outcome.take(action, NO_TEXTS, name);
    if (typeof last === 'string') outcome.extras.push(last);
    else if (last.attached === undefined) this.takeOption(last.action, last.name, start, end);
    else outcome.take(last.action, [last.attached], last.name);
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
      this.outcome.take(action, texts);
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

/** Applies the command line to the outcome. */
export function walkCommandLine(outcome: Outcome, texts: readonly string[], intermixed: boolean): void {
  const classifier = outcome.overrides.classifier ?? new OptionFinder(outcome.parser);
  new Walk(outcome, tokenize(texts, classifier)).run(intermixed);
}
