// Compares what the two sides answered.
import { repr } from '../../text/repr.js';
import { showPython } from '../python-text.js';
import { destOf, fingerprint, isAtLeast, labelOf, type Recording, type Value } from '../recording.js';
import type { Pair } from './definitions.js';
import type { Findings } from './findings.js';
import { explainResult } from './known-results.js';
import { KnownTexts } from './known-texts.js';
import { countsOf } from './lines.js';
import type { Answer, Crash, PortAnswer } from './port-side.js';
import { isStub, type Matcher, showPort } from './values.js';

interface Mismatch {
  readonly subject: string;
  readonly python: string;
  readonly port: string;
}

/** What the recorder prints for a usage line that an old Python's formatter was asked for. */
const OLD_USAGE = 'usage: ...\n';
/** The errors of a mistake in the code, in JavaScript and in Python. */
const SLIPS = ['TypeError', 'ReferenceError'];
const PYTHON_SLIPS = ['TypeError', 'NameError', 'AttributeError', 'UnboundLocalError'];

const lastLine = (text: string): string => text.trimEnd().split('\n').at(-1) ?? '';
const crashText = (crash: Crash | undefined): string | undefined => crash && `${crash.name}: ${crash.message}`;

function outcomeOf({ values, status, error, crash }: Answer<unknown>, isExact: boolean): string {
  if (values) return 'accepted';
  if (crash) return 'crashed';
  // Old versions let only some errors through.
  return error !== undefined && isExact ? 'threw an ArgumentError' : `exit status ${status ?? 2}`;
}

const describe = (answer: Answer<unknown>): string =>
  [outcomeOf(answer, true), crashText(answer.crash) ?? answer.error ?? lastLine(answer.stderr)]
    .filter(Boolean)
    .join(': ');

const printedBy = ({ stdout, stderr, error = '' }: Answer<unknown>): string =>
  `${stdout}${stdout && stderr ? '(on stderr:)\n' : ''}${stderr}${error}`;

/** The argument that an error is about, so that all the lines that show one mistake count once. */
const culprit = (...answers: Answer<unknown>[]): string =>
  answers.map(({ complaint = '' }) => /^argument (\S+):/.exec(complaint)?.[1] ?? '').find(Boolean) ?? '';

export class AnswerComparison {
  readonly compared = { lines: 0, accepted: 0, pages: 0 };
  /** Lines whose results a known difference kept apart, and crashes whose errors have Python's own words. */
  readonly unsure = { results: 0, crashes: 0 };
  /** How many lines would have acted outside the scratch folder, by what they would have done. */
  readonly refused = new Map<string, number>();
  readonly #known: KnownTexts;
  readonly #isExact: boolean;
  /** The ids of the actions that have had a value on a line that was valid and compared. */
  readonly #accepted = new Set<number>();
  /** Each help page and usage line, as Python and the port have it. */
  readonly #pages: (readonly [python: string, port: string])[] = [];

  constructor(
    readonly recording: Recording,
    readonly pairs: readonly Pair[],
    readonly matcher: Matcher,
    readonly findings: Findings,
  ) {
    this.#known = new KnownTexts(recording, pairs, matcher);
    this.#isExact = isAtLeast(recording, 14);
  }

  noteRefusal(act: string): void {
    this.refused.set(act, (this.refused.get(act) ?? 0) + 1);
  }

