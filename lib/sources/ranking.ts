// Finds the value that a dest is to have: what was passed, each source in order, or the default.
import type { Action } from '../index.js';
import { after, type Eventual, each } from '../seam/parse.js';
import { type Lookup, type Question, questionsFor } from './arguments.js';
import { isOff, isSwitchWord } from './decode/flags.js';
import {
  DEFAULT_READER,
  type Finding,
  type FullReader,
  type FullScope,
  type Held,
  PASSED_READER,
  placeOf,
} from './reader.js';

/** A parser whose sources are asked for the dest. */
export interface Asker {
  readonly scope: FullScope;
  readonly readers: readonly FullReader[];
  /** The parser's own arguments for the dest, and then the global options that the parser inherits. */
  readonly lookups: readonly Lookup[];
  /** Calls a reader, which may ask for another argument's value. */
  ask<Answer>(reader: FullReader, question: () => Answer): Eventual<Answer | undefined>;
  /** Whether these arguments accept `''`. If not, an empty variable counts as unset. */
  takesEmpty(actions: readonly Action[]): Eventual<boolean>;
}

/** A source's value, and the arguments that may take it, the likeliest first. */
export interface Candidate<From extends Asker = Asker> extends Finding {
  readonly asker: From;
  readonly actions: readonly Action[];
}

/**
 * Merges several parsers' readers into one order. The first list keeps its order, and the other lists' readers follow.
 * A default that was last stays last.
 */
export function mergedReaders(lists: readonly (readonly FullReader[])[]): FullReader[] {
  const [first = []] = lists;
  const isDefaultLast = first.at(-1) === DEFAULT_READER;
  const all = [...new Set(lists.flat())];
  return isDefaultLast ? [...all.filter((reader) => reader !== DEFAULT_READER), DEFAULT_READER] : all;
}

/** The arguments that may take a value. A yes or no in a flag's own variable is about that flag alone. */
function addressees({ key, actions, others }: Question, finding: Finding): readonly Action[] | undefined {
  const all = [...actions, ...others];
  const isOwnSwitch =
    key.env && others.length > 0 && actions.every(({ nargs }) => nargs === 0) && isSwitchWord(finding);
  if (!isOwnSwitch) return all.toSorted((a, b) => Number(!key.env && a.deprecated) - Number(!key.env && b.deprecated));
  // If the dest's only variable is on a boolean flag or a count, the variable holds the dest's value, even when off.
  const isLone = others.every(({ env }) => env === undefined);
  if (isLone && actions.every((action) => typeof (action.const ?? true) === 'boolean'))
    return others.every(({ nargs }) => nargs === 0) ? all : actions;
  return isOff(finding) ? undefined : actions;
}

function answerTo<From extends Asker>(
  asker: From,
  reader: FullReader,
  question: Question,
): Eventual<Candidate<From> | undefined> {
  const { scope } = asker;
  const { key } = question;
  const variable = reader.variable?.(key);
  const read = (): Held[] => [...(reader.all?.(key, scope) ?? [{ value: reader.get(key, scope) }])];

  function candidateOf(held: Held): Eventual<Candidate<From> | undefined> {
    if (held.value === undefined || held.value === null) return undefined;
    const actions = addressees(question, { ...held, reader, variable });
    if (!actions) return undefined;
    const isUsable = !variable || held.value !== '' || asker.takesEmpty(key.env ? question.actions : actions);
    return after(isUsable, (usable) =>
      usable
        ? asker.ask(reader, () => ({
            ...held,
            reader,
            variable,
            asker,
            actions,
            place: held.place ?? placeOf(reader, key, scope),
          }))
        : undefined,
    );
  }
  return after(asker.ask(reader, read), (held = []) => firstOf(held, candidateOf));
}

/** Whether the dest has a passed value or a default to compete with the sources. */
export interface Standing {
  readonly isPassed: boolean;
  readonly hasDefault: boolean;
}

/**
 * The strongest value: a source's candidate, `PASSED_READER` or `DEFAULT_READER`. `askers` starts with the innermost.
 */
export function winnerOf<From extends Asker>(
  askers: readonly From[],
  { isPassed, hasDefault }: Standing,
): Eventual<Candidate<From> | FullReader | undefined> {
  return firstOf<FullReader, Candidate<From> | FullReader>(
    mergedReaders(askers.map(({ readers }) => readers)),
    (reader) => {
      if (reader === PASSED_READER) return isPassed ? reader : undefined;
      if (reader === DEFAULT_READER) return hasDefault ? reader : undefined;
      return firstOf(
        askers.filter(({ readers }) => readers.includes(reader)),
        (asker) => firstOf(questionsFor(reader, asker.lookups), (question) => answerTo(asker, reader, question)),
      );
    },
  );
}

/** The first result of `step` that is not `undefined`. The later items are not tried. */
function firstOf<Item, Result>(
  items: readonly Item[],
  step: (item: Item) => Eventual<Result | undefined>,
): Eventual<Result | undefined> {
  let found: Result | undefined;
  return after(
    each(items, (item) => found === undefined && after(step(item), (result) => void (found = result))),
    () => found,
  );
}
