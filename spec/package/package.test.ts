import { cpSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { parseSync } from 'oxc-parser';
import ts from 'typescript-5';
import { beforeAll, describe, expect, test } from 'vitest';
import { runScript } from '../../conformance/oracle/cpython.js';
import { binary, copyOfSources, pack, projectWith, succeed } from '../support/install.js';
import { execute } from '../support/tools.js';

const USE = "console.log(String(new ArgumentParser().parse_args(['x'].slice(1))), ArgumentParser.name);";
const FILES = {
  'named.mjs': `import { ArgumentParser } from 'argparse-typed'; ${USE}`,
  'default.mjs': `import argparse from 'argparse-typed'; const { ArgumentParser } = argparse; ${USE}`,
  'require.cjs': `const { ArgumentParser } = require('argparse-typed'); ${USE}`,
};

function expectEveryWayIn(project) {
  for (const file of Object.keys(FILES)) {
    expect(execute('node', [file], { cwd: project })).toEqual({
      status: 0,
      stdout: 'Namespace() ArgumentParser\n',
      stderr: '',
    });
  }
}

let tarball = '';
let project = '';
const node = (args, options) => execute('node', args, { cwd: project, ...options });
const evaluate = (code) => JSON.parse(succeed(project, 'node', '--input-type=module', '-e', code));

beforeAll(() => {
  tarball = pack();
  // Also under the name `argparse`, for programs that were written against that package.
  project = projectWith([tarball, `argparse@file:${tarball}`], FILES);
});

test('the tarball works through import, default import and require', () => {
  expectEveryWayIn(project);
});

test('so does an install from git', { timeout: 600_000 }, () => {
  const repository = copyOfSources();
  succeed(
    repository,
    'sh',
    '-c',
    'git init -q && git add -A && git -c user.name=test -c user.email=test@example.com commit -qm test',
  );
  expectEveryWayIn(projectWith([`git+file://${repository}`], FILES));
});

test('publint and arethetypeswrong pass', () => {
  expect(succeed(project, binary('publint'), '--strict', tarball)).toContain('All good');
  expect(succeed('.', binary('attw'), tarball)).toContain('argparse-typed/manual');
});

test('the exports are these and no others', () => {
  const exported = evaluate(`
    const names = {};
    for (const entry of ['', '/sources', '/dispatch', '/completion', '/manual', '/signatures', '/text']) names[entry] = Object.keys(await import('argparse-typed' + entry)).join(' ');
    // The main entry's file also exports, undeclared, what the add-ons need. Its default export has the public names.
    const { default: all, ...named } = await import('argparse-typed');
    names[''] = [...Object.keys(all).sort(), 'default'].sort().join(' ');
    names.sameDefault = Object.keys(all).every((name) => all[name] === named[name]);
    names.misnamed = Object.keys(all).filter((name) => String(named[name]).startsWith('class') && named[name].name !== name);
    console.log(JSON.stringify(names));`);
  expect(exported).toMatchInlineSnapshot(`
    {
      "": "Action ArgumentDefaultsHelpFormatter ArgumentError ArgumentParser ArgumentTypeError BooleanOptionalAction FileType HelpFormatter MetavarTypeHelpFormatter Namespace ONE_OR_MORE OPTIONAL PARSER ParagraphHelpFormatter REMAINDER RawDescriptionHelpFormatter RawTextHelpFormatter SUPPRESS ZERO_OR_MORE _ActionsContainer _AppendAction _AppendConstAction _ArgumentGroup _CountAction _ExtendAction _HelpAction _MutuallyExclusiveGroup _StoreAction _StoreConstAction _StoreFalseAction _StoreTrueAction _SubParsersAction _UNRECOGNIZED_ARGS_ATTR _VersionAction combine_formatters default",
      "/completion": "add_completion completion_script",
      "/dispatch": "CommandError add_commands command group handle lazy number parse_and_run run",
      "/manual": "format_man format_markdown",
      "/signatures": "from_signature",
      "/sources": "DEFAULT PASSED assign_args config_file constant define_source env resolve_args source_of values with_sources",
      "/text": "dedent fill get_close_matches repr wrap",
      "misnamed": [],
      "sameDefault": true,
    }
  `);
  expect(node(['-p', "require('argparse-typed/schema.json').title"]).stdout).toContain('version 1');
});

test('and so are the exported types', () => {
  const entries = ['', 'sources', 'dispatch', 'completion', 'manual', 'signatures', 'text'];
  const files = entries.map((entry) => join(installed(), 'dist/types', entry, 'index.d.ts'));
  const program = ts.createProgram(files, { noLib: true, types: [], module: ts.ModuleKind.Node16 });
  const checker = program.getTypeChecker();
  const resolved = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  const typesIn = (file) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)))
      .flatMap((symbol) => (resolved(symbol).flags & ts.SymbolFlags.Value ? [] : symbol.name))
      .sort()
      .join(' ');
  expect(Object.fromEntries(entries.map((entry, index) => [entry, typesIn(files[index])]))).toMatchInlineSnapshot(`
    {
      "": "ActionConstructorOptions ActionOptions ArgumentErrorCode ArgumentGroup ArgumentGroupOptions ArgumentOptions ArgumentParserOptions ArgumentSchema Arguments Choices CommandSchema Converter HelpFormatterOptions IO Infer Nargs OptionTuple OutputStream ParseResult ParserOptions RegisteredActions RegisteredTypes Schema SubArgumentParserOptions SubParser SubparserOptions SubparsersAction SubparsersOptions TypedParser",
      "completion": "CompletionOptions Shell",
      "dispatch": "Command CommandSpec Commands HandleOptions Handlers RunOptions",
      "manual": "ManOptions",
      "signatures": "",
      "sources": "ConfigFileOptions EnvOptions Origin ResolveOptions Source SourceKey SourceReader SourceScope",
      "text": "WrapOptions",
    }
  `);
});

