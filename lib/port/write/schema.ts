// A port as one `from_schema` call, which describes each parser as it ended up.
import { SUPPRESS } from '../../index.js';
import { quoted } from '../../text/literals.js';
import {
  type ActionDefinition,
  attribute,
  destOf,
  type GroupDefinition,
  labelOf,
  type ParserDefinition,
  parserWithId,
  tagged,
  type Value,
} from '../recording.js';
import { className, hasStubFormatter, parserClassItems } from './classes.js';
import { array, type Code, call, type Item, member, object, property, render } from './code.js';
import { type Module, slug } from './module.js';
import {
  actionItems,
  defaultItems,
  isGiven,
  isRefused,
  namesOf,
  type Option,
  optionItems,
  ownComments,
  ownItems,
  REFUSED,
  replacement,
  type Subject,
  subjectOf,
  takes,
  unusualAttributes,
  versionItems,
} from './options.js';
import { sourceNotes } from './surroundings.js';
import { valueCode } from './values.js';

const TITLES = { _positionals: 'positional arguments', _optionals: 'options' } as const;
const HELP_TEXT = 'show this help message and exit';
const USUAL_SETTINGS = { prefix_chars: '-', allow_abbrev: true, exit_on_error: true, suggest_on_error: false };

type Entry = readonly [names: readonly string[], items: readonly Item[], comments?: readonly string[]];
type Usual = Readonly<Record<string, Value | undefined>>;

/** An object, unless its keys would repeat, be reordered or be split in the wrong place. */
function named(key: string, entries: readonly Entry[]): Item[] {
  if (entries.length === 0) return [];
  const keys = entries.map(([names]) => names.join(', '));
  const isOdd = entries.some(([names]) => names.some((name) => /^\d+$|[, ]/.test(name)));
  if (!isOdd && new Set(keys).size === keys.length)
    return [
      property(
        key,
        object(entries.map(([, items, comments], index) => property(keys[index] as string, object(items), comments))),
      ),
    ];
  const nameCode = (names: readonly string[]): Code =>
    names.length > 1 || /^\W.*[, ]/.test(names[0] as string) ? array(names.map(quoted)) : quoted(names[0] as string);
  const pairs = entries.map(([names, items, comments]) => ({
    code: array([key === 'arguments' ? nameCode(names) : quoted(names.join()), object(items)]),
    comments,
  }));
  return [property(key, { pair: '[]', items: pairs })];
}

const unusual = (options: readonly Option[], usual: Usual): Option[] =>
  options.filter(([key, slot]) => slot.read || slot.gap || slot.value !== (usual[key] ?? null));

class ParserSchema {
  readonly #subject: Subject;
  readonly #groupNames = new Map<GroupDefinition | 'unlisted', string>();

  constructor(
    readonly module: Module,
    readonly parser: ParserDefinition,
    readonly path: readonly string[],
  ) {
    this.#subject = { label: path.join(' ') || 'parser', hint: path.join('_') || 'parser' };
  }

  items(inherited: Usual): Item[] {
    const { module, parser } = this;
    const formatter = tagged(attribute(parser, 'formatter_class'), 'formatter');
    const isUsualFormatter = formatter?.bases.join() === 'HelpFormatter' && Object.keys(formatter.options).length === 0;
    const suggests = { suggest_on_error: module.recording.version[1] >= 15 };
    const settings = unusual(Object.entries(parser.attributes), {
      ...USUAL_SETTINGS,
      ...suggests,
      ...inherited,
    }).filter(([key]) => key !== 'formatter_class' || !isUsualFormatter);
    const addsHelp = this.#addsHelp();
    const groups = this.#groups();
    const entries = parser.actions.flatMap((action, index) =>
      addsHelp && index === 0 ? [] : this.#entry(action, index),
    );
    const types = new Map(
      parser.actions.flatMap((action) =>
        this.#hasNamedType(action) ? [[action.registered as string, attribute(action, 'type')]] : [],
      ),
    );
    // An argument's own default is already the final one.
    const stored = new Set(parser.actions.filter((action) => attribute(action, 'default') !== SUPPRESS).map(destOf));
    const defaults = defaultItems(
      module,
      Object.entries(parser.defaults).filter(([dest]) => !stored.has(dest)),
      this.path.join('_'),
    );
    const table = (key: string, items: readonly Item[]): Item[] =>
      items.length > 0 ? [property(key, object(items))] : [];
    return [
      ...optionItems(module, settings, this.#subject),
      ...(addsHelp ? [] : [property('add_help', 'false')]),
      ...table(
        'types',
        [...types].map(([name, type]) => property(name, valueCode(module, type, name))),
      ),
      ...named('groups', groups),
      ...named('arguments', entries),
      ...table('defaults', defaults),
    ];
  }

  #hasNamedType(action: ActionDefinition): boolean {
    const isStock = ['int', 'float', 'str'].includes(tagged(attribute(action, 'type'), 'converter')?.name ?? '');
    return action.registered !== null && !isStock;
  }

