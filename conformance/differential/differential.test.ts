import { test } from 'vitest';
import { installedPython } from '../oracle/installed.js';
import { compare } from './compare.js';

const lines = Number(process.env.DIFFERENTIAL_LINES ?? 8000);

/** pyodide's two, unless `TEST_PYTHON` names an installed one. */
const installed = process.env.TEST_PYTHON ? installedPython(process.env.TEST_PYTHON) : undefined;
const versions = installed ? [installed.version] : ['3.14', '3.15'];

// 3.15 colours words inside help, and breaking such text is among the listed differences.
const unwrapped = (testCase) => (testCase.color ? { ...testCase, columns: 5000 } : testCase);

// Late releases of 3.14 leave no gap in usage for a positional with an empty name. docs/versions.md says so.
function withoutEmptyNames(testCase) {
  const step = ({ kwargs, ...rest }) => {
    const isEmpty = rest.call === 'add_argument' && (kwargs.metavar === '' || kwargs.nargs === '==SUPPRESS==');
    return { ...rest, kwargs: isEmpty ? { ...kwargs, help: '==SUPPRESS==' } : kwargs };
  };
  return { ...testCase, steps: testCase.steps.map(step) };
}

test.each(versions)(`${lines} random command lines get the answers of CPython %s`, { timeout: 0 }, async (version) => {
  const oracle = installed ?? (await (await import('../oracle/cpython.js')).oracleFor(version));
  await (version === '3.14'
    ? compare(oracle, lines, {}, installed && withoutEmptyNames)
    : compare(oracle, lines, { python_version: version }, unwrapped));
});
