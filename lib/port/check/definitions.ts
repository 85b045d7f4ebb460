// Compares what the two parsers were told, part by part.
import type { _ArgumentGroup, _SubParsersAction, Action, ArgumentParser, HelpFormatter } from '../../index.js';
import { repr } from '../../text/repr.js';
import { showPython } from '../python-text.js';
import {
  type ActionDefinition,
  attribute,
  destOf,
  type FormatterValue,
  type GroupDefinition,
  isAtLeast,
  labelOf,
  type ParserDefinition,
  parserWithId,
  type Recording,
  type Slot,
  tagged,
  type Value,
} from '../recording.js';
import type { Difference, Findings } from './findings.js';
import { isNotPorted, isStub, itemsOf, type Matcher, showPort } from './values.js';

/** One command's parser on both sides. */
export interface Pair {
  readonly python: ParserDefinition;
  readonly port: ArgumentParser;
  /** The subcommands that lead to it. */
  readonly path: readonly string[];
  /** The port's action for each of Python's, where it has one. */
  readonly actions: readonly (Action | undefined)[];
}

/** By the class's name, since the port may have its own copy of this package. */
const STOCK_ACTIONS: Readonly<Record<string, string>> = {
  _StoreAction: 'store',
  _StoreConstAction: 'store_const',
  _StoreTrueAction: 'store_true',
  _StoreFalseAction: 'store_false',
  _AppendAction: 'append',
  _AppendConstAction: 'append_const',
  _ExtendAction: 'extend',
  _CountAction: 'count',
  _HelpAction: 'help',
  _VersionAction: 'version',
  _SubParsersAction: 'parsers',
  BooleanOptionalAction: 'boolean_optional',
};
const STOCK_TYPES = ['str', 'int', 'float'];

export const isStockAction = (action: Action): boolean => Object.hasOwn(STOCK_ACTIONS, action.constructor.name);

const hasCommands = (action: Action): action is _SubParsersAction => '_choices_actions' in action;
const portLabel = (action: Action): string =>
  action.option_strings.join('/') || (hasCommands(action) ? 'the subcommands' : action.dest);

function listed(choices: unknown): unknown {
  if (choices === undefined || choices === null) return undefined;
  if (choices instanceof Map) return [...choices.keys()];
  return Symbol.iterator in Object(choices) ? [...(choices as Iterable<unknown>)] : Object.keys(choices);
}

/** Each of Python's actions with the port's of the same name; a renamed one is known by any name that it kept. */
function pairActions(python: ParserDefinition, port: ArgumentParser): (Action | undefined)[] {
  const left = new Set(port._actions);
  const take = (test: (action: Action) => boolean): Action | undefined => {
    const found = [...left].find(test);
    left.delete(found as Action);
    return found;
  };
  const exact = python.actions.map((action) => take((other) => portLabel(other) === labelOf(action)));
  return python.actions.map(
    (action, index) =>
      exact[index] ?? take((other) => other.option_strings.some((name) => action.names.includes(name))),
  );
}

/** What the stock formatters differ in, and the sizes. */
function formatterTraits(formatter: HelpFormatter): string {
  const probe = { option_strings: ['-x'], dest: 'x', help: '', type: 'int' } as Action;
  return traitsText(
    [
      formatter._fill_text('a\nb', 80, '').includes('\n') && 'RawDescriptionHelpFormatter',
      formatter._split_lines('a\nb', 80).length > 1 && 'RawTextHelpFormatter',
      formatter._get_help_string(probe) !== '' && 'ArgumentDefaultsHelpFormatter',
      formatter._get_default_metavar_for_optional(probe) === 'int' && 'MetavarTypeHelpFormatter',
    ].filter((name) => name !== false),
    formatter._indent_increment,
    formatter._width,
    formatter._max_help_position,
  );
}

