import { type Action, ArgumentParser, type Namespace, ParagraphHelpFormatter, type ParserOptions } from '../index.js';
import { addFacts, checkOptions, FUNCTION } from '../seam/define.js';
import { ancestorsOf, factsOf, inLanguageOf } from '../seam/describe.js';
import { parseRecorded, withReplacement } from '../seam/parse.js';
import { say } from '../text/translation.js';
import { become, specOf } from './add-commands.js';
import { addParameters } from './add-parameters.js';
import type { Commands } from './group.js';
import { installedUnder, reviewCommands } from './installed.js';
import { Invocation } from './invocation.js';
import { parametersOf } from './parameters.js';
import { HANDLE_RULES, type HandleOptions, isOnlyImported } from './perform.js';
import {
  type Checked,
  FLAG_RULES,
  type FlagManners,
  type GlobalValues,
  type Listing,
  PARAMETERS,
  type Parameters,
} from './spec.js';

export interface RunOptions<Globals = Parameters, Args = Namespace>
  extends ParserOptions,
    FlagManners,
    HandleOptions<Args> {
  /** Options that may stand before or after any command's name, and that every handler gets. */
  globals?: Globals;
  /** Gets the finished parser before it parses, for `add_completion` or a `--version`. */
  setup?: ((parser: ArgumentParser) => unknown) | undefined;
}

const parseNow = (parser: ArgumentParser<unknown>, argv: readonly string[] | undefined): Namespace =>
  parseRecorded<Namespace>(parser, argv, undefined, false);

/** Parses, calls the chosen command's handler and returns its value. Nothing is printed and nothing is caught. */
export function parse_and_run(parser: ArgumentParser<unknown>, argv?: readonly string[]): unknown {
  reviewCommands(parser);
  const invocation = new Invocation(parser, parseNow(parser, argv));
  return invocation.call(invocation.definition());
}

/** Without `globals`, nothing is known of what `setup` may give a plain function. */
type Handed<Globals, Otherwise = never> = string extends keyof Globals ? Otherwise : GlobalValues<Globals>;

/** Makes a command line of the commands, runs the chosen one and prints its result. */
export function run<const Globals extends Parameters = Parameters>(
  commands: Commands<NoInfer<Handed<Globals>>>,
  options?: RunOptions<Checked<Globals, false>, NoInfer<Handed<Globals, Record<string, unknown>>>>,
): Promise<void>;
export async function run(commands: Commands, options: RunOptions<Parameters, never> = {}): Promise<void> {
  const { argv, main, around, setup, globals, short_flags, sort_options, raw_output, wrap_errors, ...parserOptions } =
    options;
  checkOptions(
    { argv, main, around, setup, globals, short_flags, sort_options, raw_output, wrap_errors },
    { ...HANDLE_RULES, ...FLAG_RULES, globals: PARAMETERS, setup: FUNCTION },
    'run',
  );
  if (isOnlyImported(options)) return;

  const parser = new ArgumentParser({
    ...parserOptions,
    prog: options.prog ?? specOf(commands).name,
    formatter_class: options.formatter_class ?? ParagraphHelpFormatter,
  });
  const manners = { short_flags, sort_options };
  // A lone command shares the program's parser, and its own parameters win there as they do in a subcommand.
  const ownKeys = typeof commands === 'function' ? parametersOf(parser, specOf(commands)).map(({ key }) => key) : [];
  const shared = parametersOf(parser, { options: globals ?? {} }).flatMap((each) =>
    ownKeys.includes(each.key) ? [] : { ...each, options: { ...each.options, global: true } },
  );
  addParameters(parser, shared, manners);
  become(parser, commands, manners);
  if (setup) setUp(parser, setup);

  reviewCommands(parser);
  // With nothing to wait for, the handler starts before `run` returns, as a program that does not await it may expect.
  const waits = actionsUnder(parser).some(mayBeAwaited);
  const args = waits ? await parser.parse_args_async<Namespace>(argv) : parseNow(parser, argv);
  warnIfDeprecated(parser, specOf(commands));
  const invocation = new Invocation(parser, args);
  await invocation.perform(invocation.definition(), options);
}

/** The parser warns of a subcommand, but knows nothing of a command or group that is the whole program. */
function warnIfDeprecated(parser: ArgumentParser, { deprecated }: Listing): void {
  if (!deprecated && deprecated !== '') return;
  inLanguageOf(parser, () =>
    parser._warning(withReplacement(say('deprecatedCommand', { parser_name: parser.prog }), deprecated)),
  );
}

function actionsUnder(parser: ArgumentParser): Action[] {
  const parsers = installedUnder(parser).flatMap((each) => [each, ...ancestorsOf(each)]);
  return [...new Set([parser, ...parsers])].flatMap(({ _actions }) => _actions);
}

const mayBeAwaited = (action: Action): boolean =>
  action.type !== undefined && (!factsOf(action).keepsPromises || '~standard' in Object(action.type));

/** What `setup` adds converts as under `parse_args`, since handlers have no type that would tell them otherwise. */
function setUp(parser: ArgumentParser, setup: (parser: ArgumentParser) => unknown): void {
  const earlier = new Set(actionsUnder(parser));
  setup(parser);
  for (const action of actionsUnder(parser)) if (!earlier.has(action)) addFacts(action, { keepsPromises: true });
}
