// As in CPython, help and metavars that could not be formatted are refused when they are defined.
import { checkHelp, checkMetavarCount } from '../help/placeholders.js';
import { stockFormatterName } from '../help/stock-formatters.js';
import type { Action } from '../model/action.js';
import { hasDoubtfulHelp, PrintingParser } from './printing-parser.js';

export function checkFormats(parser: PrintingParser, action: Action): void {
  // Making a formatter is slow, but a custom one may have rules of its own.
  const isStock =
    stockFormatterName(parser.formatter_class) && parser._get_formatter === PrintingParser.prototype._get_formatter;
  const formatter = isStock ? undefined : parser._get_formatter();
  if (typeof action.metavar === 'object') {
    if (formatter) formatter._format_args(action, '');
    else checkMetavarCount(action.nargs, action.metavar.length);
  }
  if (hasDoubtfulHelp(action)) checkHelp(action, parser.prog, formatter);
}
