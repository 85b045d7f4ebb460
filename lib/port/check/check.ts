// `argparse-typed check`: builds both parsers, and compares their definitions and their answers.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { CommandError } from '../../dispatch/index.js';
import { withTemporaryFolder } from '../../host/children.js';
import { setExitStatus } from '../../host/exit.js';
import { realFile } from '../../host/modules.js';
import { standardStream, write } from '../../host/output.js';
import { capture, onStage } from '../../host/stage.js';
import type { ArgumentParser } from '../../index.js';
import { doubtsAbout, Program, type ProgramOptions } from '../program.js';
import { counted, harmless, Progress } from '../progress.js';
import { attribute, fingerprint, isAtLeast, type Recording, slotsOf, type Value } from '../recording.js';
import { AnswerComparison } from './answers.js';
import { DefinitionComparison, type Pair } from './definitions.js';
import { Findings } from './findings.js';
import { generateLines } from './lines.js';
import { type Answer, type PortAnswer, PortSide } from './port-side.js';
import { FILES } from './samples.js';
import { Matcher } from './values.js';

export interface CheckOptions extends ProgramOptions {
  readonly port: string;
  readonly lines: number;
  readonly seed: number;
}

type Importer = (file: string) => Promise<Record<string, unknown>>;

/** A help page or a command line, with the port's answer. */
interface Question {
  readonly page?: Pair;
  readonly line: readonly string[];
  readonly answer: PortAnswer;
}

