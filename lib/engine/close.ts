// Finishes a level after its strings are read and its sources are asked. The innermost level finishes first.

import { type Action, LIST_COMMANDS } from '../model/action.js';
import { isSubcommands } from '../model/commands.js';
import { SUPPRESS } from '../model/constants.js';
import { type ExclusiveSet, SHARED } from '../model/definitions.js';
import { argumentName } from '../model/naming.js';
import { usageError } from '../model/usage-errors.js';
import { after, type Eventual, each } from '../model/waiting.js';
import { convertDefault } from './defaults.js';
import type { Level } from './record.js';
import { checkRules } from './rules.js';
import { givenAs } from './slots.js';

const isGivenElsewhere = (level: Level, { dest, option_strings }: Action): boolean =>
  option_strings.length > 0 && level.parse.sharedSlot(dest)?.given.some((given) => given.level !== level) === true;

const isUnmet = (level: Level, { _group_actions }: Pick<ExclusiveSet, '_group_actions'>): boolean =>
  !_group_actions.some((action) => givenAs({ action, level }));

function checkRequired(level: Level, missing: readonly Action[]): void {
  if (missing.some(isSubcommands) && level.parser[SHARED].dialect.style.listsCommands)
    throw usageError({ code: 'missing_argument', message: level.parser[LIST_COMMANDS]() });
  if (missing.length > 0) {
    const names = missing.map(argumentName).join(', ');
    throw usageError({ code: 'missing_argument', message: { id: 'missingArguments', values: [names] } });
  }
  const exclusive = level.parser._mutually_exclusive_groups.find((group) => group.required && isUnmet(level, group));
  const unmet = exclusive ?? level.parser[SHARED].requiredGroups?.find((group) => isUnmet(level, group));
  if (!unmet) return;
  const names = unmet._group_actions.filter((member) => member.help !== SUPPRESS).map(argumentName);
  throw usageError({
    code: 'missing_one_of',
    message: { id: exclusive ? 'missingOneOf' : 'missingAnyOf', values: [names.join(' ')] },
  });
}

/** Converts defaults and checks what is required. The root also checks every level's `requires` and `conflicts`. */
export function close(level: Level): Eventual<void> {
  const missing: Action[] = [];
  const unsettled = level.parser._actions.filter(
    (action) =>
      (action.required || (typeof action.default === 'string' && action.default !== SUPPRESS)) &&
      !level.met.has(action),
  );
  const settle = (action: Action): Eventual<unknown> =>
    action.required ? isGivenElsewhere(level, action) || missing.push(action) : convertDefault(level, action);
  return after(unsettled.length > 0 ? each(unsettled, settle) : undefined, () => {
    checkRequired(level, missing);
    if (!level.parent) level.parse.levels.forEach(checkRules);
  });
}
