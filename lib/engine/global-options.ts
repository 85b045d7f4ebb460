// `global: true`: the options that a subcommand takes on behalf of the parsers above it.
import type { Action } from '../model/action.js';
import { type Definitions, isNegativeNumber, SHARED } from '../model/definitions.js';
import { extrasOf } from '../model/extra-options.js';
import type { OptionSyntax } from './options.js';

export interface GlobalOption {
  readonly action: Action;
  /** Its option strings, less those that mean something else nearer by. */
  readonly names: readonly string[];
  /** The index of the ancestor that holds its value. Of several that share it through `parents`, the outermost. */
  readonly level: number;
}

/** `ancestors` start with the nearest. The result starts with the outermost's options. */
export function globalOptions(parser: Definitions, ancestors: readonly Definitions[]): GlobalOption[] {
  const found = new Map<Action, GlobalOption>();
  const claimed = new Map<string, Action>();
  ancestors.forEach((ancestor, level) => {
    if (!ancestor[SHARED].hasExtras) return;
    for (const action of ancestor._actions.filter((each) => extrasOf(each).global)) {
      const names = action.option_strings.filter(
        (name) =>
          ancestor._option_string_actions[name] === action &&
          (parser._option_string_actions[name] ?? claimed.get(name) ?? action) === action,
      );
      for (const name of names) claimed.set(name, action);
      found.set(action, { action, names, level });
    }
  });
  return [...found.values()].sort((a, b) => b.level - a.level);
}

/** The parser's syntax with those options in it. */
export function withGlobalOptions(parser: OptionSyntax, globals: readonly GlobalOption[]): OptionSyntax {
  if (globals.length === 0) return parser;
  const { allow_abbrev, _actions, _mutually_exclusive_groups, _defaults, _negative_number_matcher } = parser;
  const table: Record<string, Action> = Object.assign(Object.create(null), parser._option_string_actions);
  for (const { action, names } of globals) for (const name of names) table[name] = action;
  const names = globals.flatMap((option) => option.names);
  const hasNegativeOption =
    parser[SHARED].hasNegativeOption || names.some((name) => isNegativeNumber(_negative_number_matcher, name));
  return {
    prefix_chars: [...new Set([...parser.prefix_chars, ...names.map((name) => name.charAt(0))])].join(''),
    allow_abbrev,
    _actions,
    _option_string_actions: table,
    _mutually_exclusive_groups,
    _defaults,
    _negative_number_matcher,
    [SHARED]: { ...parser[SHARED], hasNegativeOption },
  };
}
