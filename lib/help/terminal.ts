import { standardStream, terminalColumns } from '../host/output.js';
import { optionalVariable } from '../host/process.js';
import { ESCAPE_SEQUENCE } from '../text/escapes.js';
import type { OutputStream } from '../text/stream.js';
import { words } from '../text/strings.js';

const COLORED = {
  usage: '\x1b[1;34m',
  prog: '\x1b[1;35m',
  prog_extra: '\x1b[35m',
  heading: '\x1b[1;34m',
  summary_long_option: '\x1b[36m',
  summary_short_option: '\x1b[32m',
  summary_label: '\x1b[33m',
  summary_action: '\x1b[32m',
  long_option: '\x1b[1;36m',
  short_option: '\x1b[1;32m',
  label: '\x1b[1;33m',
  action: '\x1b[1;32m',
  default: '\x1b[90m',
  interpolated_value: '\x1b[33m',
  error: '\x1b[1;35m',
  warning: '\x1b[1;33m',
  message: '\x1b[35m',
  reset: '\x1b[0m',
};

/** The escape sequence that starts each part of help, under CPython's names. */
export type Theme = Readonly<typeof COLORED>;

const PLAIN: Theme = Object.fromEntries(Object.keys(COLORED).map((part) => [part, ''])) as Theme;

function wantsColor(stream: OutputStream | undefined): boolean {
  if (optionalVariable('NO_COLOR')) return false;
  const forced = optionalVariable('FORCE_COLOR');
  if (forced) return forced !== '0' && forced !== 'false';
  return optionalVariable('TERM') !== 'dumb' && (stream ?? standardStream('stdout')).isTTY === true;
}

export function themeFor(allowed: boolean, stream: OutputStream | undefined): Theme {
  return allowed && wantsColor(stream) ? COLORED : PLAIN;
}

export function terminalWidth(): number {
  const columns = Number(optionalVariable('COLUMNS'));
  return Number.isInteger(columns) && columns > 0 ? columns : terminalColumns() || 80;
}

/** Whether an option gets the colour of long options. Only the name's length decides. */
export const isLongOption = (name: string): boolean => name.length > 3 || [...name].length > 2;

/** Colour in the place of the backticks around `code`. */
export const colorCode = (text: string, theme: Theme): string =>
  text.replace(/(`{1,2})([^`]+)\1/g, (_, __, code) => theme.prog_extra + code + theme.reset);

/** Coloured text without the words that are nothing but colour, such as an empty value. */
export function visibleWords(text: string): string {
  if (!text.includes('\x1b')) return text;
  return words(text)
    .filter((word) => word.replace(ESCAPE_SEQUENCE, '') !== '')
    .join(' ');
}
