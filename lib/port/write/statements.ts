// A port with one statement for each of the program's calls.

import { quoted } from '../../text/literals.js';
import {
  type ActionDefinition,
  attribute,
  destOf,
  labelOf,
  type ParserDefinition,
  partsOf,
  type Slot,
  type Step,
  tagged,
} from '../recording.js';
import { className, hasStubFormatter, parserClassItems } from './classes.js';
import { array, type Code, call, comment, type Item, property, render, templateText } from './code.js';
import { type Module, slug } from './module.js';
import {
  actionItems,
  defaultItems,
  isRefused,
  MATCHER,
  namesOf,
  type Option,
  optionItems,
  ownComments,
  ownItems,
  REFUSED,
  replacement,
  type Subject,
  slotCode,
  subjectOf,
  takes,
  unusualAttributes,
  versionItems,
} from './options.js';
import { sourceNotes } from './surroundings.js';
import { valueCode } from './values.js';

const SUBPARSERS_KEYS = ['title', 'description', 'prog', 'dest', 'required', 'help', 'metavar'];
const STARTS_PARAGRAPH = ['ArgumentParser', 'add_parser', 'add_subparsers', 'add_argument_group'];

/** What is known of a parser, a group or an action that has been made. */
interface Made {
  readonly step: Step;
  /** The id of its parser. */
  readonly parser: number;
  /** The subcommands that lead there. */
  readonly path: readonly string[];
}

class Statements {
  readonly lines: string[] = [];
  readonly #made = new Map<number, Made>();
  /** Ids that later statements need a variable for. */
  readonly #used: ReadonlySet<number | undefined>;
  readonly #registeredTypes = new Map<string, string>();

  constructor(
    readonly module: Module,
    readonly steps: readonly Step[],
  ) {
    const values = steps.flatMap((step) => [...step.names, ...Object.values(step.options).map((slot) => slot.value)]);
    const references = values.flatMap(partsOf).map((value) => tagged(value, 'reference')?.id);
    this.#used = new Set([module.recording.parsers[0].id, ...steps.map((step) => step.on), ...references]);
  }

  write(step: Step): void {
    const owner = this.#made.get(step.on as number);
    const isParser = step.call === 'ArgumentParser' || step.call === 'add_parser';
    if (step.made !== undefined) {
      const path = [...(owner?.path ?? []), ...(step.call === 'add_parser' ? [String(step.names[0])] : [])];
      this.#made.set(step.made, { step, path, parser: isParser ? step.made : (owner?.parser as number) });
    }
    if (STARTS_PARAGRAPH.includes(step.call) && this.lines.length > 0) this.lines.push('');
    if (isParser) this.lines.push(...sourceNotes(this.module, 'parser', this.#definition(step.made)?.sources ?? []));
    const code = this.#code(step, this.module.objects.get(step.on as number) as string, owner as Made);
    if (code === undefined) return;
    const name = step.made !== undefined && this.#used.has(step.made) ? this.#name(step) : undefined;
    if (name) this.module.objects.set(step.made as number, name);
    this.lines.push(render([name === 'parser' ? 'export ' : '', name ? `const ${name} = ` : '', code, ';']));
  }

  #code(step: Step, on: string, owner: Made): Code | undefined {
    const { module } = this;
    const options = Object.entries(step.options);
    const subject = { label: owner?.path.join(' ') || 'parser', hint: owner?.path.join('_') || 'parser' };
    const items = (given: readonly Option[] = options): Item[] => optionItems(module, given, subject);
    // An object whose own statement was left out.
    if (owner && on === undefined) return undefined;
    switch (step.call) {
      case 'ArgumentParser':
        return call(`new ${className(module, this.#definition(step.made))}`, [], [...items(), ...versionItems(module)]);
      case 'add_parser': {
        // In Python, `help=None` still lists the subcommand.
        const listed = options.map(
          ([key, slot]): Option => [key, key === 'help' ? { ...slot, value: slot.value ?? '' } : slot],
        );
        const name = String(step.names[0]);
        return call(`${on}.add_parser`, [quoted(name)], optionItems(module, listed, { label: name, hint: name }));
      }
      case 'add_argument':
        return this.#addArgument(step, step.action as ActionDefinition, on);
      case 'add_subparsers':
        return this.#addSubparsers(step, on, owner, subject);
      case 'add_argument_group':
        return this.#addSection(step, owner, subject);
      case 'add_mutually_exclusive_group':
        if (owner.step.call !== step.call) return call(`${on}.${step.call}`, [], items());
        this.lines.push(comment('Exclusive groups no longer nest, and the outer one already excludes all of these.'));
        return on;
      case 'set_defaults': {
        const lasting = options.filter(([dest]) => !this.#isUndone(step, dest, owner.parser));
        return lasting.length > 0
          ? call(`${on}.set_defaults`, [], defaultItems(module, lasting, owner.path.join('_')))
          : undefined;
      }
      case 'register':
        return this.#register(step, on);
      case 'arrange':
        return [`${on}._action_groups = `, array(step.names.map((section) => valueCode(module, section, 'section')))];
      case 'find':
        if (String(step.names[0]).endsWith(']')) return `${on}.${step.names[0]}`;
        module.objects.set(step.made as number, `${on}.${step.names[0]}`);
        return undefined;
      default:
        return this.#assign(step, on, owner.step.action ? subjectOf(module, owner.step.action) : subject);
    }
  }

  /** Whether a later call sets this default again, before any other parser has copied it. */
  #isUndone(step: Step, dest: string, parser: number): boolean {
    const isCopy = ({ options }: Step): boolean =>
      partsOf(options.parents?.value ?? null).some((value) => tagged(value, 'reference')?.id === parser);
    const undoes = ({ call, on, options }: Step): boolean =>
      call === step.call && on === step.on && Object.hasOwn(options, dest);
    const next = this.steps.slice(this.steps.indexOf(step) + 1).find((later) => undoes(later) || isCopy(later));
    return next !== undefined && undoes(next);
  }

  #definition(id: number | undefined): ParserDefinition | undefined {
    return this.module.recording.parsers.find((parser) => parser.id === id);
  }

