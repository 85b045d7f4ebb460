// Makes a plan and its function a dispatch command.
import { withoutMargin } from '../dispatch/doc.js';
import { type Command, type CommandSpec, command } from '../dispatch/index.js';
import { isPlainObject } from '../text/objects.js';
import { Code } from './arguments.js';
import { HELPERS } from './helpers.js';
import type { Plan, PlannedArgument } from './plan.js';

type Values = Record<string, unknown>;

/** What a signature cannot say. */
export type CommandSettings = Omit<CommandSpec, 'positionals' | 'options' | 'globals' | 'async'>;

function realized(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(realized);
  if (isPlainObject(value))
    return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, realized(item)]));
  if (!(value instanceof Code)) return value;
  const helper = HELPERS[value.name];
  return value.args ? (helper as (...args: unknown[]) => unknown)(...value.args.map(realized)) : helper;
}

const parametersOf = (list: readonly PlannedArgument[] = []): Values =>
  Object.fromEntries(list.map(({ key, settings }) => [key, realized({ ...settings, help: undefined })]));

/** `help` is a template whose escapes depend on the parser's style, whereas dispatch takes a doc as plain text. */
function withHelp(doc: string, { positionals, options }: Plan): string {
  const tags = [...positionals, ...(options?.members ?? [])].flatMap(({ key, settings: { help } }) =>
    help ? `@param ${key} - ${help}` : [],
  );
  return [withoutMargin(doc.includes('\n') ? doc : `${doc}\n`), ...tags].join('\n');
}

/** What was not given is left out, so that the function's own defaults apply. */
function argumentsOf({ positionals, options }: Plan, args: Values): unknown[] {
  const valueAt = (key: string): unknown => (Object.hasOwn(args, key) ? args[key] : undefined);
  const leading = positionals.flatMap(({ key, rest }) => (rest ? (valueAt(key) as unknown[]) : [valueAt(key)]));
  if (!options) return leading;
  const given = options.members.map(({ name, key }) => [name, valueAt(key)]).filter(([, value]) => value !== undefined);
  if (options.onlyIfGiven && given.length === 0) return [...leading, undefined];
  return [...leading, { ...(realized(options.base) as Values), ...Object.fromEntries(given) }];
}

export function toCommand<Result>(
  plan: Plan,
  call: (...args: never) => Result,
  settings: CommandSettings,
): Command<Values, Result> {
  const spec = {
    ...settings,
    doc: withHelp(settings.doc ?? plan.doc, plan),
    positionals: parametersOf(plan.positionals),
    options: parametersOf(plan.options?.members),
  };
  const handler = (args: Values): Result => Reflect.apply(call, undefined, argumentsOf(plan, args));
  return command(spec as CommandSettings, handler) as Command<Values, Result>;
}
