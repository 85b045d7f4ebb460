// The program's answer to a script that asks for the candidates of a `complete` function.
import { exitAfter } from '../host/exit.js';
import { standardStream, write } from '../host/output.js';
import { optionalVariable } from '../host/process.js';
import type { Action, ArgumentParser as Parser } from '../index.js';
import { isObject } from '../seam/define.js';
import { argumentName, isSubcommands } from '../seam/describe.js';
import { streamOf } from '../seam/parse.js';
import { oneLine } from '../text/escapes.js';
import { repr } from '../text/repr.js';
import { inAscii } from './powershell.js';
import { MARK_VARIABLE, PREFIX_VARIABLE, STEPS_VARIABLE } from './protocol.js';
import type { Shell } from './script.js';
import { argumentKey, isOfferable } from './tables.js';
import { typedArgs } from './typed-args.js';

interface Described {
  readonly value: string;
  readonly help: string;
}

function argumentFor(root: Parser, key: string): Action | undefined {
  const commands: string[] = JSON.parse(key).slice(0, -1);
  const parser = commands.reduce<Parser | undefined>(
    (outer, name) => outer?._actions.find(isSubcommands)?._name_parser_map[name],
    root,
  );
  return parser?._actions.find((action) => argumentKey(commands, action) === key);
}

function checked(action: Action, result: unknown): Described[] {
  function refuse(expected: string, found: unknown): never {
    throw new TypeError(`argument ${argumentName(action)}: complete must give ${expected}, not ${repr(found)}`);
  }
  if (result === undefined || result === null) return [];
  // A string is iterable too, but nobody means its letters.
  if (typeof result !== 'object' || !(Symbol.iterator in result)) refuse('a list of candidates', result);
  return Array.from(result as Iterable<unknown>, (candidate) => {
    const { value, help } = isObject(candidate) ? candidate : { value: candidate, help: undefined };
    const text = help ?? '';
    return typeof value === 'string' && typeof text === 'string'
      ? { value, help: oneLine(text) }
      : refuse('each candidate as text or as { value, help } with texts', candidate);
  });
}

/** A script that was saved by an earlier release may ask for no mark, and for no descriptions. */
function asLines(candidates: readonly Described[], shell: Shell): string {
  const mark = optionalVariable(MARK_VARIABLE) ?? '';
  const describes = optionalVariable(STEPS_VARIABLE) !== undefined;
  const lines = candidates
    .filter(({ value }) => isOfferable(value))
    .map(({ value, help }) => (describes && help ? `${value}\t${help}` : value))
    .map((line) => `${mark}${shell === 'powershell' ? inAscii(line) : line}\n`);
  // What the program has printed may not end its line.
  return (mark && '\n') + lines.join('');
}

/** An error that came before the program has unwound would be hidden by the `SystemExit` that unwinds it. */
const failLater = (error: unknown): Promise<never> => new Promise((_, reject) => setTimeout(reject, 0, error));

/** An installed script may be older than the program, so an unknown key is no error. */
export function answer(parser: Parser, key: string, shell: Shell): void {
  const action = argumentFor(parser, key);
  if (typeof action?.complete !== 'function') return;
  const args = typedArgs(parser, optionalVariable(STEPS_VARIABLE) ?? '', action);
  const result = action.complete(optionalVariable(PREFIX_VARIABLE) ?? '', { args });
  const text = (found: unknown): string => asLines(checked(action, found), shell);
  if (isObject(result) && 'then' in result) {
    const written = Promise.resolve(result).then((found) => write(standardStream('stdout'), text(found)));
    exitAfter(written.catch(failLater), 0);
  }
  parser._print_message(text(result), streamOf(parser, 'stdout'));
}
