// Finds values to try in the port's own source: a limit or a table's entry that Python lacks shows nowhere else.
// A wrong guess costs only a command line, so indentation stands in for a parser.
import { dirname, resolve } from 'node:path';
import { readSource, realFile } from '../../host/modules.js';
import type { Action } from '../../index.js';
import type { Landmarks } from '../recording.js';
import { HELPERS, type Helper } from '../write/helpers.js';

const TOKEN =
  /\/\/.*|\/\*[\s\S]*?\*\/|(?<quote>['"`])(?<text>(?:\\.|(?!\k<quote>)[^\\\n])*)\k<quote>|(?<=[(=,:!&|?>] ?|return )\/(?<pattern>(?:\\.|\[(?:\\.|[^\]\\\n])*\]|[^/\\\n[])+)\/|(?<name>[\p{L}_$][\p{L}\p{N}_$]*)(?<colon>:)?|(?<number>-?\d[\w.]*(?: ?\*\*? ?\d[\w.]*)*)/gu;
const DECLARATION = /^\s*(?:export )?(?:const|let|var|function|class) ([\p{L}\p{N}_$]+)/u;
const MOST_FILES = 50;
const MOST_BLOCKS = 40;

const indentOf = (line: string): number => (line.trim() ? line.search(/\S/) : Infinity);

/** The value of `1_000`, `0xff`, `2 ** 16` or `60 * 60`. */
const numberIn = (text: string): number =>
  text
    .replace(/_|n\b| /g, '')
    .split(/(?<!\*)\*(?!\*)/)
    .map((factor) => factor.split('**').map(Number))
    .reduce((product, [base = Number.NaN, power = 1]) => product * base ** power, 1);

/** The file's text, and that of the files that it imports by a path. */
function textsFrom(entry: string): string[] {
  const files = new Set([entry]);
  const texts: string[] = [];
  for (const file of files) {
    const { text } = readSource(file);
    texts.push(text);
    for (const [, specifier = ''] of text.matchAll(/(?:from |require\()['"](\.[^'"\0]*)['"]/g)) {
      const names = [specifier, specifier.replace(/js$/, 'ts'), `${specifier}.ts`, `${specifier}.js`];
      const found = names.map((name) => realFile(resolve(dirname(file), name))).find(Boolean);
      if (found && files.size < MOST_FILES) files.add(found);
    }
  }
  return texts;
}

export class PortSource {
  readonly #lines: readonly string[];
  /** The line that declares each name, at the outermost level that does. */
  readonly #declarations = new Map<string, number>();

  constructor(file: string) {
    this.#lines = textsFrom(file).flatMap((text) => text.split('\n'));
    this.#lines.forEach((line, index) => {
      const name = DECLARATION.exec(line)?.[1];
      const earlier = this.#lines[this.#declarations.get(name ?? '') ?? -1];
      if (name && (earlier === undefined || indentOf(line) < indentOf(earlier))) this.#declarations.set(name, index);
    });
  }

  /** A helper that is still as `port` wrote it has no limits of the program's. */
  #isStock(name: string): boolean {
    const line = this.#declarations.get(name);
    return line !== undefined && Object.hasOwn(HELPERS, name) && HELPERS[name as Helper].includes(this.#block(line));
  }

  /** A line, and those indented under it. */
  #block(start: number): string {
    const depth = indentOf(this.#lines[start] as string);
    const end = this.#lines.findIndex(
      (line, index) => index > start && indentOf(line) <= depth && !/^\s*[)\]}].*[{([]$/.test(line),
    );
    return this.#lines.slice(start, end < 0 ? undefined : end).join('\n');
  }

  /** From the action's code and its converter's, from where it is defined, and from all that those name. */
  landmarks(action: Action, isStockAction: boolean): Landmarks {
    const name = action.option_strings.at(-1) ?? action.dest;
    const mentions = [`'${name}'`, `"${name}"`, ` ${name}'`, `'${name},`, ` ${name}: {`];
    const definitions = this.#lines.flatMap((line, index) =>
      mentions.some((mention) => line.includes(mention)) && !line.trimStart().startsWith('//')
        ? this.#block(index)
        : [],
    );
    const code = [action.type, !isStockAction && action.constructor].filter(
      (each) => typeof each === 'function' && !this.#isStock(each.name),
    );
    const blocks = new Set([...code.map(String), ...definitions]);
    const found = { numbers: [] as string[], texts: [] as string[], patterns: [] as string[] };
    for (const block of blocks) {
      for (const { groups: { text, pattern, name, colon, number } = {} } of block.matchAll(TOKEN)) {
        if (number) found.numbers.push(String(numberIn(number)));
        if (pattern) found.patterns.push(pattern);
        if (text) found.texts.push(text.replaceAll('\\\\', '\\'));
        // The keys of a table, but not those of `add_argument`'s options.
        if (name && colon && !definitions.includes(block)) found.texts.push(name);
        const line =
          name && name !== 'parser' && !colon && !this.#isStock(name) ? this.#declarations.get(name) : undefined;
        if (line !== undefined && blocks.size < MOST_BLOCKS) blocks.add(this.#block(line));
      }
    }
    return found;
  }
}
