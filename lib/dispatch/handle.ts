// Handlers for the subcommands of a parser that is already defined.
import type { ArgumentParser, Namespace } from '../index.js';
import type { AwaitedArgs, CommandTree } from '../seam/define.js';
import { checkOptions, isObject } from '../seam/define.js';
import { COMMANDS, isSubcommands } from '../seam/describe.js';
import { suggestion } from '../text/close-match.js';
import { repr } from '../text/repr.js';
import { PLAIN } from './command.js';
import { installedUnder, reviewCommands } from './installed.js';
import { Invocation } from './invocation.js';
import { HANDLE_RULES, type HandleOptions, isOnlyImported } from './perform.js';

type Parser = ArgumentParser<unknown>;
type Handler = (args: never) => unknown;

/** A function for the node and all below it, or an entry for each of its subcommands. */
type HandlersAt<Node> = Node extends { args: infer Args; commands: infer Below }
  ?
      | ((args: AwaitedArgs<Args>) => unknown)
      | ([keyof Below] extends [never] ? never : { readonly [Name in keyof Below]: HandlersAt<Below[Name]> })
  : never;

type ArgsAt<Node> = Node extends { args: infer Args } ? AwaitedArgs<Args> : never;

/** What `handle` takes for a parser: `Handlers<typeof parser>`. */
export type Handlers<Parser> = HandlersAt<CommandTree<Parser>>;

const fault = (path: readonly string[], problem: string): TypeError =>
  new TypeError(`handle: ${path.length > 0 ? `${path.join(' ')}: ` : ''}${problem}`);

/** Checks the handlers of a parser's subcommands, without building one that is lazy. */
function checkedLevel(parser: Parser, handlers: unknown, path: readonly string[]): Record<string, unknown> {
  if (!isObject(handlers)) throw fault(path, `expected a function or an object of handlers, not ${repr(handlers)}`);
  const action = parser._actions.find(isSubcommands);
  if (!action) throw fault(path, 'there are no subcommands, so the handler must be a function');
  const table = action._name_parser_map;
  const mainName = (name: string): string => action[COMMANDS].byName.get(name)?.name ?? name;
  const names = Object.keys(table).filter((name) => mainName(name) === name);
  for (const key of Object.keys(handlers).filter((each) => !names.includes(each))) {
    const problem = Object.hasOwn(table, key)
      ? `is an alias; its handler goes under ${repr(mainName(key))}`
      : `is no subcommand${suggestion(key, names)}`;
    throw fault(path, `${repr(key)} ${problem}`);
  }
  // What `add_commands` has added brings its own handlers.
  const missing = names.filter(
    (name) => !Object.hasOwn(handlers, name) && installedUnder(table[name] as Parser).length === 0,
  );
  if (missing.length > 0) throw fault(path, `no handler for ${missing.map(repr).join(', ')}`);
  const stray = Object.keys(handlers).find((key) => Object(handlers[key]) !== handlers[key]);
  if (stray !== undefined) throw fault([...path, stray], `expected a function, not ${repr(handlers[stray])}`);
  return handlers;
}

/** `undefined` if the path ends above the handlers, or at a command that has its own. */
function handlerAt(parser: Parser, handlers: unknown, path: readonly string[], depth = 0): Handler | undefined {
  if (typeof handlers === 'function') return handlers as Handler;
  const level = checkedLevel(parser, handlers, path.slice(0, depth));
  const name = path[depth];
  if (name === undefined) return undefined;
  const subparser = parser._actions.find(isSubcommands)?._name_parser_map[name] as Parser;
  const entry = Object.hasOwn(level, name) ? level[name] : undefined;
  if (typeof entry === 'function') return entry.bind(level);
  return entry || depth + 1 < path.length ? handlerAt(subparser, entry ?? {}, path, depth + 1) : undefined;
}

/** Parses, calls the chosen subcommand's handler and prints its result. `handlers` is nested by main names. */
export async function handle<Given extends ArgumentParser<unknown>>(
  parser: Given,
  handlers: NoInfer<Handlers<Given>>,
  options: NoInfer<HandleOptions<ArgsAt<CommandTree<Given>>>> = {},
): Promise<void> {
  if (typeof parser?.parse_args_async !== 'function')
    throw new TypeError(`handle takes a parser and then its handlers, not ${repr(parser)}`);
  checkOptions(options, HANDLE_RULES, 'handle');
  if (isOnlyImported(options)) return;
  handlerAt(parser, handlers, []);
  reviewCommands(parser);
  const invocation = new Invocation(parser, await parser.parse_args_async<Namespace>(options.argv));
  const handler = handlerAt(parser, handlers, invocation.path);
  await invocation.perform(
    handler ? { spec: PLAIN, handler } : (invocation.installed ?? invocation.lacksCommand()),
    options,
  );
}
