// Carries out an interpretation, in steps that `parse_args_async` can run again.
import { type Action, ArgumentError, SUPPRESS } from '../index.js';
import type { FillStep } from '../parser/parser-options.js';
import { type Offer, type Outcome, offering, setValue, unlessSecret } from '../seam.js';
import { isPlainObject } from '../text/objects.js';
import { repr } from '../text/repr.js';
import { say } from '../text/translation.js';
import { sketch } from './data.js';
import type { Finding } from './reader.js';

/** An argument as if it had been typed with these strings. */
export interface Occurrence {
  readonly action: Action;
  readonly texts: readonly string[];
  /** The data that some of the strings stand for. */
  readonly offers?: ReadonlyMap<string, Offer>;
}

export interface Interpretation {
  readonly dest: string;
  /** The argument that counts as given; none for a flag that is switched off. */
  readonly chosen: Action | undefined;
  /** What the dest holds before the occurrences, and what it is to hold after them whatever they do. */
  readonly before?: { readonly value: unknown };
  readonly occurrences: readonly Occurrence[];
  readonly after?: { readonly value: unknown };
}

/** Runs `work`, and adds the place of the value to a usage error. */
export function naming<Result>({ place, reader }: Finding, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof ArgumentError)
      error.message = say('withPlace', { message: error.message, place: place ?? reader.name });
    throw error;
  }
}

const holdsTable = (data: unknown): boolean =>
  isPlainObject(data) || (Array.isArray(data) && data.some((item) => typeof item === 'object' && item !== null));

/** A converter gets a table as JSON, which its refusal would quote. */
function withoutTables(message: string, { action, offers }: Occurrence): string {
  for (const [text, { data }] of offers ?? []) {
    if (!holdsTable(data)) continue;
    const shown = (): string => unlessSecret(action, sketch(data));
    message = message.replaceAll(repr(text), shown).replaceAll(text, shown);
  }
  return message;
}

export function stepsOf(interpretation: Interpretation, finding: Finding, outcome: Outcome): FillStep[] {
  const { dest, before, occurrences, after } = interpretation;
  const { namespace, parser } = outcome;

  const within = (occurrence: Occurrence, work: () => unknown) => (): void =>
    naming(finding, () => {
      try {
        offering(occurrence.offers ?? new Map(), work);
      } catch (error) {
        if (error instanceof ArgumentError) error.message = withoutTables(error.message, occurrence);
        throw error;
      }
    });

  function occur(occurrence: Occurrence): FillStep {
    const { action, texts } = occurrence;
    const isPlainList = texts.length > 1 && !outcome.overrides.values;
    return Object.assign(
      within(occurrence, () => outcome.take(action, texts, action.option_strings[0])),
      {
        conversions: isPlainList ? texts.map((text) => within(occurrence, () => parser._get_value(action, text))) : [],
      },
    );
  }

  function start(): void {
    if (before?.value === SUPPRESS) delete namespace[dest];
    else if (before) setValue(namespace, dest, before.value);
  }
  return [start, ...occurrences.map(occur), () => after && setValue(namespace, dest, after.value)];
}
