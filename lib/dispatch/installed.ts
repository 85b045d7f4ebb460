// Which parsers belong to commands, and what can be checked of them only once the whole program is defined.
import { _HelpAction, _VersionAction, type Action, type ArgumentParser, SUPPRESS } from '../index.js';
import { ancestorsOf } from '../seam/describe.js';
import { type Definition, PLAIN } from './command.js';
import { giveWayToGlobals } from './short-flags.js';

type Parser = ArgumentParser<unknown>;

/** For each parser, its own command and those below it. A walk would build the subcommands that are lazy. */
const installed = new WeakMap<Parser, Map<Parser, Definition>>();
const warned = new WeakSet<Parser>();

export function install(parser: Parser, definition: Definition): void {
  for (const each of [parser, ...ancestorsOf(parser)])
    installed.set(each, (installed.get(each) ?? new Map()).set(parser, definition));
}

export const installedAt = (parser: Parser): Definition | undefined => installed.get(parser)?.get(parser);

export const installedUnder = (parser: Parser): Parser[] => [...(installed.get(parser)?.keys() ?? [])];

/** The keys that the result can have when this parser's command is chosen. */
function keysFor(parser: Parser): string[] {
  const isSilent = (action: Action): boolean => action instanceof _HelpAction || action instanceof _VersionAction;
  return [parser, ...ancestorsOf(parser)]
    .flatMap(({ _actions, _defaults }) => [
      ..._actions.flatMap((action) => (isSilent(action) ? [] : action.dest)),
      ...Object.keys(_defaults),
    ])
    .filter((key) => key !== SUPPRESS);
}

function checkGlobals(parser: Parser, globals: object): void {
  const keys = keysFor(parser);
  const lacking = Object.keys(globals).filter((key) => !keys.includes(key));
  if (lacking.length > 0)
    throw new TypeError(`${parser.prog}: the program lacks the globals ${lacking.join(', ')}; give them to run too`);
}

/** One parameter may well be meant for the program's own values, if it has any. */
function warnOfParameters(program: Parser, parser: Parser, { name, length }: Definition['handler']): void {
  if (length === 0 || (length === 1 && keysFor(parser).length > 0) || warned.has(parser)) return;
  warned.add(parser);
  program._warning(
    `${name || parser.prog} has parameters, but a plain function gets none from the command line; wrap it in from_signature(fn, import.meta) from 'argparse-typed/signatures', or in command()`,
  );
}

export function reviewCommands(program: Parser): void {
  for (const [parser, { spec, handler }] of installed.get(program) ?? []) {
    giveWayToGlobals(parser, spec);
    if (spec.globals) checkGlobals(parser, spec.globals);
    if (spec === PLAIN) warnOfParameters(program, parser, handler);
  }
}
