// What the types of npm `argparse` 2 and 3 call ours, so that code written for those compiles.
import type { ActionOptions } from '../model/action.js';
import type { _ActionsContainer } from './container.js';
import type { ParserOptions } from './parser-options.js';
import type { _SubParsersAction, SubparsersOptions } from './subparsers.js';

/** Whatever arguments can be added to: a group, or a parser. */
export type ArgumentGroup = _ActionsContainer;
/** What `add_subparsers` returns. */
export type SubParser = _SubParsersAction;
/** What `add_subparsers` returns. */
export type SubparsersAction = _SubParsersAction;
/** The same as `ParserOptions`. */
export type ArgumentParserOptions = ParserOptions;
/** The same as `SubparsersOptions`. */
export type SubparserOptions = SubparsersOptions;
/** The same as `ActionOptions`. */
export type ActionConstructorOptions = ActionOptions;
