// Writes a parser down as a schema, as it stands now: parents are flattened and later changes to actions are kept.

import { defaultCommandOf } from '../engine/free-strings.js';
import { relationsOf } from '../engine/relations.js';
import { combinedFrom } from '../help/mixing.js';
import { stockFormatterName } from '../help/stock-formatters.js';
import type { Action } from '../model/action.js';
import { SECTION } from '../model/action.js';
import { isSubcommands, subcommandsOf } from '../model/commands.js';
import { SUPPRESS } from '../model/constants.js';
import { mainPrefix } from '../model/define.js';
import { SHARED } from '../model/definitions.js';
import { DEFAULT_DIALECT, sayIn } from '../model/dialect.js';
import { factsOf } from '../model/facts.js';
import { argumentName } from '../model/naming.js';
import { STOCK_ACTIONS } from '../model/stock-actions.js';
import type { ArgumentParser as Parser } from '../parser/argument-parser.js';
import type { _ActionsContainer, _ArgumentGroup, _MutuallyExclusiveGroup } from '../parser/container.js';
import type { _SubParsersAction } from '../parser/subparsers.js';
import { definedOnly } from '../text/objects.js';
import { argumentEntry, type Entry, named, type Spec, written } from './argument-to-schema.js';
import { SCHEMA_VERSION, type StockSubparsers, UNNAMED } from './from-schema.js';
import { encodeValue } from './json-values.js';
import type { Schema } from './schema.js';
import { settingsFor } from './settings.js';

const unless = (value: unknown, usual: unknown): unknown => (value === usual ? undefined : value);
const optionalValue = (value: unknown): unknown => (value === undefined ? undefined : encodeValue(value));

function formatterSpec(formatter: object): unknown {
  const names = (combinedFrom.get(formatter) ?? []).flatMap(formatterSpec);
  const isStockMix = names.length > 0 && names.every((name) => typeof name === 'string');
  return stockFormatterName(formatter) ?? (isStockMix ? names : formatter);
}

function registrySpec(registry: ReadonlyMap<unknown, unknown> | undefined): Spec | undefined {
  return registry && Object.fromEntries([...registry].map(([name, value]) => [name ?? UNNAMED, value]));
}

/** Whether the action is what `add_help` makes, untouched. */
function isAutomaticHelp(action: Action | undefined, parser: Parser): boolean {
  if (!action || STOCK_ACTIONS.get(action.constructor)?.name !== 'help') return false;
  if (!parser._optionals._group_actions.includes(action)) return false;
  const prefix = mainPrefix(parser.prefix_chars);
  const usual = [
    `${prefix}h, ${prefix}${prefix}help`,
    { action: 'help', help: sayIn(parser[SHARED].dialect, 'helpHelp') },
  ];
  const shared = Object.hasOwn(parser._defaults, action.dest);
  const grouped = parser._mutually_exclusive_groups.some((group) => group._group_actions.includes(action));
  const context = {
    prefix_chars: parser.prefix_chars,
    argument_default: undefined,
    _defaults: parser._defaults,
    [SHARED]: parser[SHARED],
  };
  return !shared && !grouped && JSON.stringify(argumentEntry(action, context)) === JSON.stringify(usual);
}

/** A member that lost all its option strings to a later argument is still named when the group is missed. */
function replacedMembers({ _group_actions }: _MutuallyExclusiveGroup, { _actions }: Parser): Spec | undefined {
  const members = _group_actions.filter((member) => member.help !== SUPPRESS || _actions.includes(member));
  const replaced = members.flatMap((member, position) =>
    _actions.includes(member) ? [] : [[position, argumentName(member)]],
  );
  return replaced.length > 0 ? Object.fromEntries(replaced) : undefined;
}

class Writer {
  private readonly names = new Map<_ActionsContainer, string>();
  /** The innermost group of each action. */
  private readonly homes = new Map<Action, _ArgumentGroup>();
  private readonly sections: readonly _ArgumentGroup[];

  constructor(
    private readonly parser: Parser,
    private readonly stock: StockSubparsers,
    private readonly ancestors: readonly Parser[] = [],
  ) {
    relationsOf([parser, ...ancestors]);
    const { _positionals, _optionals, _action_groups, _mutually_exclusive_groups } = parser;
    // A section that was taken out of help can still be reached through its arguments.
    const unlisted = parser._actions
      .map((action) => action[SECTION] as _ArgumentGroup)
      .filter((section) => section?.[SHARED] === parser[SHARED]);
    this.sections = [...new Set([..._action_groups, _positionals, _optionals, ...unlisted])];
    this.names.set(_positionals, '_positionals').set(_optionals, '_optionals');
    for (const group of [...this.sections, ..._mutually_exclusive_groups]) {
      if (!this.names.has(group)) this.names.set(group, `group${this.names.size - 1}`);
      for (const action of group._group_actions) this.homes.set(action, group);
    }
  }