test.each(['argparse-typed', 'argparse-typed/sources'])(
  'importing the path that require resolves gives %s',
  (entry) => {
    const differing = evaluate(`
    import { createRequire } from 'node:module';
    const { default: _, ...named } = await import('${entry}');
    const resolved = await import(createRequire(import.meta.url).resolve('${entry}'));
    console.log(JSON.stringify(Object.keys(named).filter((name) => resolved[name] !== named[name])));`);
    expect(differing).toEqual([]);
  },
);

const installed = (...path) => join(project, 'node_modules/argparse-typed', ...path);
const shipped = (pattern) => readdirSync(installed(), { recursive: true }).filter((file) => pattern.test(file));

describe.each([
  ["Node's build", []],
  ['the CommonJS build', ['--no-experimental-require-module']],
  ['the build for bundlers', ['--conditions=module']],
])('%s', (_, flags) => {
  const FAULT = "new (require('argparse-typed').ArgumentParser)().add_argument('-x', { action: 'nope' })";

  test('names each class as it is exported', () => {
    const code = `
      const entries = Object.keys(require('argparse-typed/package.json').exports).filter((key) => !key.endsWith('.json'));
      const exported = entries.flatMap((key) => Object.entries(key === '.' ? require('argparse-typed').default : require('argparse-typed' + key.slice(1))));
      const callable = exported.filter(([, value]) => typeof value === 'function');
      JSON.stringify([callable.length > 30, callable.filter(([name, value]) => value.name !== name).map(([name]) => name)])`;
    expect(JSON.parse(node([...flags, '--input-type=commonjs', '-p', code]).stdout)).toEqual([true, []]);
  });

  test('gives a stack trace that can be read', () => {
    const { stderr } = node([...flags, '--input-type=commonjs', '-e', FAULT]);
    expect(stderr).toMatch(/^ {4}at ArgumentParser\.add_argument /m);
    expect(stderr).not.toMatch(/^ {4}at (new |\S*#)?[\w$]{1,2}[ .]/m);
    expect(stderr.split('\n')[1]).toMatch(/^\s*.{0,200}\bthrow .{0,200}$/);
  });
});

test('bundled packages keep their licences', () => {
  const code = readFileSync(installed('dist/width-libraries.bundle.cjs'), 'utf8');
  const folders = new Set(code.match(/(?<=^\/\/ )node_modules\/.*(?=\/[^/]+$)/gm));
  for (const folder of folders) expect(code).toContain(readFileSync(join(folder, 'license'), 'utf8').trim());
  expect([...folders]).toEqual(expect.arrayContaining(['node_modules/string-width', 'node_modules/wrap-ansi']));
});

test('it installs at most 2.6 MB', () => {
  const sizes = shipped(/./)
    .map((file) => statSync(installed(file)))
    .map((stats) => (stats.isFile() ? stats.size : 0));
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThanOrEqual(2_600_000);
});

test("the README's links work once installed", () => {
  const links = Array.from(readFileSync(installed('README.md'), 'utf8').matchAll(/\]\(([^):#]+)[)#]/g), ([, to]) => to);
  expect(links).toContain('docs/reference.md');
  expect(links.filter((link) => !existsSync(installed(link)))).toEqual([]);
});

describe('loading', () => {
  const loadedBy = (code) =>
    evaluate(`
      import { createRequire } from 'node:module';
      import { basename } from 'node:path';
      import { ArgumentParser } from 'argparse-typed';
      ${code}
      console.log(JSON.stringify(Object.keys(createRequire(import.meta.url).cache).map((path) => basename(path))));`);
  const helpOf = (help) =>
    `const parser = new ArgumentParser(); parser.add_argument('--x', { help: ${JSON.stringify(help)} }); parser.format_help();`;

  test('the main entry is one file, which holds no add-on and no library', () => {
    const dist = installed('dist');
    const importsOf = (file) =>
      parseSync(file, readFileSync(join(dist, file), 'utf8')).program.body.flatMap(
        (statement) => statement.source?.value ?? [],
      );
    expect(importsOf('index.js')).toEqual([]);
    // The bundler names each module in a comment.
    const sources = readFileSync(join(dist, 'index.js'), 'utf8').match(/(?<=^\/\/ )\S+$/gm);
    expect(sources).toContain('lib/index.ts');
    expect(
      sources.filter((path) =>
        /node_modules|lib\/(sources|dispatch|completion|manual|signatures|port|cli)\//.test(path),
      ),
    ).toEqual([]);
  });

  test('a successful parse loads nothing more', () => {
    expect(
      loadedBy(`ArgumentParser.from_schema({
        groups: { g: { title: 'g' }, one: { exclusive: true } },
        arguments: {
          '-v': { action: 'count', group: 'one' },
          '--名前': { type: 'int', choices: [1], default: 1, help: '名前 %(default)s' },
          '--ratio': { type: 'float' },
          command: { subcommands: { run: { help: 'go', arguments: { files: { nargs: '+', type: URL } } } } },
        },
      }).parse_args(['-vv', '--名=1', '--ratio', '0.5', 'run', 'a:b']);`),
    ).toEqual([]);
  });

  test('plain, coloured or everyday wide help loads neither string-width nor wrap-ansi', () => {
    expect(loadedBy(helpOf('plain'))).toEqual([]);
    expect(loadedBy(`process.env.FORCE_COLOR = '1'; ${helpOf('naïve '.repeat(40))}`)).toEqual([]);
    expect(loadedBy(helpOf('名前 ✅'))).toEqual([]);
    expect(loadedBy(helpOf('👍🏽'))).toEqual(['width-libraries.bundle.cjs']);
    expect(loadedBy(helpOf('\x1b[31mred'))).toEqual(['width-libraries.bundle.cjs']);
  });
});

test.each([
  ['toml', 'smol-toml'],
  ['yaml', 'yaml'],
])('a .%s file without its optional peer says what to install', (ending, peer) => {
  writeFileSync(join(project, `a.${ending}`), '# settings');
  const code = `const { config_file } = require('argparse-typed/sources'); new (require('argparse-typed').ArgumentParser)({ sources: [config_file({ path: 'a.${ending}' })] }).parse_args();`;
  expect(node(['--input-type=commonjs', '-e', code])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`npm install ${peer}\n`),
  });
});

test.each([
  ['js-yaml', 'bin/js-yaml.js', 'a: 1', '{\n  "a": 1\n}\n'],
  ['markdown-it', 'bin/markdown-it.mjs', '# a', '<h1>a</h1>\n'],
])("%s's script runs unchanged", (name, script, input, output) => {
  const { dependencies } = JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8'));
  for (const each of [name, ...Object.keys(dependencies)].filter((other) => other !== 'argparse')) {
    cpSync(`node_modules/${each}`, join(project, 'node_modules', each), {
      recursive: true,
      filter: (path) => !path.endsWith('node_modules/argparse'),
    });
  }
  const path = join(project, 'node_modules', name, script);
  expect(node(['-p', `require(require.resolve('argparse/package.json', { paths: ['${path}'] })).name`]).stdout).toBe(
    'argparse-typed\n',
  );
  expect(node([path, '--trace'], { input })).toEqual({ status: 0, stdout: output, stderr: '' });
  expect(node([path, '--version']).stdout).toMatch(/^\d+\.\d+\.\d+\n$/);
  expect(node([path, '--nope'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(`${name}: error: unrecognized arguments: --nope`),
  });
});

test.each([
  '-vv --json c a b --level=9',
  'prune --keep 3 --no-dry',
  '-h',
  'create -h',
  'prune -h',
  '',
  'prnue',
  'create --level 2 a',
  '--json --csv',
  'prune',
])('the example answers %j as its Python twin does', (line) => {
  writeFileSync(
    join(project, 'backup.js'),
    transformSync(readFileSync('docs/examples/backup.ts', 'utf8'), { loader: 'ts' }).code,
  );
  const argv = line.split(' ').filter(Boolean);
  for (const color of [false, true]) {
    const {
      exit = 0,
      stdout = '',
      stderr = '',
    } = runScript(readFileSync('docs/examples/backup.py', 'utf8'), {
      argv: ['backup.py', ...argv],
      columns: 60,
      color,
    });
    expect(node(['backup.js', ...argv], { env: { COLUMNS: '60', ...(color && { FORCE_COLOR: '1' }) } })).toEqual({
      status: exit,
      stdout,
      stderr,
    });
  }
});
