// Walks a command line once, handing each option and each run of values to its argument.
import type { Action } from '../model/action.js';
import { PARSER, REMAINDER } from '../model/constants.js';
import { unpackCluster } from './clusters.js';
import { endOfOptionValues, fewestValues, mostValues } from './nargs.js';
import type { Readings, Spelling } from './options.js';
import type { Outcome } from './outcome.js';
import { matchPositionals } from './positionals.js';
import { holdsSeparator, nextOption, type Tokens, tokenize } from './tokens.js';
import { ambiguousOption } from './usage-errors.js';

const NO_TEXTS: readonly string[] = [];

class Walk {
  /** What no argument took. */
  private readonly extras: string[] = [];
  private readonly positionals: readonly Action[];
  private served = 0;

  constructor(
    private readonly outcome: Outcome,
    private readonly tokens: Tokens,
  ) {
    this.positionals = outcome.parser._definitions.actions.filter((action) => action.option_strings.length === 0);
  }

  run(intermixed: boolean): string[] {
    const { tokens, extras } = this;
    const { texts, options } = tokens;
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
    if (intermixed) return this.takePostponed(postponed);
    this.takePositionals(tokens, texts.length);
    return extras;
  }

  private takeOption(action: Action, name: string, start: number): number {
    const { texts } = this.tokens;
    const end = endOfOptionValues(action, this.tokens, start);
    this.outcome.take(
      action,
      end === start ? NO_TEXTS : end === start + 1 ? [texts[start] as string] : texts.slice(start, end),
      name,
    );
    return end;
  }

  private takeSpelling(readings: Readings, position: number): number {
    const text = this.tokens.texts[position] as string;
    if (readings.length > 1) throw ambiguousOption(text, readings);
    const reading = readings[0];
    const isOneOption = !reading || (mostValues(reading.action) > 0 && fewestValues(reading.action) < 2);
    const last = isOneOption ? (reading ?? text) : this.takeFlags(reading, position);
    if (typeof last === 'string') this.extras.push(last);
    else if (last.attached === undefined) return this.takeOption(last.action, last.name, position + 1);
    else this.outcome.take(last.action, [last.attached], last.name);
    return position + 1;
  }

  /** Applies the flags at the front of a cluster, and returns what follows them. */
  private takeFlags(first: Spelling, position: number): Spelling | string {
    const { flags, last } = unpackCluster(first, this.outcome.parser);
    // A cluster that lacks its value is refused before any of its flags acts.
    if (typeof last !== 'string' && last.attached === undefined)
      endOfOptionValues(last.action, this.tokens, position + 1);
    for (const { action, name } of flags) this.outcome.take(action, NO_TEXTS, name);
    return last;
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
  private takePostponed(postponed: readonly number[]): string[] {
    const texts = postponed.map((index) => this.extras[index] as string);
    const taken = this.takePositionals(
      { texts, options: texts.map(() => undefined), separator: texts.indexOf('--') },
      0,
    );
    let dropped = 0;
    return this.extras.filter((_, index) => {
      const wasTaken = dropped < taken && postponed[dropped] === index;
      if (wasTaken) dropped++;
      return !wasTaken;
    });
  }
}

/** Applies the command line to the outcome, and returns the strings that no argument took. */
export function walkCommandLine(outcome: Outcome, texts: readonly string[], intermixed: boolean): string[] {
  return new Walk(outcome, tokenize(texts, outcome.parser)).run(intermixed);
}
