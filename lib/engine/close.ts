// The end of a level, when its strings have been read and its sources asked. Levels close innermost first.
import type { Action } from '../model/action.js';
import { SUPPRESS } from '../model/constants.js';
import type { ExclusiveSet } from '../model/definitions.js';
import { argumentName } from '../model/naming.js';
import { usageError } from '../model/usage-errors.js';
import { after, type Eventual, each } from '../model/waiting.js';
import { convertDefault } from './defaults.js';
import type { Level } from './record.js';
import { checkRelations } from './relations.js';
import { givenAs } from './slots.js';

const isMissing = (level: Level, action: Action): boolean =>
  !level.met.has(action) && !level.parse.sharedSlot(action.dest)?.given.some((given) => given.level !== level);

const isUnmet = (level: Level, { required, _group_actions }: ExclusiveSet): boolean =>
  required && !_group_actions.some((action) => givenAs({ action, level }));

function checkRequired(level: Level): void {
  const { _actions, _mutually_exclusive_groups } = level.parser;
  const missing = _actions.filter((action) => action.required && isMissing(level, action));
  if (missing.length > 0) {
    const names = missing.map(argumentName).join(', ');
    throw usageError({ code: 'missing_argument', message: { id: 'missingArguments', values: [names] } });
  }
  const unmet = _mutually_exclusive_groups.find((group) => isUnmet(level, group));
  if (!unmet) return;
  const names = unmet._group_actions.filter((member) => member.help !== SUPPRESS).map(argumentName);
  throw usageError({ code: 'missing_one_of', message: { id: 'missingOneOf', values: [names.join(' ')] } });
}

const hasTextDefault = (action: Action): boolean =>
  typeof action.default === 'string' && action.default !== SUPPRESS && !action.required;

/** Converts defaults, and checks what is required. The root checks the relations of every level too. */
export function close(level: Level): Eventual<void> {
  return after(
    each(level.parser._actions.filter(hasTextDefault), (action) => convertDefault(level, action)),
    () => {
      checkRequired(level);
      if (!level.parent) level.parse.levels.forEach(checkRelations);
    },
  );
}
