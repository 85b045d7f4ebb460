// Writes a program as source text that needs only dispatch.
import { access, quoted } from '../../text/literals.js';
import { Code, type Settings } from '../items.js';
import { declarationsOf, inCallOrder, type Plan, type PlannedArgument } from '../plan.js';
import type { Program, Task, Tasks } from '../program.js';
import { HELPER_TEXTS } from './helper-texts.js';
import { around, bracketed, type Layout, property, render } from './layout.js';

const MARK = "// Written by 'argparse-typed generate'";

export const isGenerated = (text: string): boolean => text.split('\n', 3).some((line) => line.startsWith(MARK));

export interface Target {
  readonly typeScript: boolean;
  /** How the program imports the functions. */
  readonly specifier: string;
  /** The specifier ends in `.ts`, and no setting is known to let the compiler take that. */
  readonly excuseSpecifier: boolean;
}

/** A generated program has Python's style, in which help is a `%` format. */
const asFormat = (text: string): string => text.replaceAll('%', '%%');

/** A description is a format only if it names the program. */
const asDescription = (text: string): string => (text.includes('%(prog)') ? asFormat(text) : text);

const written = (settings: Settings): Settings =>
  typeof settings.help === 'string' ? { ...settings, help: asFormat(settings.help) } : settings;

const listing = ({ doc, deprecated }: Plan | Tasks): object => ({
  ...(doc && { doc }),
  ...(deprecated && { deprecated }),
});

class ProgramWriter {
  private readonly used = new Set<string>();

  constructor(
    private readonly program: Program,
    private readonly target: Target,
  ) {}

  write(): string {
    const { name, description, commands, module, readsVariables } = this.program;
    const { specifier, typeScript, excuseSpecifier } = this.target;
    const options = bracketed(
      '{',
      [
        property('prog', quoted(name)),
        ...(description ? [property('description', quoted(asDescription(description)))] : []),
        ...(readsVariables ? ['sources: [env()]'] : []),
      ],
      '}',
    );
    const body = [
      `const commands = ${render(this.commands(commands))};`,
      // Not awaited, so that the program can also be built as CommonJS.
      render(around('void run(commands, ', options, ');')),
    ];
    const helpers = Object.entries(HELPER_TEXTS).flatMap(([key, helper]) => (this.used.has(key) ? helper : []));
    for (const name of helpers.flatMap(({ uses }) => uses ?? [])) this.used.add(name);
    const needed = new Set(helpers.flatMap((helper) => helper.imports));
    const imports = [...needed].filter(
      (each) => !each.startsWith('type ') || (typeScript && !needed.has(each.slice(5))),
    );
    const head = [
      '#!/usr/bin/env node',
      `${MARK}. To change it, change the functions and generate it again.`,
      imports.length > 0 && `${render(bracketed('import {', imports.sort(), "} from 'argparse-typed';"))}`,
      `import { ${['command', ...['CommandError', 'group', 'number'].filter((name) => this.used.has(name)), 'run'].join(', ')} } from 'argparse-typed/dispatch';`,
      readsVariables && "import { env } from 'argparse-typed/sources';",
      this.used.has('repr') && "import { repr } from 'argparse-typed/text';",
      excuseSpecifier && '// @ts-ignore: Node and Deno need the extension, which tsc takes only when told to.',
      `import ${module.commonJs ? '' : '* as '}functions from ${quoted(specifier)};`,
    ];
    const texts = helpers.flatMap(({ text }) => text?.replace(/«(.*?)»/g, typeScript ? '$1' : '') ?? []);
    return `${[head.filter(Boolean).join('\n'), ...body, ...texts].join('\n\n')}\n`;
  }

  private helper(name: string, args?: readonly Layout[]): Layout {
    this.used.add(name);
    if (!args) return name;
    const [only, second] = args;
    return only && !second ? around(`${name}(`, only, ')') : bracketed(`${name}(`, args, ')');
  }

  private value(value: unknown): Layout {
    if (value instanceof Code)
      return this.helper(
        value.name,
        value.args?.map((each) => this.value(each)),
      );
    if (Array.isArray(value))
      return bracketed(
        '[',
        value.map((each) => this.value(each)),
        ']',
      );
    if (typeof value === 'string') return quoted(value);
    if (typeof value === 'bigint') return `${value}n`;
    if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : String(value);
    return bracketed(
      '{',
      Object.entries(value).map(([key, each]) => property(key, this.value(each))),
      '}',
    );
  }

  private commands(member: Task | Tasks): Layout {
    if ('members' in member) {
      const entries = Array.from(member.members, ([name, inner]) => property(name, this.commands(inner)));
      const members = bracketed('{', entries, '}');
      const spec = listing(member);
      return Object.keys(spec).length > 0 ? this.helper('group', [this.value(spec), members]) : members;
    }
    const { positionals, options } = member.plan;
    const section = (key: string, list: readonly PlannedArgument[] = []): object =>
      list.length > 0
        ? { [key]: Object.fromEntries(declarationsOf(list).map(({ key, settings }) => [key, written(settings)])) }
        : {};
    const spec = {
      ...listing(member.plan),
      ...section('positionals', positionals),
      ...section('options', options?.members),
    };
    return bracketed('command(', [this.value(spec), this.handler(member)], ')');
  }

  private cast(layout: Layout, needed: boolean): Layout {
    return needed && this.target.typeScript ? around('', layout, ' as never') : layout;
  }

  private handler({ path, plan }: Task): Layout {
    const keys = this.program.module.commonJs && path[0] === 'default' ? path.slice(1) : path;
    const fn = `functions${keys.map(access).join('')}`;
    const callee = plan.unchecked && this.target.typeScript ? `(${fn} as (...values: unknown[]) => unknown)` : fn;
    const leading = plan.positionals.map(({ key, rest, needsCast }) =>
      this.cast(`${rest ? '...' : ''}args${access(key)}`, needsCast && !plan.unchecked),
    );
    const options = this.cast(this.optionsObject(plan), plan.options?.needsCast ?? false);
    const values = inCallOrder(plan, leading, options, 'undefined');
    const hasArgs = leading.length > 0 || (plan.options?.members.length ?? 0) > 0;
    return bracketed(`(${hasArgs ? 'args' : ''}) => ${callee}(`, values, ')');
  }

  private option({ key, negation }: PlannedArgument): Layout {
    const value = `args${access(key)}`;
    if (!negation) return value;
    const demanded = negation.demanded ? [quoted(negation.demanded)] : [];
    return this.helper('orFalse', [value, `args${access(negation.key)}`, ...demanded]);
  }

  private optionsObject({ options }: Plan): Layout {
    if (!options) return 'undefined';
    const { members, base, onlyIfGiven } = options;
    const properties = members.map((member) => property(member.name, this.cast(this.option(member), member.needsCast)));
    const alwaysThere = members.every(({ settings: { required, default: value } }) => required || value !== undefined);
    const object = bracketed('{', properties, '}');
    const given = alwaysThere ? object : this.helper('given', [object]);
    if (onlyIfGiven) return this.helper('unlessEmpty', [given]);
    const defaults = Object.entries(base).map(([key, value]) => property(key, this.value(value)));
    if (defaults.length === 0) return given;
    const underneath = around('...', bracketed('{', defaults, '}'));
    return this.cast(bracketed('{', [underneath, around('...', given)], '}'), true);
  }
}

export const writeProgram = (program: Program, target: Target): string => new ProgramWriter(program, target).write();
