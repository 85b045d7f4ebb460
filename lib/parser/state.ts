// What a parser knows beyond CPython's attributes.

import type { Expander } from '../engine/argument-files.js';
import type { OptionSyntax } from '../engine/options.js';
import type { Call, Outcome } from '../engine/outcome.js';
import { relationsOf } from '../engine/relations.js';
import { SHARED } from '../model/definitions.js';
import type { OutputStream } from '../text/stream.js';
import type { ArgumentParser } from './argument-parser.js';
import type { Source } from './parser-options.js';

/** A parser, whatever its result. */
export type Parser = ArgumentParser<unknown>;

/** @internal */
export const STATE: unique symbol = Symbol('state');

/** A parse that is going to refuse what no argument took. */
export interface StrictParse {
  outcome: Outcome | undefined;
}

export class ParserState {
  /** While it runs as a subcommand. */
  call: Call | undefined = undefined;
  /** While it parses. */
  outcome: Outcome | undefined = undefined;
  strict: StrictParse | undefined = undefined;
  expander: Expander | undefined = undefined;
  /** The stream that the text being formatted is for. */
  target: OutputStream | undefined = undefined;
  /** Whether its groups and actions have been searched for private names that do nothing here. */
  hasCheckedParts = false;
  /** The private names that it and its subcommands have warned of. */
  warnedNames: Set<string> | undefined = undefined;

  /** `parent` is the parser of which this one is a subcommand. */
  constructor(public parent: Parser | undefined) {}
}

let adopter: Parser | undefined;

/** Tells the constructors that run in `make` whose subcommand they are making. Their options may be a subclass's own. */
export function asSubcommandOf<Made>(parent: Parser | undefined, make: () => Made): Made {
  const outer = adopter;
  adopter = parent;
  try {
    return make();
  } finally {
    adopter = outer;
  }
}

export const parentToBe = (): Parser | undefined => adopter;

/** Its own sources, or those that it inherits. */
export function sourcesOf(parser: Parser): readonly Source[] | undefined {
  const { parent } = parser[STATE];
  return parser.sources ?? (parent && sourcesOf(parent));
}

/** The parsers of which this one is a subcommand, the nearest first. */
export function ancestorsOf(parser: Parser): Parser[] {
  const ancestors: Parser[] = [];
  for (let each = parser[STATE].parent; each && !ancestors.includes(each); each = each[STATE].parent)
    ancestors.push(each);
  return ancestors;
}

/** Its options, and during a parse as a subcommand the global ones too. */
export const syntaxOf = (parser: Parser): OptionSyntax => parser[STATE].outcome?.syntax ?? parser;

/** A name in `requires` or `conflicts` may come before its argument, so it is checked when the parser is used. */
export function checkRelationNames(parser: Parser): void {
  if (parser[SHARED].hasExtras) relationsOf([parser, ...ancestorsOf(parser)]);
}
