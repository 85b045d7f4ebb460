// What differs between Python's habits and those of a Node program. A new style is a new column.
import { columnOf } from '../text/objects.js';

export const STYLE_NAMES = ['python', 'node'] as const;

export type StyleName = (typeof STYLE_NAMES)[number];

// biome-ignore format: a table
const HABITS = {
  //                     python node
  /** The defaults of `intermixed`, `helpful_errors`, `suggest_on_error` and `allow_abbrev`. */
  intermixes:           [false, true],
  givesHelpfulErrors:   [false, true],
  suggests:             [false, true],
  abbreviates:          [true,  false],
  /** The default `formatter_class` is `ParagraphHelpFormatter`. */
  keepsParagraphs:      [false, true],
  /** Subcommands inherit `allow_abbrev`, `suggest_on_error` and `formatter_class` too. */
  handsDownAll:         [false, true],
  /** `--dry-run` has the dest `dryRun`. */
  hasCamelKeys:         [false, true],
  /** The dest of subcommands holds the main name, not the alias that was typed. */
  storesMainName:       [false, true],
  /** A default says what kind of argument it is for. */
  readsDefaults:        [false, true],
  /** `--port <n>` and `[out]` are refused as names. */
  refusesPlaceholders:  [false, true],
  /** `--x=true` and `--x=false` are taken. */
  flagsTakeValues:      [false, true],
  /** In help, `%` is text except in `%(name)s`. */
  percentIsText:        [false, true],
  /** A usage that does not fit on one line has `[options]` for the options that may be left out. */
  foldsUsage:           [false, true],
  /** A row's help may start at column 32, not 24, since Node programs have long option names. */
  hasWideRows:          [false, true],
  showsDefaults:        [false, true],
  /** Values are spelt `false` and `undefined`, and a result is a plain object. */
  speaksJavaScript:     [false, true],
  /** Commands have a section of their own in help, and errors speak of commands. */
  listsCommands:        [false, true],
  /** `help CMD...` shows that command's help. */
  hasHelpCommand:       [false, true],
  /** An error is followed by how to get help, and not preceded by usage. */
  givesBriefErrors:     [false, true],
  /** An option that lacks its value because the value starts with a dash says how to write such a value. */
  explainsDashValues:   [false, true],
  /** Any `Error` from a converter is a refusal, with its message. */
  quotesConverters:     [false, true],
} as const;

export type Style = { readonly name: StyleName } & { readonly [Habit in keyof typeof HABITS]: boolean };

export const styleOf = (name: StyleName): Style => ({ name, ...columnOf(HABITS, STYLE_NAMES.indexOf(name)) });
