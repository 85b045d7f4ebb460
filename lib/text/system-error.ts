import { repr, speaksJavaScript } from './repr.js';

const ERRNO: Readonly<Record<string, string>> = {
  EPERM: '1] Operation not permitted',
  ENOENT: '2] No such file or directory',
  EACCES: '13] Permission denied',
  EEXIST: '17] File exists',
  ENOTDIR: '20] Not a directory',
  EISDIR: '21] Is a directory',
  EMFILE: '24] Too many open files',
  EROFS: '30] Read-only file system',
  ENAMETOOLONG: '36] File name too long',
  ELOOP: '40] Too many levels of symbolic links',
};

/** A failure to open or read `path`, as Python on Linux words it. */
export function describeSystemError(error: unknown, path: string): string {
  const { code = '', message, path: opened } = error as { code?: string; message: string; path?: string };
  // Node's own message quotes the path, which the caller may have masked.
  const reason = ERRNO[code] ? `[Errno ${ERRNO[code]}` : opened ? message.replace(opened, () => path) : message;
  return `${speaksJavaScript() ? reason.replace(/^\[Errno \d+\] /, '') : reason}: ${repr(path)}`;
}
