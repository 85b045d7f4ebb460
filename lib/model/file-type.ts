import { openStream, type StreamOptions } from '../host.js';
import { isPlainObject, printAs, repr } from '../text/repr.js';
import { describeSystemError } from '../text/system-error.js';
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

/** A `type` that opens its argument at parse time and gives a stream. `-` is stdin or stdout. */
export class FileType<const Mode extends string = 'r'> {
  /** These two exist only for type inference. */
  declare readonly _opens_files: true;
  declare readonly _mode: Mode;
  /** @internal */
  readonly _options: FileTypeOptions;

  constructor(options?: FileTypeOptions<Mode>);
  constructor(mode: Mode, options?: Omit<FileTypeOptions, 'mode'>);
  constructor(mode: Mode, bufsize: number, options?: Omit<FileTypeOptions, 'mode' | 'bufsize'>);
  constructor(...parts: unknown[]) {
    const named = isPlainObject(parts.at(-1)) ? (parts.pop() as FileTypeOptions) : {};
    const all = { mode: parts[0], bufsize: parts[1], encoding: parts[2], errors: parts[3], ...named };
    checkOptions(all, RULES, 'FileType');
    this._options = Object.fromEntries(
      Object.entries(all).filter(([, value]) => value !== undefined && value !== null),
    );
    streamOptions(this._options);
  }

  /** Opens the file, or throws an `ArgumentTypeError` that says why not. */
  call(path: string): FileStream<Mode> {
    try {
      return openStream(path, streamOptions(this._options)) as FileStream<Mode>;
    } catch (error) {
      throw new ArgumentTypeError(`can't open '${path}': ${describeSystemError(error, path)}`, { cause: error });
    }
  }
}

printAs(FileType.prototype as FileType<string>, ({ _options: { mode = 'r', bufsize = -1, ...named } }) => {
  const keywords = Object.entries(named).map(([key, value]) => `${key}=${repr(value)}`);
  return `FileType(${[repr(mode), ...(bufsize === -1 ? [] : [bufsize]), ...keywords].join(', ')})`;
});
