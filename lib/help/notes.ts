// What a row of help says after the argument's own text.
import type { Action } from '../model/action.js';
import { COMMANDS, isSubcommands } from '../model/commands.js';
import { SUPPRESS } from '../model/constants.js';
import { type Dialect, inDialect, sayIn } from '../model/dialect.js';
import { defaultShown, factsOf } from '../model/facts.js';
import { repr, str } from '../text/repr.js';

/** The default's text, for a style that shows defaults. `undefined` if the default is hidden or obvious. */
function defaultText(action: Action): string | undefined {
  const shown = defaultShown(action);
  const value = action.default;
  if (shown === false || action.required || action.help?.includes('%(default)')) return undefined;
  if (shown !== true) return shown;
  const isImplied = action.nargs === 0 && action.const === !value && factsOf(action).sample === undefined;
  if (value === undefined || value === SUPPRESS || typeof value === 'function' || isImplied) return undefined;
  return value === '' ? repr(value) : str(value);
}

/** The `(default...)` note for a row. A default command with no row is named on the row of all the commands. */
export function defaultNote(action: Action, dialect: Dialect): string {
  if (factsOf(action).isDefaultCommand?.()) return sayIn(dialect, 'defaultCommand', '').trim();
  let text: string | undefined;
  if (isSubcommands(action)) {
    const { default: name, byName } = action[COMMANDS];
    text = byName.get(name as string)?.row ? undefined : name;
  } else if (dialect.style.showsDefaults) text = inDialect(dialect, () => defaultText(action));
  return text ? sayIn(dialect, 'default', { default: text }).trim() : '';
}

/** Marks a deprecated command, in a style that lists commands. */
export const deprecationNote = (row: Action, dialect: Dialect): string =>
  dialect.style.listsCommands && factsOf(row).isDeprecatedCommand ? sayIn(dialect, 'deprecatedNote') : '';
