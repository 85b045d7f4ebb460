// Real CPython 3.14, compiled to WebAssembly.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const { loadPyodide } = createRequire(import.meta.url)('pyodide');
const python = await loadPyodide();
for (const file of ['corrections.py', 'driver.py'])
  python.runPython(readFileSync(new URL(file, import.meta.url), 'utf8'));
const serve = python.globals.get('serve');
const ask = (name, request) => JSON.parse(serve(name, JSON.stringify(request)));

export const runCase = (testCase) => ask('run_case', testCase);
export const runStep = (step) => ask('run_step', step);
export const runScript = (source, settings = {}) => ask('run_script', { source, ...settings });

/** Evaluates a Python expression in `x` for each input. An exception gives `null`. */
export function evaluate(expression, inputs, imports = '') {
  const { stdout, crash } = runScript(`
import json
${imports}
def attempt(x):
    try: return ${expression}
    except Exception: return None
print(json.dumps([attempt(x) for x in json.loads(${JSON.stringify(JSON.stringify(inputs))})]))`);
  if (crash) throw new Error(crash);
  return JSON.parse(stdout);
}
