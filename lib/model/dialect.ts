// How a parser answers: as which CPython, and in which language.
import type { MessageName } from '../text/messages.js';
import { currentTranslator, type MessageValues, say, type Translator, translating } from '../text/translation.js';
import { DEFAULT_TRAITS, type Traits } from './versions.js';

export interface Dialect {
  readonly traits: Traits;
  readonly translator: Translator | undefined;
}

export const DEFAULT_DIALECT: Dialect = { traits: DEFAULT_TRAITS, translator: undefined };

let traits = DEFAULT_TRAITS;

/** For constructors, whose options are CPython's and so cannot tell them whom they work for. */
export const currentDialect = (): Dialect => ({ traits, translator: currentTranslator() });

export function inDialect<Result>(dialect: Dialect, work: () => Result): Result {
  if (dialect.traits === traits && dialect.translator === currentTranslator()) return work();
  const outer = traits;
  traits = dialect.traits;
  try {
    return translating(dialect.translator, work);
  } finally {
    traits = outer;
  }
}

export const sayIn = ({ translator }: Dialect, name: MessageName, values?: MessageValues): string =>
  translating(translator, () => say(name, values));
