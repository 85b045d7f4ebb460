// From YAML text to the yaml package's documents. Its own `parseAllDocuments` builds the whole tree before any fault
// shows, which for a megabyte of `[` takes more memory than a small heap has.
import type { Composer, CST, Document, YAMLError } from 'yaml';
import type { ArgumentError } from '../../../index.js';
import { say } from '../../../text/translation.js';
import { syntaxError } from './pasted.js';
import { MAX_DEPTH, type TextFile } from './text-file.js';

export type Library = typeof import('yaml');

/** The parser's stack also holds the document, the top level and the value that is being read. */
const MAX_STACK = MAX_DEPTH + 3;

/** A no-break space that indents, or stands beside a key or a dash. YAML takes it for text, and the structure is lost. */
const FALSE_SPACE = /^(?:[\w.-]+:|-)?\xa0|^[\w.-]+\xa0+$/;

function startsLine(text: string, offset: number): boolean {
  let start = offset;
  while (text[start - 1] === ' ') start--;
  return start === 0 || text[start - 1] === '\n';
}

/** The parser's tokens, up to the first that is an error. */
function* tokensOf(yaml: Library, file: TextFile): Generator<CST.Token> {
  const parser = new yaml.Parser();
  for (const lexeme of new yaml.Lexer().lex(file.text)) {
    const isFalseSpace = FALSE_SPACE.test(lexeme) && parser.stack.at(-1)?.type !== 'block-scalar';
    if (isFalseSpace && startsLine(file.text, parser.offset)) throw file.errorAt(parser.offset, say('pastedSpace'));
    for (const token of parser.next(lexeme)) {
      yield token;
      if (token.type === 'error') return;
    }
    if (parser.stack.length > MAX_STACK) throw file.error(say('configTooDeep'));
  }
  yield* parser.end();
}

function refusal(file: TextFile, { code, message, pos }: YAMLError): ArgumentError {
  if (/call stack/i.test(message)) return file.error(say('configTooDeep'));
  if (code === 'TAG_RESOLVE_FAILED') return file.errorAt(pos[0], say('yamlTag'));
  // Cut the message at its colon: the rest quotes the file, which may hold secrets.
  return syntaxError(file, pos[0], say('yamlInvalid', message.replace(/(?<=\w): .*/s, '')));
}

/**
 * Stops the composer at its first fault, because a million faults would fill the heap. The composer has no public way
 * to stop. If this private hook goes away, a bad file only takes longer.
 */
function stopAtFirstFault(composer: Composer, file: TextFile): void {
  const hooks = composer as unknown as { onError(...details: unknown[]): void };
  const record = hooks.onError;
  hooks.onError = (...details: unknown[]): void => {
    record.apply(composer, details);
    const [fault] = composer.streamInfo().errors;
    if (fault) throw refusal(file, fault);
  };
}

/** Gives each document once it is known to be valid. */
export function* documentsOf(yaml: Library, file: TextFile): Generator<Document.Parsed> {
  const composer = new yaml.Composer({ intAsBigInt: true, uniqueKeys: false });
  stopAtFirstFault(composer, file);
  for (const document of composer.compose(tokensOf(yaml, file))) {
    if (document.errors[0]) throw refusal(file, document.errors[0]);
    yield document;
  }
  const [fault] = composer.streamInfo().errors;
  if (fault) throw refusal(file, fault);
}
