import { test } from 'vitest';
import { oracleFor } from '../oracle/cpython.js';
import { compare } from './compare.js';

const lines = Number(process.env.DIFFERENTIAL_LINES ?? 8000);

test(`${lines} random command lines get CPython's answers`, { timeout: 0 }, async () => {
  compare(await oracleFor('3.14'), lines, {});
});

test(`${lines} more get CPython 3.15's`, { timeout: 0 }, async () => {
  // 3.15 colours words inside help, and breaking such text is among the listed differences.
  const unwrapped = (testCase) => (testCase.color ? { ...testCase, columns: 5000 } : testCase);
  compare(await oracleFor('3.15'), lines, { python_version: '3.15' }, unwrapped);
});
