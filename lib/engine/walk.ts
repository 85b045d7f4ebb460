// Walks a command line once, handing each option and each run of values to its argument.

import type { Action } from '../model/action.js';
import { isSubcommands } from '../model/commands.js';
import { PARSER, REMAINDER } from '../model/constants.js';
import { passthroughsOf, SHARED } from '../model/definitions.js';
import type { ArgumentError } from '../model/errors.js';
import { factsOf } from '../model/facts.js';
import { usageError } from '../model/usage-errors.js';
import { after, type Eventual, each, repeat } from '../model/waiting.js';
import { type Cluster, takesSwitchValue, unpackCluster } from './clusters.js';
import { type CommandStart, defaultCommandOf, findCommand, type Line, withDashValues } from './free-strings.js';
import { asksForHelp, showHelp } from './help-command.js';
import { attachedCount, endOfOptionValues, swallowsOptions } from './nargs.js';
import type { OptionSyntax, Readings, Spelling } from './options.js';
import { matchPositionals } from './positionals.js';
import { BY_DEFAULT, type Level, type Provenance, TYPED } from './record.js';
import { give, take, takeSwitch } from './take.js';
import { holdsSeparator, nextOption, optionAt, patternOf, release, type Tokens, tokenize } from './tokens.js';

const NO_TEXTS: readonly string[] = [];

function ambiguity(input: string, readings: Readings): ArgumentError {
  const values = { option: { input }, matches: readings.map(({ name }) => name).join(', ') };
  return usageError({ code: 'ambiguous_option', message: { id: 'ambiguousOption', values } });
}

class Walk implements Line {
  readonly syntax: OptionSyntax;
  positionals: readonly Action[];
  private served = 0;
  /** The next string to read. */
  private position = 0;
  private pattern: string | undefined = undefined;
  /** In an intermixed parse, the indices in `extras` of the values that positionals may still take. */
  private postponed: number[] | undefined;

  constructor(
    private readonly level: Level,
    public tokens: Tokens,
    intermixed: boolean,
  ) {
    this.syntax = level.syntax;
    const positionals = level.parser._get_positional_actions();
    this.positionals = this.syntax[SHARED].hasExtras
      ? positionals.filter((action) => !factsOf(action).passthrough)
      : positionals;
    // Options cannot stand between the values of a remainder, which takes them as values.
    const mixes = intermixed && !this.positionals.some((action) => swallowsOptions(action) && !isSubcommands(action));
    this.postponed = mixes ? [] : undefined;
  }

  run(): Eventual<void> {
    const action = this.positionals.find(isSubcommands);
    if (!action) return this.takeAll();
    const name = defaultCommandOf(action);
    // Intermixing is needed only for positionals that stand before the subcommand.
    if (this.positionals[0] === action) this.postponed = undefined;
    const start = name !== undefined || this.postponed ? findCommand(this, action, name) : undefined;
    if (start && (this.postponed || !start.isNamed)) return this.takeAround(action, start, name);
    if (this.postponed) this.positionals = this.positionals.filter((each) => each !== action);
    return this.takeAll();
  }

  /**
   * Parses the strings before the subcommand separately, so that no option takes the command's name. Then runs the
   * command.
   */
  private takeAround(
    action: Action,
    { position: start, isNamed }: CommandStart,
    name: string | undefined,
  ): Eventual<void> {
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
    return after(this.takeAll(), () => {
      this.level.tookDefaultCommand = !isNamed;
      const rest = texts.slice(isNamed ? start + 1 : start);
      const word = (isNamed ? texts[start] : name) as string;
      return this.takePositional(
        action,
        (isPastSeparator ? [word, '--'] : [word]).concat(rest),
        isNamed ? TYPED : BY_DEFAULT,
      );
    });
  }

  private takeAll(): Eventual<void> {
    // Options still read `this.tokens`, so that only a positional with `allow_dash_values` gets an unknown option.
    const tokens = this.syntax[SHARED].hasExtras ? withDashValues(this) : this.tokens;
    const walked = repeat(
      () => this.position < tokens.texts.length,
      () => this.takeNext(tokens),
    );
    return after(walked, () => (this.postponed ? this.takePostponed(this.postponed) : this.takePositionals(tokens)));
  }

  private takeNext(tokens: Tokens): Eventual<void> {
    const option = optionAt(tokens, this.position);
    if (option === undefined)
      return this.postponed
        ? this.leaveValues(tokens)
        : after(this.takePositionals(tokens), () => this.leaveValues(tokens));
    const text = tokens.texts[this.position++] as string;
    if (Array.isArray(option)) return this.takeSpelling(option, text);
    return this.takeOption(option as Action, text, this.endOfValues(option as Action, this.position));
  }

