// Text files as people save them.
import { say } from './translation.js';

/** Bytes 0x80 to 0x9F in Windows-1252. Node 20's `TextDecoder` reads them as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Whether the zeros at even (0) or odd (1) offsets are the upper halves of UTF-16's ASCII characters. */
function isZeroHalf(bytes: Uint8Array, half: number): boolean {
  const sample = bytes.subarray(0, 1024);
  const count = (test: (byte: number, index: number) => boolean): number => sample.filter(test).length;
  const zeros = count((byte, index) => byte === 0 && index % 2 === half);
  if (zeros > sample.length / 4) return true;

  // Other scripts may have no ASCII but their line ends, and then text with a stray NUL looks much the same.
  if (zeros < 2 || zeros <= 2 * count((byte, index) => byte === 0 && index % 2 !== half)) return false;
  const isUnit = (index: number, code: number): boolean =>
    index % 2 !== half && sample[index] === code && sample[index ^ 1] === 0;
  if (sample.some((_, index) => isUnit(index, 13) && isUnit(index + 2, 10))) return true;
  const hasWideLineEnds = 2 * count((_, index) => isUnit(index, 10)) > count((byte) => byte === 10);
  const isNarrowText = !sample.some((byte) => byte > 0 && byte < 9) && decodeStrictly(bytes, 'utf-8') !== undefined;
  return hasWideLineEnds && !isNarrowText;
}

/** UTF-16 shows by its byte-order mark or, without one, by the zero half of each ASCII character. */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  if (!bytes.subarray(0, 1024).includes(0)) return undefined;
  return isZeroHalf(bytes, 1) ? 'utf-16le' : isZeroHalf(bytes, 0) ? 'utf-16be' : undefined;
}

function decodeWindows1252(bytes: Uint8Array): string | undefined {
  const units = new Uint16Array(bytes.length);
  for (let index = 0; index < bytes.length; index++) {
    const byte = bytes[index] as number;
    // Any bytes are valid Windows-1252, so only control characters can show that these are not text.
    if (byte < 9 || (byte > 13 && byte < 26)) return undefined;
    units[index] = byte >= 0x80 && byte < 0xa0 ? WINDOWS_1252.charCodeAt(byte - 0x80) : byte;
  }
  return new TextDecoder('utf-16le').decode(units);
}

/** What other encodings look like when read as Windows-1252, and Western text does not. */
const MISREAD = new RegExp(
  [
    // Bytes that it leaves undefined
    '[\\x80-\\x9f]',
    // UTF-8 with a stray byte elsewhere
    'Ã[\\xa1-\\xbf]|â€',
    // Double-byte characters, whose halves fall among the rare symbols
    '(?=[\\xa1-\\xff]{4})[\\xa1-\\xff]{0,3}[¤¦¨¬¯²³´¶¸¹¼½¾×÷]',
    // Shift JIS, whose first halves fall among the punctuation: two kana in a row, or three characters of any kind
    '(?:ƒ[^\\0-?]|‚[Ÿ\\xa0-ñ]){2}',
    `(?=[^\\0-?]{0,4}[ƒ†‡ˆ‰Œ˜])(?:[${WINDOWS_1252}][^\\0-?]){3}`,
    // Another alphabet: two words in a row without one ASCII letter
    '[À-ÿ]{4} [À-ÿ]{4}',
    // Or one such word with a capital
    '(?<![A-Za-zÀ-ÿ])[À-Þ][à-ÿ]{4,20}(?![A-Za-zÀ-ÿ])',
    // Central European letters, which fall among the symbols: one inside a word, but not a unit or a formula (m³h, x³y)
    '[A-Za-zÀ-ÿ](?<!m|\\bft)[³¹¼¾](?:[a-zà-öø-ÿ]{2}|(?<=[A-Za-zÀ-ÿ]{2}.)[a-zà-öø-ÿ])',
    // Polish ż inside a word, unless it opens a Spanish question
    '[A-Za-zà-ÿ]¿[a-zà-ÿ](?![^?\\n]{0,200}\\?)',
    // Polish ź, ść, Łó, Łą, Łę and Ż
    '[a-zà-ÿ](?:Ÿ|œæ)|£[ó¹ê][a-z¿]|¯[a-zó]{2}',
  ].join('|'),
);

export type Decoded = { readonly text: string; readonly fault?: undefined } | { readonly fault: string };

const binary = (): Decoded => ({ fault: say('binaryFile') });

/** Reads UTF-8, UTF-16 or Windows-1252, without the byte-order mark. */
export function decodeText(bytes: Uint8Array): Decoded {
  const order = utf16Order(bytes);
  const unicode = decodeStrictly(bytes, order ?? 'utf-8');
  if (unicode !== undefined) return unicode.includes('\0') ? binary() : { text: unicode };
  const text = order ? undefined : decodeWindows1252(bytes);
  if (text === undefined) return binary();
  if (!text.startsWith('ï»¿') && !MISREAD.test(text)) return { text };
  const line = new TextDecoder()
    .decode(bytes)
    .split('\ufffd', 1)[0]
    ?.split(/\r\n?|\n/).length;
  return { fault: say('unknownEncoding', { line }) };
}
