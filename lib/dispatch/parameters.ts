// Turns a command's parameters into a parser's arguments.

import { type Action, type ArgumentParser, SUPPRESS } from '../index.js';
import {
  addFacts,
  expandParameter,
  mainPrefix,
  type ParameterOptions,
  ReplaceThenExtend,
  releaseOption,
} from '../seam/define.js';
import { ancestorsOf, factsOf, inLanguageOf } from '../seam/describe.js';
import { kebabCase, snakeCase } from '../text/names.js';
import { template } from '../text/translation.js';
import { parseDoc, withoutMargin } from './doc.js';
import { isSchema, readingOf } from './object-schema.js';
import type { AnySpec, FlagManners } from './spec.js';

type Parser = ArgumentParser<unknown>;

export const escapePercent = (text: string): string => text.replaceAll('%', '%%');

export interface Parameter {
  readonly key: string;
  readonly isPositional: boolean;
  readonly options: ParameterOptions;
}

function asPositional(key: string, given: unknown): ParameterOptions {
  const options = expandParameter(key, given);
  if (options.action === 'store_true' || options.action === 'boolean_optional')
    throw new TypeError(`parameter ${key}: a flag must be among the options`);
  return {
    ...options,
    nargs: options.nargs ?? ('default' in options ? '?' : undefined),
    metavar: options.metavar ?? (options.choices ? undefined : kebabCase(key)),
  };
}

function asOption(key: string, given: unknown): ParameterOptions {
  const options = expandParameter(key, given);
  const isImpliedList = options.nargs === '*' && (given as ParameterOptions | undefined)?.nargs === undefined;
  return isImpliedList ? { ...options, action: ReplaceThenExtend } : options;
}

/** With all that their defaults and the doc imply. */
export function parametersOf({ doc, positionals, options }: AnySpec): Parameter[] {
  const { parameters: texts } = parseDoc(doc ?? '');
  const named = isSchema(options) ? readingOf(options).options : (options ?? {});
  function parameter(key: string, isPositional: boolean, expanded: ParameterOptions): Parameter {
    if (isPositional && Object.hasOwn(named, key))
      throw new TypeError(`parameter ${key}: it is both a positional and an option`);
    const text = texts.get(snakeCase(key));
    const help = typeof expanded.help === 'string' ? withoutMargin(expanded.help) : expanded.help;
    return { key, isPositional, options: { ...expanded, help: help ?? (text && escapePercent(text)) } };
  }
  return [
    ...Object.entries(positionals ?? {}).map(([key, given]) => parameter(key, true, asPositional(key, given))),
    ...Object.entries(named).map(([key, given]) => parameter(key, false, asOption(key, given))),
  ];
}

/** Help tells the default under any formatter. */
function withDefaultInHelp(parser: Parser, options: ParameterOptions): ParameterOptions {
  const { show_default: shown, secret, required } = options;
  const help = options.help ?? '';
  const value = options.default ?? SUPPRESS;
  const isText = typeof shown === 'string';
  const isTold = isText || (value !== SUPPRESS && shown !== false && !secret);
  if (!isTold || required || help === SUPPRESS || help.includes('%(default)')) return options;
  const note = inLanguageOf(parser, () => template('default', { default: '' })).replace(/%\(default\)\w/, (field) =>
    isText ? escapePercent(shown) : value === '' ? '%(default)r' : field,
  );
  const endsInListOrExample = /\n(\s|[-*+•] |\d+[.)] ).*$/.test(help);
  return {
    ...options,
    help: !help ? note.trimStart() : endsInListOrExample ? `${help}\n${note.trimStart()}` : help + note,
    // Formatters and manuals would say it once more.
    ...(isText && { show_default: false }),
  };
}

export function addParameters(parser: Parser, parameters: readonly Parameter[], manners: FlagManners): Action[] {
  const prefix = mainPrefix(parser.prefix_chars);
  const named = parameters.flatMap((each) => (each.isPositional ? [] : { ...each, name: kebabCase(each.key) }));
  if (manners.sort_options) named.sort((a, b) => (a.name < b.name ? -1 : 1));

  function addOption({ key, name, options }: (typeof named)[number]): Action {
    const letter = name.charAt(0);
    const isFree = /[a-z]/i.test(letter) && letter !== 'h' && !(prefix + letter in parser._option_string_actions);
    const isShared = named.some((other) => other.key !== key && other.name.startsWith(letter));
    const short = (manners.short_flags ?? true) && isFree && !isShared ? [prefix + letter] : [];
    const all = { ...withDefaultInHelp(parser, options), dest: key };
    const action = parser.add_argument(...(short as [string]), prefix + prefix + name, all as never);
    if (short[0]) addFacts(action, { automaticName: short[0] });
    if (action.nargs !== 0 && !action.choices && key !== snakeCase(key))
      action.metavar ??= snakeCase(key).toUpperCase();
    return action;
  }

  const positionals = parameters
    .filter(({ isPositional }) => isPositional)
    .map(({ key, options }) => parser.add_argument(key, withDefaultInHelp(parser, options) as never));
  return [...positionals, ...named.map(addOption)];
}

/** An automatic short flag must not hide a global option from above, other than one that its option replaces. */
export function giveWayToGlobals(parser: Parser): void {
  const globals = ancestorsOf(parser).flatMap(({ _actions }) => _actions.filter((action) => factsOf(action).global));
  for (const { option_strings, dest } of globals) {
    for (const name of option_strings) {
      const own = parser._option_string_actions[name];
      if (own && own.dest !== dest && factsOf(own).automaticName === name) releaseOption(parser, name);
    }
  }
}