  #finished(id: number | undefined): ActionDefinition | undefined {
    return this.module.recording.parsers.flatMap(({ actions }) => actions).find((action) => action.id === id);
  }

  /** The Python variable's name, unless the program uses it again and again. */
  #name(step: Step): string {
    const { module } = this;
    if (step.made === module.recording.parsers[0].id) return 'parser';
    const { variable } = step;
    const isReused = this.steps.some(
      (other) => other !== step && other.variable === variable && this.#used.has(other.made),
    );
    if (variable && !isReused && module.isFree(variable)) return module.claim(variable);
    const path = this.#made.get(step.made as number)?.path ?? [];
    const title = step.options.title?.value;
    const found = this.#finished(step.made);
    const own: Readonly<Record<string, string>> = {
      ArgumentParser: variable && variable !== 'parser' ? variable : 'parent_parser',
      add_parser: 'parser',
      add_subparsers: variable ?? 'subparsers',
      add_argument_group:
        typeof title === 'string' ? `${slug(title.toLowerCase()).split('_', 3).join('_')}_group` : 'group',
      add_mutually_exclusive_group: variable ?? 'exclusive',
      add_argument: `${step.action && destOf(step.action)}_action`,
      find: found ? `${destOf(found)}_action` : String(step.names[0]).includes('groups') ? 'group' : 'row',
    };
    return module.claim(slug([...path, own[step.call]].join('_')));
  }

  #addArgument(step: Step, action: ActionDefinition, on: string): Code | undefined {
    const { module } = this;
    if (isRefused(action)) return void this.lines.push(module.leave(labelOf(action), `${destOf(action)}: ${REFUSED}`));
    const given = step.custom_keys ? unusualAttributes(action, step.custom_keys) : Object.entries(step.options);
    const registered = this.#registeredTypes.get(action.registered as string);
    const items = given
      .filter(([key]) => takes(action, key))
      .flatMap(([key, slot]) => {
        if (key === 'type' && registered) return [property('type', registered)];
        const used = key === 'help' && action.attributes.help?.repaired ? action.attributes.help : slot;
        return optionItems(module, [[key, used]], subjectOf(module, action));
      });
    // ConfigArgParse marks an action only after argparse has made it.
    const { sources } = this.#finished(step.made) ?? action;
    this.lines.push(...sourceNotes(module, labelOf(action), sources), ...ownComments(action, step.given));
    const all = [...actionItems(module, action), ...items, ...ownItems(module, action)];
    return call(`${on}.add_argument`, namesOf(action).map(quoted), all);
  }

  #addSubparsers(step: Step, on: string, owner: Made, subject: Subject): Code {
    const { module } = this;
    const parser = this.#definition(owner.parser);
    const action = this.#finished(step.made) ?? (step.action as ActionDefinition);
    const options = Object.entries(step.options).filter(([key]) => SUBPARSERS_KEYS.includes(key));
    const items = optionItems(module, options, subject);
    if (parser && hasStubFormatter(parser) && !step.options.prog?.value) {
      const [prefix, prog] = [action.prefix as string, String(attribute(parser, 'prog'))];
      const rest = prefix.startsWith(prog) ? prefix.slice(prog.length) : undefined;
      items.push(
        property(
          'prog',
          rest === undefined ? quoted(prefix) : rest ? `\`\${${on}.prog}${templateText(rest)}\`` : `${on}.prog`,
        ),
      );
    }
    return call(
      `${on}.add_subparsers`,
      [],
      [...items, ...actionItems(module, action), ...parserClassItems(module, parser, action)],
    );
  }

  #addSection(step: Step, owner: Made, subject: Subject): Code {
    const { module } = this;
    const { title, description, ...rest } = step.options;
    if (owner.parser !== step.on)
      this.lines.push(comment('Groups no longer nest. Python left the arguments of this one out of its help.'));
    const callee = `${module.objects.get(owner.parser)}.add_argument_group`;
    const isPlain = (slot: Slot | undefined): boolean =>
      typeof slot?.value === 'string' && !(slot.origin ?? slot.gap ?? slot.read);
    if (!isPlain(title)) return call(callee, [], optionItems(module, Object.entries(step.options), subject));
    const others = Object.entries({ ...(description && { description }), ...rest });
    return call(callee, [valueCode(module, title?.value ?? null, 'title')], optionItems(module, others, subject));
  }

  #register({ names: [registry, name, value] }: Step, on: string): Code | undefined {
    const { module } = this;
    // Each argument names its action's class itself, so only new names for actions are worth keeping.
    const isNewAction =
      tagged(value, 'stub')?.role === 'action' &&
      name !== null &&
      !/^(store|append|count|help|version|extend)/.test(String(name));
    if (value === undefined || (registry === 'action' && !isNewAction)) return undefined;
    const isStockName = ['int', 'float', 'str'].includes(tagged(value, 'converter')?.name ?? '');
    // A stock converter has no function to register; arguments name it directly.
    if (isStockName) return void this.#registeredTypes.delete(String(name));
    const code = call(
      `${on}.register`,
      [registry, name, value].map((part) => valueCode(module, part ?? null, String(name))),
    );
    if (registry === 'action' || name === null) return code;
    // The compiler takes a name that it has not been told of for a misspelling, but not the one that is returned.
    const variable = module.claim(slug(`${name}_type`));
    this.#registeredTypes.set(String(name), variable);
    return [`const ${variable} = `, code];
  }

  #assign(step: Step, on: string, subject: Subject): Code | undefined {
    const [[key, slot]] = Object.entries(step.options) as [[string, Slot]];
    if (key === '_has_negative_number_optionals')
      return void this.lines.push(
        this.module.leave(subject.label, `${step.place} sets ${key}, which is private to CPython`),
      );
    const isMethod = tagged(slot.value, 'stub')?.role === 'function' && key !== 'default' && key !== 'const';
    if (isMethod || key === MATCHER) return replacement(this.module, on, key, slot, subject.hint);
    const { code, comments } = slotCode(this.module, key, slot, { ...subject, hint: `${subject.hint}_${key}` });
    this.lines.push(...comments);
    // Only some actions have one.
    if (key === 'version') return call('Object.assign', [on], [property(key, code)]);
    return [`${on}.${key} = `, code];
  }
}

export function writeStatements(module: Module, steps: readonly Step[]): string {
  const statements = new Statements(module, steps);
  for (const step of steps) statements.write(step);
  return statements.lines.join('\n');
}
