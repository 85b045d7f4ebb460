// Turns a command's parameters into a parser's arguments.
import { type Action, type ArgumentParser, SUPPRESS } from '../index.js';
import { addFacts, mainPrefix, type ParameterOptions } from '../seam/define.js';
import { inLanguageOf, literalHelp, styleIn } from '../seam/describe.js';
import { camelCase, kebabCase, snakeCase } from '../text/names.js';
import { template } from '../text/translation.js';
import type { Parameter } from './parameters.js';
import { shortFlagOf } from './short-flags.js';
import type { FlagManners } from './spec.js';

type Parser = ArgumentParser<unknown>;

/** Help tells the default under any formatter, also in a style that does not show defaults. */
function withDefaultInHelp(parser: Parser, options: ParameterOptions): ParameterOptions {
  const { show_default: shown, secret, required } = options;
  const help = options.help ?? '';
  const value = options.default ?? SUPPRESS;
  const isText = typeof shown === 'string';
  const isTold = isText || (value !== SUPPRESS && shown !== false && !secret);
  if (!isTold || required || help === SUPPRESS || help.includes('%(default)') || styleIn(parser).showsDefaults)
    return options;
  const note = inLanguageOf(parser, () => template('default', { default: '' })).replace(/%\(default\)\w/, (field) =>
    isText ? literalHelp(parser, shown) : value === '' ? '%(default)r' : field,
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
  const style = styleIn(parser);
  const named = parameters.filter(({ isPositional }) => !isPositional);
  if (manners.sort_options) named.sort((a, b) => (kebabCase(a.key) < kebabCase(b.key) ? -1 : 1));

  function add(names: string[], { options, sample }: Parameter, dest?: string): Action {
    const all = { ...withDefaultInHelp(parser, options), ...(dest !== undefined && { dest }) };
    const action = parser.add_argument(...(names as [string]), all as never);
    // Help and `to_schema` then treat it as an argument whose default the style has read.
    if (style.readsDefaults && sample !== undefined) addFacts(action, { sample });
    return action;
  }

  /** The key is the dest. A style may respell a name, but keeps a dest as it is written. */
  function addPositional(parameter: Parameter): Action {
    const { key } = parameter;
    return style.hasCamelKeys && camelCase(key) !== key ? add([], parameter, key) : add([key], parameter);
  }

  function addOption(parameter: Parameter): Action {
    const { key } = parameter;
    const short = shortFlagOf(parser, parameter, named, manners);
    const long = mainPrefix(parser.prefix_chars).repeat(2) + kebabCase(key);
    const action = add(short ? [short, long] : [long], parameter, key);
    if (short && !parameter.short) addFacts(action, { automaticName: short });
    if (action.nargs !== 0 && !action.choices && key !== snakeCase(key))
      action.metavar ??= snakeCase(key).toUpperCase();
    return action;
  }

  return [...parameters.filter(({ isPositional }) => isPositional).map(addPositional), ...named.map(addOption)];
}
