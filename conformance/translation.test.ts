// One catalog on both sides: CPython reads it with its gettext, and this package through node-gettext.
import { readFileSync } from 'node:fs';
import { mo, po } from 'gettext-parser';
import Gettext from 'node-gettext';
import { describe, expect, onTestFinished, test } from 'vitest';
import { MESSAGES } from '../lib/text/messages.js';
import { compare } from './differential/compare.js';
import { oracleFor, VERSIONS } from './oracle/cpython.js';

const catalog = po.parse(readFileSync(new URL('de.po', import.meta.url)));
const translate = new Gettext();
translate.addTranslations('de', 'messages', catalog);
translate.setLocale('de');

const IDS = `
import ast, inspect, json
calls = [node for node in ast.walk(ast.parse(inspect.getsource(argparse))) if isinstance(node, ast.Call)]
print(json.dumps([call.args[0].value for call in calls if getattr(call.func, 'id', '') in ('_', 'ngettext')]))`;

describe.each(VERSIONS)('%s', (python_version) => {
  test('random parsers speak as CPython does with the same catalog', { timeout: 0 }, async () => {
    const oracle = await oracleFor(python_version);
    oracle.useCatalog(mo.compile(catalog));
    onTestFinished(() => void oracle.useCatalog(null));
    // With a catalog, CPython crashes on the plural of a count that is no number.
    const counted = (step) =>
      step.kwargs.nargs === 'A...' ? { ...step, kwargs: { ...step.kwargs, nargs: '+', metavar: null } } : step;
    await compare(oracle, 3000, { python_version, translate }, (testCase) => ({
      ...testCase,
      color: false,
      steps: testCase.steps.map(counted),
    }));
  });

  test("the table and the catalog have each of CPython's ids that can be printed", async () => {
    const ids = new Set(JSON.parse((await oracleFor(python_version)).runScript(IDS).stdout));
    const ours = Object.values(MESSAGES).flat();
    expect([...ids].filter((id) => !ours.includes(id) || !catalog.translations[''][id]).sort()).toEqual([
      // Errors about definitions, and one that no command line can cause
      'argument "-" with mode %r',
      'conflicting option string: %s',
      'expected at most one argument',
    ]);
  });
});