function traitsText(bases: readonly string[], indent: number, width: number, position: number): string {
  const kept = bases.filter(
    (base) => base !== 'RawDescriptionHelpFormatter' || !bases.includes('RawTextHelpFormatter'),
  );
  const names = kept.filter((base) => base !== 'HelpFormatter').sort();
  return `${names.join(' + ') || 'HelpFormatter'}(indent_increment=${indent}, max_help_position=${position}, width=${width})`;
}

function expectedTraits({ bases, options }: FormatterValue): string {
  const { indent_increment = 2, max_help_position = 24, width = 78 } = options;
  return traitsText(
    bases,
    indent_increment,
    width,
    Math.min(max_help_position, Math.max(width - 20, indent_increment * 2)),
  );
}

export class DefinitionComparison {
  readonly pairs: Pair[] = [];
  compared = 0;
  /** Differences that stand unless a later run of the program has another value there. */
  readonly suspects: { readonly slot: Slot; readonly name: string; readonly difference: Difference }[] = [];

  constructor(
    readonly recording: Recording,
    readonly matcher: Matcher,
    readonly findings: Findings,
  ) {}

  /** `hasOwnProg` is false where versions of Python work out a subcommand's `prog` differently. */
  compare(python: ParserDefinition, port: ArgumentParser, path: readonly string[] = [], hasOwnProg = true): void {
    if (this.pairs.some((pair) => pair.python === python)) return;
    const pair: Pair = { python, port, path, actions: pairActions(python, port) };
    this.pairs.push(pair);
    for (const [key, slot] of Object.entries(python.attributes)) {
      if (key === 'formatter_class') this.#formatter(pair, slot.value);
      else if (key !== 'prog' || hasOwnProg) this.#slot(pair, key, slot, () => port[key as 'prog']);
    }
    this.#same(pair, 'arguments', python.actions.map(labelOf), port._actions.map(portLabel));
    this.#groups(pair, 'help sections', python.sections, port._action_groups);
    this.#groups(pair, 'exclusive groups', python.exclusive, port._mutually_exclusive_groups);
    const stored = new Set(python.actions.map(destOf));
    for (const [dest, slot] of Object.entries(python.defaults))
      if (!stored.has(dest))
        this.#slot(pair, `set_defaults ${dest}`, slot, () => port.get_default(dest), slot.value, dest);
    python.actions.forEach((action, index) => {
      const other = pair.actions[index];
      if (other) this.#action(pair, action, other, hasOwnProg);
    });
  }

  /** To be called once the slots have their `later`. */
  settle(): void {
    for (const { slot, name, difference } of this.suspects) {
      if (slot.later) this.findings.changing.add(name);
      else this.findings.differ(difference);
    }
  }

