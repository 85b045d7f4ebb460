// JSON.parse rounds large integers, and whether its errors name a position depends on the runtime.

const TOKEN =
  /"(?:[^"\\\0-\x1f]+(?=["\\])|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null|[^ \t\n]/g;

type Expectation = 'value' | 'value or ]' | 'key' | 'key or }' | ':' | 'more';

/** The offset of the first token that cannot stand where it does. */
export function jsonFaultOffset(text: string): number {
  const closers: string[] = [];
  let expected: Expectation = 'value';
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    const mayClose: boolean = expected === 'more' || expected.endsWith(token);
    if (token === closers.at(-1) && mayClose) {
      closers.pop();
      expected = 'more';
    } else if (expected === 'more') {
      if (token !== ',' || closers.length === 0) return index;
      expected = closers.at(-1) === '}' ? 'key' : 'value';
    } else if (expected === ':') {
      if (token !== ':') return index;
      expected = 'value';
    } else if (expected.startsWith('key')) {
      if (!/^"./.test(token)) return index;
      expected = ':';
    } else if (token === '{' || token === '[') {
      closers.push(token === '{' ? '}' : ']');
      expected = token === '{' ? 'key or }' : 'value or ]';
    } else {
      if (!/^(..|\d)/.test(token)) return index;
      expected = 'more';
    }
  }
  return text.trimEnd().length;
}

/** Integers too large for a number are kept as text. */
export function parseJson(text: string): unknown {
  const data: unknown = JSON.parse(text);
  if (!/\d{16}/.test(text)) return data;
  return JSON.parse(
    text.replace(TOKEN, (token) =>
      /^-?\d{16,}$/.test(token) && !Number.isSafeInteger(Number(token)) ? `"${token}"` : token,
    ),
  );
}
