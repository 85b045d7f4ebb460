// The options that a subcommand takes on behalf of the parsers above it.
import type { Action } from '../model/action.js';
import { type Definitions, isNegativeNumber, SHARED } from '../model/definitions.js';
import { factsOf } from '../model/facts.js';
import type { OptionSyntax } from './options.js';

export interface InheritedOption {
  readonly action: Action;
  /** The option strings that the subcommand, or a nearer ancestor, does not use for another option. */
  readonly names: readonly string[];
  /** The index of the ancestor that declares the option. If several share it through `parents`, the nearest counts. */
  readonly distance: number;
  /** Whether that ancestor allows abbreviations. */
  readonly abbreviates: boolean;
}

/** The global options that `parser` inherits, the outermost ancestor's first. `ancestors` starts with the nearest. */
export function globalOptions(parser: Definitions, ancestors: readonly OptionSyntax[]): InheritedOption[] {
  const found = new Map<Action, InheritedOption>();
  const claimed = new Map<string, Action>();
  ancestors.forEach((ancestor, distance) => {
    if (!ancestor[SHARED].hasGlobals) return;
    for (const action of ancestor._actions.filter((each) => factsOf(each).global && !found.has(each))) {
      const names = action.option_strings.filter(
        (name) =>
          ancestor._option_string_actions[name] === action &&
          (parser._option_string_actions[name] ?? claimed.get(name) ?? action) === action,
      );
      for (const name of names) claimed.set(name, action);
      found.set(action, { action, names, distance, abbreviates: ancestor.allow_abbrev });
    }
  });
  return [...found.values()].sort((a, b) => b.distance - a.distance);
}

/**
 * The ancestors' flags in a default command's first string. No command name separates the two parsers' options, so a
 * cluster such as `-vx` may hold flags of both.
 */
export function optionsInCluster(
  text: string,
  parser: Definitions,
  ancestors: readonly Definitions[],
): InheritedOption[] {
  const all =
    text.length > 2 && text[1] !== text[0] ? Array.from(new Set(text.slice(1)), (letter) => text[0] + letter) : [];
  const valued = all.findIndex((name) => (parser._option_string_actions[name] ?? { nargs: 0 }).nargs !== 0);
  const names = valued < 0 ? all : all.slice(0, valued);
  return ancestors.flatMap(({ _option_string_actions }, distance) =>
    names.flatMap((name) => {
      const action = _option_string_actions[name];
      return action && !factsOf(action).global ? { action, names: [name], distance, abbreviates: true } : [];
    }),
  );
}

/** Adds the inherited options to the parser's syntax. The parser's own option strings keep their meaning. */
export function withInheritedOptions(
  parser: OptionSyntax,
  inherited: readonly Omit<InheritedOption, 'distance'>[],
): OptionSyntax {
  if (inherited.length === 0) return parser;
  const { allow_abbrev, _actions, _mutually_exclusive_groups, _defaults, _negative_number_matcher } = parser;
  const table: Record<string, Action> = Object.assign(Object.create(null), parser._option_string_actions);
  for (const { action, names } of inherited) for (const name of names) table[name] ??= action;
  const names = inherited.flatMap((option) => option.names);
  const hasNegativeOption =
    parser[SHARED].hasNegativeOption || names.some((name) => isNegativeNumber(_negative_number_matcher, name));
  return {
    prefix_chars: [...new Set([...parser.prefix_chars, ...names.map((name) => name.charAt(0))])].join(''),
    allow_abbrev,
    unabbreviated: new Set(inherited.flatMap(({ action, abbreviates }) => (abbreviates ? [] : action))),
    _actions,
    _option_string_actions: table,
    _mutually_exclusive_groups,
    _defaults,
    _negative_number_matcher,
    [SHARED]: { ...parser[SHARED], hasNegativeOption },
  };
}
