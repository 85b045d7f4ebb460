// Strings and names as JavaScript source, for the modules that `port` and `generate` write.

export const unicodeEscape = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** A string literal on one line. Controls and the marks that reorder text on the screen are escaped. */
export function quoted(text: string): string {
  const json = JSON.stringify(text).replace(/[\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g, unicodeEscape);
  return text.includes("'")
    ? json
    : `'${json.slice(1, -1).replace(/\\(.)/g, (escaped, next) => (next === '"' ? next : escaped))}'`;
}

const isIdentifier = (name: string): boolean => /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name);

/** What follows an object to read this key. */
export const access = (key: string): string => (isIdentifier(key) ? `.${key}` : `[${quoted(key)}]`);

/** A key in an object literal, where a plain `__proto__` would set the prototype. */
export const propertyName = (key: string): string =>
  key === '__proto__' ? `['${key}']` : isIdentifier(key) ? key : quoted(key);
