// `argparse-typed port`: records a program's parser and writes it as a module.
import { basename } from 'node:path';
import { CommandError } from '../dispatch/index.js';
import { realPath, withTemporaryFolder, writeText } from '../host/children.js';
import { standardStream, write } from '../host/output.js';
import { fileExists } from '../host/places.js';
import { doubtsAbout, unreachedDefinitions } from './doubts.js';
import { Program, type ProgramOptions } from './program.js';
import { counted, harmless, Progress } from './progress.js';
import { type ActionDefinition, isStubbed, partsOf, type Recording } from './recording.js';
import { holdsSecret, traceVariables } from './variables.js';
import { Module } from './write/module.js';
import { isRefused } from './write/options.js';
import { writeSchema } from './write/schema.js';
import { writeStatements } from './write/statements.js';
import { parseFunction } from './write/surroundings.js';

export interface PortOptions extends ProgramOptions {
  readonly output?: string | undefined;
  readonly schema: boolean;
  readonly force: boolean;
}

function needsHandWork(action: ActionDefinition): boolean {
  const slots = [...Object.values(action.attributes), ...Object.values(action.own)];
  const values = [action.action, ...slots.map((slot) => slot.value)].flatMap(partsOf);
  return isRefused(action) || action.sources.length > 0 || slots.some((slot) => slot.gap) || values.some(isStubbed);
}

/** An argument that several parsers share counts once. Help options and the subcommands themselves do not count. */
function summary({ parsers }: Recording): string {
  const actions = parsers
    .flatMap((parser) => parser.actions)
    .filter((each) => each.action !== 'help' && !each.commands);
  const unique = [...new Map(actions.map((action) => [action.id, action])).values()];
  const commands = parsers.length > 1 ? ` and ${counted(parsers.length - 1, 'subcommand')}` : '';
  const done = unique.filter((action) => !needsHandWork(action)).length;
  return `${counted(unique.length, 'argument')}${commands}; ${counted(done, 'argument needs', 'arguments need')} no hand work`;
}

function refuseToOverwrite({ output, script, force }: PortOptions): void {
  if (output === undefined || !fileExists(output)) return;
  if (script !== undefined && fileExists(script) && realPath(script) === realPath(output))
    throw new CommandError(`${output} is the program itself`);
  if (!force) throw new CommandError(`${output} exists already; --force overwrites it`);
}

/** A variable that was shown to the program, and whose effect could not be traced, may be anywhere in the text. */
function refuseToLeak(text: string, { options, visible }: Program, unexplained: readonly string[]): void {
  for (const name of options.keep_env.filter((each) => unexplained.includes(each))) {
    if (holdsSecret(text, visible[name]))
      throw new CommandError(
        `the port would hold the value of $${name}; if that is no secret, set it in the program's source`,
      );
  }
}

function save(text: string, { output, force }: PortOptions): void {
  try {
    if (output === undefined) write(standardStream('stdout'), text);
    else writeText(output, text, force);
  } catch (error) {
    throw new CommandError(`cannot write ${output}: ${(error as Error).message}`);
  }
}

export async function port(options: PortOptions): Promise<void> {
  if (/\.([cm]?js|json)$/.test(options.output ?? ''))
    throw new CommandError(`${options.output}: the port is TypeScript, so its name should end in .ts`);
  refuseToOverwrite(options);
  const progress = new Progress();
  const { program, recording, unexplained } = await withTemporaryFolder(async (folder) => {
    const program = new Program(options, folder);
    const recording = await program.record();
    const unexplained = await traceVariables(program, recording, (...at) => progress.show('Tracing variables', ...at));
    return { program, recording, unexplained };
  }).finally(() => progress.clear());

  const module = new Module(recording, program.scratch);
  const body = options.schema || !recording.steps ? writeSchema(module) : writeStatements(module, recording.steps);
  const variables = unexplained.map((name) => `$${name}`).join(', ');
  const gaps = variables ? [module.leave('environment', `see whether the parser depends on ${variables}`)] : [];
  const unreached = unreachedDefinitions(recording);
  if (unreached) gaps.push(module.leave('parser', `see whether it needs ${unreached}`));
  const text = module.text(basename(program.name), [...gaps, body, ...parseFunction(module)].join('\n'));
  refuseToLeak(text, program, unexplained);
  save(text, options);

  const { todo, computed } = module;
  const doubts = doubtsAbout(recording);
  const lines = [
    `Ported ${summary(recording)}.`,
    ...doubts,
    !recording.steps &&
      !options.schema &&
      "The program changes argparse's lists by hand, so the port is a schema of the outcome.",
    computed.size > 0 &&
      `Python computes ${counted(computed.size, 'value')} when it runs. The port has this run's: see the "Python:" comments.`,
    todo.length > 0
      ? `Left to do (${todo.length}):`
      : `Nothing is left to do${doubts.length > 0 ? ' in what was found' : ''}.`,
    ...todo.map((entry) => `  ${entry}`),
  ];
  write(standardStream('stderr'), harmless(`${lines.filter(Boolean).join('\n')}\n`));
}
