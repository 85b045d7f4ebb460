// Compares what the two sides answered.
import { repr } from '../../text/repr.js';
import { destOf, isAtLeast, type Recording, type Value } from '../recording.js';
import type { Pair } from './definitions.js';
import type { Findings } from './findings.js';
import { explainResult } from './known-results.js';
import { KnownTexts } from './known-texts.js';
import type { Answer, PortAnswer } from './port-side.js';
import { isStub, type Matcher, showPort, showPython } from './values.js';

const lastLine = (text: string): string => text.trimEnd().split('\n').at(-1) ?? '';

function outcomeOf({ values, status, error, crash }: Answer<unknown>, isExact: boolean): string {
  if (values) return 'accepted';
  if (crash !== undefined) return 'crashed';
  // Old versions let only some errors through.
  return error !== undefined && isExact ? 'threw an ArgumentError' : `exit status ${status ?? 2}`;
}

const describe = (answer: Answer<unknown>): string =>
  [outcomeOf(answer, true), answer.crash ?? answer.error ?? lastLine(answer.stderr)].filter(Boolean).join(': ');

export class AnswerComparison {
  readonly compared = { lines: 0, accepted: 0, pages: 0 };
  /** How many lines would have acted outside the scratch folder, by what they would have done. */
  readonly refused = new Map<string, number>();
  readonly #known: KnownTexts;
  readonly #restless: ReadonlySet<string>;

  constructor(
    readonly recording: Recording,
    pairs: readonly Pair[],
    readonly matcher: Matcher,
    readonly findings: Findings,
  ) {
    this.#known = new KnownTexts(recording, pairs, matcher);
    const defaults = recording.parsers.flatMap((parser) => [
      ...Object.entries(parser.defaults),
      ...parser.actions.map((action) => [destOf(action), action.attributes.default] as const),
    ]);
    this.#restless = new Set(defaults.filter(([, slot]) => slot?.restless).map(([dest]) => dest));
  }

  noteRefusal(act: string): void {
    this.refused.set(act, (this.refused.get(act) ?? 0) + 1);
  }

  page(path: readonly string[], python: Answer<Value>, port: PortAnswer): void {
    this.compared.pages++;
    const line = [...path, '--help'];
    if (python.crash && !port.crash) this.findings.explain(['help that crashes Python gets an answer'], line);
    else if (!python.crash) this.#text(line, `help ${path}`, python.stdout, port.crash ?? port.stdout);
  }

  line(line: readonly string[], python: Answer<Value>, port: PortAnswer): void {
    this.compared.lines++;
    if (python.values) this.compared.accepted++;
    const isExact = isAtLeast(this.recording, 14);
    const [expected, found] = [outcomeOf(python, isExact), outcomeOf(port, isExact)];
    const difference =
      expected === found
        ? this.#values(python, port)
        : { subject: `${expected} ${found} ${line[0]}`, python: describe(python), port: describe(port) };
    if (difference) {
      const reason = explainResult(this.recording, line, python, port);
      if (reason) this.findings.explain([reason], line);
      else this.findings.differ({ kind: 'result', path: line, ...difference });
    } else if (isExact && port.stub) this.findings.skipped.texts++;
    else if (isExact && !python.crash) {
      const text = ({ stdout, stderr, error = '' }: Answer<unknown>): string =>
        `${stdout}${stdout && stderr ? '(on stderr:)\n' : ''}${stderr}${error}`;
      const subject = python.status === 0 ? `help ${line.filter((word) => !word.startsWith('-'))}` : 'message';
      this.#text(line, subject, text(python), text(port));
    }
  }

  #values(python: Answer<Value>, port: PortAnswer): { subject: string; python: string; port: string } | undefined {
    const [expected, found] = [python.values ?? {}, port.values ?? {}];
    const has = Object.hasOwn;
    const wrong = [...new Set([...Object.keys(expected), ...Object.keys(found)])].filter((dest) => {
      if (!has(expected, dest) || !has(found, dest)) return true;
      return (
        !this.#restless.has(dest) && !isStub(found[dest]) && !this.matcher.matches(expected[dest] as Value, found[dest])
      );
    });
    const left = wrong.map((dest) =>
      has(expected, dest) ? `${dest} = ${showPython(expected[dest] as Value)}` : `no ${dest}`,
    );
    const right = wrong.map((dest) => (has(found, dest) ? `${dest} = ${showPort(found[dest])}` : `no ${dest}`));
    if (repr(python.extras) !== repr(port.extras)) {
      left.push(`unrecognized: ${repr(python.extras)}`);
      right.push(`unrecognized: ${repr(port.extras)}`);
    }
    return left.length > 0
      ? { subject: `values ${wrong[0]}`, python: left.join('\n'), port: right.join('\n') }
      : undefined;
  }

  #text(line: readonly string[], subject: string, python: string, port: string): void {
    if (python === port) return;
    const reasons = this.#known.explain(python, port);
    if (reasons.length > 0) this.findings.explain(reasons, line);
    else this.findings.differ({ kind: 'text', path: line, subject, python, port });
  }
}
