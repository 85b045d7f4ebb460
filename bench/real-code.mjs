// How many of the functions that npm packages export in their TypeScript source can be read as commands.
// `node bench/real-code.mjs [DIST]` measures this build, or another one. `PACKAGES=folder` keeps the installation.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript-5';
import { scratchFolder } from './inputs.mjs';
import { printTable } from './report.mjs';

/** Each package, and the source of its main entry. */
const PACKAGES = {
  '@ethereumjs/util@10.1.3': 'src/index.ts',
  '@jridgewell/trace-mapping@0.3.31': 'src/trace-mapping.ts',
  '@noble/hashes@2.5.1': 'src/utils.ts',
  '@tanstack/query-core@5.108.9': 'src/index.ts',
  '@trpc/server@11.25.2': 'src/index.ts',
  'immer@11.2.15': 'src/immer.ts',
  'mobx@7.1.8': 'src/mobx.ts',
  'redux@5.0.1': 'src/index.ts',
  'rxjs@7.8.2': 'src/index.ts',
  'tsconfig-paths@4.2.0': 'src/index.ts',
  'viem@2.58.13': 'index.ts',
  'zod@4.6.7': 'src/v4/classic/external.ts',
};

const dist = resolve(process.argv[2] ?? join(import.meta.dirname, '../dist'));
const load = (entry) => import(pathToFileURL(join(dist, `${entry}.js`)).href);
const [{ ArgumentParser }, { add_commands }, { from_signature }] = await Promise.all(
  ['index', 'dispatch', 'signatures'].map(load),
);

const folder = resolve(process.env.PACKAGES ?? scratchFolder());
if (!existsSync(join(folder, 'node_modules'))) {
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'package.json'), '{}');
  const flags = ['--ignore-scripts', '--legacy-peer-deps', '--no-audit', '--no-fund'];
  execFileSync('npm', ['install', ...flags, ...Object.keys(PACKAGES)], { cwd: folder, stdio: ['ignore', 2, 2] });
}

const OPTIONS = {
  strict: true,
  module: 'preserve',
  target: 'esnext',
  allowImportingTsExtensions: true,
  noEmit: true,
  types: [],
};
const compile = (file) => ts.createProgram([file], ts.convertCompilerOptionsFromJson(OPTIONS, folder).options);

/** The compiler, and not the reader, says which exports are functions. */
function functionsIn(entry) {
  const program = compile(entry);
  const checker = program.getTypeChecker();
  return checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry))).flatMap((exported) => {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    const [signature] = symbol.valueDeclaration ? checker.getTypeOfSymbol(symbol).getCallSignatures() : [];
    const isHidden =
      exported.name.startsWith('_') ||
      symbol.getJsDocTags().some(({ name }) => /^(internal|ignore|private|hidden)$/.test(name));
    if (!signature || isHidden) return [];
    // `export const a = b` has the name `b` at run time.
    const value = symbol.valueDeclaration.initializer;
    const owner = value && (ts.isIdentifier(value) || ts.isFunctionExpression(value)) && signature.declaration;
    return [{ key: exported.name, name: (owner && ts.getNameOfDeclaration(owner)?.text) || symbol.name }];
  });
}

const probes = [];
process.on('exit', () => {
  for (const path of probes) rmSync(path, { force: true });
});

function fileWith(text) {
  const path = join(folder, `probe-${probes.length}.ts`);
  probes.push(path);
  writeFileSync(path, text);
  return path;
}

/** Why the function cannot be a command, or `undefined` if it can. */
function refusalOf({ key, name }, from) {
  const url = pathToFileURL(fileWith(`import { ${key} as f } from '${from}';\nfrom_signature(f, import.meta);`)).href;
  try {
    const command = from_signature(
      Object.defineProperty(() => {}, 'name', { value: name }),
      { url },
    );
    add_commands(new ArgumentParser(), { f: command });
    return undefined;
  } catch (error) {
    if (error.name !== 'SignatureError') throw error;
    return error.problem.replace(/^(parameter|option) .*?: | \([^()]*:\d+\)$/g, '');
  }
}

/** Of the functions, those that `generate` neither writes nor warns of, and the calls that the compiler refuses. */
function checkGenerated(functions, from) {
  if (functions.length === 0) return [0, 0];
  const source = fileWith(`export { ${functions.map(({ key }) => key)} } from '${from}';`);
  const output = fileWith('');
  const { status, stderr } = spawnSync(process.execPath, [join(dist, 'cli.js'), 'generate', source, '-o', output], {
    encoding: 'utf8',
  });
  // An error is not silence, but only a program that is written can be checked.
  if (status !== 0) return undefined;
  const text = readFileSync(output, 'utf8');
  const dropped = functions.filter(({ key }) => !text.includes(`functions.${key}`) && !stderr.includes(`'${key}'`));
  writeFileSync(
    output,
    text.replace(/'argparse-typed(\/\w+)?'/g, (_, entry = '') => JSON.stringify(join(dist, `types${entry}/index.js`))),
  );
  const program = compile(output);
  const complaints = program.getSemanticDiagnostics(program.getSourceFile(output));
  for (const { key } of dropped) console.error(`dropped: ${key} of ${from}`);
  for (const { messageText, start, file } of complaints)
    console.error(
      `misread: ${file.text.slice(start, start + 60)}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
  return [dropped.length, complaints.length];
}

const rows = [];
const reasons = [];
for (const [spec, entry] of Object.entries(PACKAGES)) {
  const from = `./node_modules/${spec.replace(/@[\d.]+$/, '')}/${entry}`;
  const functions = functionsIn(join(folder, from)).map((each) => ({ ...each, refusal: refusalOf(each, from) }));
  reasons.push(...functions.flatMap(({ refusal }) => refusal ?? []));
  const read = functions.filter(({ refusal }) => !refusal);
  const unfound = functions.filter(({ refusal }) => refusal?.startsWith('cannot find the declaration'));
  const checked = checkGenerated([...read, ...unfound], from) ?? checkGenerated(read, from);
  if (!checked) console.error(`not checked: ${spec}`);
  rows.push([spec, functions.length, read.length, ...(checked ?? [0, 0])]);
}
const total = ['All', ...[1, 2, 3, 4].map((column) => rows.reduce((sum, row) => sum + row[column], 0))];
printTable(
  'Exported functions that are read as commands',
  ['Package', 'Functions', 'Read', 'Share', 'Dropped in silence', 'Calls that tsc refuses'],
  [...rows, total].map(([name, all, read, ...rest]) => [
    name,
    all,
    read,
    `${Math.round((100 * read) / all)}%`,
    ...rest,
  ]),
);
const kinds = reasons.map((reason) => reason.replace(/ '\w+'$/, ''));
const tally = [...new Set(kinds)].map((kind) => [
  kind.replaceAll('|', '\\|'),
  kinds.filter((each) => each === kind).length,
]);
printTable(
  'The commonest refusals',
  ['First fault', 'Functions'],
  tally.sort((a, b) => b[1] - a[1]).slice(0, Number(process.env.TOP ?? 15)),
);
