// What the project's compiler is told, and whether it has been at a file.
import { readSource, realFile } from '../../host/modules.js';
import { paths } from '../../host/process.js';
import { isTypeScript, type Source } from './source.js';

interface CompilerConfig {
  readonly path: string;
  readonly takesTsImports: boolean;
  readonly outDir: string | undefined;
}

/** A key's value as it is written. The file may hold comments, and these settings must be read without any package. */
const written = (text: string, key: string): string | undefined =>
  text.match(new RegExp(`^(?:(?!//|/\\*).)*"${key}"\\s*:\\s*("[^"]*"|\\[[^\\]]*\\]|\\w+)`, 'm'))?.[1];

/** The file, and then those that it extends by a relative path. */
function withBases(path: string, seen: readonly string[]): { folder: string; text: string }[] {
  const [folder, text] = [paths().dirname(path), readSource(path).text];
  const bases = (written(text, 'extends')?.match(/(?<=")\.[^"]*/g) ?? [])
    .flatMap((base) => realFile(paths().resolve(folder, base.replace(/(\.json)?$/, '.json'))) ?? [])
    .filter((base) => !seen.includes(base));
  return [{ folder, text }, ...bases.toReversed().flatMap((base) => withBases(base, [...seen, base]))];
}

/** From the nearest tsconfig.json, unless a deno.json is nearer. */
export function compilerConfig(folder: string): CompilerConfig | undefined {
  const { dirname, join, resolve } = paths();
  const path = realFile(join(folder, 'tsconfig.json'));
  if (!path) {
    const isTop =
      dirname(folder) === folder || ['deno.json', 'deno.jsonc'].some((name) => realFile(join(folder, name)));
    return isTop ? undefined : compilerConfig(dirname(folder));
  }
  const files = withBases(path, [path]);
  const isOn = (key: string): boolean => files.map(({ text }) => written(text, key)).find(Boolean) === 'true';
  const owner = files.find(({ text }) => written(text, 'outDir'));
  return {
    path,
    takesTsImports: isOn('allowImportingTsExtensions') || isOn('rewriteRelativeImportExtensions'),
    outDir: owner && resolve(owner.folder, written(owner.text, 'outDir')?.slice(1, -1) ?? ''),
  };
}

/** A source map, or the name of a TypeScript file above the code that a bundler took from it. */
const MARK_IN_COMMENT = /^# sourceMappingURL=|^( |#region )\S+\.([cm]?ts|tsx)$/;
/** ES modules as CommonJS, or minified. */
const MARK_IN_CODE = /^Object\.defineProperty\(exports, .__esModule|(^|;)import\{\S.*\}from"|[;}]export\{\S/m;

function showsCompiler({ path, comments, text }: Source): boolean {
  if (comments.some(({ value }) => MARK_IN_COMMENT.test(value)) || MARK_IN_CODE.test(text)) return true;
  const [, stem, flavour] = path.match(/^(.*)\.([cm]?)jsx?$/s) ?? [];
  if (stem && (realFile(`${stem}.${flavour}ts`) || realFile(`${stem}.d.${flavour}ts`))) return true;
  const outDir = compilerConfig(paths().dirname(path))?.outDir;
  return outDir !== undefined && path.startsWith(outDir + paths().sep);
}

const verdicts = new WeakMap<Source, boolean>();

/** Whether a compiler wrote this file, so that its defaults may once have had narrower types. */
export function isCompiled(source: Source): boolean {
  const verdict = verdicts.get(source) ?? (!isTypeScript(source.path) && showsCompiler(source));
  verdicts.set(source, verdict);
  return verdict;
}
