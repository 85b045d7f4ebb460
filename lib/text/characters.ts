/** The whole code point that starts at `index`. */
export function characterAt(text: string, index: number): string {
  const isPair = (text.codePointAt(index) ?? 0) > 0xffff;
  return isPair ? text.slice(index, index + 2) : text.charAt(index);
}
