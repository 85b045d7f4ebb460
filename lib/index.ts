import { HelpFormatter } from './help/formatter.js';
import { combine_formatters } from './help/mixing.js';
import {
  ArgumentDefaultsHelpFormatter,
  MetavarTypeHelpFormatter,
  ParagraphHelpFormatter,
  RawDescriptionHelpFormatter,
  RawTextHelpFormatter,
} from './help/stock-formatters.js';
import { Action } from './model/action.js';
import {
  _UNRECOGNIZED_ARGS_ATTR,
  ONE_OR_MORE,
  OPTIONAL,
  PARSER,
  REMAINDER,
  SUPPRESS,
  ZERO_OR_MORE,
} from './model/constants.js';
import { ArgumentError, ArgumentTypeError } from './model/errors.js';
import { FileType } from './model/file-type.js';
import { Namespace } from './model/namespace.js';
import {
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
import { ArgumentParser } from './parser/argument-parser.js';
import { _ActionsContainer, _ArgumentGroup, _MutuallyExclusiveGroup } from './parser/container.js';
import { _SubParsersAction } from './parser/subparsers.js';

export type { HelpFormatterOptions } from './help/formatter.js';
export type { RegisteredActions, RegisteredTypes } from './inference/argument-options.js';
export type { Infer } from './inference/infer.js';
export type { TypedParser } from './inference/typed-parser.js';
export type { ActionOptions } from './model/action.js';
export type { Choices } from './model/choices.js';
export type { Nargs } from './model/constants.js';
export type { Converter } from './model/converters.js';
export type { ArgumentErrorCode } from './model/errors.js';
export type { ArgumentOptions, GroupOptions as ArgumentGroupOptions } from './parser/container.js';
export type { OptionTuple } from './parser/hooks.js';
export type {
  ActionConstructorOptions,
  ArgumentGroup,
  ArgumentParserOptions,
  SubParser,
  SubparserOptions,
  SubparsersAction,
} from './parser/npm-names.js';
export type { IO } from './parser/output.js';
export type { ParserOptions } from './parser/parser-options.js';
export type { ParseResult } from './parser/recording.js';
export type { SubArgumentParserOptions, SubparsersOptions } from './parser/subparsers.js';
export type { ArgumentSchema, Arguments, CommandSchema, Schema } from './schema/schema.js';
export type { OutputStream } from './text/stream.js';

export {
  _ActionsContainer,
  _AppendAction,
  _AppendConstAction,
  _ArgumentGroup,
  _CountAction,
  _ExtendAction,
  _HelpAction,
  _MutuallyExclusiveGroup,
  _StoreAction,
  _StoreConstAction,
  _StoreFalseAction,
  _StoreTrueAction,
  _SubParsersAction,
  _UNRECOGNIZED_ARGS_ATTR,
  _VersionAction,
  Action,
  ArgumentDefaultsHelpFormatter,
  ArgumentError,
  ArgumentParser,
  ArgumentTypeError,
  BooleanOptionalAction,
  combine_formatters,
  FileType,
  HelpFormatter,
  MetavarTypeHelpFormatter,
  Namespace,
  ONE_OR_MORE,
  OPTIONAL,
  PARSER,
  ParagraphHelpFormatter,
  RawDescriptionHelpFormatter,
  RawTextHelpFormatter,
  REMAINDER,
  SUPPRESS,
  ZERO_OR_MORE,
};

export default {
  _ActionsContainer,
  _AppendAction,
  _AppendConstAction,
  _ArgumentGroup,
  _CountAction,
  _ExtendAction,
  _HelpAction,
  _MutuallyExclusiveGroup,
  _StoreAction,
  _StoreConstAction,
  _StoreFalseAction,
  _StoreTrueAction,
  _SubParsersAction,
  _UNRECOGNIZED_ARGS_ATTR,
  _VersionAction,
  Action,
  ArgumentDefaultsHelpFormatter,
  ArgumentError,
  ArgumentParser,
  ArgumentTypeError,
  BooleanOptionalAction,
  combine_formatters,
  FileType,
  HelpFormatter,
  MetavarTypeHelpFormatter,
  Namespace,
  ONE_OR_MORE,
  OPTIONAL,
  PARSER,
  ParagraphHelpFormatter,
  RawDescriptionHelpFormatter,
  RawTextHelpFormatter,
  REMAINDER,
  SUPPRESS,
  ZERO_OR_MORE,
} as const;
