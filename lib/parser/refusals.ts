// Why a definition is refused. Where CPython refuses it too, the words are CPython's.
import type { Action } from '../model/action.js';
import { ArgumentError, DefinitionError } from '../model/errors.js';
import { suggestion } from '../text/close-match.js';
import { repr } from '../text/repr.js';

/** Each gives the message and, if one option is at fault, its key. */
const REFUSALS = {
  parts: (parts: readonly unknown[]) => [
    `add_argument takes names and then an options object, not ${parts.map(repr).join(', ')}`,
  ],
  nameless: () => ['add_argument needs a name, option strings or a dest'],
  inapplicable: (owner: string, action: unknown, key: string) => [
    `${owner}: action ${repr(action ?? 'store')} takes no '${key}'`,
    key,
  ],
  positionalDest: () => ['dest supplied twice for positional argument, did you mean metavar?', 'dest'],
  positionalRequired: () => ["'required' is an invalid argument for positionals", 'required'],
  positionalNargs: () => ['nargs for positionals must be != 0', 'nargs'],
  positionalAction: (action: unknown) => [`action ${repr(action)} is not valid for positional arguments`, 'action'],
  optionString: (name: string, prefixes: string) => [
    `invalid option string ${repr(name)}: must start with a character ${repr(prefixes)}`,
  ],
  emptyDest: (name: unknown) => [`dest= is required for options like ${repr(name)}`],
  unknownAction: (action: unknown, ...registries: (ReadonlyMap<unknown, unknown> | undefined)[]) => {
    const known = registries
      .flatMap((registry) => [...(registry?.keys() ?? [])])
      .filter((key) => typeof key === 'string');
    return [`unknown action ${repr(action)}${suggestion(String(action), known)}`, 'action'];
  },
  notAnAction: (action: unknown) => [`action ${repr(action)} does not make an Action`, 'action'],
  conflictHandler: (handler: unknown) => [`invalid conflict_resolution value: ${repr(handler)}`, 'conflict_handler'],
  foreignGroup: (group: unknown) => [`group must be one of this parser's groups, not ${repr(group)}`, 'group'],
  nestedGroup: (kind: string) => [`${kind} groups cannot be nested`, 'group'],
  requiredExclusive: () => ['mutually exclusive arguments must be optional', 'group'],
  defaults: (defaults: unknown) => [`set_defaults takes an object, not ${repr(defaults)}`],
  registry: (name: unknown) => [`register: the registries are 'type' and 'action', not ${repr(name)}`],
  parents: () => ['parents must be a list of ArgumentParser', 'parents'],
  secondSubparsers: () => ['cannot have multiple subparser arguments'],
  groupAndTitle: () => ['add_subparsers takes a group or a title, not both', 'group'],
  commandName: (name: unknown) => [`add_parser: the name must be a string, not ${repr(name)}`],
  commandOptions: (options: unknown) => [`add_parser: expected an options object, not ${repr(options)}`],
  takenCommand: (name: string) => [`conflicting subparser: ${name}`],
  takenAlias: (alias: string) => [`conflicting subparser alias: ${alias}`, 'aliases'],
  noVersion: () => ["action 'version' was given no version"],
} satisfies Record<string, (...details: never[]) => string[]>;

export function refusal<Kind extends keyof typeof REFUSALS>(
  kind: Kind,
  ...details: Parameters<(typeof REFUSALS)[Kind]>
): DefinitionError {
  const [message = '', key] = (REFUSALS[kind] as (...details: unknown[]) => string[])(...details);
  return new DefinitionError(message, key);
}

export function conflictingOptionStrings(action: Action, taken: readonly string[]): ArgumentError {
  const message = `conflicting option string${taken.length > 1 ? 's' : ''}: ${taken.join(', ')}`;
  return new ArgumentError(action, message, 'conflicting_option_string');
}

export const notStrings = (args: unknown): TypeError =>
  new TypeError(`the arguments to parse must be an array of strings, not ${repr(args)}`);

export const notAString = (texts: readonly unknown[], index: number): TypeError =>
  new TypeError(`argument ${index} must be a string, not ${repr(texts[index])}`);
