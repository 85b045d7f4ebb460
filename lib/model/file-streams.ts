// Python's `open()` arguments as Node streams.
import { openStream, type StreamOptions } from '../host.js';
import { isPlainObject } from '../text/objects.js';
import { repr } from '../text/repr.js';
import { describeSystemError } from '../text/system-error.js';
import { checkOptions, NUMBER, type OptionRules, STRING } from './check-options.js';
import { ArgumentTypeError, DefinitionError } from './errors.js';

import type { FileTypeOptions } from './file-type.js';

const RULES: OptionRules = {
  mode: STRING,
  bufsize: NUMBER,
  encoding: STRING,
  errors: { expected: "'replace'", accepts: (value) => value === 'replace' },
};

const ENCODINGS: ReadonlyMap<string, BufferEncoding> = new Map([
  ['utf8', 'utf8'],
  ['utf16le', 'utf16le'],
  ['latin1', 'latin1'],
  ['iso88591', 'latin1'],
  ['ascii', 'ascii'],
]);

function streamOptions({ mode = 'r', bufsize = -1, encoding }: FileTypeOptions): StreamOptions {
  const access = mode.replace(/[bt]/, '');
  if (!/^[rwax]\+?$/.test(access)) throw new DefinitionError(`FileType: invalid mode: ${repr(mode)}`);
  const binary = mode.includes('b');
  if (binary && encoding) throw new DefinitionError("FileType: binary mode doesn't take an encoding");
  const known = ENCODINGS.get((encoding ?? 'utf8').toLowerCase().replace(/[-_]/g, ''));
  if (!known) throw new DefinitionError(`FileType: streams do not support the encoding ${repr(encoding)}`);
  return {
    flags: access.replace('x', 'wx'),
    encoding: binary ? undefined : known,
    highWaterMark: bufsize > 1 ? bufsize : undefined,
  };
}

/** From the arguments of `new FileType(...)`. */
export function fileOptions(parts: unknown[]): FileTypeOptions {
  const named = isPlainObject(parts.at(-1)) ? (parts.pop() as FileTypeOptions) : {};
  const all = { mode: parts[0], bufsize: parts[1], encoding: parts[2], errors: parts[3], ...named };
  checkOptions(all, RULES, 'FileType');
  const options = Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined && value !== null));
  streamOptions(options);
  return options;
}

export function openFile(path: string, options: FileTypeOptions): unknown {
  try {
    return openStream(path, streamOptions(options));
  } catch (error) {
    throw new ArgumentTypeError(`can't open '${path}': ${describeSystemError(error, path)}`, { cause: error });
  }
}

export function describeFileType({ mode = 'r', bufsize = -1, ...named }: FileTypeOptions): string {
  const keywords = Object.entries(named).map(([key, value]) => `${key}=${repr(value)}`);
  return `FileType(${[repr(mode), ...(bufsize === -1 ? [] : [bufsize]), ...keywords].join(', ')})`;
}
