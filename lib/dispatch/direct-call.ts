// A command that is called as a function gets what an empty command line would give, with the passed values on top.
import { ArgumentParser } from '../index.js';
import { setValue } from '../seam/parse.js';
import { addParameters } from './add-parameters.js';
import type { Definition } from './command.js';
import { type Parameter, parametersOf } from './parameters.js';
import type { AnySpec } from './spec.js';
import { type Refusal, validated, validatedLater } from './validation.js';

/** What is about a command line or a source has no part in a call. */
const forCall = ({ options: { env, requires, conflicts, ...options }, ...parameter }: Parameter): Parameter => ({
  ...parameter,
  short: false,
  options,
});

function parserOfDefaults(spec: AnySpec, name: string, passed: ReadonlyMap<string, unknown>): ArgumentParser {
  const parser = new ArgumentParser({ prog: name, add_help: false, exit_on_error: false });
  const own = parametersOf(parser, spec);
  const globals = parametersOf(parser, { options: spec.globals ?? {} }).filter(({ key }) =>
    own.every((each) => each.key !== key),
  );
  const left = [...own, ...globals].filter(({ key }) => !passed.has(key));
  const actions = addParameters(parser, left.map(forCall), {});
  const missing = actions.filter((action) => action.required);
  if (missing.length > 0) throw new TypeError(`${name} needs ${missing.map(({ dest }) => dest).join(', ')}`);
  return parser;
}

export function callDirectly({ spec, handler }: Definition, name: string, given: object): unknown {
  const passed = new Map(Object.entries(given).filter(([, value]) => value !== undefined));
  function withPassed(args: object): object {
    for (const [key, value] of passed) setValue(args, key, value);
    return args;
  }
  function refuse(refusals: readonly Refusal[]): never {
    const texts = refusals.map(({ key, message }) => (key === undefined ? message : `${key}: ${message}`));
    throw new TypeError(`${name}: ${texts.join('; ')}`);
  }
  async function callLater(): Promise<unknown> {
    const args = withPassed(await parserOfDefaults(spec, name, passed).parse_args_async<object>([], {}));
    return handler(await validatedLater(spec, args, refuse));
  }

  if (spec.async) return callLater();
  return handler(validated(spec, withPassed(parserOfDefaults(spec, name, passed).parse_args<object>([], {})), refuse));
}
