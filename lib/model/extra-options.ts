// The options of an argument that CPython lacks. They lie under a symbol, since a custom action may have its own
// attributes of these names.
import { repr } from '../text/repr.js';
import { literally } from '../text/strings.js';
import type { Action } from './action.js';

export interface ExtraOptions {
  /** The option may also stand after any subcommand below, and has one value wherever it stands. */
  global?: boolean | null | undefined;
  /** If this argument is given, those must be too. By option string or dest. */
  requires?: readonly string[] | null | undefined;
  /** If this argument is given, those must not be. By option string or dest. */
  conflicts?: readonly string[] | null | undefined;
  /** Its values may look like options: `--cflags -O2`. */
  allow_dash_values?: boolean | null | undefined;
  /** Its value and default appear in no error, help, manual or completion. */
  secret?: boolean | null | undefined;
  /** What manuals and `ArgumentDefaultsHelpFormatter` say of its default: nothing, or this text. */
  show_default?: boolean | string | null | undefined;
}

export const EXTRA_OPTIONS = [
  'global',
  'requires',
  'conflicts',
  'allow_dash_values',
  'secret',
  'show_default',
] as const;

/** @internal */
export const EXTRAS: unique symbol = Symbol('extras');

const NONE: ExtraOptions = {};

export const extrasOf = (action: Action): Readonly<ExtraOptions> => action[EXTRAS] ?? NONE;

/** What is said of the default: nothing, a text, or with `true` the value itself. */
export function defaultShown(action: Action): boolean | string {
  const { secret, show_default } = extrasOf(action);
  return typeof show_default === 'string' ? show_default : !secret && show_default !== false;
}

/** Stands for a secret. */
export const HIDDEN = '***';

/** The value, as far as a message may show it. */
export const unlessSecret = <Value>(action: Action, value: Value): Value | string =>
  extrasOf(action).secret ? HIDDEN : value;

/** A message that other code wrote, without the texts that a secret argument was given. */
export function withoutSecrets(message: string, action: Action, texts: readonly string[]): string {
  if (!extrasOf(action).secret) return message;
  const forms = texts.flatMap((text) => [
    text,
    text.trim(),
    repr(text).slice(1, -1),
    JSON.stringify(text).slice(1, -1),
  ]);
  const patterns = [...new Set(forms)]
    .filter(Boolean)
    .sort((a, b) => b.length - a.length)
    .map((form) => {
      const literal = literally(form.slice(0, 1000)) + (form.length > 1000 ? '.*' : '');
      // A few letters are bound to occur inside the message's own words.
      return form.length < 4 ? `(?<!\\w)${literal}(?!\\w)` : literal;
    });
  return patterns.reduce((text, pattern) => text.replace(new RegExp(pattern, 'gis'), HIDDEN), message);
}
