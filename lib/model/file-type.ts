import { printAs } from '../text/objects.js';
import { describeFileType, fileOptions, openFile } from './file-streams.js';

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
  constructor(mode: Mode, bufsize: number, encoding: string, errors?: 'replace');
  constructor(...parts: unknown[]) {
    this._options = fileOptions(parts);
  }

  /** Opens the file, or throws an `ArgumentTypeError` that says why not. */
  call(path: string): FileStream<Mode> {
    return openFile(path, this._options) as FileStream<Mode>;
  }
}

printAs(FileType.prototype, ({ _options }) => describeFileType(_options));
