// A parser's settings: what it was given, or else what it inherits, or else what its style and version assume.
import { HelpFormatter } from '../help/formatter.js';
import { type FormatterClass, ParagraphHelpFormatter } from '../help/stock-formatters.js';
import { SHARED } from '../model/definitions.js';
import { DEFAULT_DIALECT, type Dialect } from '../model/dialect.js';
import { styleOf } from '../model/styles.js';
import { traitsOf } from '../model/versions.js';
import type { ParserOptions } from '../parser/parser-options.js';
import type { Parser } from '../parser/state.js';

export interface Settings {
  readonly dialect: Dialect;
  readonly intermixed: boolean;
  readonly helpful_errors: boolean;
  readonly suggest_on_error: boolean;
  readonly allow_abbrev: boolean;
  readonly formatter_class: FormatterClass;
}

function dialectFor({ python_version, style, translate }: ParserOptions, inherited: Dialect): Dialect {
  if (!python_version && !style && !translate) return inherited;
  return {
    traits: python_version ? traitsOf(python_version) : inherited.traits,
    style: style ? styleOf(style) : inherited.style,
    translator: translate ?? inherited.translator,
  };
}

export function settingsFor(options: ParserOptions, parent: Parser | undefined): Settings {
  const dialect = dialectFor(options, parent?.[SHARED].dialect ?? DEFAULT_DIALECT);
  const { style, traits } = dialect;
  // A subcommand that names another style than its parent's starts from that style's settings.
  const kin = parent?.[SHARED].dialect.style.name === style.name ? parent : undefined;
  const giver = style.handsDownAll ? kin : undefined;
  return {
    dialect,
    intermixed: options.intermixed ?? kin?.[SHARED].intermixed ?? style.intermixes,
    helpful_errors: options.helpful_errors ?? kin?.[SHARED].helpfulErrors ?? style.givesHelpfulErrors,
    suggest_on_error:
      options.suggest_on_error ?? giver?.suggest_on_error ?? (style.suggests || traits.suggestsByDefault),
    allow_abbrev: options.allow_abbrev ?? giver?.allow_abbrev ?? style.abbreviates,
    formatter_class:
      options.formatter_class ??
      giver?.formatter_class ??
      (style.keepsParagraphs ? ParagraphHelpFormatter : HelpFormatter),
  };
}
