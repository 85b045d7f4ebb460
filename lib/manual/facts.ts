// What a manual adds to an argument's help: its choices, its default and what it goes with.
import { type Action, type ArgumentParser, BooleanOptionalAction, type HelpFormatter, SUPPRESS } from '../index.js';
import {
  booleanWords,
  defaultShown,
  factsOf,
  helpOf,
  isNegation,
  printable,
  relationsIn,
  requiredGroupsOf,
  type Subcommand,
  shownChoices,
  variablesOf,
} from '../seam/describe.js';
import { oneLine } from '../text/escapes.js';
import type { MessageName } from '../text/messages.js';
import { repr, str } from '../text/repr.js';
import { type Line, listed, phrase } from './lines.js';
import type { Marker } from './passages.js';

const code = (text: string): Line => [{ code: text === oneLine(text) && text !== '' ? text : repr(text) }];

const listing = (name: MessageName, values: readonly Line[]): Line[] =>
  values.length > 0 ? [phrase(name, listed(values))] : [];

const stating = (name: MessageName, holds: boolean | undefined): Line[] => (holds ? [phrase(name)] : []);

const deprecation = (deprecated: boolean | string): Line[] =>
  typeof deprecated === 'string'
    ? listing('deprecatedForFact', [[oneLine(deprecated)]])
    : stating('deprecatedFact', deprecated);

/** For each argument, the others that it names. An inner list holds alternatives. */
type Relations = Map<Action, Named[][]>;

interface Named {
  readonly action: Action;
  /** The name, if that is a switch's `--no-` form. */
  readonly negation?: string | undefined;
}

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
      if (kind === 'requires') this.relate(kind, action, others);
      else
        for (const other of others) {
          this.relate(kind, action, [other]);
          // A conflict holds both ways, but the page of a parser above cannot speak of this one's arguments.
          if (other.holder === parser && !other.negation) this.relate(kind, other.action, [{ action }]);
        }
    }
  }

  of(action: Action): Line[] {
    const choices = factsOf(action).secret ? [] : [...shownChoices(action), ...booleanWords(this.parser, action)];
    return [
      ...stating('requiredFact', action.required && action.option_strings.length > 0),
      ...this.groupFacts(action),
      ...deprecation(action.deprecated && (factsOf(action).deprecation || true)),
      ...listing('choicesFact', choices.map(code)),
      ...listing('defaultFact', this.defaultOf(action)),
      ...listing('requiresFact', this.related('requires', action)),
      ...listing('conflictsFact', this.related('conflicts', action)),
      ...listing('environmentFact', variablesOf(this.parser, action).map(code)),
    ];
  }

  private relate(kind: 'requires' | 'conflicts', action: Action, others: readonly Named[]): void {
    const visible = others.filter((other) => other.action.help !== SUPPRESS);
    const relations = this.relations[kind];
    if (!relations.has(action)) relations.set(action, []);
    if (visible.length > 0) relations.get(action)?.push(visible);
  }

  private nameOf({ action, negation }: Named): string {
    const isPositive = (name: string): boolean =>
      !(action instanceof BooleanOptionalAction && isNegation(action, name));
    return negation ?? action.option_strings.findLast(isPositive) ?? this.formatter._format_action_invocation(action);
  }

  /** The members of each required group that the argument is in. */
  private groupFacts(action: Action): Line[] {
    return requiredGroupsOf(this.parser)
      .filter((members) => members.includes(action))
      .map((members) => members.filter(({ help }) => help !== SUPPRESS))
      .flatMap((members) =>
        listing(
          'anyOfFact',
          members.map((member) => code(this.nameOf({ action: member }))),
        ),
      );
  }

  private related(kind: 'requires' | 'conflicts', action: Action): Line[] {
    const names = (this.relations[kind].get(action) ?? []).map((others) => others.map((other) => this.nameOf(other)));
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

export const commandFacts = ({ isDefault, deprecated }: Subcommand): Line[] => [
  ...stating('defaultCommandFact', isDefault),
  ...deprecation(deprecated),
];
