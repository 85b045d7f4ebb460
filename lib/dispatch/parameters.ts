// A command's parameters, with all that their defaults, their schema and the doc imply.

import type { ArgumentParser } from '../index.js';
import { expandParameter, type ParameterOptions, ReplaceThenExtend, readsOption } from '../seam/define.js';
import { inLanguageOf, literalHelp } from '../seam/describe.js';
import { kebabCase, snakeCase } from '../text/names.js';
import { repr, str } from '../text/repr.js';
import { parseDoc, withoutMargin } from './doc.js';
import { isSchema, type Property, readingOf } from './object-schema.js';
import type { AnySpec, ShortFlag } from './spec.js';

type Parser = ArgumentParser<unknown>;
type Options = ParameterOptions & ShortFlag;

export interface Parameter extends Readonly<ShortFlag> {
  readonly key: string;
  readonly isPositional: boolean;
  /** The default, if that has said what kind of argument this is. */
  readonly sample: unknown;
  readonly options: ParameterOptions;
}

export const parameterFault = (key: string, problem: string): TypeError =>
  new TypeError(`parameter ${key}: ${problem}`);

const namesKind = ({ type, action, nargs }: Options): boolean => (type ?? action ?? nargs ?? undefined) !== undefined;

function asPositional(key: string, options: Options): Options {
  if (options.action === 'store_true' || options.action === 'boolean_optional')
    throw parameterFault(key, 'a flag must be among the options');
  if (options.short !== undefined) throw parameterFault(key, 'a positional has no short flag, so it takes no short');
  return {
    ...options,
    nargs: options.nargs ?? ('default' in options && !options.passthrough ? '?' : undefined),
    metavar: options.metavar ?? (options.choices ? undefined : kebabCase(key)),
  };
}

function asOption(key: string, options: Options, isImplied: boolean): Options {
  const { short = false } = options;
  if (short !== false && !(typeof short === 'string' && /^[^\s=-]$/u.test(short)))
    throw parameterFault(key, `short must be one character without a dash, such as 'f', or false, not ${repr(short)}`);
  if (options.passthrough) throw parameterFault(key, 'passthrough is for a positional, or for an array in a schema');
  return isImplied && options.nargs === '*' ? { ...options, action: ReplaceThenExtend } : options;
}

const worded = (parser: Parser, { description, shownDefault: value, ...options }: Property): Options => ({
  help: description && literalHelp(parser, description),
  show_default: value !== undefined && inLanguageOf(parser, () => (value === '' ? repr(value) : str(value))),
  ...options,
});

/** `parser` is the one that they are for, since its style decides how help is written. */
export function parametersOf(parser: Parser, { doc, positionals, options }: AnySpec): Parameter[] {
  const { parameters: texts } = parseDoc(doc ?? '');
  function parameter(key: string, given: unknown, isPositional: boolean): Parameter {
    if (/^-|,/.test(key))
      throw parameterFault(repr(key), "a key is a bare name; choose a short flag as in force: { short: 'f' }");
    const expanded = expandParameter(key, given);
    const isImplied = !namesKind(Object(given)) && namesKind(expanded);
    // A custom action may have a `short` of its own.
    const own = readsOption(expanded, 'short') ? { short: (expanded as Options).short } : undefined;
    const ours = own ? { ...expanded, short: undefined } : expanded;
    const { short, ...rest } = isPositional ? asPositional(key, ours) : asOption(key, ours, isImplied);
    const text = texts.get(snakeCase(key));
    const help =
      typeof rest.help === 'string' ? withoutMargin(rest.help) : (rest.help ?? (text && literalHelp(parser, text)));
    return {
      key,
      isPositional,
      short,
      sample: isImplied ? rest.default : undefined,
      options: { ...rest, ...own, help },
    };
  }
  const named = isSchema(options)
    ? Object.entries(readingOf(options).options).map(([key, property]) =>
        parameter(key, worded(parser, property), property.passthrough === true && property.nargs === '*'),
      )
    : Object.entries(options ?? {}).map(([key, given]) => parameter(key, given, false));
  const twice = named.find(({ key }) => Object.hasOwn(positionals ?? {}, key));
  if (twice) throw parameterFault(twice.key, 'it is both a positional and an option');
  return [...Object.entries(positionals ?? {}).map(([key, given]) => parameter(key, given, true)), ...named];
}
