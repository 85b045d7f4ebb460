// Loads a file and runs the command line that its exports make.
import { CommandError, type Commands, group, run } from '../dispatch/index.js';
import { importFile } from '../host/import-file.js';
import { compilesTypeScript, findPackage, shownPath } from '../host/modules.js';
import type { ArgumentParser } from '../index.js';
import { literalHelp } from '../seam/describe.js';
import { labelled } from '../seam/parse.js';
import { DECLARE_OR_HIDE, type ExportPath, type Program, type Task, type Tasks } from './program.js';
import { Faults } from './syntax/faults.js';
import { isAlias, readsTypeScript } from './syntax/modules.js';
import { membersOf } from './syntax/references.js';
import { fault } from './syntax/source.js';
import { toCommand } from './to-command.js';

type Exports = Record<string, unknown>;

/** How Node fails on TypeScript that needs more than its types stripped, or where it cannot even do that. */
const NEEDS_COMPILER =
  /^ERR_(UNKNOWN_FILE_EXTENSION|UNSUPPORTED_(TYPESCRIPT_SYNTAX|NODE_MODULES_TYPE_STRIPPING|DIR_IMPORT)|MODULE_NOT_FOUND|IMPORT_(ATTRIBUTE|ASSERTION_TYPE)_MISSING)$/;

function needsCompiler({ code = '', message, name, stack = '' }: NodeJS.ErrnoException): boolean {
  const missing = message.match(/^Cannot find (?:package|module) '([^./][^']*)'/)?.[1];
  if (missing && isAlias(missing)) return true;
  if (code) return NEEDS_COMPILER.test(code) && !message.startsWith('Cannot find package');
  // A decorator or `accessor` fails in Node's loader, whereas the program's own `JSON.parse` fails in the program.
  const isFromLoader = /node:internal\/(modules|vm)/.test(stack.match(/^ +at .*/m)?.[0] ?? '');
  return name === 'SyntaxError' && (isFromLoader || /provide an export|import statement|token 'export'/.test(message));
}

export async function importProgram(file: string, isTypeScript = readsTypeScript()): Promise<Exports> {
  if (compilesTypeScript() || !isTypeScript) return importFile(file);
  // A failed import cannot be tried again, so tsx goes first even where Node strips types.
  const tsx = findPackage('tsx', file);
  if (tsx) return importFile(tsx).then(() => importFile(file));
  try {
    return await importFile(file);
  } catch (error) {
    if (!(error instanceof Error) || !needsCompiler(error)) throw error;
    throw new CommandError(
      `this Node cannot load ${shownPath(file)} (${error.message.split('\n')[0]}). Run 'npm install tsx', or use Bun or Deno.`,
    );
  }
}

/** The module's exports as its source names them. */
async function load({ module }: Program): Promise<Exports> {
  const loaded = await importProgram(module.source.path);
  const inner = loaded.default as Exports | undefined;
  if (module.commonJs) return Object.assign(Object.create(Object(inner)), { default: inner });
  // ES syntax that was compiled to CommonJS.
  return inner?.__esModule ? inner : loaded;
}

const exportAt = (exports: Exports, path: ExportPath): unknown =>
  path.reduce<unknown>((owner, key) => (owner as Exports | undefined)?.[key], exports);

/** A class's `prototype` cannot be assigned to. */
const isCallable = (value: unknown): boolean =>
  typeof value === 'function' && Object.getOwnPropertyDescriptor(value, 'prototype')?.writable !== false;

/** No function is left out in silence. */
function checkDoubts({ doubts, module }: Program, exports: Exports): void {
  const { source } = module;
  const listed = membersOf({ kind: 'namespace', scope: module, at: source.program }, 'values');
  const all = listed.has('*') ? [] : Object.keys(module.commonJs ? Object(exports.default) : exports);
  const unlisted = all
    .filter((key) => !listed.has(key) && !/^(_|default$|module\.exports$)/.test(key))
    .map((key) => ({ path: [key], place: { source, at: source.program } }));
  const faults = new Faults();
  for (const { path, place } of [...doubts, ...unlisted]) {
    const name = path.at(-1);
    if (name !== '*' && !isCallable(exportAt(exports, path))) continue;
    const problem =
      name === '*' ? 'cannot tell what is exported here' : `cannot find the declaration of the function '${name}'`;
    faults.add(fault(place, problem, DECLARE_OR_HIDE));
  }
  if (faults.error) throw new CommandError(faults.error.message);
}

function commandsOf(member: Task | Tasks, exports: Exports, program: Program): Commands {
  if ('members' in member) {
    const entries = Array.from(member.members, ([name, inner]) => [name, commandsOf(inner, exports, program)]);
    return group({ doc: member.doc, deprecated: member.deprecated }, Object.fromEntries(entries));
  }
  const fn = exportAt(exports, member.path);
  if (typeof fn !== 'function')
    throw new CommandError(
      `${shownPath(program.module.source.path)} has no function ${member.path.join('.')} once it is loaded`,
    );
  return toCommand(member.plan, fn.bind(exportAt(exports, member.path.slice(0, -1))), {});
}

/** By its class's name: under npx, or where tsx compiles to CommonJS, the file has its own copy of this package. */
const isCommandError = (error: unknown): error is CommandError =>
  error instanceof Error &&
  (error.constructor.name === CommandError.name || isCommandError(Object.getPrototypeOf(error)));

export async function runProgram(program: Program, argv: readonly string[]): Promise<void> {
  const exports = await load(program);
  checkDoubts(program, exports);
  const { name: prog, description } = program;
  const commands = commandsOf(program.commands, exports, program);
  const sources = program.readsVariables ? [(await import('../sources/index.js')).env()] : undefined;
  let parser: ArgumentParser | undefined;
  function setup(made: ArgumentParser): void {
    parser = made;
    for (const warning of program.warnings) made._warning(warning);
    if (description) made.description = description.includes('%(prog)') ? literalHelp(made, description) : description;
  }
  try {
    await run(commands, { prog, argv, setup, sources });
  } catch (error) {
    if (!parser || !isCommandError(error) || !Number.isInteger(error.status)) throw error;
    parser.exit(error.status, labelled(parser, 'error', error.message));
  }
}
