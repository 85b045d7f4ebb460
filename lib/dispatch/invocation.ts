// From a parse's result to the call that it asks for.
import { type ArgumentParser, type Namespace, SUPPRESS } from '../index.js';
import { argumentName, factsOf, inLanguageOf, isSubcommands, lackOfCommand } from '../seam/describe.js';
import {
  aboutArgument,
  inLevel,
  type Level,
  parserAt,
  records,
  report,
  usageError,
  type Wording,
  withPlace,
} from '../seam/parse.js';
import { plainText } from '../text/escapes.js';
import { callAround } from './around.js';
import { type Definition, PLAIN } from './command.js';
import { installedAt } from './installed.js';
import { isSchema } from './object-schema.js';
import { type HandleOptions, perform } from './perform.js';
import { type Refusal, validated, validatedLater } from './validation.js';

type Parser = ArgumentParser<unknown>;

const textsIn = (value: unknown): string[] =>
  value === undefined ? [] : Object(value) === value ? Object.values(value as object).flatMap(textsIn) : [`${value}`];

export class Invocation {
  /** The main names of the subcommands, outermost first. */
  readonly path: readonly string[];
  /** The command, if `add_commands` or `run` has made it. */
  readonly installed: Definition | undefined;
  /** The last subcommand's. There is no level if an override has answered without a parse. */
  private readonly level: Level | undefined;
  private readonly parser: Parser;

  constructor(
    private readonly program: Parser,
    private readonly args: Namespace,
  ) {
    const levels = records.get(args)?.parse.levels ?? [];
    this.level = levels.at(-1);
    this.path = levels.flatMap(({ command }) => command ?? []);
    this.parser = this.level ? parserAt(this.level) : program;
    this.installed = [program, ...levels.map(parserAt)].map(installedAt).findLast(Boolean);
    // The same object, for `source_of`, but as plain as the one that a direct call passes.
    Object.setPrototypeOf(args, Object.prototype);
    if (this.installed) this.dropHiddenDefaults();
  }

  /** A parameter whose default is `SUPPRESS` does not get the default of a global option with its key instead. */
  private dropHiddenDefaults(): void {
    for (const { dest, default: fallback } of this.parser._actions) {
      const slot = fallback === SUPPRESS ? this.level?.parse.sharedSlot(dest) : undefined;
      if (slot && !slot.provenance) delete this.args[dest];
    }
  }

  /** `set_defaults({ func })` is how hand-written subcommands name their handler. */
  definition(): Definition {
    const { func } = this.args;
    return this.installed ?? (typeof func === 'function' ? { spec: PLAIN, handler: func } : this.lacksCommand());
  }

  lacksCommand(): never {
    const parser = this.parser._actions.some(isSubcommands) ? this.parser : this.program;
    return parser.error(lackOfCommand(parser));
  }

  call({ spec, handler }: Definition): unknown {
    if (spec.async) throw new TypeError(`${this.parser.prog} has async: true, so it needs run or handle`);
    return handler(validated(spec, this.args, (refusals) => this.refuse(refusals)));
  }

  async perform({ spec, handler }: Definition, shared: HandleOptions<never>): Promise<void> {
    const refuse = (refusals: readonly Refusal[]): never => this.refuse(refusals);
    const args = isSchema(spec.options) ? await validatedLater(spec, this.args, refuse) : (this.args as never);
    const { around } = shared;
    await perform(this.program, () => (around ? callAround(around, handler, args) : handler(args)), spec, shared);
  }

  private refuse(refusals: readonly Refusal[]): never {
    const { parser, args, level } = this;
    for (const action of parser._actions) if (factsOf(action).secret) level?.parse.conceal(textsIn(args[action.dest]));
    const actions = refusals.map(({ key }) => parser._actions.find(({ dest }) => dest === key));
    const parts = refusals.map(({ message }, index): Wording => {
      const action = actions[index];
      const place = action && level?.parse.slots.get(action.dest)?.provenance?.place;
      const placed = withPlace({ foreign: plainText(message) }, place);
      // The first argument is the error's own, and is named with it.
      return action && index > 0 ? aboutArgument(argumentName(action) as string, placed) : placed;
    });
    const fail = (): void =>
      report(parser, usageError({ code: 'invalid_value', action: actions[0], message: { parts, separator: '; ' } }));
    return (level ? inLevel(level, fail) : inLanguageOf(parser, fail)) as never;
  }
}
