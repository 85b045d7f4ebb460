// A file's exported functions, as the commands of one program.

import type { TSType } from 'oxc-parser';
import { shownPath } from '../host/modules.js';
import { paths } from '../host/process.js';
import { kebabCase } from '../text/names.js';
import { type DeclaredFunction, declaredFunction, deprecationAlong, docsAlong } from './functions.js';
import { type Declaration, declarationsOf, type Plan, planFor } from './plan.js';
import { fileDescription, isInternal } from './syntax/comments.js';
import { isCompiled } from './syntax/compiler.js';
import { Faults, orElse, SignatureError } from './syntax/faults.js';
import { readModule } from './syntax/modules.js';
import { bare, dottedName } from './syntax/nodes.js';
import { chainOf, declarationOf, membersOf } from './syntax/references.js';
import { type Binding, placeOf, type Scope } from './syntax/scope.js';
import { fault, type Place, USE_GENERATE } from './syntax/source.js';

/** The keys that lead from the module to an export. */
export type ExportPath = readonly string[];

export interface Task {
  readonly path: ExportPath;
  readonly plan: Plan;
}

export interface Tasks {
  readonly doc: string;
  readonly deprecated?: string | true | undefined;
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
  readonly warnings: readonly string[];
  /** It needs `env()` among its sources. */
  readonly readsVariables: boolean;
}

const DECLARE =
  'Export a function that is declared here or imported by a relative path or a path of tsconfig.json (with get-tsconfig installed), or annotate it with a function type.';
export const DECLARE_OR_HIDE = `${DECLARE} If it is no command, mark it @internal.`;

function rulesOutFunction(type: TSType): boolean {
  if (type.type === 'TSTypeLiteral')
    return type.members.every((member) => member.type !== 'TSCallSignatureDeclaration');
  return /(?<!Any|Unknown|Object)Keyword$|Array|Tuple|Literal/.test(type.type);
}

function mayBeFunction(binding: Binding | undefined): boolean {
  if (binding?.kind !== 'variable') return binding === undefined || binding.kind === 'import';
  if (binding.annotation && rulesOutFunction(binding.annotation)) return false;
  const value = binding.value && bare(binding.value);
  if (value?.type === 'NewExpression') return /^(Proxy|Function)$/.test(dottedName(value.callee).join());
  return !value || binding.member !== undefined || !/Literal$|^(Array|Object|Class|Unary|Binary)/.test(value.type);
}

/** The `namespace` that the binding is, or that has the name of this function, class or enum. */
function namespaceAt(binding: Binding | undefined): Binding | undefined {
  if (!binding || binding.kind === 'namespace') return binding;
  const { namespaces, values } = binding.scope;
  return [...namespaces].find(([name]) => values.get(name) === binding)?.[1];
}

class ExportReader {
  readonly faults = new Faults();
  readonly doubts: Doubt[] = [];
  readonly warnings: string[] = [];
  readonly tasks: Task[] = [];
  /** The function that is the default export, under whichever name it is a command. */
  main: Task | undefined;

