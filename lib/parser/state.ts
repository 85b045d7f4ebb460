// What a parser knows beyond CPython's attributes.

import type { OptionSyntax } from '../engine/options.js';
import type { Level } from '../engine/record.js';
import { relationsOf } from '../engine/relations.js';
import type { Action } from '../model/action.js';
import { SHARED } from '../model/definitions.js';
import { currentFrame } from '../text/frame.js';
import type { ArgumentParser } from './argument-parser.js';
import type { Source } from './parser-options.js';

/** A parser, whatever its result. */
export type Parser = ArgumentParser<unknown>;

/** @internal */
export const STATE: unique symbol = Symbol('state');

export class ParserState {
  /** The parser that this parser is a subcommand of. */
  parent: Parser | undefined = undefined;
  /** The subcommand's row in its parent's help, if the row's text stands in for a description. */
  row: Action | undefined = undefined;
  /** A subcommand's `heading`, if that has reached the base class's constructor. */
  heading: string | null | undefined = undefined;
  /** Whether its groups and actions have been searched for private names that do nothing here. */
  hasCheckedParts = false;
  /** The private names that it and its subcommands have warned of. */
  warnedNames: Set<string> | undefined = undefined;
}

/** The parser's level in the running parse, if the parser has a level there. */
export function levelOf(parser: Parser): Level | undefined {
  const { level } = currentFrame();
  return level?.parser === parser ? level : level?.parse.levels.findLast((each) => each.parser === parser);
}

/** With `parents`, several parsers share one subcommand. During a parse, its parent is the one that runs it. */
function parentOf(parser: Parser): Parser | undefined {
  const { entry } = currentFrame();
  const above = (entry?.parser === parser ? entry : levelOf(parser))?.parent;
  return (above?.parser as Parser | undefined) ?? parser[STATE].parent;
}

/** The parsers of which this one is a subcommand, the nearest first. */
export function ancestorsOf(parser: Parser): Parser[] {
  const ancestors: Parser[] = [];
  for (let each = parentOf(parser); each && !ancestors.includes(each); each = parentOf(each)) ancestors.push(each);
  return ancestors;
}

/** The parser's own sources, or else the nearest ancestor's. */
export const sourcesOf = (parser: Parser): readonly Source[] | undefined =>
  parser.sources ?? (parentOf(parser) && ancestorsOf(parser).find(({ sources }) => sources)?.sources);

/** The parser's options. During a parse, a subcommand's inherited options are included. */
export const syntaxOf = (parser: Parser): OptionSyntax => levelOf(parser)?.syntax ?? parser;

/** A name in `requires` or `conflicts` may come before its argument, so it is checked when the parser is used. */
export function checkRelationNames(parser: Parser): void {
  if (parser[SHARED].hasExtras) relationsOf([parser, ...ancestorsOf(parser)]);
}
