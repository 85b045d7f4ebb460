// Which arguments can get a value from a source, and from which variable. Help uses this too, so that both agree.
import { _HelpAction, _SubParsersAction, _VersionAction, type Action, PARSER, SUPPRESS } from '../index.js';
import { areTwins } from '../seam/parse.js';
import type { FullReader, SourceKey } from './reader.js';

const isCommandRow = (action: Action): boolean => action instanceof _SubParsersAction._ChoicesPseudoAction;

export function isSourced(action: Action): boolean {
  const storesNothing =
    action.dest === SUPPRESS ||
    action instanceof _HelpAction ||
    action instanceof _VersionAction ||
    isCommandRow(action);
  return !storesNothing && action.sources !== false && action.nargs !== PARSER && action.nargs !== SUPPRESS;
}

/** An argument, and the key that it is looked up under. */
export interface Lookup {
  readonly action: Action;
  readonly key: SourceKey;
}

/**
 * How sources look up the argument, if they do. `inner` are the subcommands' arguments with the same dest, whose `env`
 * and `sources` options win.
 */
export function lookupOf(action: Action, inner: readonly Action[]): Lookup | undefined {
  // The options of a flag that only shares the dest, such as `--json` beside `--format`, apply to that flag alone.
  const governing = inner.filter((other) => other.nargs !== 0 || areTwins(other, action));
  if (!isSourced(action) || governing.some(({ sources }) => sources === false)) return undefined;
  return {
    action,
    key: { dest: action.dest, env: governing.some(({ env }) => env !== undefined) ? false : action.env },
  };
}

export function variablesFor(readers: readonly FullReader[], action: Action, inner: readonly Action[]): string[] {
  const lookup = lookupOf(action, inner);
  return lookup ? [...new Set(readers.flatMap((reader) => reader.variable?.(lookup.key) ?? []))] : [];
}

/** One key to ask a source for, and the arguments that are looked up under that key. */
export interface Question {
  readonly key: SourceKey;
  readonly actions: readonly Action[];
  /** The other arguments of the dest, which may take what is found too. */
  readonly others: readonly Action[];
}

/**
 * What to ask a source for one dest. A source of variables gets one question per variable, starting with the variables
 * that `env` options name. Any other source gets one question.
 */
export function questionsFor(reader: FullReader, lookups: readonly Lookup[]): Question[] {
  const { dest } = (lookups[0] as Lookup).key;
  const named = [...new Set(lookups.flatMap(({ key }) => key.env ?? []))];
  const actionsWith = (test: (env: SourceKey['env']) => boolean): Action[] =>
    lookups.flatMap(({ action, key }) => (test(key.env) ? action : []));
  if (!reader.variable)
    return [{ key: { dest, env: named.length > 1 ? false : named[0] }, actions: actionsWith(() => true), others: [] }];
  return [...named, undefined]
    .map((env) => ({
      key: { dest, env },
      actions: actionsWith((own) => own === env),
      others: actionsWith((own) => own !== env && own !== false),
    }))
    .filter(({ actions }) => actions.length > 0);
}