  #same({ path }: Pair, what: string, python: readonly string[], port: readonly string[]): void {
    this.compared++;
    if (JSON.stringify(python) !== JSON.stringify(port))
      this.findings.differ({
        kind: 'definition',
        path,
        subject: what,
        python: python.join('\n'),
        port: port.join('\n'),
      });
  }

  #slot(pair: Pair, subject: string, slot: Slot, read: () => unknown, python: Value = slot.value, dest?: string): void {
    try {
      const port = read();
      const isMissing = isStub(port) || (typeof port === 'string' && port.endsWith(' is not ported yet)'));
      if (isMissing) return void this.findings.skipped.definitions++;
      this.compared++;
      if (this.matcher.matches(python, port, dest ?? subject)) return;

      const [shown, other] =
        typeof python === 'string' && typeof port === 'string' && (python + port).includes('\n')
          ? [python, port]
          : [showPython(slot.value), showPort(port)];
      const difference = { kind: 'definition', path: pair.path, subject, python: shown, port: other } as const;
      this.suspects.push({ slot, name: dest === undefined ? subject : `the default of ${dest}`, difference });
    } catch (error) {
      if (!isNotPorted(error)) throw error;
      this.findings.skipped.definitions++;
    }
  }

  /** Custom formatters show their differences only in help pages. */
  #formatter(pair: Pair, value: Value): void {
    const formatter = tagged(value, 'formatter');
    if (formatter)
      this.#same(pair, 'formatter_class', [expectedTraits(formatter)], [formatterTraits(pair.port._get_formatter())]);
  }

  #groups(pair: Pair, what: string, python: readonly GroupDefinition[], port: readonly _ArgumentGroup[]): void {
    const describe = (values: readonly unknown[], members: readonly string[]): string[] =>
      members.length > 0 || values[1] ? [`${values.map(repr).join(', ')}: ${members.join(' ')}`] : [];
    const keys = what === 'help sections' ? ['title', 'description'] : ['required'];
    const expected = python.flatMap((group) =>
      describe(
        keys.map((key) => attribute(group, key)),
        group.members.map((index) => labelOf(pair.python.actions[index] as ActionDefinition)),
      ),
    );
    const found = port.flatMap((group) =>
      describe(
        keys.map((key) => group[key as 'title']),
        group._group_actions.filter((action) => pair.port._actions.includes(action)).map(portLabel),
      ),
    );
    this.#same(pair, `${what} (${keys.join(', ')}: members)`, expected, found);
  }

  #action(pair: Pair, python: ActionDefinition, port: Action, hasOwnProg: boolean): void {
    const label = labelOf(python);
    const kind = STOCK_ACTIONS[port.constructor.name];
    // Where either side has code of its own, only command lines can tell.
    if (typeof python.action === 'string' && kind) this.#same(pair, `${label}: action`, [python.action], [kind]);
    for (const [key, slot] of Object.entries(python.attributes)) {
      const subject = `${label}: ${key}`;
      if (key === 'type') this.#type(pair, subject, slot.value, port.type);
      else if (key === 'default') this.#slot(pair, subject, slot, () => port.default, slot.value, destOf(python));
      else if (key !== 'choices') this.#slot(pair, subject, slot, () => port[key as 'help']);
      else if (tagged(slot.value, 'stub'))
        this.#slot(pair, subject, { value: true }, () => listed(port.choices) !== undefined);
      else
        this.#slot(
          pair,
          subject,
          slot,
          () => listed(port.choices),
          slot.value && { kind: 'list', items: itemsOf(slot.value) ?? [] },
        );
    }
    if (python.commands && hasCommands(port)) {
      this.#commands(
        pair,
        python,
        port,
        hasOwnProg && (isAtLeast(this.recording, 14) || attribute(pair.python, 'usage') === null),
      );
    }
  }

  #type(pair: Pair, subject: string, python: Value, port: Action['type']): void {
    const file = tagged(python, 'file_type');
    const expected = file ? showPython(file) : python === null ? 'str' : tagged(python, 'converter')?.name;
    const portMode = typeof port === 'object' ? /^FileType\('\w+'/.exec(String(port))?.[0] : undefined;
    const found = portMode ? `${portMode})` : port === 'bigint' ? 'int' : (port ?? 'str');
    const isStock = (name: unknown): name is string =>
      typeof name === 'string' && (STOCK_TYPES.includes(name) || name.startsWith('FileType('));
    if (isStock(expected) && isStock(found) && (port !== undefined || python !== null))
      this.#same(pair, subject, [expected], [found]);
  }

  #commands(pair: Pair, { commands = [] }: ActionDefinition, port: _SubParsersAction, hasOwnProg: boolean): void {
    const names = [...port.choices];
    const aliasesOf = (name: string): string[] => names.filter((other) => port.choices[other] === port.choices[name]);
    const own = names.filter((name) => aliasesOf(name)[0] === name);
    this.#same(
      pair,
      'subcommands',
      commands.map(({ name, aliases }) => [name, ...aliases].join(', ')),
      own.map((name) => aliasesOf(name).join(', ')),
    );
    for (const { name, help, parser } of commands) {
      const subparser = port.choices[name];
      if (!subparser) continue;
      this.#slot(pair, `${name}: help`, help, () => port._choices_actions.find((row) => row.dest === name)?.help);
      this.compare(parserWithId(this.recording, parser), subparser, [...pair.path, name], hasOwnProg);
    }
  }
}
