// The tarball, in each place where it is meant to run.
import { readFileSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { build as viteBuild } from 'vite';
import { beforeAll, describe, expect, test } from 'vitest';
import { binary, pack, projectWith } from '../support/install.js';
import { available, bash, execute, folderWith } from '../support/tools.js';

const DEFINITION = `
import { ArgumentError, ArgumentParser } from 'argparse-typed';
const define = (options) => {
  const parser = new ArgumentParser(options);
  parser.add_argument('--名前', { help: '\\x1b[1m名前を指定します' });
  parser.add_argument('--url', { type: URL });
  return parser;
};`;

const HELP = `usage: tool.js [-h] [--名前 名前] [--url URL]

options:
  -h, --help   show this help message and exit
  --名前 名前  \x1b[1m名前を指定します\x1b[22m
  --url URL
`;

const FILES = {
  'tool.js': `#!/usr/bin/env node\n${DEFINITION}\nconsole.log(String(define().parse_args()));`,
  'long.js': `${DEFINITION}\nprocess.stdout.write('x'.repeat(Number(process.argv[3]))); define({ epilog: 'word '.repeat(40000) }).parse_args();`,
  'add-ons.js': `
    import { add_completion } from 'argparse-typed/completion';
    import { command, run } from 'argparse-typed/dispatch';
    import { format_man } from 'argparse-typed/manual';
    import { config_file } from 'argparse-typed/sources';
    const setup = (parser) => { add_completion(parser); format_man(parser); };
    run(command({ options: { size: 1, name: '' } }, ({ size, name }) => [name, size + 1]), { sources: [config_file()], fromfile_prefix_chars: '@', setup });`,
  'both.js': `
    import { ArgumentParser } from 'argparse-typed';
    import { env } from 'argparse-typed/sources';
    import required from './required.cjs';
    const parser = new ArgumentParser({ sources: [env({ environment: { A: 'b' } })] });
    parser.add_argument('-a');
    console.log([required.main.ArgumentParser === ArgumentParser, required.main.default.ArgumentParser === ArgumentParser, required.sources.source_of(parser.parse_args(), 'a').source].join());`,
  'required.cjs': "module.exports = { main: require('argparse-typed'), sources: require('argparse-typed/sources') };",
  'page.js': `${DEFINITION}
    let text = '';
    const stream = { write(more) { text += more; } };
    const parser = define({ prog: 'tool.js', io: { stdout: stream, stderr: stream, exit(status) { throw status; } } });
    try { parser.parse_args(['-h']); } catch (status) { text += status; }
    const { error } = parser.try_parse_args(['--url', 'x']);
    document.body.textContent = encodeURIComponent(JSON.stringify([text, error instanceof ArgumentError && error.message, String(parser.parse_args())]));`,
};
const DATA = { 'config.toml': 'size = 41', args: Buffer.from('\ufeff--name\r\né', 'utf16le').swap16() };

let project = '';
beforeAll(() => {
  project = projectWith([pack(), 'smol-toml', 'yaml'], { ...FILES, ...DATA });
});

function expectWorkingTool(run) {
  expect(run('--名前', 'あ')).toEqual({ status: 0, stdout: "Namespace(名前='あ', url=None)\n", stderr: '' });
  expect(run('-h')).toEqual({ status: 0, stdout: HELP, stderr: '' });
  expect(run('--url', 'x')).toEqual({
    status: 2,
    stdout: '',
    stderr: `${HELP.split('\n')[0]}\ntool.js: error: argument --url: invalid URL value: 'x'\n`,
  });
}

const installed = (path) => resolve(import.meta.dirname, 'node_modules', path);
const RUNTIMES = {
  'Node 20.19': [installed('node-oldest/bin/node')],
  'the current Node': [installed('node-current/bin/node')],
  Bun: [installed('.bin/bun')],
  Deno: [installed('.bin/deno'), 'run'],
};

for (const [name, [program, ...before]] of Object.entries(RUNTIMES)) {
  describe.runIf(available(program))(name, () => {
    const options = () => ({ cwd: project, env: { DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' } });

    test('parses, helps and refuses, with no permission flags', () => {
      expectWorkingTool((...args) => execute(program, [...before, 'tool.js', ...args], options()));
    });

    test('import and require give the same classes and share their state', () => {
      const flags = name === 'Deno' ? ['--allow-read'] : [];
      expect(execute(program, [...before, ...flags, 'both.js'], options())).toEqual({
        status: 0,
        stdout: 'true,true,env\n',
        stderr: '',
      });
    });

    test('runs the add-ons and reads files', () => {
      const flags = name === 'Deno' ? ['--allow-read', '--allow-env'] : [];
      expect(execute(program, [...before, ...flags, 'add-ons.js', '@args'], options())).toEqual({
        status: 0,
        stdout: 'é\n42\n',
        stderr: '',
      });
    });

    test.each([1, 300_000])('a slow pipe gets all the help, after %d earlier bytes', (earlier) => {
      const line = `'${program}' ${before.join(' ')} long.js -h ${earlier}`;
      const whole = bash(`${line} > whole; cat whole`, options()).stdout;
      expect(whole.length).toBeGreaterThan(200_000 + earlier);
      const { stdout, stderr } = bash(`${line} | (sleep 1; cat)`, options());
      expect([stdout.length, stdout === whole, stderr]).toEqual([whole.length, true, '']);
      expect(bash(`${line} | head -c 1`, options()).stderr).toBe('');
    });

    test('finds the arguments of code given on the command line', () => {
      const code =
        "import('argparse-typed').then(({ ArgumentParser }) => console.log(new ArgumentParser().parse_known_args()[1].join()))";
      expect(execute(program, [name === 'Deno' ? 'eval' : '-e', code, 'a', 'b'], options()).stdout).toBe('a,b\n');
    });
  });
}

describe('the default prog and argv', () => {
  const usageOf = (program, ...args) => execute(program, [...args, 'stray'], { cwd: project }).stderr.split('\n')[1];

  test('through a bin symlink, tsx and node -e', () => {
    symlinkSync('tool.js', join(project, 'linked'));
    expect(usageOf('./linked')).toBe('linked: error: unrecognized arguments: stray');
    expect(usageOf(binary('tsx'), 'tool.js')).toBe('tool.js: error: unrecognized arguments: stray');
    expect(usageOf('node', '--input-type=module', '-e', `${DEFINITION} define().parse_args()`)).toBe(
      'node: error: unrecognized arguments: stray',
    );
  });
});

const bundled = (entry, options) => {
  const { outputFiles, warnings } = buildSync({
    entryPoints: [join(project, entry)],
    bundle: true,
    minify: true,
    write: false,
    logLevel: 'silent',
    ...options,
  });
  expect(warnings).toEqual([]);
  return outputFiles[0].text;
};

// With conditions of its own, esbuild no longer picks the build for bundlers.
describe.each([
  { format: 'esm' },
  { format: 'cjs' },
  { format: 'esm', conditions: [] },
  { format: 'cjs', conditions: [] },
])('esbuild with %j', (options) => {
  const alone = (files) =>
    folderWith({
      'package.json': JSON.stringify({ type: options.format === 'esm' ? 'module' : 'commonjs' }),
      ...files,
    });

  test('a minified bundle runs without node_modules', () => {
    const cwd = alone({ 'tool.js': bundled('tool.js', { platform: 'node', ...options }) });
    expectWorkingTool((...args) => execute('node', ['tool.js', ...args], { cwd }));
  });

  test('so do the add-ons', () => {
    const cwd = alone({ 'main.js': bundled('add-ons.js', { platform: 'node', ...options }), ...DATA });
    expect(execute('node', ['main.js', '@args'], { cwd })).toEqual({ status: 0, stdout: 'é\n42\n', stderr: '' });
  });
});

describe.runIf(available('chromium'))('a browser, with io and no polyfills', () => {
  async function withVite() {
    const lib = { entry: join(project, 'page.js'), formats: ['iife'], name: 'page', fileName: () => 'page.js' };
    await viteBuild({ root: project, configFile: false, logLevel: 'error', build: { lib } });
    return readFileSync(join(project, 'dist/page.js'), 'utf8');
  }

  test.each([
    ['esbuild', () => bundled('page.js', { platform: 'browser' })],
    ['Vite', withVite],
  ])('runs a bundle from %s', async (_, bundle) => {
    const folder = folderWith({
      'page.js': await bundle(),
      'index.html': '<meta charset="utf-8"><body><script src="page.js"></script></body>',
    });
    const offline = [
      '--disable-quic',
      '--no-first-run',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
    ];
    const flags = [
      '--headless',
      '--disable-gpu',
      ...offline,
      `--user-data-dir=${folder}/profile`,
      ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    ];
    const { stdout } = execute('chromium', [...flags, '--dump-dom', `file://${folder}/index.html`]);
    expect(JSON.parse(decodeURIComponent(stdout.match(/<body>([^<]*)/)[1].trim()))).toEqual([
      `${HELP}0`,
      "argument --url: invalid URL value: 'x'",
      'Namespace(名前=None, url=None)',
    ]);
  });
});