  schema(usual: { prog: string | undefined; color: boolean }): Spec {
    const { parser } = this;
    const { registeredTypes, registeredActions, dialect, helpfulErrors, intermixed } = parser[SHARED];
    const [parent] = this.ancestors;
    const inherited = parent?.[SHARED].dialect ?? DEFAULT_DIALECT;
    const assumed = settingsFor({ style: dialect.style.name, python_version: dialect.traits.version }, parent);
    const defaults = Object.entries(parser._defaults);
    const addsHelp = isAutomaticHelp(parser._actions[0], parser);
    return definedOnly({
      prog: unless(parser.prog, usual.prog),
      usage: parser.usage,
      description: parser.description,
      epilog: parser.epilog,
      formatter_class: unless(formatterSpec(parser.formatter_class), formatterSpec(assumed.formatter_class)),
      prefix_chars: unless(parser.prefix_chars, '-'),
      fromfile_prefix_chars: parser.fromfile_prefix_chars,
      argument_default: optionalValue(parser.argument_default),
      conflict_handler: unless(parser.conflict_handler, 'error'),
      add_help: unless(addsHelp, true),
      allow_abbrev: unless(parser.allow_abbrev, assumed.allow_abbrev),
      exit_on_error: unless(parser.exit_on_error, true),
      suggest_on_error: unless(parser.suggest_on_error, assumed.suggest_on_error),
      color: unless(parser.color, usual.color),
      sources: parser.sources,
      python_version: unless(dialect.traits.version, inherited.traits.version),
      translate: unless(dialect.translator, inherited.translator),
      helpful_errors: unless(helpfulErrors, assumed.helpful_errors),
      intermixed: unless(intermixed, assumed.intermixed),
      style: unless(dialect.style.name, inherited.style.name),
      types: registrySpec(registeredTypes),
      actions: registrySpec(registeredActions),
      groups: named(this.groupEntries()),
      arguments: named(parser._actions.slice(addsHelp ? 1 : 0).map((action) => this.entry(action))),
      defaults:
        defaults.length > 0
          ? Object.fromEntries(defaults.map(([dest, value]) => [dest, encodeValue(value)]))
          : undefined,
    });
  }

  private groupEntries(): Entry[] {
    const { parser } = this;
    const moved = this.sections[0] !== parser._positionals || this.sections[1] !== parser._optionals;
    const sections = this.sections.flatMap((group): Entry[] => {
      const message =
        group === parser._positionals ? 'positionalsTitle' : group === parser._optionals ? 'optionsTitle' : undefined;
      const builtIn = message && sayIn(parser[SHARED].dialect, message);
      const spec = definedOnly({
        title: group.title === builtIn ? undefined : (group.title ?? null),
        description: group.description,
        prefix_chars: builtIn ? undefined : unless(group.prefix_chars, parser.prefix_chars),
        conflict_handler: unless(group.conflict_handler, parser.conflict_handler),
        argument_default: optionalValue(unless(group.argument_default, parser.argument_default)),
        required: parser[SHARED].requiredGroups?.includes(group) || undefined,
        listed: unless(parser._action_groups.includes(group), true),
      });
      return builtIn && !moved && Object.keys(spec).length === 0 ? [] : [[this.names.get(group) as string, spec]];
    });
    const exclusives = parser._mutually_exclusive_groups.map(
      (group): Entry => [
        this.names.get(group) as string,
        definedOnly({
          exclusive: true,
          required: unless(group.required, false),
          group: this.names.get(group._container),
          replaced: replacedMembers(group, parser),
        }),
      ],
    );
    return [...sections, ...exclusives];
  }

  private entry(action: Action): Entry {
    const { parser } = this;
    const usualHome = action.option_strings.length > 0 ? parser._optionals : parser._positionals;
    const home = this.homes.get(action) ?? usualHome;
    const section = (home as Partial<_MutuallyExclusiveGroup>)._container ?? home;
    const context = {
      prefix_chars: section.prefix_chars,
      argument_default: (home === usualHome ? undefined : section.argument_default) ?? parser.argument_default,
      _defaults: parser._defaults,
      [SHARED]: parser[SHARED],
      exclusive: home !== section,
    };
    const [name, spec] = isSubcommands(action) ? this.subcommandsEntry(action) : argumentEntry(action, context);
    return [name, home === usualHome ? spec : { ...spec, group: this.names.get(home) }];
  }

  private subcommandsEntry(action: _SubParsersAction): Entry {
    const { parser } = this;
    const { showsRequiredInPrefix } = parser[SHARED].dialect.traits;
    const hasPrefix = parser._actions
      .slice(0, parser._actions.indexOf(action))
      .some((other) => other.option_strings.length === 0 || (showsRequiredInPrefix && other.required));
    const subcommands = subcommandsOf(action).map(
      ({ name, aliases, deprecated, heading, row, parser: subparser }): Entry => {
        const listing = definedOnly({
          help: row?.help,
          aliases: aliases.length > 0 ? [...aliases] : undefined,
          deprecated: unless(deprecated, false),
          heading,
        });
        const usual = { prog: `${action._prog_prefix} ${name}`, color: parser.color };
        return [name, { ...listing, ...new Writer(subparser, this.stock, [parser, ...this.ancestors]).schema(usual) }];
      },
    );
    const changed = definedOnly({
      default: action.default === parser._defaults[action.dest] ? undefined : encodeValue(action.default),
      choices: action.choices === action._name_parser_map ? undefined : written('choices', action.choices),
    });
    const spec = definedOnly({
      ...factsOf(action).recipe?.options,
      dest: action.dest === SUPPRESS ? SUPPRESS : undefined,
      action: unless(action.constructor, this.stock),
      parser_class: unless(action._parser_class, parser.constructor),
      prog: hasPrefix ? action._prog_prefix : unless(action._prog_prefix, parser.prog),
      required: unless(action.required, false),
      default: defaultCommandOf(action) ?? factsOf(action).recipe?.options.default,
      help: action.help,
      metavar: action.metavar,
      set: Object.keys(changed).length > 0 ? changed : undefined,
      subcommands: named(subcommands) ?? {},
    });
    return [action.dest === SUPPRESS ? 'subcommand' : action.dest, spec];
  }
}

export function schemaOf(parser: Parser, stock: StockSubparsers): Schema {
  return {
    schema_version: SCHEMA_VERSION,
    ...new Writer(parser, stock).schema({ prog: undefined, color: true }),
  };
}