const CLOCKS = /\b(now|utcnow|today|time|strftime|random|randint|uuid\d|getpid|mkdtemp|mktemp)\(/;

async function loadParser(name: string, file: string, importModule: Importer): Promise<ArgumentParser> {
  const { result, status, thrown } = await capture(() => importModule(file));
  if (thrown instanceof CommandError) throw thrown;
  if (status !== undefined)
    throw new CommandError(`${name} exits when it is imported; keep \`parser\` in a module that does not parse`);
  if (!result) throw new CommandError(`cannot import ${name}: ${thrown}`);
  // A module that was compiled to CommonJS has its exports under `default`.
  const parser = result.parser ?? Object(result.default).parser;
  if (typeof parser?.try_parse_args !== 'function')
    throw new CommandError(`${name} does not export \`parser\`, an ArgumentParser`);
  return parser;
}

/** No port can have the same time of day or random number. */
async function markRestless(program: Program, recording: Recording): Promise<void> {
  const slots = [...slotsOf(recording)];
  const again = slots.some(([, slot]) => slot.origin) ? await program.probe({}) : undefined;
  const later = again && slotsOf(again);
  for (const [key, slot] of slots) {
    const hasChanged = later?.has(key) && fingerprint(later.get(key)?.value) !== fingerprint(slot.value);
    slot.restless = hasChanged || CLOCKS.test(slot.origin?.lines.join('\n') ?? '');
  }
}

function summary(name: string, definitions: DefinitionComparison, answers: AnswerComparison): string[] {
  const { recording, findings, matcher, compared, refused } = answers;
  const { skipped, differences } = findings;
  const python = `Python ${recording.version.join('.')}`;
  const stubbed = [
    skipped.definitions && counted(skipped.definitions, 'definition'),
    skipped.lines && counted(skipped.lines, 'command line'),
    skipped.pages && counted(skipped.pages, 'help page'),
    skipped.texts && `the text of ${counted(skipped.texts, 'more line')}`,
  ].filter(Boolean);
  const agreement =
    compared.lines === 0
      ? 'No differences in the definitions, but no command line could be compared.'
      : `No differences${stubbed.length > 0 || refused.size > 0 ? ' in what was compared' : ''}.`;
  return [
    ...doubtsAbout(recording),
    `Compared with ${python}: ${counted(definitions.compared, 'definition')} and ${counted(compared.lines, 'command line')} (${compared.accepted} valid).`,
    isAtLeast(recording, 14)
      ? `Compared byte for byte: ${counted(compared.pages, 'help page')}, and what those lines print.`
      : 'Help pages and error messages were not compared: that needs Python 3.14 or later.',
    ...(stubbed.length > 0 ? [`Skipped because of stubs: ${stubbed.join(', ')}.`] : []),
    ...Array.from(refused, ([act, count]) => `Skipped ${counted(count, 'line')} that would ${act}.`),
    ...(matcher.opaque.size > 0
      ? [`Values of these classes cannot be compared: ${[...matcher.opaque].join(', ')}.`]
      : []),
    ...findings.showKnown(name),
    differences.length > 0 ? `${counted(differences.length, 'difference')}.` : agreement,
  ];
}

async function compare(
  options: CheckOptions,
  program: Program,
  load: () => Promise<ArgumentParser>,
  progress: Progress,
): Promise<{ report: string[]; differs: boolean }> {
  const recording = await program.record();
  const lines = generateLines(recording, options.lines, options.seed);
  // Should the module parse after all, it stops at its help.
  const stage = { variables: { ...program.visible, ...program.needed }, argv: [recording.prog, '--help'] };
  const compareDefinitions = (): Promise<DefinitionComparison> =>
    onStage({ ...stage, folder: program.start }, async () => {
      const comparison = new DefinitionComparison(recording, new Matcher(recording), new Findings());
      comparison.compare(recording.parsers[0], await load());
      return comparison;
    });
  let definitions = await compareDefinitions();
  if (definitions.findings.differences.length > 0) {
    await markRestless(program, recording);
    definitions = await compareDefinitions();
  }
  const { matcher, findings } = definitions;

  const side = new PortSide(definitions.pairs, recording.method, program.scratch);
  const questions: Question[] = [];
  await onStage({ ...stage, folder: program.scratch }, async () => {
    for (const page of isAtLeast(recording, 14) ? definitions.pairs : [])
      questions.push({ page, line: page.path, answer: await side.help(page) });
    for (const [index, line] of lines.entries()) {
      progress.show('Asking the port', index, lines.length);
      questions.push({ line, answer: await side.parse(line) });
      // Lets files close and signals arrive.
      await nextTurn();
    }
  });

  const answers = new AnswerComparison(recording, definitions.pairs, matcher, findings);
  for (const { page, answer } of questions) {
    if (answer.stub === 'whole') findings.skipped[page ? 'pages' : 'lines']++;
    if (answer.refused) answers.noteRefusal(answer.refused);
  }
  // Python's own code is not run for a line that the port cannot answer yet.
  const asked = questions.filter(({ answer }) => answer.stub !== 'whole' && !answer.refused);
  const request = {
    questions: asked.map(({ page, line }) => (page ? { help: page.python.id } : { line })),
    files: FILES,
    unconverted: [...side.unconverted.values()],
  };
  const replies = await program.ask<Answer<Value>>(request, (done) =>
    progress.show('Asking Python', done, asked.length),
  );
  asked.forEach(({ page, line, answer }, index) => {
    const reply = replies[index] as Answer<Value>;
    if (reply.refused) answers.noteRefusal(reply.refused);
    else answers[page ? 'page' : 'line'](line, reply, answer);
  });
  const name = String(attribute(recording.parsers[0], 'prog') || recording.prog);
  const report = [...findings.show(name), ...summary(name, definitions, answers)];
  return { report, differs: findings.differences.length > 0 };
}

export async function check(options: CheckOptions, importModule: Importer): Promise<void> {
  const file = realFile(options.port);
  if (file === undefined) throw new CommandError(`${options.port}: no such file`);
  const progress = new Progress();
  const load = (): Promise<ArgumentParser> => loadParser(options.port, file, importModule);
  const { report, differs } = await withTemporaryFolder((folder) =>
    compare(options, new Program(options, folder), load, progress),
  ).finally(() => progress.clear());
  write(standardStream('stdout'), harmless(`${report.join('\n')}\n`));
  if (differs) setExitStatus(1);
}
