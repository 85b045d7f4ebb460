// From a parse's result to the call that it asks for.
import { ArgumentError, type ArgumentParser, type Namespace } from '../index.js';
import { chosenCommands, extrasOf, inLanguageOf, isSubcommands, placeIn, withoutSecrets } from '../seam.js';
import { plainText } from '../text/escapes.js';
import { say } from '../text/translation.js';
import { type Definition, PLAIN } from './command.js';
import { CHOSEN } from './installed.js';
import { isSchema } from './object-schema.js';
import { perform, type Reporting } from './perform.js';
import { type Refusal, validated, validatedLater } from './validation.js';

type Parser = ArgumentParser<unknown>;

export const subparserOf = (parser: Parser, name: string): Parser | undefined =>
  parser._actions.find(isSubcommands)?._name_parser_map[name];

const textsIn = (value: unknown): string[] =>
  value === undefined ? [] : Object(value) === value ? Object.values(value as object).flatMap(textsIn) : [`${value}`];

export class Choice {
  /** The main names of the subcommands, outermost first. */
  readonly path: readonly string[];
  /** The command, if `add_commands` or `run` has made it. */
  readonly installed: Definition | undefined;
  /** The last subcommand's. */
  private readonly parser: Parser;

  constructor(
    private readonly program: Parser,
    private readonly args: Namespace,
  ) {
    this.path = chosenCommands(args);
    this.parser = this.path.reduce((above, name) => subparserOf(above, name) ?? above, program);
    this.installed = args[CHOSEN];
    delete args[CHOSEN];
    // The same object, for `source_of`, but as plain as the one that a direct call passes.
    Object.setPrototypeOf(args, Object.prototype);
  }

  /** `set_defaults({ func })` is how hand-written subcommands name their handler. */
  definition(): Definition {
    const { func } = this.args;
    return this.installed ?? (typeof func === 'function' ? { spec: PLAIN, handler: func } : this.lacksCommand());
  }

  lacksCommand(): never {
    const parser = this.parser._actions.some(isSubcommands) ? this.parser : this.program;
    return parser.error(inLanguageOf(parser, () => say('commandRequired')));
  }

  call({ spec, handler }: Definition): unknown {
    if (spec.async) throw new TypeError(`${this.parser.prog} has async: true, so it needs run or handle`);
    return handler(validated(spec, this.args, (refusals) => this.refuse(refusals)));
  }

  async perform({ spec, handler }: Definition, shared: Reporting): Promise<void> {
    const refuse = (refusals: readonly Refusal[]): never => this.refuse(refusals);
    const args = isSchema(spec.options) ? await validatedLater(spec, this.args, refuse) : (this.args as never);
    await perform(this.program, () => handler(args), spec, shared);
  }

  private refuse(refusals: readonly Refusal[]): never {
    const { parser, args } = this;
    const errors = refusals.map(({ key, message }) => {
      const action = parser._actions.find(({ dest }) => dest === key);
      const masked = parser._actions.reduce(
        (text, each) => (extrasOf(each).secret ? withoutSecrets(text, each, textsIn(args[each.dest])) : text),
        plainText(message),
      );
      const place = action && placeIn(args, action);
      const placed = (): string => (place ? say('withPlace', { message: masked, place }) : masked);
      return inLanguageOf(parser, () => new ArgumentError(action, placed(), 'invalid_value'));
    });
    const error = errors[0] as ArgumentError;
    error.message = errors.map(({ message }) => message).join('; ');
    if (!parser.exit_on_error) throw error;
    return parser.error(error.message);
  }
}
