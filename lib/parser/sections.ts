// The sections of a parser's help, as help and manuals lay them out.
import type { Action } from '../model/action.js';
import { isSubcommands } from '../model/commands.js';
import { SUPPRESS } from '../model/constants.js';
import { SHARED } from '../model/definitions.js';
import { sayIn } from '../model/dialect.js';
import { factsOf } from '../model/facts.js';
import type { Parser } from './state.js';

export interface HelpSection {
  readonly title: string | undefined;
  readonly description: string | undefined;
  /** Arguments, or with `listsCommands` the rows of subcommands. */
  readonly actions: readonly Action[];
  readonly listsCommands?: boolean;
}

function byHeading(rows: readonly Action[]): HelpSection[] {
  const headings = new Set(rows.flatMap((row) => factsOf(row).heading ?? []));
  return Array.from(headings, (title) => ({
    title,
    description: undefined,
    actions: rows.filter((row) => factsOf(row).heading === title),
    listsCommands: true,
  }));
}

/**
 * One section for each group. Commands with a `heading`, or all commands if the style lists them, get their own
 * sections after their group.
 */
export function sectionsOf(parser: Parser): HelpSection[] {
  const { dialect } = parser[SHARED];
  return parser._action_groups.flatMap((group): HelpSection[] => {
    const { title, description, _group_actions: actions } = group;
    const action = actions.find(isSubcommands);
    if (!action || action.help === SUPPRESS) return [{ title, description, actions }];
    const rows = action._get_subactions();
    if (!dialect.style.listsCommands) return [{ title, description, actions }, ...byHeading(rows)];
    const others = actions.filter((each) => each !== action);
    const isOwn = others.length === 0 && group !== parser._positionals;
    const commands: HelpSection = {
      title: isOwn ? title : sayIn(dialect, 'commandsTitle'),
      description: [isOwn && description, action.help].filter(Boolean).join('\n\n') || undefined,
      actions: rows.filter((row) => factsOf(row).heading === undefined),
      listsCommands: true,
    };
    return [...(isOwn ? [] : [{ title, description, actions: others }]), commands, ...byHeading(rows)];
  });
}
