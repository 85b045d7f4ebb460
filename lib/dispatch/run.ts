import { setExitStatus } from '../host/exit.js';
import { standardStream } from '../host/output.js';
import { commandLine, isProgram } from '../host/process.js';
import { ArgumentParser, type Namespace, type ParserOptions } from '../index.js';
import { checkOptions, FUNCTION, OBJECT, STRINGS } from '../seam.js';
import { add_commands, becomeCommand, CHOSEN, type Commands, ParagraphFormatter } from './add-commands.js';
import { type Definition, definitionOf, MANNER_RULES, type Manners } from './command.js';
import { withDefaultCommands } from './default-command.js';
import { printResult } from './print.js';

/** A failure that is the user's to hear of: `run` prints its message, without a stack, and sets the exit status. */
export class CommandError extends Error {
  override name = 'CommandError';

  constructor(
    message: string,
    readonly status: number = 1,
  ) {
    super(message);
  }
}

export interface RunOptions extends ParserOptions, Manners {
  /** Default: the process's arguments. */
  argv?: readonly string[] | undefined;
  /** Given `import.meta`, nothing runs unless that module is the program. */
  main?: { readonly url: string; readonly main?: boolean } | undefined;
  /** Gets the finished parser before it parses, for `add_completion` or a `--version`. */
  setup?: ((parser: ArgumentParser) => unknown) | undefined;
}

function choose(
  parser: ArgumentParser<unknown>,
  argv: readonly string[] | undefined,
): Definition & { readonly args: never } {
  const args = parser.parse_args<Namespace>(withDefaultCommands(parser, argv ?? commandLine()));
  // `set_defaults({ func })` is how hand-written subcommands name their handler.
  const definition: Definition | undefined =
    args[CHOSEN] ?? (typeof args.func === 'function' ? { spec: {}, handler: args.func } : undefined);
  if (!definition) return parser.error('a command is required');
  delete args[CHOSEN];
  // The same object, for `source_of`, but as plain as the one that a direct call passes.
  return { ...definition, args: Object.setPrototypeOf(args, Object.prototype) as never };
}

/** Parses, calls the chosen command's handler and returns its value. Nothing is printed and nothing is caught. */
export function parse_and_run(parser: ArgumentParser<unknown>, argv?: readonly string[]): unknown {
  const { handler, args } = choose(parser, argv);
  return handler(args);
}

/** Makes a command line of the commands, runs the chosen one and prints its result. */
export async function run(commands: Commands, options: RunOptions = {}): Promise<void> {
  const { argv, main, setup, short_flags, sort_options, raw_output, wrap_errors, ...parserOptions } = options;
  checkOptions(
    { argv, main, setup, short_flags, sort_options, raw_output, wrap_errors },
    { ...MANNER_RULES, argv: STRINGS, main: OBJECT, setup: FUNCTION },
    'run',
  );
  if (main && !main.main && !isProgram(main.url ?? '')) return;

  const only = typeof commands === 'function' ? definitionOf(commands) : undefined;
  const parser = new ArgumentParser({
    ...parserOptions,
    prog: options.prog ?? only?.spec.name,
    formatter_class: options.formatter_class ?? ParagraphFormatter,
  });
  if (only) becomeCommand(parser, only, options);
  else add_commands(parser, commands, { short_flags, sort_options });
  setup?.(parser);

  const { spec, handler, args } = choose(parser, argv);
  try {
    await printResult(
      await handler(args),
      options.io?.stdout ?? standardStream('stdout'),
      spec.raw_output ?? raw_output ?? false,
    );
  } catch (error) {
    const expected = [CommandError, ...(wrap_errors ?? []), ...(spec.wrap_errors ?? [])];
    if (!expected.some((kind) => error instanceof kind)) throw error;
    parser._print_message(`${parser.prog}: error: ${(error as Error).message || String(error)}\n`);
    const status = error instanceof CommandError ? error.status : 1;
    if (options.io?.exit) options.io.exit(status);
    else setExitStatus(status);
  }
}
