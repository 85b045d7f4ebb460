// Real CPython, compiled to WebAssembly. The plain exports are 3.14.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const ORACLES = {
  '3.14': { name: 'pyodide', files: ['corrections.py', 'driver.py'] },
  '3.15': { name: 'pyodide-3.15', files: ['driver.py'] },
};

export const VERSIONS = Object.keys(ORACLES);

async function start({ name, files }) {
  const python = await createRequire(import.meta.url)(name).loadPyodide();
  for (const file of files) python.runPython(readFileSync(new URL(file, import.meta.url), 'utf8'));
  const serve = python.globals.get('serve');
  const ask = (call, request) => JSON.parse(serve(call, JSON.stringify(request)));
  return {
    runCase: (testCase) => ask('run_case', testCase),
    runStep: (step) => ask('run_step', step),
    runScript: (source, settings = {}) => ask('run_script', { source, ...settings }),
    /** Installs the bytes of a `.mo` file, or with `null` none. */
    useCatalog: (bytes) => ask('use_catalog', bytes && [...bytes]),
  };
}

const started = {};
export const oracleFor = (version) => (started[version] ??= start(ORACLES[version]));

export const { runCase, runStep, runScript } = await oracleFor('3.14');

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
