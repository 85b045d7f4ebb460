// The generated usage line: which terms it has, and where it breaks.

import type { Action } from '../model/action.js';
import { SUPPRESS } from '../model/constants.js';
import type { ExclusiveSet } from '../model/definitions.js';
import { factsOf } from '../model/facts.js';
import type { Traits } from '../model/versions.js';
import { spaces } from '../text/strings.js';
import { displayWidth } from '../text/width.js';
import { isLongOption, type Theme } from './terminal.js';

/** The terms of a usage line. A line may break between any two. */
export interface UsageTerms {
  readonly options: readonly string[];
  readonly positionals: readonly string[];
  /** All the terms in order, for a usage that fits on one line. */
  readonly together: readonly string[];
}

interface Style {
  readonly theme: Theme;
  readonly traits: Traits;
  /** The placeholders for the action's values. */
  values(action: Action): string;
}

const isOption = (action: Action): boolean => action.option_strings.length > 0;

function bareTerm(action: Action, { theme, values }: Style, inGroup: boolean): string {
  const name = action.option_strings[0];
  if (name === undefined) {
    const text = values(action);
    return theme.summary_action + (inGroup ? text.replace(/^\[(.*)\]$/s, '$1') : text) + theme.reset;
  }
  const color = isLongOption(name) ? theme.summary_long_option : theme.summary_short_option;
  return (
    color +
    (action.nargs === 0 ? action.format_usage() : `${name} ${theme.summary_label}${values(action)}`) +
    theme.reset
  );
}

function alternativeTerms(members: readonly Action[], required: boolean, style: Style): string[] {
  const [open, close] = required ? '()' : '[]';
  return members.map(
    (action, index) =>
      (index === 0 ? open : '') + bareTerm(action, style, true) + (index < members.length - 1 ? ' |' : close),
  );
}

/** An exclusive group shows as one unit: in the place of its positional if it has one, else at its first option. */
export function usageTerms(actions: readonly Action[], groups: readonly ExclusiveSet[], style: Style): UsageTerms {
  const pending = new Set(actions.filter((action) => action.help !== SUPPRESS));
  const groupOf = new Map(groups.flatMap((group) => group._group_actions.map((action) => [action, group] as const)));

  function addTerms(action: Action, terms: string[]): void {
    if (!pending.delete(action)) return;
    const group = groupOf.get(action);
    const required = group?.required ?? false;
    const rivals = group?._group_actions.filter((rival) => isOption(rival) && pending.delete(rival));
    if (rivals?.length) {
      const members = isOption(action) ? [action, ...rivals] : [...rivals, action];
      for (const term of alternativeTerms(members, required, style)) terms.push(term);
      return;
    }
    const term = bareTerm(action, style, false);
    terms.push(isOption(action) && !action.required && !required ? `[${term}]` : term);
  }

  const options: string[] = [];
  const positionals: string[] = [];
  const isLast = (action: Action): number => Number(factsOf(action).passthrough === true);
  for (const action of actions.filter((each) => !isOption(each)).sort((a, b) => isLast(a) - isLast(b)))
    addTerms(action, positionals);
  for (const action of actions) addTerms(action, options);
  const all = [...options, ...positionals];
  return { options, positionals, together: style.traits.dropsEmptyTerms ? all.filter(Boolean) : all };
}

/** The terms with `folded` in the place of the options that may be left out. An alternative to a positional stays. */
export function foldedTerms(
  actions: readonly Action[],
  groups: readonly ExclusiveSet[],
  style: Style,
  folded: string,
): UsageTerms {
  const isNeeded = (action: Action): boolean => action.required || !isOption(action);
  const shownGroups = groups.filter((group) => group.required || group._group_actions.some(isNeeded));
  const grouped = new Set(shownGroups.flatMap((group) => group._group_actions));
  const kept = actions.filter((action) => isNeeded(action) || grouped.has(action) || action.help === SUPPRESS);
  const { options, positionals, together } = usageTerms(kept, shownGroups, style);
  const first = kept.length < actions.length ? [folded] : [];
  return { options: [...first, ...options], positionals, together: [...first, ...together] };
}

/** Packs terms into lines that start at column `margin`. A term that fits no line gets one to itself. */
function pack(terms: readonly string[], margin: number, width: number): string[] {
  const lines: string[] = [];
  let column = Infinity;
  for (const term of terms) {
    const columns = displayWidth(term);
    column += 1 + columns;
    if (column <= width && lines.length > 0) {
      lines[lines.length - 1] += ` ${term}`;
    } else {
      lines.push(term);
      column = margin + columns;
    }
  }
  return lines;
}

/** Everything after the program's name, which starts at column `start`. */
export function layOutUsage(prog: string, terms: UsageTerms, start: number, width: number): string {
  const { options, positionals } = terms;
  const progEnd = start + displayWidth(prog);
  // Each term takes a column at least, so a long list need not be measured.
  if (terms.together.length <= width) {
    const joined = terms.together.join(' ');
    const oneLine = prog && joined ? ` ${joined}` : joined;
    if (progEnd + displayWidth(oneLine) <= width) return oneLine;
  }

  const below = (lines: readonly string[], margin: number): string =>
    lines.reduce((text, line) => `${text}\n${spaces(margin)}${line}`, '');
  if (progEnd > 0.75 * width) {
    const together = pack([...options, ...positionals], start, width);
    const apart = [...pack(options, start, width), ...pack(positionals, start, width)];
    return below(together.length > 1 ? apart : together, start);
  }

  const margin = progEnd + 1;
  const [leading, trailing] = options.length > 0 ? [options, positionals] : [positionals, []];
  const lines = [...pack(leading, margin, width), ...pack(trailing, margin, width)];
  const startsBesideProg = leading[0] !== undefined && margin + displayWidth(leading[0]) <= width;
  return (startsBesideProg ? ` ${lines.shift()}` : '') + below(lines, margin);
}
