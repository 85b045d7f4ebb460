// What a manual adds to an argument's help: its choices, its default and what it goes with.
import { type Action, type ArgumentParser, BooleanOptionalAction, type HelpFormatter, SUPPRESS } from '../index.js';
import {
  booleanWords,
  defaultShown,
  factsOf,
  helpOf,
  printable,
  relationsIn,
  type Subcommand,
  shownChoices,
  variablesOf,
} from '../seam/describe.js';
import { oneLine } from '../text/escapes.js';
import type { MessageName } from '../text/messages.js';
import { repr, str } from '../text/repr.js';
import { say } from '../text/translation.js';
import { type Line, listed, phrase } from './lines.js';
import type { Marker } from './passages.js';

const code = (text: string): Line => [{ code: text === oneLine(text) && text !== '' ? text : repr(text) }];

const listing = (name: MessageName, values: readonly Line[]): Line[] =>
  values.length > 0 ? [phrase(name, listed(values))] : [];

const stating = (name: MessageName, holds: boolean | undefined): Line[] => (holds ? [phrase(name)] : []);

/** For each argument, the others that it names. An inner list holds alternatives. */
type Relations = Map<Action, Action[][]>;

/** The facts about one parser's arguments. */
export class Facts {
  private readonly relations: Record<'requires' | 'conflicts', Relations> = {
    requires: new Map(),
    conflicts: new Map(),
  };

  constructor(
    private readonly parser: ArgumentParser<unknown>,
    private readonly formatter: HelpFormatter,
    private readonly mark: Marker,
  ) {
    for (const { action, kind, others } of relationsIn(parser)) {
      const actions = others.map((other) => other.action);
      if (kind === 'requires') this.relate(kind, action, actions);
      else
        for (const other of others) {
          this.relate(kind, action, [other.action]);
          // A conflict holds both ways, but the page of a parser above cannot speak of this one's arguments.
          if (other.holder === parser) this.relate(kind, other.action, [action]);
        }
    }
  }

  of(action: Action): Line[] {
    const choices = factsOf(action).secret ? [] : [...shownChoices(action), ...booleanWords(this.parser, action)];
    return [
      ...stating('requiredFact', action.required && action.option_strings.length > 0),
      ...stating('deprecatedFact', action.deprecated),
      ...listing('choicesFact', choices.map(code)),
      ...listing('defaultFact', this.defaultOf(action)),
      ...listing('requiresFact', this.related('requires', action)),
      ...listing('conflictsFact', this.related('conflicts', action)),
      ...listing('environmentFact', variablesOf(this.parser, action).map(code)),
    ];
  }

  private relate(kind: 'requires' | 'conflicts', action: Action, others: readonly Action[]): void {
    const visible = others.filter((other) => other.help !== SUPPRESS);
    const relations = this.relations[kind];
    if (!relations.has(action)) relations.set(action, []);
    if (visible.length > 0) relations.get(action)?.push(visible);
  }

  private related(kind: 'requires' | 'conflicts', action: Action): Line[] {
    const nameOf = (other: Action): string =>
      other.option_strings.at(-1) ?? this.formatter._format_action_invocation(other);
    const names = (this.relations[kind].get(action) ?? []).map((others) => others.map(nameOf));
    const distinct = new Map(names.map((alternatives) => [alternatives.join(' '), alternatives]));
    return Array.from(distinct.values(), (alternatives) => listed(alternatives.map(code), ' | '));
  }

  /** Nothing if its help has said it already. */
  private defaultOf(action: Action): Line[] {
    const shown = defaultShown(action);
    const template = action.help?.trim() ? this.formatter._get_help_string(action) : '';
    if (typeof shown === 'string') {
      const text = oneLine(shown);
      const wasAdded = template !== action.help && oneLine(helpOf(action, this.formatter)).includes(text);
      return text === '' || wasAdded ? [] : [this.mark(text)];
    }
    const value = action.default;
    if (!shown || template.includes('%(default)')) return [];
    if (value === undefined || value === SUPPRESS || typeof value === 'function') return [];
    const isFlag = action.nargs === 0 && !(action instanceof BooleanOptionalAction);
    const isObvious = isFlag || action.required || (Array.isArray(value) && value.length === 0);
    return isObvious && !factsOf(action).show_default ? [] : [code(str(printable(action, value)))];
  }
}

export function commandFacts({ isDefault, deprecated }: Subcommand, summary: string): Line[] {
  // Dispatch marks the default in the summary.
  const isMarked = summary.includes(say('defaultCommand', '').trim());
  return [...stating('defaultCommandFact', isDefault && !isMarked), ...stating('deprecatedFact', deprecated)];
}
