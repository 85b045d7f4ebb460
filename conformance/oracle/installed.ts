// A CPython that is installed on this machine, as an oracle for random parsers. It gets no corrections.
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { afterAll } from 'vitest';
import { execute } from '../../spec/support/tools.js';

const SERVER = `import runpy, sys
serve = runpy.run_path(sys.argv[1])['serve']
sys.argv = ['prog.py']
for request in sys.stdin: print(serve('run_case', request), flush=True)`;

export function installedPython(python) {
  const version = execute(python, ['-c', 'import sys; print(*sys.version_info[:2], sep=".")']).stdout.trim();
  const child = spawn(python, ['-X', 'utf8', '-c', SERVER, join(import.meta.dirname, 'driver.py')], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  afterAll(() => void child.stdin.end());
  const answers = createInterface(child.stdout)[Symbol.asyncIterator]();
  return {
    version,
    async runCase(testCase) {
      child.stdin.write(`${JSON.stringify(testCase)}\n`);
      return JSON.parse((await answers.next()).value);
    },
  };
}
