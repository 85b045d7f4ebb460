import type { Action } from '../model/action.js';
import { OPTIONAL, SUPPRESS, ZERO_OR_MORE } from '../model/constants.js';
import { typeName } from '../model/naming.js';
import { indentLines, splitLines } from '../text/strings.js';
import { template, translating } from '../text/translation.js';
import { COMMISSION, HelpFormatter, type HelpFormatterOptions } from './formatter.js';

export type FormatterConstructor<Formatter = HelpFormatter> = new (options: HelpFormatterOptions) => Formatter;

/** A formatter class, or a function that makes a formatter. */
export type FormatterClass = FormatterConstructor | ((options: HelpFormatterOptions) => HelpFormatter);

/** Keeps the line breaks and spacing of descriptions and epilogs. */
export class RawDescriptionHelpFormatter extends HelpFormatter {
  override _fill_text(text: string, _width: number, indent: string): string {
    return indentLines(text, indent);
  }
}

/** Keeps the line breaks and spacing of all text. */
export class RawTextHelpFormatter extends RawDescriptionHelpFormatter {
  override _split_lines(text: string, _width: number): string[] {
    return splitLines(text);
  }
}

/** Adds each argument's default to its help. */
export class ArgumentDefaultsHelpFormatter extends HelpFormatter {
  override _get_help_string(action: Action): string {
    const help = action.help ?? '';
    const canBeLeftOut = action.option_strings.length > 0 || action.nargs === OPTIONAL || action.nargs === ZERO_OR_MORE;
    if (!canBeLeftOut || action.required || action.default === SUPPRESS || help.includes('%(default)')) return help;
    const { traits, translator } = this[COMMISSION].dialect;
    const note = translating(translator, () => template('default', { default: '' }));
    if (!traits.colorsHelpText) return help + note;
    const { default: color, reset } = this._theme;
    return `${help} ${color}${note.trimStart().replace(/%\(default\)\w/, (field) => reset + field + color)}${reset}`;
  }
}

/** Names values after their `type` instead of their `dest`. */
export class MetavarTypeHelpFormatter extends HelpFormatter {
  override _get_default_metavar_for_optional(action: Action): string {
    return typeName(action.type ?? 'str');
  }

  override _get_default_metavar_for_positional(action: Action): string {
    return typeName(action.type ?? 'str');
  }
}

/** By name, spelt out because a minifier renames classes. */
export const STOCK_FORMATTERS: ReadonlyMap<string, FormatterConstructor> = new Map([
  ['HelpFormatter', HelpFormatter],
  ['RawDescriptionHelpFormatter', RawDescriptionHelpFormatter],
  ['RawTextHelpFormatter', RawTextHelpFormatter],
  ['ArgumentDefaultsHelpFormatter', ArgumentDefaultsHelpFormatter],
  ['MetavarTypeHelpFormatter', MetavarTypeHelpFormatter],
]);

export function stockFormatterName(formatter: unknown): string | undefined {
  for (const [name, stock] of STOCK_FORMATTERS) if (stock === formatter) return name;
  return undefined;
}
