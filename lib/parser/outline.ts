// What a parser's help shows besides its own arguments: global options from above, and variables.

import { globalOptions } from '../engine/inherited-options.js';
import { areTwins } from '../engine/slots.js';
import type { Action } from '../model/action.js';
import type { ExclusiveSet } from '../model/definitions.js';
import { factsOf } from '../model/facts.js';
import { ancestorsOf, type Parser, sourcesOf } from './state.js';

/** The environment variables that the parser's sources read for an argument. */
export function variablesOf(parser: Parser, action: Action): string[] {
  const sources = sourcesOf(parser);
  const chain = [parser, ...ancestorsOf(parser)];
  const isOwn = !factsOf(action).global || parser._actions.includes(action);
  // Help may show a copy of a global option, so the parser that declares it is found by its dest.
  const declares = ({ _actions }: Parser): boolean =>
    _actions.some(
      (each) => each.dest === action.dest && factsOf(each).global && areTwins(each, action) && each.env === action.env,
    );
  const below = isOwn ? [] : chain.slice(0, Math.max(chain.slice(1).findIndex(declares), 0) + 1);
  const inner = below.flatMap(({ _actions }) => _actions.filter(({ dest }) => dest === action.dest));
  return sources?.[0]?._hook.variables(sources, action, inner) ?? [];
}

/** An argument, and the parser that holds its value. */
export interface HeldArgument {
  readonly holder: Parser;
  readonly action: Action;
}

/** The global options from above that have a name left here. `shown` is a copy if one has lost a name. */
export function inheritedOptionsOf(parser: Parser): (HeldArgument & { readonly shown: Action })[] {
  const ancestors = ancestorsOf(parser);
  return globalOptions(parser, ancestors).flatMap(({ action, names, distance }) => {
    if (names.length === 0) return [];
    const shown =
      names.length === action.option_strings.length
        ? action
        : Object.assign(Object.create(Object.getPrototypeOf(action)), action, { option_strings: names });
    return { holder: ancestors[distance] as Parser, action, shown };
  });
}

/** Those of them that the parser lacks itself, as its help shows them. */
export const globalActionsOf = (parser: Parser): Action[] =>
  inheritedOptionsOf(parser).flatMap(({ action, shown }) => (parser._actions.includes(action) ? [] : shown));

/** The arguments and exclusive groups that its usage shows. */
export function usageOf(parser: Parser): [readonly Action[], readonly ExclusiveSet[]] {
  const globals = globalActionsOf(parser);
  if (globals.length === 0) return [parser._actions, parser._mutually_exclusive_groups];
  const groups = [...ancestorsOf(parser), parser].flatMap((each) => each._mutually_exclusive_groups);
  return [[...parser._actions, ...globals], groups];
}
