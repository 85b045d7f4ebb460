// What a check has found, and how it is shown.
import { counted } from '../progress.js';

export interface Difference {
  readonly kind: 'definition' | 'result' | 'text';
  readonly subject: string;
  /** The subcommands that lead to a definition, or the whole command line. */
  readonly path: readonly string[];
  readonly python: string;
  readonly port: string;
}

const MOST_SHOWN = 10;
const MOST_LINES = 12;

const shellWord = (word: string): string =>
  /^[\w@%+=:,./-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;

const commandLine = (prog: string, words: readonly string[]): string => [prog, ...words.map(shellWord)].join(' ');

/** The lines between the common start and the common end, with one of each for context. */
function diff(python: string, port: string): string[] {
  const [left, right] = [python.split('\n'), port.split('\n')];
  const shorter = Math.min(left.length, right.length);
  let [start, end] = [0, 0];
  while (start < shorter && left[start] === right[start]) start++;
  while (end < shorter - start && left.at(-1 - end) === right.at(-1 - end)) end++;
  const side = (mark: string, lines: readonly string[]): string[] => {
    const own = lines.slice(start, lines.length - end).map((line) => `${mark} ${line}`);
    return own.length > MOST_LINES ? [...own.slice(0, MOST_LINES), `${mark} ...`] : own;
  };
  const context = (line: string | undefined): string[] => (line ? [`  ${line}`] : []);
  return [...context(left[start - 1]), ...side('-', left), ...side('+', right), ...context(end ? left.at(-end) : '')];
}

export class Findings {
  readonly #differences = new Map<string, Difference>();
  readonly #wrongPaths = new Set<string>();
  /** How often each difference that is not the port's fault was seen, and the shortest line that shows it. */
  readonly #known = new Map<string, { count: number; line: readonly string[] | undefined }>();
  /** Because of stubs. `texts` are of lines whose status was compared all the same. */
  readonly skipped = { definitions: 0, lines: 0, pages: 0, texts: 0 };

  /** What was left out because it is not the same in two runs of the program. */
  readonly changing = new Set<string>();

  /** One mistake counts once, with the shortest line or path that shows it. */
  differ(difference: Difference): void {
    const { kind, subject, python, port } = difference;
    const changes =
      kind === 'definition' || subject === 'help' ? diff(python, port).filter((line) => line[0] !== ' ') : [];
    const key = JSON.stringify([kind, subject, changes]);
    const earlier = this.#differences.get(key);
    if (!earlier || difference.path.length < earlier.path.length) this.#differences.set(key, difference);
    if (kind === 'definition') this.#wrongPaths.add(JSON.stringify(difference.path));
  }

  get differences(): Difference[] {
    return [...this.#differences.values()];
  }

  hasWrongDefinition(path: readonly string[]): boolean {
    return this.#wrongPaths.has(JSON.stringify(path));
  }

  explain(reasons: readonly string[], line?: readonly string[]): void {
    for (const reason of reasons) {
      const seen = this.#known.get(reason) ?? { count: 0, line };
      const isShorter = line !== undefined && line.length < (seen.line?.length ?? Infinity);
      this.#known.set(reason, { count: seen.count + 1, line: isShorter ? line : seen.line });
    }
  }

  showKnown(prog: string): string[] {
    return Array.from(this.#known, ([reason, { count, line }]) => [
      `Known difference, seen ${count === 1 ? 'once' : `${count} times`}: ${reason}.`,
      ...(line ? [`  For instance: ${commandLine(prog, line)}`] : []),
    ]).flat();
  }

  /** The definitions first, and then each other kind of difference with the shortest line that shows it. */
  show(prog: string): string[] {
    const definitions = this.differences.filter(({ kind }) => kind === 'definition');
    const lines = this.differences
      .filter(({ kind }) => kind !== 'definition')
      .sort((a, b) => a.path.length - b.path.length);
    const shown = [...definitions.slice(0, MOST_SHOWN - Math.min(lines.length, MOST_SHOWN / 2)), ...lines].slice(
      0,
      MOST_SHOWN,
    );
    if (shown.length === 0) return [];
    const blocks = shown.flatMap(({ kind, subject, path, python, port }) => {
      const command = commandLine(prog, path);
      return [
        kind === 'definition' ? `Definition in ${command}: ${subject}` : `Command line: ${command}`,
        ...diff(python, port),
        '',
      ];
    });
    const more = this.differences.length - shown.length;
    return [
      '--- Python',
      '+++ port',
      '',
      ...blocks,
      ...(more > 0 ? [`... and ${counted(more, 'more difference')}.`, ''] : []),
    ];
  }
}
