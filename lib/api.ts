export { combine_formatters } from './help/combine.js';
export { HelpFormatter } from './help/formatter.js';
export {
  ArgumentDefaultsHelpFormatter,
  MetavarTypeHelpFormatter,
  RawDescriptionHelpFormatter,
  RawTextHelpFormatter,
} from './help/stock-formatters.js';
export { Action } from './model/action.js';
export { ONE_OR_MORE, OPTIONAL, PARSER, REMAINDER, SUPPRESS, ZERO_OR_MORE } from './model/constants.js';
export { ArgumentError, ArgumentTypeError } from './model/errors.js';
export { FileType } from './model/file-type.js';
export { Namespace } from './model/namespace.js';
export {
  _AppendAction,
  _AppendConstAction,
  _CountAction,
  _ExtendAction,
  _HelpAction,
  _StoreAction,
  _StoreConstAction,
  _StoreFalseAction,
  _StoreTrueAction,
  _VersionAction,
  BooleanOptionalAction,
} from './model/stock-actions.js';
export { _ArgumentGroup, _MutuallyExclusiveGroup } from './parser/container.js';
export { _SubParsersAction } from './parser/subparsers.js';
export { ArgumentParser } from './schema/argument-parser.js';
