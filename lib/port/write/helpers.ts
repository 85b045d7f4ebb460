// The small functions that a port may need. They are written into it, so that it can be read and changed as a whole.

export const HELPERS = {
  not_ported: `function not_ported(name: string): never {
  throw new Error(\`\${name} is not ported yet\`);
}`,

  not_ported_value: `/** Throws at any use, except that help can print its \`text\`. */
function not_ported_value(name: string, text?: string): object {
  const get = (_: object, key: PropertyKey) => (key === Symbol.toPrimitive && text ? () => text : not_ported(name));
  return new Proxy(Object.create({}), { get });
}`,

  variable: `function variable(name: string): string {
  const value = process.env[name];
  if (value === undefined) throw new Error(\`\${name} is not set\`);
  return value;
}`,

  range: `function range(start: number, stop: number, step = 1): number[] {
  return Array.from({ length: Math.ceil((stop - start) / step) }, (_, index) => start + index * step);
}`,

  enum_member: `/** A member that prints as Python's does. */
function enum_member<const Value>(name: string, value: Value, text: string) {
  return { name, value, valueOf: () => value, toString: () => text };
}`,

  by_value: `/** Finds an enum's member by its value. Errors call the converter \`name\`. */
function by_value<Member>(name: string, members: Record<string, Member>): (text: string) => Member {
  return named(name, (text) => {
    const found = Object.values(members).find((member) => member?.valueOf() === text);
    if (found === undefined) throw new RangeError(\`\${text} is not a valid \${name}\`);
    return found;
  });
}`,

  Path: `/** The text of Python's \`Path\`, which keeps \`..\`. */
function Path(text: string): string {
  const root = /^\\/\\/(?!\\/)|^\\//.exec(text)?.[0] ?? '';
  const parts = text.split('/').filter((part) => part !== '' && part !== '.');
  return root + parts.join('/') || '.';
}`,

  int: `/** Python's \`int\`, for ASCII digits and up to 2^53. */
function int(text: string, base = 10): number {
  const [, sign, rest = ''] = /^([-+]?)(.*)$/s.exec(text.trim().toLowerCase()) ?? [];
  const marked = { '0b': 2, '0o': 8, '0x': 16 }[rest.slice(0, 2)];
  const radix = base || (marked ?? 10);
  const digits = marked === radix ? rest.slice(2).replace(/^_/, '') : rest;
  const isOldOctal = base === 0 && !marked && /^0.*[1-9]/.test(digits);
  const isValid = digits.split('_').every((part) => part && [...part].every((digit) => parseInt(digit, radix) >= 0));
  const value = parseInt(digits.replaceAll('_', ''), radix);
  if (!isValid || isOldOctal || !Number.isSafeInteger(value)) throw new RangeError(\`not an integer: \${text}\`);
  return sign === '-' ? 0 - value : value;
}`,

  named: `/** Errors call the converter \`name\`. */
function named<Value>(name: string, convert: (text: string) => Value): (text: string) => Value {
  return Object.defineProperty(convert, 'name', { value: name });
}`,

  expanduser: `/** Unlike Python's, it leaves \`~name\` as it is. */
const expanduser = (text: string): string => text.replace(/^~(?=\\/|$)/, () => homedir());`,

  bool: `/** As in Python, any text but an empty one is true. */
const bool = (text: string): boolean => text !== '';`,
  lower: 'const lower = (text: string): string => text.toLowerCase();',
  upper: 'const upper = (text: string): string => text.toUpperCase();',
  abspath: 'const abspath = (text: string): string => resolve(text);',
  loads: 'const loads = (text: string): unknown => JSON.parse(text);',
};

export type Helper = keyof typeof HELPERS;
