// Programs that come with Python, ported and checked as they are.
import { beforeAll, describe, expect, test } from 'vitest';
import { available } from '../support/tools.js';
import { omissions, PYTHON, project, STYLES } from './support.js';

const MODULES = ['calendar', 'compileall', 'gzip', 'json.tool', 'tarfile'];

describe.runIf(available(PYTHON)).each(STYLES)('as %s', (_, flags) => {
  const home = project();
  beforeAll(() => {
    for (const name of MODULES) home.ported(`${name}.ts`, '-m', name, ...flags);
  });

  test('the ports pass --strict', () => {
    expect(home.compile('typescript', ...MODULES.map((name) => `${name}.ts`))).toBe('');
  });

  test.each(MODULES)('the port of %s passes the check', (name) => {
    expect(omissions(home.check(`${name}.ts`, '-m', name, '--lines', '500'))).toEqual([]);
  });
});
