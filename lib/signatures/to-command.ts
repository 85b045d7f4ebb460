// Makes a plan and its function a dispatch command.
import { withoutMargin } from '../dispatch/doc.js';
import { type Command, type CommandSpec, command } from '../dispatch/index.js';
import { isPlainObject } from '../text/objects.js';
import { HELPERS, orFalse } from './helpers.js';
import { Code } from './items.js';
import { declarationsOf, inCallOrder, type Plan, type PlannedArgument } from './plan.js';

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
  Object.fromEntries(
    declarationsOf(list).map(({ key, settings }) => [key, realized({ ...settings, help: undefined })]),
  );

/** `help` is a template whose escapes depend on the parser's style, whereas dispatch takes a doc as plain text. */
function withHelp(doc: string, { positionals, options }: Plan): string {
  const tags = [...positionals, ...(options?.members ?? [])].flatMap(({ key, settings: { help } }) =>
    help ? `@param ${key} - ${help}` : [],
  );
  return [withoutMargin(doc.includes('\n') ? doc : `${doc}\n`), ...tags].join('\n');
}

const valueAt = (args: Values, key: string): unknown => (Object.hasOwn(args, key) ? args[key] : undefined);

/** What was not given is left out, so that the function's own defaults apply. */
function optionsIn({ options }: Plan, args: Values): Values | undefined {
  if (!options) return undefined;
  const given = options.members.flatMap(({ name, key, negation }) => {
    const own = valueAt(args, key);
    const value = negation ? orFalse(own, args[negation.key], negation.demanded) : own;
    return value === undefined ? [] : [[name, value]];
  });
  if (options.onlyIfGiven && given.length === 0) return undefined;
  return { ...(realized(options.base) as Values), ...Object.fromEntries(given) };
}

function argumentsOf(plan: Plan, args: Values): unknown[] {
  const positionals = plan.positionals.map(({ key, rest }) =>
    rest ? (valueAt(args, key) as unknown[]) : [valueAt(args, key)],
  );
  return inCallOrder(plan, positionals, [optionsIn(plan, args)], [undefined]).flat();
}

export function toCommand<Result>(
  plan: Plan,
  call: (...args: never) => Result,
  settings: CommandSettings,
): Command<Values, Result> {
  const spec = {
    ...settings,
    deprecated: settings.deprecated ?? plan.deprecated,
    doc: withHelp(settings.doc ?? plan.doc, plan),
    positionals: parametersOf(plan.positionals),
    options: parametersOf(plan.options?.members),
  };
  const handler = (args: Values): Result => Reflect.apply(call, undefined, argumentsOf(plan, args));
  return command(spec as CommandSettings, handler) as Command<Values, Result>;
}
