// Python's `open()` arguments as Node streams.
import { openStream, type StreamOptions } from '../host/files.js';
import { isPlainObject, printAs } from '../text/objects.js';
import { repr } from '../text/repr.js';
import { describeSystemError } from '../text/system-error.js';
import { say } from '../text/translation.js';
import { checkOptions, NUMBER, type OptionRules, STRING } from './check-options.js';
import { ArgumentTypeError, DefinitionError } from './errors.js';

// biome-ignore lint/suspicious/noTsIgnore: whether the import fails depends on the user's project
/** @ts-ignore Without Node's types this is `any`, which is better than an error in code that opens no file. */
export type FileStream<Mode> = Mode extends `${string}r${string}`
  ? import('node:stream').Readable
  : import('node:stream').Writable;

export interface FileTypeOptions<Mode extends string = string> {
  /** One of `r`, `w`, `a` and `x`, then `b` for bytes. */
  mode?: Mode | undefined;
  /** The stream's buffer size in bytes. */
  bufsize?: number | undefined;
  /** UTF-8 (the default), UTF-16-LE, Latin-1 or ASCII. */
  encoding?: string | undefined;
  /** Streams always replace what they cannot decode. */
  errors?: 'replace' | undefined;
}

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
function fileOptions(parts: unknown[]): FileTypeOptions {
  const named = isPlainObject(parts.at(-1)) ? (parts.pop() as FileTypeOptions) : {};
  const all = { mode: parts[0], bufsize: parts[1], encoding: parts[2], errors: parts[3], ...named };
  checkOptions(all, RULES, 'FileType');
  const options = Object.fromEntries(Object.entries(all).filter(([, value]) => value !== undefined && value !== null));
  streamOptions(options);
  return options;
}

/** @internal */
export const FILE_OPTIONS: unique symbol = Symbol('options');

/** A `type` that opens its argument at parse time and gives a stream. `-` is stdin or stdout. */
export class FileType<const Mode extends string = 'r'> {
  /** These two exist only for type inference. */
  declare readonly _opens_files: true;
  declare readonly _mode: Mode;
  /** @internal */
  readonly [FILE_OPTIONS]: FileTypeOptions;

  constructor(options?: FileTypeOptions<Mode>);
  constructor(mode: Mode, options?: Omit<FileTypeOptions, 'mode'>);
  constructor(mode: Mode, bufsize: number, options?: Omit<FileTypeOptions, 'mode' | 'bufsize'>);
  constructor(mode: Mode, bufsize: number, encoding: string, errors?: 'replace');
  constructor(...parts: unknown[]) {
    this[FILE_OPTIONS] = fileOptions(parts);
  }

  /** Opens the file, or throws an `ArgumentTypeError` that says why not. */
  call(path: string): FileStream<Mode> {
    try {
      return openStream(path, streamOptions(this[FILE_OPTIONS])) as FileStream<Mode>;
    } catch (cause) {
      const error = describeSystemError(cause, path);
      throw new ArgumentTypeError(say('cannotOpen', { filename: path, error }), { cause });
    }
  }
}

printAs(FileType.prototype, (type) => {
  const { mode = 'r', bufsize = -1, ...named } = type[FILE_OPTIONS];
  const keywords = Object.entries(named).map(([key, value]) => `${key}=${repr(value)}`);
  return `FileType(${[repr(mode), ...(bufsize === -1 ? [] : [bufsize]), ...keywords].join(', ')})`;
});
