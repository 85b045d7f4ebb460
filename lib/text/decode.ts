// Text files as people save them.

/** Bytes 0x80 to 0x9F in Windows-1252. Node 20's `TextDecoder` reads them as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** UTF-16 shows by its byte-order mark or, without one, by the zero half of each ASCII character. */
function utf16Order(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const sample = bytes.subarray(0, 1024);
  const mostlyZero = (half: number): boolean =>
    sample.filter((byte, index) => byte === 0 && index % 2 === half).length > sample.length / 4;
  if (!sample.includes(0)) return undefined;
  return mostlyZero(1) ? 'utf-16le' : mostlyZero(0) ? 'utf-16be' : undefined;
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

/** Reads UTF-8, UTF-16 or Windows-1252, without the byte-order mark. `undefined` means binary data. */
export function decodeText(bytes: Uint8Array): string | undefined {
  const order = utf16Order(bytes);
  const markedUtf8 = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const text = decodeStrictly(bytes, order ?? 'utf-8') ?? (order || markedUtf8 ? undefined : decodeWindows1252(bytes));
  return text?.includes('\0') ? undefined : text;
}
