// Text as roff input that stays text.

const SPECIAL: Readonly<Record<string, string>> = {
  '\\': '\\e',
  '-': '\\-',
  "'": '\\(aq',
  '`': '\\(ga',
  '"': '\\(dq',
  '^': '\\(ha',
  '~': '\\(ti',
};

/** mandoc's style check wants input lines no longer than this. */
const LINE_LENGTH = 78;

export const escapeUnbroken = (text: string): string =>
  text.replace(/[-\\'`"^~]|[^\0-\x7f]/gu, (character) => {
    const hex = (character.codePointAt(0) as number).toString(16).toUpperCase();
    return SPECIAL[character] ?? `\\[u${hex.padStart(4, '0')}]`;
  });

/** For the NAME section: `lexgrog` takes neither `\[u00FC]` nor a place to break for what it is. */
export const escapeForIndex = (text: string): string => text.replace(/[\0-\x7f]+/g, escapeUnbroken);

/** A word too long for a line, such as `{a,b,...}` or a URL, gets places where it may break. */
const escapeWord = (word: string): string =>
  word.length <= 40
    ? escapeUnbroken(word)
    : (word.match(/[^,|/]{0,29}[,|/]+|.{1,30}/gu) ?? []).map(escapeUnbroken).join('\\:');

export const escapeRoff = (text: string): string => text.split(' ').map(escapeWord).join(' ');

export const bold = (text: string): string => `\\fB${escapeRoff(text)}\\fR`;
export const italic = (text: string): string => `\\fI${escapeRoff(text)}\\fR`;

/** Escaped text as a line that is not read as a request. */
export const textLine = (escaped: string): string => (/^[. ]|^$/.test(escaped) ? `\\&${escaped}` : escaped);

/** mandoc turns what is not ASCII into escapes before it counts. */
const countedLength = (text: string): number => text.replace(/[^\0-\x7f]/g, '\\[u0000]').length;

/** Escaped text as input lines that roff joins again. */
export function filled(escaped: string): string[] {
  const lines: string[] = [];
  // Wider gaps are the author's spacing, and must not be lost at a line's end.
  for (const word of escaped.replace(/^ +| {2,}/g, (gap) => '\\~'.repeat(gap.length)).split(' ')) {
    const last = lines.at(-1);
    if (last !== undefined && countedLength(last + word) < LINE_LENGTH - 4) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  // A line that ends in a full stop would get a second space after it.
  return lines.map(
    (line, index) => textLine(line) + (index < lines.length - 1 && /[.!?][)\]]*$/.test(line) ? '\\&' : ''),
  );
}

export const request = (name: string, ...values: readonly string[]): string =>
  [`.${name}`, ...values.map((value) => `"${escapeUnbroken(value)}"`)].join(' ');
