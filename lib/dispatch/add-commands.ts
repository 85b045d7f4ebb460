import { type _SubParsersAction, type ArgumentParser, HelpFormatter } from '../index.js';
import { BOOLEAN, COMMANDS, checkOptions, isSubcommands } from '../seam.js';
import { kebabCase } from '../text/names.js';
import { isPlainObject } from '../text/objects.js';
import { repr } from '../text/repr.js';
import { type Definition, definitionOf, type Manners } from './command.js';
import { parseDoc } from './doc.js';
import { addParameters, escapePercent } from './parameters.js';

/** A command, a list of them, or an object whose keys name commands and groups of commands. */
export type Commands = ((args: never) => unknown) | readonly Commands[] | { readonly [name: string]: Commands };

/** The key under which a parse's result holds the chosen command, until that is run. */
export const CHOSEN = '==COMMAND==';

/** Fills each paragraph of a description by itself, and leaves lists and indented examples as they are. */
export class ParagraphFormatter extends HelpFormatter {
  override _fill_text(text: string, width: number, indent: string): string {
    return text
      .split(/\n(?:[ \t]*\n)+/)
      .map((paragraph) =>
        /^(\s|[-*] |\d+\. )/m.test(paragraph)
          ? paragraph.replace(/^/gm, indent)
          : super._fill_text(paragraph, width, indent),
      )
      .join('\n\n');
  }
}

/** Makes `parser` the command's own. */
export function becomeCommand(parser: ArgumentParser, definition: Definition, manners: Manners): void {
  const { description } = parseDoc(definition.spec.doc ?? '');
  // Descriptions are only formatted when they mention the program.
  if (description) parser.description ??= description.includes('%(prog)') ? escapePercent(description) : description;
  addParameters(parser, definition.spec, manners);
  parser.set_defaults({ [CHOSEN]: definition });
}

function flatten(commands: Commands): [name: string, member: Commands][] {
  if (Array.isArray(commands)) return commands.flatMap(flatten);
  if (isPlainObject(commands)) return Object.entries(commands);
  if (typeof commands !== 'function')
    throw new TypeError(`expected a command, a list or an object of them, not ${repr(commands)}`);
  const { spec, handler } = definitionOf(commands);
  if (!spec.name && !handler.name) throw new TypeError('a command whose handler has no name needs a name in its spec');
  return [[spec.name ?? kebabCase(handler.name), commands]];
}

/** Adds commands to a parser as subcommands, beside any that it has. Run them with `parse_and_run`. */
export function add_commands(
  parser: ArgumentParser<unknown>,
  commands: Commands,
  options: Pick<Manners, 'short_flags' | 'sort_options'> = {},
): void {
  checkOptions(options, { short_flags: BOOLEAN, sort_options: BOOLEAN }, 'add_commands');
  const subparsers = (parser._actions.find(isSubcommands) ??
    parser.add_subparsers({ title: 'commands', required: true })) as _SubParsersAction<ArgumentParser>;
  const { formatter_class, prefix_chars, allow_abbrev, exit_on_error, suggest_on_error } = parser;
  const inherited = {
    formatter_class: formatter_class === HelpFormatter ? ParagraphFormatter : formatter_class,
    prefix_chars,
    allow_abbrev,
    exit_on_error,
    suggest_on_error,
  };
  for (const [name, member] of flatten(commands)) {
    if (typeof member !== 'function') {
      const help = escapePercent(
        flatten(member)
          .map(([inner]) => inner)
          .join(', '),
      );
      add_commands(subparsers.add_parser(name, { ...inherited, help }), member, options);
      continue;
    }
    const definition = definitionOf(member);
    const { doc = '', aliases, default: isDefault } = definition.spec;
    becomeCommand(
      subparsers.add_parser(name, {
        ...inherited,
        aliases,
        help: escapePercent(`${parseDoc(doc).summary}${isDefault ? ' (default)' : ''}`),
      }),
      definition,
      options,
    );
    if (!isDefault) continue;
    const other = subparsers[COMMANDS].default;
    if (other !== undefined) throw new TypeError(`${other} and ${name} cannot both be the default command`);
    subparsers[COMMANDS].default = name;
  }
}
