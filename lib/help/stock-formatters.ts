import type { Action } from '../model/action.js';
import { OPTIONAL, SUPPRESS, ZERO_OR_MORE } from '../model/constants.js';
import { inDialect } from '../model/dialect.js';
import { defaultShown } from '../model/facts.js';
import { typeName } from '../model/naming.js';
import { blocksOf } from '../text/paragraphs.js';
import { indentLines, spaces, splitLines } from '../text/strings.js';
import { template } from '../text/translation.js';
import { displayWidth } from '../text/width.js';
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
  override _get_help_string<Help extends string | undefined = string>(action: Action): Help;
  override _get_help_string(action: Action): string | undefined;
  override _get_help_string(action: Action): string {
    const help = action.help ?? '';
    const canBeLeftOut = action.option_strings.length > 0 || action.nargs === OPTIONAL || action.nargs === ZERO_OR_MORE;
    const shown = defaultShown(action);
    const hasDefault = typeof shown === 'string' || (shown && action.default !== SUPPRESS);
    const { dialect } = this[COMMISSION];
    const isSaid = dialect.style.showsDefaults || help.includes('%(default)');
    if (!canBeLeftOut || action.required || !hasDefault || isSaid) return help;
    const { traits } = dialect;
    const note = inDialect(dialect, () => template('default', { default: '' }));
    const { default: color, reset } = traits.colorsHelpText ? this._theme : { default: '', reset: '' };
    const filled = note.replace(
      /%\(default\)\w/,
      (field) => reset + (typeof shown === 'string' ? shown.replaceAll('%', '%%') : field) + color,
    );
    return traits.colorsHelpText ? `${help} ${color}${filled.trimStart()}${reset}` : help + filled;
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

/** Wraps prose, and keeps paragraphs, lists and indented examples. */
export class ParagraphHelpFormatter extends HelpFormatter {
  override _split_lines(text: string, width: number): string[] {
    return paragraphLines(text, width, (prose, room) => super._split_lines(prose, room));
  }

  override _fill_text(text: string, width: number, indent: string): string {
    const fill = (prose: string, room: number): string[] => super._fill_text(prose, room, '').split('\n');
    return paragraphLines(text, width - displayWidth(indent), fill)
      .map((line) => line && indent + line)
      .join('\n');
  }
}

function paragraphLines(text: string, width: number, wrap: (prose: string, width: number) => string[]): string[] {
  return blocksOf(text).flatMap((block) => {
    if (block.kind === 'example' || block.kind === 'blank') return block.text;
    const hanging = spaces(block.marker.length);
    return wrap(block.text, width - hanging.length).map((line, index) => (index === 0 ? block.marker : hanging) + line);
  });
}

/** The built-in formatters by name. The names are written out because a minifier renames classes. */
export const STOCK_FORMATTERS: ReadonlyMap<string, FormatterConstructor> = new Map([
  ['HelpFormatter', HelpFormatter],
  ['RawDescriptionHelpFormatter', RawDescriptionHelpFormatter],
  ['RawTextHelpFormatter', RawTextHelpFormatter],
  ['ArgumentDefaultsHelpFormatter', ArgumentDefaultsHelpFormatter],
  ['MetavarTypeHelpFormatter', MetavarTypeHelpFormatter],
  ['ParagraphHelpFormatter', ParagraphHelpFormatter],
]);

export function stockFormatterName(formatter: unknown): string | undefined {
  for (const [name, stock] of STOCK_FORMATTERS) if (stock === formatter) return name;
  return undefined;
}
