import { expect, test } from 'vitest';
import { xFrom } from './support.js';

const TABLE = { type: JSON.parse };

test('an INI section reaches a converter with the sections below it, as in TOML', () => {
  const x = { a: 'b', pool: { size: 'c', retry: { wait: 'd' } } };
  const ini = '[x]\na = b\n[x.pool]\nsize = c\n[x.pool.retry]\nwait = d';
  expect([xFrom('a.ini', ini, TABLE), xFrom('a.toml', ini.replace(/= (.)/g, '= "$1"'), TABLE)]).toEqual([x, x]);
});

test('a key and a section of one name are refused', () => {
  expect(xFrom('a.ini', '[x]\na = b\n[x.a]\nc = d', TABLE)).toBe("a.ini, line 2: the key 'a' is given twice");
});

test('a table has limits', () => {
  expect(xFrom('a.ini', `[${'x.'.repeat(50_000)}x]`, TABLE)).toBe('a.ini, line 1: values are nested too deeply');
  const lines = (line) => Array.from({ length: 1100 }, (_, index) => line(index)).join('\n');
  const text = `[DEFAULT]\n${lines((index) => `k${index}=`)}\n${lines((index) => `[x.s${index}]`)}`;
  expect(xFrom('a.ini', text, TABLE, { allow_unknown: true })).toMatch('repeated in too many sections');
});
