// Decides how a generated program imports its functions, and writes or checks the file.
import { CommandError } from '../../dispatch/index.js';
import { paths, readSourceText, realFile, realPlace, writeSourceText } from '../../host/modules.js';
import type { Program } from '../program.js';
import { isRelative } from '../syntax/modules.js';
import { isTypeScript } from '../syntax/source.js';
import { isGenerated, type Target, writeProgram } from './write-program.js';

export interface GenerateOptions {
  readonly output: string;
  readonly check: boolean;
  readonly import_extension: 'js' | 'ts' | undefined;
}

/** The text of the nearest tsconfig.json, and of those that it extends by a relative path. */
function compilerSettings(folder: string): string | undefined {
  const { dirname, join, resolve } = paths();
  function withBases(path: string, seen: readonly string[]): string {
    const text = readSourceText(path);
    const listed = text.match(/"extends"\s*:\s*("[^"]*"|\[[^\]]*\])/)?.[1]?.match(/(?<=")\.[^"]*/g) ?? [];
    const bases = listed.flatMap((base) => realFile(resolve(dirname(path), base.replace(/(\.json)?$/, '.json'))) ?? []);
    return [text, ...bases.filter((base) => !seen.includes(base)).map((base) => withBases(base, [...seen, base]))].join(
      '\n',
    );
  }
  const path = realFile(join(folder, 'tsconfig.json'));
  if (path) return withBases(path, [path]);
  const isTop = dirname(folder) === folder || ['deno.json', 'deno.jsonc'].some((name) => realFile(join(folder, name)));
  return isTop ? undefined : compilerSettings(dirname(folder));
}

const TAKES_TS =
  /^(?:(?!\/\/|\/\*).)*"(?:allowImportingTsExtensions|rewriteRelativeImportExtensions)"\s*:\s*(true|false)/m;

function targetFor(
  { module: { source } }: Program,
  output: string,
  wanted: GenerateOptions['import_extension'],
): Target {
  const { dirname, relative, sep } = paths();
  const typeScript = isTypeScript(output);
  const path = relative(dirname(output), source.path).replaceAll(sep, '/').replace(/[%#?]/g, encodeURIComponent);
  const specifier = isRelative(path) ? path : `./${path}`;
  if (!isTypeScript(source.path)) {
    if (wanted === 'ts') throw new CommandError('--import-extension ts is for functions in a TypeScript file', 2);
    return { typeScript, specifier, excuseSpecifier: false };
  }
  const settings = compilerSettings(dirname(output));
  const isTaken =
    settings?.match(TAKES_TS)?.[1] === 'true' ||
    source.program.body.some(
      (node) => node.type === 'ImportDeclaration' && /^\..*\.[cm]?tsx?$/.test(node.source.value),
    );
  // Without a tsconfig.json nothing compiles the files, so they are run as they are.
  if ((wanted ?? (isTaken || settings === undefined ? 'ts' : 'js')) === 'js')
    return { typeScript, specifier: specifier.replace(/tsx?$/, 'js'), excuseSpecifier: false };
  return { typeScript, specifier, excuseSpecifier: typeScript && !(isTaken && settings !== undefined) };
}

export function generateFile(program: Program, { output, check, import_extension }: GenerateOptions): void {
  if (!/(?<!\.d)\.m?[jt]s$/.test(output))
    throw new CommandError(`${output}: the program's name must end in .ts, .mts, .js or .mjs`, 2);
  const place = realPlace(output);
  const existing = realFile(place) && readSourceText(place);
  if (existing && !isGenerated(existing))
    throw new CommandError(`${output} was not written by 'argparse-typed generate'. Remove it, or name another file.`);
  const text = writeProgram(program, targetFor(program, place, import_extension));
  if (existing === text) return;
  if (check)
    throw new CommandError(
      `${output} is ${existing === undefined ? 'missing' : 'stale'}. Generate it again without --check.`,
    );
  writeSourceText(place, text);
}