  /** Moves the values before the next option to `extras`. */
  private leaveValues(tokens: Tokens): void {
    const { extras } = this.level;
    for (const end = nextOption(tokens, this.position); this.position < end; this.position++) {
      this.postponed?.push(extras.length);
      extras.push(tokens.texts[this.position] as string);
    }
  }

  endOfValues(action: Action, start: number): number {
    const { overrides, parser } = this.level;
    if (!overrides.countValues) return endOfOptionValues(action, this.tokens, start, parser[SHARED].dialect.traits);
    this.pattern ??= patternOf(this.tokens);
    return start + overrides.countValues(action, this.pattern.slice(start));
  }

  private takeOption(action: Action, name: string, end: number): Eventual<void> {
    const { texts } = this.tokens;
    const start = this.position;
    this.position = end;
    const values = end === start ? NO_TEXTS : end === start + 1 ? [texts[start] as string] : texts.slice(start, end);
    return take(this.level, action, values, name);
  }

  private takeSpelling(readings: Readings, text: string): Eventual<void> {
    if (readings.length > 1) throw ambiguity(text, readings);
    const reading: Spelling | undefined = readings[0];
    if (!reading) return this.takeLast(text, this.position);
    const { countValues } = this.level.overrides;
    const countAttached = countValues ? (action: Action): number => countValues(action, 'A') : attachedCount;
    const { flags, last } = unpackCluster(reading, this.syntax, countAttached);
    const start = this.position;
    // A cluster that lacks its value is refused before any of its flags acts.
    const end = typeof last === 'string' || last.attached !== undefined ? start : this.endOfValues(last.action, start);
    if (typeof last !== 'string') release(this.tokens, start - 1);
    if (!flags) return this.takeLast(last, end);
    return after(
      each(flags, ({ action, name }) => take(this.level, action, NO_TEXTS, name)),
      () => this.takeLast(last, end),
    );
  }

  private takeLast(last: Cluster['last'], end: number): Eventual<void> {
    if (typeof last !== 'string') {
      const { action, name, attached } = last;
      if (attached === undefined) return this.takeOption(action, name, end);
      return takesSwitchValue(last, this.syntax)
        ? takeSwitch(this.level, action, name, attached)
        : take(this.level, action, [attached], name);
    }
    this.level.extras.push(last);
    this.level.unknownOptions.push(last);
  }

  private takePositionals(tokens: Tokens): Eventual<void> {
    if (this.served === this.positionals.length) return;
    return each(matchPositionals(this.positionals, this.served, tokens, this.position), (end) => {
      const action = this.positionals[this.served++] as Action;
      const start = this.position;
      const texts = tokens.texts.slice(start, end);
      // Drop the `--`, unless it is among strings that `REMAINDER` or a subcommand passes on to another parser.
      const own = action.nargs === REMAINDER ? start : action.nargs === PARSER ? start + 1 : end;
      if (holdsSeparator(tokens, start, own)) texts.splice(tokens.separator - start, 1);
      this.position = end;
      return this.takePositional(action, texts, TYPED);
    });
  }

  private takePositional(action: Action, texts: readonly string[], from: Provenance): Eventual<void> {
    const { level } = this;
    if (asksForHelp(level.parser, action, texts[0])) showHelp(level.parser, texts.slice(1));
    return take(level, action, texts, undefined, from);
  }

  /**
   * Ends an intermixed parse: shares all values among the positionals, as if no option had stood between the values.
   */
  private takePostponed(postponed: readonly number[]): Eventual<void> {
    const { extras } = this.level;
    const texts = postponed.map((index) => extras[index] as string);
    this.position = 0;
    const tokens = { texts, options: texts.map(() => undefined), separator: texts.indexOf('--') };
    return after(this.takePositionals(tokens), () => {
      const taken = new Set(postponed.slice(0, this.position));
      this.level.extras = extras.filter((_, index) => !taken.has(index));
    });
  }
}

/** Hands each string to its argument, and leaves the rest in `level.extras`. May change `texts`. */
export function walkCommandLine(level: Level, texts: string[], intermixed: boolean): Eventual<void> {
  const { parser, parse, syntax, overrides } = level;
  const walk = (): Eventual<void> => new Walk(level, tokenize(texts, syntax, overrides.classifier), intermixed).run();
  const passers = passthroughsOf(parser);
  if (passers.length === 0) return walk();
  if (texts.includes('--')) parse.passedThrough ??= texts.splice(texts.indexOf('--')).slice(1);
  return after(
    // A `--` with nothing after it gives an empty list, which overrides the default and the sources.
    each(passers, (action) =>
      parse.passedThrough?.length === 0
        ? give(level, action, undefined, TYPED, [])
        : take(level, action, parse.passedThrough ?? NO_TEXTS),
    ),
    walk,
  );
}