  read(owner: Binding, above: ExportPath, open: readonly Scope[]): Tasks['members'] {
    const members: Tasks['members'] = new Map();
    const byDeclaration = new Map<unknown, Task | undefined>();
    // The default export comes last, since it adds nothing if the function also has a name.
    const exports = [...membersOf(owner, 'values')].sort(
      ([a], [b]) => Number(a === 'default') - Number(b === 'default'),
    );
    const readExport = (key: string, exported: Binding): void => {
      const path = [...above, key];
      const binding = key === '*' ? undefined : declarationOf(exported, 'values');
      const chain = [exported, ...(binding ? chainOf(binding) : [])];
      if (key.startsWith('_') || docsAlong(chain).some(isInternal)) return;
      const last = binding && chain.at(-1);
      const declared = binding && declaredFunction(binding);
      const namespace = namespaceAt(last);
      const label = key === 'default' ? declared?.name || key : key;
      let member: Task | Tasks | undefined;
      if (declared) {
        const isTwin = key === 'default' && byDeclaration.has(declared.place.at);
        member = isTwin
          ? byDeclaration.get(declared.place.at)
          : this.task(path, { ...declared, deprecated: deprecationAlong(chain) }, label);
        if (key === 'default' && above.length === 0) this.main = member;
        if (isTwin) return;
        byDeclaration.set(declared.place.at, member);
        if (namespace) this.warnOfFunctionsIn(namespace, label);
      } else if (namespace && !open.includes(namespace.scope)) {
        const inner = this.read(namespace, path, [...open, namespace.scope]);
        if (inner.size > 0) member = groupOf(chain, inner);
      } else if (mayBeFunction(last) && (last || !isTypeOnly(exported))) {
        this.doubts.push({ path, place: placeOf(exported) });
      }
      if (!member) return;
      const name = kebabCase(label);
      if (members.has(name))
        throw fault(placeOf(exported), `two exports are the command ${name}`, 'Rename one of them.');
      members.set(name, member);
    };
    for (const [key, exported] of exports) this.faults.attempt(() => readExport(key, exported));
    return members;
  }

  private task(path: ExportPath, declared: DeclaredFunction, label: string): Task | undefined {
    const advise = (found: SignatureError): SignatureError =>
      found.remedy.includes('@internal') || isCompiled(declared.place.source)
        ? found
        : orElse(found, `If ${label} is no command, mark it @internal.`);
    const plan = this.faults.attempt(() => planFor(declared, label), advise);
    const task = plan && { path, plan };
    if (task) this.tasks.push(task);
    return task;
  }

  /** A name cannot be both a command and a group. */
  private warnOfFunctionsIn(namespace: Binding, label: string): void {
    for (const [key, exported] of membersOf(namespace, 'values')) {
      const binding = declarationOf(exported, 'values');
      if (!binding || !declaredFunction(binding) || key.startsWith('_') || docsAlong([binding]).some(isInternal))
        continue;
      const problem = `'${label}.${key}' is left out, since ${label} is a command and not a group`;
      this.warnings.push(
        fault(placeOf(exported), problem, 'Rename the namespace, or mark the function @internal.').message,
      );
    }
  }
}

/** A group's doc is the comment at the export or the namespace, or else the leading one of the module. */
function groupOf(chain: readonly Binding[], members: Tasks['members']): Tasks {
  const { scope, at } = chain.at(-1) as Binding;
  const isModule = at === scope.source.program;
  const commented = isModule ? chain.slice(0, -1) : chain;
  const own = docsAlong(commented).find(({ text }) => text)?.text;
  return {
    doc: own ?? (isModule ? fileDescription(scope.source) : ''),
    deprecated: deprecationAlong(commented),
    members,
  };
}

/** `export { Options }` need not say that it is a type. */
const isTypeOnly = (exported: Binding): boolean =>
  (exported.kind === 'local' || (exported.kind === 'import' && exported.name !== '*')) &&
  declarationOf(exported, 'types') !== undefined;

const argumentsOf = ({ plan }: Task): Declaration[] =>
  declarationsOf([...plan.positionals, ...(plan.options?.members ?? [])]);

/** Whether any argument has `@env`. The others then opt out, or `env()` would give `--path` the variable PATH. */
function settleVariables(tasks: readonly Task[]): boolean {
  const all = tasks.flatMap(argumentsOf);
  if (!all.some(({ settings }) => settings.env)) return false;
  for (const each of all) each.settings = { ...each.settings, env: each.settings.env ?? false };
  return true;
}

export function readProgram(file: string): Program {
  const module = readModule(file);
  const { source } = module;
  const reader = new ExportReader();
  const tasks = reader.read({ kind: 'namespace', scope: module, at: source.program }, [], [module]);
  const { doubts, warnings, main } = reader;
  reader.faults.throwIfAny();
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
    warnings,
    readsVariables: settleVariables(reader.tasks),
  };
}
