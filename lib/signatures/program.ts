// A file's exported functions, as the commands of one program.
import { shownPath } from '../host/modules.js';
import { paths } from '../host/process.js';
import { kebabCase } from '../text/names.js';
import { type DeclaredFunction, declaredFunction, docsAlong } from './functions.js';
import { type Plan, planFor } from './plan.js';
import { fileDescription, isInternal } from './syntax/comments.js';
import { isCompiled } from './syntax/compiler.js';
import { readModule } from './syntax/modules.js';
import { bare } from './syntax/nodes.js';
import { chainOf, declarationOf, membersOf } from './syntax/references.js';
import { type Binding, placeOf, type Scope } from './syntax/scope.js';
import { fault, type Place, SignatureError, USE_GENERATE } from './syntax/source.js';

/** The keys that lead from the module to an export. */
export type ExportPath = readonly string[];

export interface Task {
  readonly path: ExportPath;
  readonly plan: Plan;
}

export interface Tasks {
  readonly doc: string;
  /** Commands and groups of them, by the names that users type. */
  readonly members: Map<string, Task | Tasks>;
}

/** An export that may be a function, though the source does not show one. `*` in its path stands for any name. */
interface Doubt {
  readonly path: ExportPath;
  readonly place: Place;
}

export interface Program {
  readonly module: Scope;
  readonly name: string;
  readonly description: string;
  /** A lone default export is the program itself. */
  readonly commands: Task | Tasks;
  readonly doubts: readonly Doubt[];
}

const DECLARE =
  'Export a function that is declared here or imported by a relative path, or annotate it with a function type.';
export const DECLARE_OR_HIDE = `${DECLARE} If it is no command, mark it @internal.`;

function mayBeFunction(binding: Binding | undefined): boolean {
  if (binding?.kind !== 'variable') return binding === undefined || binding.kind === 'import';
  if (binding.annotation && /Keyword$|Array|Tuple|Literal/.test(binding.annotation.type)) return false;
  return !binding.value || !/Literal$|^(Array|Object|New|Class|Unary|Binary)/.test(bare(binding.value).type);
}

class ExportReader {
  readonly doubts: Doubt[] = [];
  /** The function that is the default export, under whichever name it is a command. */
  main: Task | undefined;

  read(owner: Binding, above: ExportPath, open: readonly Scope[]): Tasks['members'] {
    const tasks: Tasks['members'] = new Map();
    const byDeclaration = new Map<unknown, Task>();
    // The default export comes last, since it adds nothing if the function also has a name.
    const exports = [...membersOf(owner, 'values')].sort(
      ([a], [b]) => Number(a === 'default') - Number(b === 'default'),
    );
    for (const [key, exported] of exports) {
      const path = [...above, key];
      const binding = key === '*' ? undefined : declarationOf(exported, 'values');
      const chain = binding ? chainOf(binding) : [];
      if (key.startsWith('_') || docsAlong([exported, ...chain]).some(isInternal)) continue;
      const last = chain.at(-1);
      const declared = binding && declaredFunction(binding);
      let member: Task | Tasks | undefined;
      if (declared) {
        const twin = key === 'default' ? byDeclaration.get(declared.place.at) : undefined;
        member = twin ?? { path, plan: planOrAdvise(declared, key === 'default' ? declared.name || key : key) };
        if (key === 'default' && above.length === 0) this.main = member;
        if (twin) continue;
        byDeclaration.set(declared.place.at, member);
      } else if (last?.kind === 'namespace' && !open.includes(last.scope)) {
        const members = this.read(last, path, [...open, last.scope]);
        if (members.size > 0) member = { doc: groupDoc([exported, ...chain]), members };
      } else if (mayBeFunction(last) && (last || !isTypeOnly(exported))) {
        this.doubts.push({ path, place: placeOf(exported) });
      }
      if (!member) continue;
      const name = kebabCase(key === 'default' ? declared?.name || key : key);
      if (tasks.has(name)) throw fault(placeOf(exported), `two exports are the command ${name}`, 'Rename one of them.');
      tasks.set(name, member);
    }
    return tasks;
  }
}

/** The comment at the export or the namespace, or else the leading one of the module. */
function groupDoc(chain: readonly Binding[]): string {
  const { scope, at } = chain.at(-1) as Binding;
  const isModule = at === scope.source.program;
  const own = docsAlong(isModule ? chain.slice(0, -1) : chain).find(({ text }) => text)?.text;
  return own ?? (isModule ? fileDescription(scope.source) : '');
}

/** `export { Options }` need not say that it is a type. */
const isTypeOnly = (exported: Binding): boolean =>
  (exported.kind === 'local' || (exported.kind === 'import' && exported.name !== '*')) &&
  declarationOf(exported, 'types') !== undefined;

function planOrAdvise(declared: DeclaredFunction, label: string): Plan {
  try {
    return planFor(declared, label);
  } catch (error) {
    if (!(error instanceof SignatureError) || error.remedy.includes('@internal') || isCompiled(declared.place.source))
      throw error;
    throw new SignatureError(
      error.place,
      error.problem,
      `${error.remedy} If ${label} is no command, mark it @internal.`,
    );
  }
}

export function readProgram(file: string): Program {
  const module = readModule(file);
  const { source } = module;
  const reader = new ExportReader();
  const tasks = reader.read({ kind: 'namespace', scope: module, at: source.program }, [], [module]);
  const { doubts, main } = reader;
  if (tasks.size === 0) {
    const remedy = isCompiled(source) ? USE_GENERATE : DECLARE;
    const place = doubts[0] ? doubts[0].place.source.placeOf(doubts[0].place.at) : shownPath(file);
    throw new SignatureError(place, 'found no exported function to read', remedy);
  }
  const commands = tasks.size === 1 && main ? main : { doc: '', members: tasks };
  const texts = [fileDescription(source), 'plan' in commands ? commands.plan.doc : ''];
  return {
    module,
    name: paths().parse(file).name,
    description: [...new Set(texts)].filter(Boolean).join('\n\n'),
    commands,
    doubts,
  };
}
