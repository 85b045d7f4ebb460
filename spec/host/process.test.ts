// The process belongs to the program: what it was started with, its listeners and its `process.exit`.
import { symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { bash, built, folderWith } from '../support/tools.js';

const IMPORT = `import { ArgumentParser } from ${built()};`;
const BACKLOG = "console.log('x'.repeat(300000));";
const SLOWLY = '| (sleep 1; cat)';

const run = (line, files) => bash(`set -o pipefail; ${line}`, { cwd: folderWith(files) });

describe('an exit with output still queued', () => {
  const slowly = (code) => run(`node main.mjs -h ${SLOWLY}`, { 'main.mjs': `${IMPORT} ${BACKLOG} ${code}` });

  test("leaves the program's listeners and process.exit alone, and does not trip them", () => {
    const { status, stdout, stderr } = slowly(`
      const { exit } = process;
      const listener = (error) => { console.error(error); process.exit(7); };
      process.on('uncaughtException', listener).on('unhandledRejection', () => {});
      process.on('exit', () => console.error(process.exit === exit, process.listeners('uncaughtException').includes(listener), process.listenerCount('unhandledRejection')));
      setTimeout(() => new ArgumentParser().parse_args());`);
    expect({ status, stderr }).toEqual({ status: 0, stderr: 'true true 1\n' });
    expect(stdout).toMatch(/^x{300000}\nusage: .*and exit\n$/s);
  });

  test.each(["throw new Error('real')", "Promise.reject(new Error('real'))"])('does not swallow %s', (fault) => {
    expect(slowly(`setTimeout(() => { ${fault} }, 50); new ArgumentParser().parse_args();`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('Error: real'),
    });
  });

  test("hands another error to the program's listener, once", () => {
    const code = `
      process.on('uncaughtException', (error) => { console.error('heard', error.message); process.exitCode = 5; });
      setTimeout(() => { throw new Error('real'); }, 50);
      new ArgumentParser().parse_args();`;
    expect(slowly(code)).toMatchObject({ status: 5, stderr: 'heard real\n' });
  });

  test('calls a replaced process.exit at once', () => {
    const code = `
      const calls = [];
      process.exit = (status) => { calls.push(status); };
      try { new ArgumentParser().parse_args(); } catch (error) { console.error(error.name, calls, process.exitCode); }`;
    expect(slowly(code)).toMatchObject({ status: 0, stderr: 'SystemExit [ 0 ] undefined\n' });
  });
});

describe('a test that mocks process.exit hides no later failure', () => {
  const parseMocked = (mock) => `
    ${BACKLOG}
    ${mock}
    try { new ArgumentParser().parse_args(['-h']); } catch (error) { if (error.message !== 'mocked') throw error; }`;
  const laterFailure =
    "setTimeout(() => { throw new Error('real'); }); await new Promise((done) => setTimeout(done, 100));";

  test('under node:test', () => {
    const source = `${IMPORT} import { test } from 'node:test';
      test('first', (t) => { ${parseMocked("t.mock.method(process, 'exit', () => { throw new Error('mocked'); });")} });
      test('second', async () => { ${laterFailure} });`;
    const { status, stdout } = run(`node --test-reporter tap main.mjs ${SLOWLY}`, { 'main.mjs': source });
    expect([status, stdout.match(/^(not )?ok .*/gm)]).toEqual([1, ['ok 1 - first', 'not ok 2 - second']]);
  });

  test("under Vitest's threads", () => {
    const cwd = folderWith({
      'main.test.mjs': `${IMPORT} import { test, vi } from 'vitest';
        test('first', () => { process.stdout.write('x'); ${parseMocked("vi.spyOn(process, 'exit').mockImplementation(() => { throw new Error('mocked'); });")} });
        test('second', async () => { ${laterFailure} });`,
    });
    symlinkSync(resolve('node_modules'), join(cwd, 'node_modules'));
    const { status, stdout, stderr } = bash('node_modules/.bin/vitest run --pool threads', {
      cwd,
      env: { NO_COLOR: '1' },
    });
    expect([status, stderr.includes('Error: real'), stdout.includes('2 passed')]).toEqual([1, true, true]);
  });
});

describe('the arguments', () => {
  const SHOW = 'const parser = new ArgumentParser(); console.log(parser.prog, parser.parse_known_args()[1].join());';

  test.each([
    ['a packaged Electron app', "process.argv = ['/opt/app', 'a', 'b'];", 'app a,b\n'],
    [
      'Electron with a script',
      "process.defaultApp = true; process.argv = ['electron', 'main.js', 'a'];",
      'main.js a\n',
    ],
    ['Electron as Node', "process.env.ELECTRON_RUN_AS_NODE = '1'; process.argv = ['app', 'x.js', 'a'];", 'x.js a\n'],
  ])('of %s', (_, start, output) => {
    expect(
      run('node main.mjs', { 'main.mjs': `${IMPORT} process.versions.electron = '33.0.0'; ${start} ${SHOW}` }).stdout,
    ).toBe(output);
  });

  test('of a worker that was started under node -e', () => {
    const line = `node -e "new (require('worker_threads').Worker)('./worker.mjs', { argv: ['a'] })"`;
    expect(run(line, { 'worker.mjs': IMPORT + SHOW }).stdout).toBe('worker.mjs a\n');
  });
});
