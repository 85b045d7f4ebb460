// `argparse-typed check`: builds both parsers, and compares their definitions and their answers.
import { setTimeout as delay, setImmediate as nextTurn } from 'node:timers/promises';
import { CommandError } from '../../dispatch/index.js';
import { withTemporaryFolder } from '../../host/children.js';
import { setExitStatus } from '../../host/exit.js';
import { realFile } from '../../host/modules.js';
import { standardStream, write } from '../../host/output.js';
import { capture, onStage } from '../../host/stage.js';
import { Program, type ProgramOptions } from '../program.js';
import { harmless, Progress } from '../progress.js';
import { attribute, fingerprint, isAtLeast, type Recording, slotsOf, type Value } from '../recording.js';
import { AnswerComparison } from './answers.js';
import { readCases } from './cases.js';
import { DefinitionComparison, type Pair } from './definitions.js';
import { Findings } from './findings.js';
import { generateLines } from './lines.js';
import { type Answer, type Port, type PortAnswer, PortSide } from './port-side.js';
import { PortSource } from './port-source.js';
import { FILES } from './samples.js';
import { chooseSamples } from './sampling.js';
import { Matcher } from './values.js';
import { type Verdict, verdictOn } from './verdict.js';

export interface CheckOptions extends ProgramOptions {
  readonly port: string;
  readonly lines?: number | undefined;
  readonly seed: number;
  readonly cases?: string | undefined;
  readonly strict: boolean;
}

type Importer = (file: string) => Promise<Record<string, unknown>>;

/** A help page or a command line, with the port's answer. */
interface Question {
  readonly page?: Pair;
  readonly line: readonly string[];
  readonly answer: PortAnswer;
}

async function loadPort(name: string, file: string, importModule: Importer): Promise<Port> {
  const { result, status, thrown } = await capture(() => importModule(file));
  if (thrown instanceof CommandError) throw thrown;
  if (status !== undefined)
    throw new CommandError(`${name} exits when it is imported; keep \`parser\` in a module that does not parse`);
  if (!result) throw new CommandError(`cannot import ${name}: ${thrown}`);
  // A module that was compiled to CommonJS has its exports under `default`.
  const { parser, parse_command_line } = Object(result.parser ? result : result.default);
  if (typeof parser?.try_parse_args !== 'function')
    throw new CommandError(`${name} does not export \`parser\`, an ArgumentParser`);
  return { parser, parse_command_line };
}

/** No port can have the same time of day or random number. A value counts as such only if it is seen to change. */
function markChanges(recording: Recording, again: Recording): void {
  const later = slotsOf(again);
  for (const [key, slot] of slotsOf(recording)) {
    const other = later.get(key);
    if (other && fingerprint(other.value) !== fingerprint(slot.value)) slot.later = other;
  }
}

async function askPort(
  side: PortSide,
  pages: readonly Pair[],
  lines: readonly (readonly string[])[],
  progress: Progress,
): Promise<Question[]> {
  const questions: Question[] = [];
  for (const page of pages) questions.push({ page, line: page.path, answer: await side.help(page) });
  for (const [index, line] of lines.entries()) {
    progress.show('Asking the port', index, lines.length);
    questions.push({ line, answer: await side.parse(line) });
    // Lets files close and signals arrive.
    await nextTurn();
  }
  return questions;
}

async function compare(
  options: CheckOptions,
  program: Program,
  file: string,
  importModule: Importer,
  progress: Progress,
): Promise<Verdict> {
  const cases = options.cases === undefined ? [] : readCases(options.cases);
  const recording = await program.record(true);
  const recordedAt = Date.now();
  const askPython = (questions: readonly object[], side?: PortSide): Promise<[Recording, Answer<Value>[]]> =>
    program.ask({ questions, files: FILES, unconverted: [...(side?.unconverted.values() ?? [])] }, (done) =>
      progress.show('Asking Python', done, questions.length),
    );

  const [matcher, findings] = [new Matcher(recording), new Findings()];
  const definitions = new DefinitionComparison(recording, matcher, findings);
  const { pairs } = definitions;
  // Should the module parse after all, it stops at its help.
  const stage = { variables: { ...program.visible, ...program.needed }, argv: [recording.prog, '--help'] };
  const port = await onStage({ ...stage, folder: program.start }, async () => {
    const loaded = await loadPort(options.port, file, importModule);
    definitions.compare(recording.parsers[0], loaded.parser);
    return loaded;
  });

  const samples = await chooseSamples(
    recording,
    pairs,
    new PortSource(file),
    cases,
    async (questions) => (await askPython(questions))[1],
  );
  const { lines, untried } = generateLines(recording, samples, options);
  const side = new PortSide(port, pairs, recording, program.scratch);
  const questions = await onStage({ ...stage, folder: program.scratch }, () =>
    askPort(side, isAtLeast(recording, 14) ? pairs : [], [...cases, ...lines], progress),
  );

  // Python's own code is not run for a line that the port cannot answer yet.
  const asked = questions.filter(({ answer }) => answer.stub !== 'whole' && !answer.refused);
  // A clock that counts seconds has to get the chance to change.
  if (definitions.suspects.some(({ slot }) => slot.origin)) await delay(Math.max(recordedAt + 1000 - Date.now(), 0));
  const [again, replies] = await askPython(
    asked.map(({ page, line }) => (page ? { help: page.python.id } : { line })),
    side,
  );
  markChanges(recording, again);
  definitions.settle();

  const answers = new AnswerComparison(recording, pairs, matcher, findings);
  for (const { page, answer } of questions) {
    if (answer.stub === 'whole') findings.skipped[page ? 'pages' : 'lines']++;
    if (answer.refused) answers.noteRefusal(answer.refused);
  }
  asked.forEach(({ page, line, answer }, index) => {
    const reply = replies[index] as Answer<Value>;
    if (reply.refused) answers.noteRefusal(reply.refused);
    else answers[page ? 'page' : 'line'](line, reply, answer);
  });
  const name = String(attribute(recording.parsers[0], 'prog') || recording.prog);
  const verdict = verdictOn(answers, { name, definitions: definitions.compared, untried, strict: options.strict });
  return { ...verdict, lines: [...findings.show(name), ...verdict.lines] };
}

export async function check(options: CheckOptions, importModule: Importer): Promise<void> {
  const file = realFile(options.port);
  if (file === undefined) throw new CommandError(`${options.port}: no such file`);
  const progress = new Progress();
  const { lines, passes } = await withTemporaryFolder((folder) =>
    compare(options, new Program(options, folder), file, importModule, progress),
  ).finally(() => progress.clear());
  write(standardStream('stdout'), harmless(`${lines.join('\n')}\n`));
  if (!passes) setExitStatus(1);
}
