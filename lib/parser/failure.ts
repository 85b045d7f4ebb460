// Reports a failed parse, with any advice that its argument files gave.
import type { ArgumentError } from '../model/errors.js';
import { expandArgumentFiles } from '../parse/argument-files.js';
import { Parser } from './parser.js';
import { noteError } from './recording.js';

const outermost = (parser: Parser<unknown>): Parser<unknown> =>
  parser._called_by ? outermost(parser._called_by.parser) : parser;

/** Expands argument files, and keeps their advice for `fail`. */
export function expandFiles(parser: Parser<unknown>, texts: readonly string[], prefixes: string): readonly string[] {
  const overridden = parser.convert_arg_line_to_args !== Parser.prototype.convert_arg_line_to_args;
  const convertLine = overridden ? parser.convert_arg_line_to_args.bind(parser) : undefined;
  const expansion = expandArgumentFiles(texts, parser, prefixes, convertLine);
  outermost(parser)._file_hint ??= expansion.hint;
  return expansion.texts;
}

export function fail(parser: Parser<unknown>, error: ArgumentError): void {
  const keeper = outermost(parser);
  if (keeper._file_hint) error.message += ` (${keeper._file_hint})`;
  keeper._file_hint = undefined;
  if (!parser.exit_on_error) throw error;
  noteError(error);
  parser.error(error.message);
}
