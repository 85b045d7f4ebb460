/** A control sequence such as a colour, or an operating system command such as a hyperlink. */
export const ESCAPE_SEQUENCE = /(\x1b\[[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\))/g;

/** Without colours, links and control characters other than tab and newline. */
export const plainText = (text: string): string =>
  text
    .replace(ESCAPE_SEQUENCE, '')
    .replace(/\r\n?/g, '\n')
    .replace(/[\0-\x08\x0b-\x1f\x7f-\x9f]/g, '');

export const oneLine = (text: string): string =>
  plainText(text)
    .replace(/[ \t\n]+/g, ' ')
    .trim();
