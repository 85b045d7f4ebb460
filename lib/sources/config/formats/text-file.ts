// A file of settings as text, and the errors that name it.
import { readFile } from '../../../host/files.js';
import { loadPeer, type PeerLoader } from '../../../host/optional-peers.js';
import type { ArgumentError } from '../../../index.js';
import { usageError } from '../../../seam/parse.js';
import { decodeText } from '../../../text/decode.js';
import { escapeCharacter } from '../../../text/repr.js';
import { describeSystemError } from '../../../text/system-error.js';
import { say } from '../../../text/translation.js';

export const MAX_BYTES = 2 ** 20;
/** How deeply lists and tables may nest, so that no walk over them overflows the stack. */
export const MAX_DEPTH = 1000;

/** Escapes control characters, because paths and libraries' messages are printed to a terminal. */
export const withoutControls = (text: string): string => text.replace(/[\0-\x1f\x7f-\x9f]/g, escapeCharacter);

const configError = (message: string): ArgumentError =>
  usageError({ code: 'config_file', message: withoutControls(message) });

export const fileError = (path: string, message: string): ArgumentError =>
  configError(say('inFile', { path, message }));

export class TextFile {
  /** The file's text, with every line ending turned into `\n`. */
  readonly text: string;

  constructor(readonly path: string) {
    let bytes: Uint8Array | undefined;
    try {
      ({ bytes } = readFile(path, MAX_BYTES));
    } catch (error) {
      throw configError(say('configUnreadable', describeSystemError(error, path)));
    }
    if (!bytes) throw this.error(say('configTooLarge'));
    const decoded = decodeText(bytes);
    if (decoded.fault !== undefined) throw this.error(decoded.fault);
    this.text = decoded.text.replace(/\r\n?/g, '\n');
  }

  error(message: string): ArgumentError {
    return fileError(this.path, message);
  }

  errorInLine(line: number, message: string): ArgumentError {
    return configError(say('atLine', { path: this.path, line, message }));
  }

  errorAt(offset: number, message: string): ArgumentError {
    return this.errorInLine(this.text.slice(0, offset).split('\n').length, message);
  }

  /** Loads the optional package that reads the file's format. */
  library<Library>(name: string, load: PeerLoader<Library>): Library {
    const { path } = this;
    let library: Library | undefined;
    try {
      library = loadPeer(name, load);
    } catch (error) {
      throw configError(say('packageBroken', { path, name, reason: String(error).split('\n')[0] }));
    }
    if (!library) throw configError(say('packageMissing', { path, name }));
    return library;
  }
}
