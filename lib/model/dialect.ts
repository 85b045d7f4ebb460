// How a parser answers: as which CPython, in which style, and in which language.

import { currentFrame, inFrame } from '../text/frame.js';
import type { MessageName } from '../text/messages.js';
import { type MessageValues, say, type Translator } from '../text/translation.js';
import { type Style, styleOf } from './styles.js';
import { DEFAULT_TRAITS, type Traits } from './versions.js';

export interface Dialect {
  readonly traits: Traits;
  readonly style: Style;
  readonly translator: Translator | undefined;
}

export const DEFAULT_DIALECT: Dialect = { traits: DEFAULT_TRAITS, style: styleOf('python'), translator: undefined };

/** For constructors, whose options are CPython's and so cannot tell them whom they work for. */
export const currentDialect = (): Dialect => currentFrame().dialect ?? DEFAULT_DIALECT;

export const inDialect = <Result>(dialect: Dialect, work: () => Result): Result =>
  dialect === currentDialect() ? work() : inFrame({ ...currentFrame(), dialect }, work);

export const sayIn = (dialect: Dialect, name: MessageName, values?: MessageValues): string =>
  inDialect(dialect, () => say(name, values));