  #addsHelp(): boolean {
    const [first] = this.parser.actions;
    if (first?.action !== 'help' || first.names.join() !== '-h,--help' || attribute(first, 'help') !== HELP_TEXT)
      return false;
    return unusualAttributes(first).length === 1 && this.#groupOf(0) === undefined;
  }

  #sectionOf(index: number): GroupDefinition | 'unlisted' | undefined {
    const { sections, actions } = this.parser;
    const home = actions[index]?.names.length ? '_optionals' : '_positionals';
    const section = sections.find(({ members }) => members.includes(index));
    if (!section) return sections.some(({ built_in }) => built_in === home) ? 'unlisted' : undefined;
    return section.built_in === home ? undefined : section;
  }

  #groupOf(index: number): GroupDefinition | 'unlisted' | undefined {
    return this.parser.exclusive.find(({ members }) => members.includes(index)) ?? this.#sectionOf(index);
  }

  #nameGroup(group: GroupDefinition | 'unlisted', wanted: string): string {
    const taken = new Set(this.#groupNames.values());
    let name = wanted;
    for (let number = 2; taken.has(name); number++) name = `${wanted}_${number}`;
    this.#groupNames.set(group, name);
    return name;
  }

  #groupItems(group: GroupDefinition | 'unlisted' | undefined): Item[] {
    return group ? [property('group', quoted(this.#groupNames.get(group) as string))] : [];
  }

  #groups(): Entry[] {
    const { module, parser } = this;
    const unlisted = [property('listed', 'false')];
    const isRearranged =
      parser.sections[0]?.built_in !== '_positionals' || parser.sections[1]?.built_in !== '_optionals';
    const sections = parser.sections.flatMap((section): Entry[] => {
      const { built_in, attributes } = section;
      const title = slug(String(attribute(section, 'title') ?? '').toLowerCase())
        .split('_', 3)
        .join('_');
      const name = this.#nameGroup(section, built_in ?? (/^\p{L}/u.test(title) ? title : 'section'));
      const changed = unusual(Object.entries(attributes), { title: built_in && TITLES[built_in] });
      const items = optionItems(module, changed, this.#subject);
      if (built_in && !isGiven(attributes.title as never)) items.push(property('title', 'null'));
      return built_in && items.length === 0 && !isRearranged ? [] : [[[name], items]];
    });
    const removed = Object.keys(TITLES).filter((name) => !parser.sections.some(({ built_in }) => built_in === name));
    if (parser.actions.some((_, index) => this.#sectionOf(index) === 'unlisted'))
      removed.push(this.#nameGroup('unlisted', 'unlisted'));
    const exclusive = parser.exclusive.flatMap((group): Entry[] => {
      const required = optionItems(
        module,
        unusual(Object.entries(group.attributes), { required: false }),
        this.#subject,
      );
      const section = group.members.length > 0 ? this.#sectionOf(group.members[0] as number) : undefined;
      return [
        [
          [this.#nameGroup(group, 'exclusive')],
          [property('exclusive', 'true'), ...required, ...this.#groupItems(section)],
        ],
      ];
    });
    return [...sections, ...removed.map((name): Entry => [[name], unlisted]), ...exclusive];
  }

  #entry(action: ActionDefinition, index: number): Entry[] {
    const { module } = this;
    if (isRefused(action)) return [];
    const subject = subjectOf(module, action);
    const options = action.commands
      ? unusual(Object.entries(action.attributes), { required: false, deprecated: false }).filter(
          ([key]) => key !== 'dest' || destOf(action) === SUPPRESS,
        )
      : unusualAttributes(action);
    const isTaken = ([key]: Option): boolean =>
      action.commands ? ['dest', 'required', 'help', 'metavar'].includes(key) : takes(action, key);
    const items = options
      .filter(isTaken)
      .flatMap((option) =>
        option[0] === 'type' && this.#hasNamedType(action)
          ? [property('type', quoted(action.registered as string))]
          : optionItems(module, [option], subject),
      );
    const assigned = optionItems(
      module,
      options.filter((option) => !isTaken(option)),
      subject,
    );
    const all = [
      ...actionItems(module, action),
      ...items,
      ...ownItems(module, action),
      ...this.#groupItems(this.#groupOf(index)),
      ...(assigned.length > 0 ? [property('set', object(assigned))] : []),
      ...(action.commands ? this.#subcommands(action, index) : []),
    ];
    const unkept = module.recording.steps?.find((step) => step.made === action.id)?.given;
    const comments = [...sourceNotes(module, labelOf(action), action.sources), ...ownComments(action, unkept)];
    return [[action.commands && destOf(action) === SUPPRESS ? ['subcommand'] : namesOf(action), all, comments]];
  }

  #subcommands(action: ActionDefinition, index: number): Item[] {
    const { module, parser } = this;
    const followsPositional = parser.actions.slice(0, index).some(({ names }) => names.length === 0);
    const needsProg = followsPositional || hasStubFormatter(parser) || action.prefix !== attribute(parser, 'prog');
    const commands = (action.commands ?? []).map(({ name, aliases, help, deprecated, parser: id }): Entry => {
      const subparser = parserWithId(module.recording, id);
      const inherited = { prog: `${action.prefix} ${name}`, color: attribute(parser, 'color') };
      const items = [
        ...(aliases.length > 0 ? [property('aliases', array(aliases.map(quoted)))] : []),
        ...optionItems(module, [['help', help]], { label: name, hint: name }),
        ...(deprecated ? [property('deprecated', 'true')] : []),
        ...new ParserSchema(module, subparser, [...this.path, name]).items(inherited),
      ];
      return [[name], items, sourceNotes(module, name, subparser.sources)];
    });
    return [
      ...(needsProg ? [property('prog', quoted(action.prefix as string))] : []),
      ...parserClassItems(module, parser, action),
      ...(commands.length > 0 ? named('subcommands', commands) : [property('subcommands', '{}')]),
    ];
  }
}

/** What a schema has no key for is assigned afterwards. `on` is the expression for the parser. */
function replacements(
  module: Module,
  parser: ParserDefinition,
  on: string,
  above: readonly ParserDefinition[],
): string[] {
  const own = Object.entries(parser.replaced).map(([key, slot]) =>
    render([replacement(module, on, key, slot, 'parser'), ';']),
  );
  const below = parser.actions
    .filter((action) => !isRefused(action))
    .flatMap(({ commands = [] }, index) =>
      commands.flatMap(({ name, parser: id }) => {
        const subparser = parserWithId(module.recording, id);
        const way = member(`Object(${on}._actions[${index}]).choices`, name);
        return above.includes(subparser) ? [] : replacements(module, subparser, way, [...above, subparser]);
      }),
    );
  return [...own, ...below];
}

export function writeSchema(module: Module): string {
  const [root] = module.recording.parsers;
  const { prog, names_prog } = module.recording;
  const items = new ParserSchema(module, root, []).items({ prog: names_prog ? undefined : prog, color: true });
  const made = call(`${className(module, root)}.from_schema`, [object([...versionItems(module), ...items])]);
  const refused = module.recording.parsers
    .flatMap(({ actions }) => actions.filter(isRefused))
    .map((action) => module.leave(labelOf(action), `${destOf(action)}: ${REFUSED}`));
  const statement = render(['export const parser = ', made, ';']);
  return [
    ...new Set(refused),
    ...sourceNotes(module, 'parser', root.sources),
    statement,
    ...replacements(module, root, 'parser', [root]),
  ].join('\n');
}
