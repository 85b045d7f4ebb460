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
  const convert = (text: string): Member => {
    const found = Object.values(members).find((member) => member?.valueOf() === text);
    if (found === undefined) throw new RangeError(\`\${text} is not a valid \${name}\`);
    return found;
  };
  return Object.defineProperty(convert, 'name', { value: name });
}`,

  Path: `/** The text of Python's \`Path\`, which keeps \`..\`. */
function Path(text: string): string {
  const root = /^\\/\\/(?!\\/)|^\\//.exec(text)?.[0] ?? '';
  const parts = text.split('/').filter((part) => part !== '' && part !== '.');
  return root + parts.join('/') || '.';
}`,

  bool: `/** As in Python, any text but an empty one is true. */
const bool = (text: string): boolean => text !== '';`,
  lower: 'const lower = (text: string): string => text.toLowerCase();',
  upper: 'const upper = (text: string): string => text.toUpperCase();',
  abspath: 'const abspath = (text: string): string => resolve(text);',
  loads: 'const loads = (text: string): unknown => JSON.parse(text);',
};

export type Helper = keyof typeof HELPERS;
