// The classes of parsers, for both ways of writing a port.
import { type ActionDefinition, attribute, type ParserDefinition, parserWithId, tagged } from '../recording.js';
import { type Item, property } from './code.js';
import type { Module } from './module.js';
import { stubCode } from './stubs.js';

export const className = (module: Module, parser: ParserDefinition | undefined): string =>
  parser?.class ? stubCode(module, parser.class, { hint: 'Parser' }) : module.use('ArgumentParser');

/** Subparsers get their parent's class unless they are told otherwise. */
export function parserClassItems(
  module: Module,
  parent: ParserDefinition | undefined,
  action: ActionDefinition,
): Item[] {
  const commands = (action.commands ?? []).map((each) => ({
    ...each,
    parser: parserWithId(module.recording, each.parser),
  }));
  // One class serves them all, and it is safer to throw for too many than for too few.
  const chosen = (commands.find(({ parser }) => parser.class) ?? commands[0])?.parser;
  const comments = commands
    .filter(({ parser }) => parser.class?.index !== chosen?.class?.index)
    .map(({ name, parser }) =>
      module.leave(name, `in Python, the parser of ${name} is a ${className(module, parser)}`),
    );
  const isInherited = !chosen || (chosen.class?.index === parent?.class?.index && comments.length === 0);
  return isInherited ? [] : [property('parser_class', className(module, chosen), comments)];
}

/** `add_subparsers` would call the formatter to work out `prog`, and a stub would then throw on import. */
export const hasStubFormatter = (parser: ParserDefinition | undefined): boolean =>
  Boolean(parser && tagged(attribute(parser, 'formatter_class'), 'stub'));
