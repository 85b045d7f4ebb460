// Completes the arguments that a function or a constructor was passed. That is a parse with no strings, by a parser that
// has an argument for each parameter, so values are ranked, converted and checked exactly as on a command line.

import { _AppendAction, type Action, ArgumentError, ArgumentParser } from '../../index.js';
import {
  BOOLEAN,
  checkOptions,
  expandParameter,
  isObject,
  type ParameterOptions,
  type Parameters,
  SOURCES,
  STRING,
} from '../../seam/define.js';
import { hasValue, type Source } from '../../seam/parse.js';
import { repr } from '../../text/repr.js';
import { say } from '../../text/translation.js';
import { type Decoded, decode, storing } from '../decode/occurrences.js';
import { isOpaque } from '../decode/strings.js';
import { plainData } from '../decode/written.js';
import type { Candidate } from '../ranking.js';
import { DEFAULT_READER, type FullScope, PASSED_READER, placeOf, readersOf } from '../reader.js';
import { type Calling, resolveCall } from '../resolve.js';
import { PASSED } from '../source.js';

export interface ResolveOptions {
  /** The config section to read where `config_file` names none. */
  name?: string | undefined;
  /** Looks up passed keys that the spec lacks in the sources too. Otherwise they are kept as they are. */
  extra?: boolean | undefined;
}

/**
 * Whether a source's object reaches the function unchanged. It does unless the parameter wants text or a conversion.
 */
function isHandedOver(action: Action, { reader, value }: Candidate): boolean {
  if (reader.files || action.type !== undefined || action.choices || action.nargs === 0) return false;
  const isList = action.nargs !== undefined || action instanceof _AppendAction;
  if (isList) return Array.isArray(value) && value.some(isOpaque);
  return Object(value) === value && typeof action.default !== 'string';
}

function parserFor(parameters: ReadonlyMap<string, ParameterOptions>, sources: readonly Source[]): ArgumentParser {
  const parser = new ArgumentParser({ add_help: false, exit_on_error: false, sources });
  for (const [dest, options] of parameters) {
    const action = parser.add_argument(`--${dest}`, { ...options, dest, required: undefined } as never);
    // Messages, and keys in files, know a parameter by its own name only.
    for (const name of action.option_strings) delete parser._option_string_actions[name];
    action.option_strings = [dest];
    if (options.required) action.default = undefined;
  }
  return parser;
}

function placesTried({ dest, env, sources }: Action, scope: FullScope): string[] {
  const readers = sources === false ? readersOf([]) : (scope.parsers[0]?.readers ?? []);
  return readers.flatMap((reader) => {
    if (reader === PASSED_READER) return say('placePassed');
    return reader === DEFAULT_READER ? say('placeDefault') : (placeOf(reader, { dest, env }, scope) ?? []);
  });
}

export function complete(
  spec: Parameters,
  given: unknown,
  sources: readonly Source[],
  options: ResolveOptions,
): object {
  checkOptions({ ...options, sources }, { name: STRING, extra: BOOLEAN, sources: SOURCES }, 'resolve_args');
  const passed = given ?? {};
  if (!isObject(spec) || !isObject(passed) || !sources) {
    throw new TypeError(
      `expected a spec, the passed arguments and sources, not ${repr(spec)}, ${repr(given)} and ${repr(sources)}`,
    );
  }
  const parameters = new Map(Object.entries(spec).map(([dest, each]) => [dest, expandParameter(dest, each)]));
  const further = new Set(Object.keys(passed).filter((dest) => !parameters.has(dest)));
  for (const dest of further) parameters.set(dest, options.extra ? {} : { sources: false, default: undefined });

  const calling: Calling = {
    name: options.name,
    passed: (dest) => (hasValue(passed, dest) ? passed[dest] : undefined),
    decode(candidate): Decoded {
      const [action] = candidate.actions as [Action];
      if (further.has(action.dest)) return storing(action, plainData(candidate.value));
      return isHandedOver(action, candidate) ? storing(action, candidate.value) : decode(candidate);
    },
    checkUnset(actions, scope): void {
      const isDemanded = ({ dest, default: fallback }: Action): boolean => {
        const own = parameters.get(dest) as ParameterOptions;
        return own.required === true || (!('default' in own) && fallback === undefined);
      };
      const faults = actions
        .filter(isDemanded)
        .map((action) => say('noValue', { name: action.dest, places: placesTried(action, scope).join('; ') }));
      if (faults.length > 0) throw new ArgumentError(undefined, faults.join('\n'), 'missing_argument');
    },
  };
  // A parser runs the hook of its first source, so give every source the hook that resolves a call.
  const hook = { ...PASSED._hook, resolve: resolveCall(calling), readsVariables: () => true };
  const served = readersOf(sources).map((reader) => ({ name: reader.name, reader, _hook: hook }));
  return parserFor(parameters, served).parse_args<object>([], {});
}
