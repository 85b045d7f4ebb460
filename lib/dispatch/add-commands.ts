import {
  type _SubParsersAction,
  type ArgumentParser,
  HelpFormatter,
  ParagraphHelpFormatter,
  SUPPRESS,
} from '../index.js';
import { addFacts, checkOptions } from '../seam/define.js';
import { COMMANDS, inLanguageOf, isSubcommands, literalHelp, styleIn } from '../seam/describe.js';
import { kebabCase } from '../text/names.js';
import { isPlainObject } from '../text/objects.js';
import { repr } from '../text/repr.js';
import { say } from '../text/translation.js';
import { addParameters } from './add-parameters.js';
import { type Definition, definitionOf } from './command.js';
import { parseDoc } from './doc.js';
import { type Commands, Group } from './group.js';
import { install } from './installed.js';
import { isSchema, readingOf } from './object-schema.js';
import { parametersOf } from './parameters.js';
import { giveWayToGlobals } from './short-flags.js';
import { type AnySpec, FLAG_RULES, type FlagManners } from './spec.js';
import { refusesEmpty } from './validation.js';

type Parser = ArgumentParser<unknown>;

const docOf = ({ doc, options }: AnySpec): string =>
  doc ?? (isSchema(options) ? readingOf(options).description : undefined) ?? '';

function describe(parser: Parser, spec: AnySpec): void {
  const { description } = parseDoc(docOf(spec));
  // Descriptions are only formatted when they mention the program.
  if (description)
    parser.description ??= description.includes('%(prog)') ? literalHelp(parser, description) : description;
}

function becomeCommand(parser: Parser, definition: Definition, manners: FlagManners): void {
  const { spec } = definition;
  describe(parser, spec);
  const actions = addParameters(parser, parametersOf(parser, spec), {
    short_flags: spec.short_flags ?? manners.short_flags,
    sort_options: spec.sort_options ?? manners.sort_options,
  });
  if (!spec.async) for (const action of actions) addFacts(action, { keepsPromises: true });
  const { options } = spec;
  if (isSchema(options)) {
    for (const action of actions.filter(({ option_strings }) => option_strings.length > 0))
      addFacts(action, { refusesEmpty: () => refusesEmpty(options, action.dest) });
  }
  giveWayToGlobals(parser, spec);
  install(parser, definition);
}

export const specOf = (member: Commands): AnySpec =>
  typeof member === 'function' ? definitionOf(member).spec : member instanceof Group ? member.spec : {};

/** Makes `parser` the command's own, or the group's. */
export function become(parser: Parser, member: Commands, manners: FlagManners): void {
  if (typeof member === 'function') {
    becomeCommand(parser, definitionOf(member), manners);
    return;
  }
  describe(parser, specOf(member));
  // Its line in help, which would stand in for a description, only repeats the list of its commands.
  if (styleIn(parser).listsCommands) parser.description ??= '';
  add_commands(parser, insideOf(member), manners);
}

const insideOf = (member: Commands): Commands => (member instanceof Group ? member.commands : member);

function flatten(commands: Commands): [name: string, member: Commands][] {
  if (Array.isArray(commands)) return commands.flatMap(flatten);
  if (isPlainObject(commands)) return Object.entries(commands as Record<string, Commands>);
  if (commands instanceof Group) {
    if (!commands.spec.name) throw new TypeError('a group that has no key needs a name in its spec');
    return [[commands.spec.name, commands]];
  }
  if (typeof commands !== 'function')
    throw new TypeError(`expected a command, a list or an object of them, not ${repr(commands)}`);
  const { spec, handler } = definitionOf(commands);
  if (!spec.name && !handler.name) throw new TypeError('a command whose handler has no name needs a name in its spec');
  return [[spec.name ?? kebabCase(handler.name), commands]];
}

/** A group without a doc lists its commands. */
function summaryOf(member: Commands): string {
  const { summary } = parseDoc(docOf(specOf(member)));
  if (summary || typeof member === 'function') return summary;
  return flatten(insideOf(member))
    .flatMap(([name, each]) => (specOf(each).hidden ? [] : name))
    .join(', ');
}

/** Adds commands to a parser as subcommands, beside any that it has. Run them with `parse_and_run` or `handle`. */
export function add_commands(parser: Parser, commands: Commands, options: FlagManners = {}): void {
  checkOptions(options, FLAG_RULES, 'add_commands');
  const title = inLanguageOf(parser, () => say('commandsTitle'));
  const subparsers = (parser._actions.find(isSubcommands) ??
    parser.add_subparsers({ title, required: true })) as _SubParsersAction<ArgumentParser>;
  const { formatter_class, prefix_chars, allow_abbrev, exit_on_error, suggest_on_error } = parser;
  const inherited = {
    formatter_class:
      formatter_class === HelpFormatter && !styleIn(parser).keepsParagraphs ? ParagraphHelpFormatter : formatter_class,
    prefix_chars,
    allow_abbrev,
    exit_on_error,
    suggest_on_error,
  };
  for (const [name, member] of flatten(commands)) {
    const { aliases, heading, deprecated, hidden, default: isDefault } = specOf(member);
    const help = hidden ? SUPPRESS : literalHelp(parser, summaryOf(member));
    become(subparsers.add_parser(name, { ...inherited, aliases, help, heading, deprecated }), member, options);
    if (!isDefault) continue;
    const other = subparsers[COMMANDS].default;
    if (other !== undefined && other !== name)
      throw new TypeError(`${other} and ${name} cannot both be the default command`);
    subparsers[COMMANDS].default = name;
  }
}
