// Compares Python's dates, durations, decimals and the like with what a port would evidently hold them in.
import type { Counterpart } from '../recording.js';

/** A date without a zone is right as UTC and as local time. Python counts microseconds, and a Date does not. */
function isSameMoment(text: string, port: Date): boolean {
  const moment = text.includes('T') ? text : `${text}T00:00:00`;
  return [moment, `${moment}Z`].some((each) => Date.parse(each) === port.getTime());
}

/** `9:00`, `09:00:00` and `09:00:00.000` are one time, and `Z` is `+00:00`. */
const evenedTime = (text: string): string =>
  text
    .replace(' ', 'T')
    .replace(/Z$/, '+00:00')
    .replace(/^\d:/, '0$&')
    .replace(/(\.\d*?)0+(?!\d)/, '$1')
    .replace(/\.(?!\d)/, '')
    .replace(/((?:^|T)\d\d:\d\d):00(?!\.)/, '$1');

const evenedPattern = (source: string): string =>
  source
    .replace(/^\(\?:\)$/, '')
    .replaceAll('(?P<', '(?<')
    .replaceAll('\\/', '/');

/** A string, or the text of an object that has its own, such as Temporal's. */
function ownText(port: unknown): string | undefined {
  if (typeof port === 'string') return port;
  const printsItself = typeof port === 'object' && !Array.isArray(port) && typeof port?.toString === 'function';
  return printsItself && port.toString !== Object.prototype.toString ? String(port) : undefined;
}

const fractionIn = (text: string): number => {
  const [above, below = 1] = text.split('/').map(Number);
  return (above as number) / below;
};

export class Counterparts {
  /** Seconds or milliseconds, by subject: whichever is met first has to hold for all its values. */
  readonly #scales = new Map<string, number>();

  /** `undefined` if the port holds the value in some other way. */
  matches({ as, text }: Counterpart, port: unknown, subject: string): boolean | undefined {
    if (as === 'seconds') return typeof port === 'number' ? this.#lasts(Number(text), port, subject) : undefined;
    if (as === 'pattern' && port instanceof RegExp)
      return evenedPattern(port.source) === evenedPattern(text) || undefined;
    if (port instanceof Date) return as === 'date' ? isSameMoment(text, port) : undefined;
    const own =
      as === 'number' && (typeof port === 'number' || typeof port === 'bigint') ? String(port) : ownText(port);
    if (own === undefined) return undefined;
    if (as === 'number') return own === text || fractionIn(own) === fractionIn(text);
    return as === 'date' || as === 'time' ? evenedTime(own) === evenedTime(text) : own === text;
  }

  #lasts(seconds: number, port: number, subject: string): boolean {
    const known = this.#scales.get(subject);
    const scale = (known ? [known] : [1, 1000]).find((each) => Math.abs(port / each - seconds) < 1e-6);
    if (scale && seconds !== 0) this.#scales.set(subject, scale);
    return scale !== undefined;
  }
}
