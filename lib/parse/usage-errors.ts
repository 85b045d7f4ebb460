// Every way in which a command line can be wrong, in CPython's words.
import type { Action } from '../model/action.js';
import { ONE_OR_MORE, SUPPRESS } from '../model/constants.js';
import { ArgumentError } from '../model/errors.js';
import { argumentName, printable, shownChoices, visibleChoices } from '../model/naming.js';
import { closestMatch } from '../text/close-match.js';
import { repr, str } from '../text/repr.js';
import type { Readings } from './options.js';

export function ambiguousOption(text: string, readings: Readings): ArgumentError {
  const names = readings.map(({ name }) => name).join(', ');
  return new ArgumentError(undefined, `ambiguous option: ${text} could match ${names}`, 'ambiguous_option');
}

export function missingValues(action: Action): ArgumentError {
  const nargs = action.nargs ?? undefined;
  const counted = `${nargs} argument${nargs === 1 ? '' : 's'}`;
  const expected = nargs === undefined ? 'one argument' : nargs === ONE_OR_MORE ? 'at least one argument' : counted;
  return new ArgumentError(action, `expected ${expected}`, 'missing_value');
}

export function unexpectedValue(action: Action, text: string): ArgumentError {
  return new ArgumentError(action, `ignored explicit argument ${repr(text)}`, 'unexpected_value');
}

export function invalidChoice(action: Action, value: unknown, suggest: boolean): ArgumentError {
  const shown = shownChoices(action);
  const comparable = typeof value === 'string' && visibleChoices(action).every((choice) => typeof choice === 'string');
  const closest = suggest && comparable ? closestMatch(value, shown) : undefined;
  const hint = closest === undefined ? '' : `, maybe you meant ${repr(closest)}?`;
  const message = `invalid choice: ${repr(str(printable(action, value)))}${hint} (choose from ${shown.map(repr).join(', ')})`;
  return new ArgumentError(action, message, 'invalid_choice');
}

export function unknownCommand(action: Action, name: string): ArgumentError {
  return new ArgumentError(
    action,
    `unknown parser ${repr(name)} (choices: ${shownChoices(action).join(', ')})`,
    'invalid_choice',
  );
}

export function conflictingArguments(action: Action, rival: Action): ArgumentError {
  return new ArgumentError(action, `not allowed with argument ${argumentName(rival)}`, 'conflicting_arguments');
}

export function missingArguments(actions: readonly Action[]): ArgumentError {
  const names = actions.map(argumentName).join(', ');
  return new ArgumentError(undefined, `the following arguments are required: ${names}`, 'missing_argument');
}

export function missingOneOf(members: readonly Action[]): ArgumentError {
  const names = members.filter((member) => member.help !== SUPPRESS).map(argumentName);
  return new ArgumentError(undefined, `one of the arguments ${names.join(' ')} is required`, 'missing_one_of');
}

export function unrecognizedArguments(extras: readonly string[]): ArgumentError {
  return new ArgumentError(undefined, `unrecognized arguments: ${extras.join(' ')}`, 'unrecognized_arguments');
}
