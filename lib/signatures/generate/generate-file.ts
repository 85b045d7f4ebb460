// Decides how a generated program imports its functions, and writes or checks the file.
import { CommandError } from '../../dispatch/index.js';
import { readSource, realFile, realPlace, writeSourceText } from '../../host/modules.js';
import { paths } from '../../host/process.js';
import type { Program } from '../program.js';
import { compilerConfig } from '../syntax/compiler.js';
import { isRelative } from '../syntax/modules.js';
import { isTypeScript } from '../syntax/source.js';
import { isGenerated, type Target, writeProgram } from './write-program.js';

export interface GenerateOptions {
  readonly output: string;
  readonly check: boolean;
  readonly import_extension: 'js' | 'ts' | undefined;
}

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
  const settings = compilerConfig(dirname(output));
  const isTaken =
    settings?.takesTsImports ||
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
  const existing = realFile(place) && readSource(place).text;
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
