// What is known of an argument beyond CPython's attributes. It lies under a symbol, since a custom action may have its
// own attributes of these names.
import type { Action } from './action.js';
import type { GivenOptions } from './argument-rules.js';

/** The options of an argument that CPython lacks. */
export interface ExtraOptions {
  /** The option may also stand after any subcommand below, and has one value wherever it stands. */
  global?: boolean | null | undefined;
  /** If this argument is given, those must be too. By option string or dest. An inner list means any of them. */
  requires?: readonly (string | readonly string[])[] | null | undefined;
  /** If this argument is given, those must not be. By option string or dest. */
  conflicts?: readonly string[] | null | undefined;
  /** Its values may look like options: `--cflags -O2`. */
  allow_dash_values?: boolean | null | undefined;
  /** A positional that takes all that follows the first `--`, untouched. */
  passthrough?: boolean | null | undefined;
  /** Its value, default and choices appear in no error, help, manual or completion. */
  secret?: boolean | null | undefined;
  /** What manuals and `ArgumentDefaultsHelpFormatter` say of its default: nothing, or this text. */
  show_default?: boolean | string | null | undefined;
}

export const EXTRA_OPTIONS = [
  'global',
  'requires',
  'conflicts',
  'allow_dash_values',
  'passthrough',
  'secret',
  'show_default',
] as const;

export interface Facts extends Readonly<ExtraOptions> {
  /** How a custom action was made, which its attributes alone do not tell. */
  readonly recipe?: { readonly names: readonly string[]; readonly options: GivenOptions; readonly made: object };
  /** The text that `deprecated` was given as. */
  readonly deprecation?: string;
  /** A positional's name, if its dest is spelt otherwise. */
  readonly writtenName?: string;
  /** The default that has said what kind of argument it is. */
  readonly sample?: unknown;
  /** For a subcommand's row: the section of help that lists it. */
  readonly heading?: string | undefined;
  /** For a subcommand's row: whether that is the default command. */
  readonly isDefaultCommand?: () => boolean;
  readonly isDeprecatedCommand?: boolean;
  /** A custom action reads its `env` itself. */
  readonly ownsEnv?: boolean;
  /** A custom action has copied all its options, so a name in `requires` or `conflicts` may be for its own use. */
  readonly copiesOptions?: boolean;
  /** An option string that an add-on made up. Any later argument may take it. */
  readonly automaticName?: string;
  /** The promise of its `type` function is the value, even in a parse that waits. */
  readonly keepsPromises?: boolean;
  /** Where a schema checks the value after the parse: whether that schema would refuse `''`. */
  readonly refusesEmpty?: () => boolean;
  /** The option is the one that a shell's completion script calls back. */
  readonly answersCompletion?: boolean;
}

/** @internal */
export const FACTS: unique symbol = Symbol('facts');

const NONE: Facts = {};

export const factsOf = (action: Action): Facts => action[FACTS] ?? NONE;

export function addFacts(action: Action, facts: Facts): void {
  action[FACTS] = { ...action[FACTS], ...facts };
}

/** Those of the facts that `add_argument` was given. */
export const extraOptionsOf = (action: Action): ExtraOptions =>
  Object.fromEntries(Object.entries(factsOf(action)).filter(([key]) => EXTRA_OPTIONS.includes(key as never)));

/** What is said of the default: nothing, a text, or with `true` the value itself. */
export function defaultShown(action: Action): boolean | string {
  const { secret, show_default } = factsOf(action);
  return typeof show_default === 'string' ? show_default : !secret && show_default !== false;
}

/** Stands for a secret. */
export const HIDDEN = '***';