  /** The arguments that take a value, and never had one on such a line. */
  unaccepted(): string[] {
    const labels = this.pairs.flatMap(({ python, path }) =>
      python.actions
        .filter((action) => !action.commands && countsOf(action)[1] > 0 && !this.#accepted.has(action.id))
        .map((action) => [action.id, [...path, labelOf(action)].join(' ')] as const),
    );
    return [...new Map(labels.reverse()).values()].reverse();
  }

  page(path: readonly string[], python: Answer<Value>, port: PortAnswer): void {
    this.compared.pages++;
    const line = [...path, '--help'];
    if (python.crash && !port.crash) this.findings.explain(['help that crashes Python gets an answer'], line);
    if (python.crash) return;
    const page = [python.stdout, crashText(port.crash) ?? port.stdout] as const;
    const usage = [python.usage ?? '', port.usage ?? ''] as const;
    this.#pages.push(...[page, usage].filter(([left, right]) => left && left !== right));
    this.#pages.sort(([a], [b]) => b.length - a.length);
    const mismatch = this.#text(line, 'help', ...page) ?? this.#text(line, 'help', ...usage);
    // A page repeats what its definition says.
    if (mismatch && !this.findings.hasWrongDefinition(path))
      this.findings.differ({ kind: 'text', path: line, ...mismatch });
  }

  line(line: readonly string[], python: Answer<Value>, port: PortAnswer): void {
    this.compared.lines++;
    const [expected, found] = [outcomeOf(python, this.#isExact), outcomeOf(port, this.#isExact)];
    const isSlip = SLIPS.includes(port.crash?.name ?? '') && !PYTHON_SLIPS.includes(python.crash?.name ?? '');
    const isOtherwise = expected !== found || (isSlip && !python.crash?.in_argparse);
    const subject = `${expected} ${found} ${culprit(python, port)}`;
    const result = isOtherwise
      ? { subject, python: describe(python), port: describe(port) }
      : this.#values(python, port);
    const mismatch = result ?? this.#words(line, python, port);
    const mayBeKnown = mismatch && (!isSlip || python.crash?.in_argparse) && (result || !this.#isExact);
    const reason = mayBeKnown && explainResult(this.recording, line, python, port);
    if (reason) {
      this.unsure.results++;
      this.findings.explain([reason], line);
      return;
    }
    if (mismatch) this.findings.differ({ kind: result ? 'result' : 'text', path: line, ...mismatch });
    if (python.values) this.compared.accepted++;
    // Of a line that exits, only the value of the action that did so has had its effect.
    const uses = python.values ? python.used : python.status === 0 ? python.used?.slice(-1) : [];
    for (const [id, count] of uses ?? []) if (count > 0) this.#accepted.add(id);
  }

  /** Whether the value is, or was made from, a default or constant that was seen to change between runs. */
  #isChanging(dest: string, { values = {}, used = [] }: Answer<Value>): boolean {
    const { parsers, namespace } = this.recording;
    const actions = parsers.flatMap((parser) => parser.actions).filter((action) => destOf(action) === dest);
    const tables = [namespace ?? {}, ...parsers.map((parser) => parser.defaults)];
    const defaults = [...actions.map(({ attributes }) => attributes.default), ...tables.map((table) => table[dest])];
    const replacing = actions.filter(({ action }) => !/^(append|extend|count)/.test(String(action)));
    const isDefault = !replacing.some(({ id }) => used.some(([other]) => other === id));
    const isHeld = [...defaults, ...actions.map(({ attributes }) => attributes.const)].some(
      (slot) => slot?.later && fingerprint(slot.later.value) === fingerprint(values[dest]),
    );
    return isHeld || (isDefault && defaults.some((slot) => slot?.later));
  }

  #values(python: Answer<Value>, port: PortAnswer): Mismatch | undefined {
    const [expected, found] = [python.values ?? {}, port.values ?? {}];
    const has = Object.hasOwn;
    const wrong = [...new Set([...Object.keys(expected), ...Object.keys(found)])].filter((dest) => {
      if (!has(expected, dest) || !has(found, dest)) return true;
      // A stub in the parse's `namespace` is in no definition, and must not go unmentioned.
      if (isStub(found[dest])) this.findings.skipped.definitions ||= 1;
      if (isStub(found[dest]) || this.matcher.matches(expected[dest] as Value, found[dest], dest)) return false;
      const isChanging = this.#isChanging(dest, python);
      if (isChanging) this.findings.changing.add(`the default of ${dest}`);
      return !isChanging;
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

  /** Compares what is printed, and the message of an exception that the program raises. */
  #words(line: readonly string[], python: Answer<Value>, port: PortAnswer): Mismatch | undefined {
    if (port.stub) return void this.findings.skipped.texts++;
    if (python.crash && !python.crash.is_own) return void (python.crash.in_argparse || this.unsure.crashes++);
    const isReworded =
      !python.is_own_complaint && python.complaint !== undefined && python.complaint !== port.complaint;
    const isIncomparable = isReworded || printedBy(python).includes(OLD_USAGE) || 'error' in python !== 'error' in port;
    if (!this.#isExact && isIncomparable) return undefined;
    const [left, right] = [python, port].map((each) => printedBy(each) + (each.crash?.message ?? '')) as [
      string,
      string,
    ];
    // The pages have been compared already, and a difference in one counts once.
    const pages = this.#pages.filter(([page, other]) => left.includes(page) && right.includes(other));
    const without = (text: string, side: 0 | 1): string =>
      pages.reduce((rest, page) => rest.replace(page[side], ''), text);
    return this.#text(line, `message ${culprit(python, port)}`, without(left, 0), without(right, 1));
  }

  #text(line: readonly string[], subject: string, python: string, port: string): Mismatch | undefined {
    if (python === port) return undefined;
    const reasons = this.#known.explain(python, port, subject === 'help');
    this.findings.explain(reasons, line);
    return reasons.length > 0 ? undefined : { subject, python, port };
  }
}
