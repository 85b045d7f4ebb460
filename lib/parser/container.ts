// Parsers and groups: the things that arguments can be added to.
import type {
  ActionClass,
  AnyString,
  BaseArgumentOptions,
  GivenOptions as GivenBaseOptions,
} from '../inference/argument-options.js';
import type { ArgumentPart } from '../inference/check-argument.js';
import { type Action, SECTION } from '../model/action.js';
import type { GivenOptions } from '../model/argument-rules.js';
import {
  ANYTHING,
  BOOLEAN,
  checkOptions,
  isObject,
  type OptionRule,
  type OptionRules,
  STRING,
} from '../model/check-options.js';
import type { Converter } from '../model/converters.js';
import { defineAction } from '../model/define.js';
import { isNegativeNumber, NEGATIVE_NUMBER, releaseOption, SHARED, Shared } from '../model/definitions.js';
import { DEFAULT_DIALECT, inDialect } from '../model/dialect.js';
import { ArgumentError, DefinitionError } from '../model/errors.js';
import { FACTS, factsOf } from '../model/facts.js';
import { repr } from '../text/repr.js';

export type ConflictHandler = 'error' | 'resolve';

export interface ArgumentOptions extends BaseArgumentOptions {
  /** The same as calling that group's `add_argument`. */
  group?: _ArgumentGroup | null | undefined;
}

export interface GivenArgumentOptions extends GivenBaseOptions, Pick<ArgumentOptions, 'group'> {}

export interface GroupOptions {
  /** The section's heading. */
  title?: string | null | undefined;
  /** Text under the heading. */
  description?: string | null | undefined;
  /** The default of each of its arguments that gives none. */
  argument_default?: unknown;
  /** `'resolve'` lets its arguments take an option string from an earlier one. */
  conflict_handler?: ConflictHandler | null | undefined;
  /** At least one of its arguments must be given. */
  required?: boolean | null | undefined;
  /** @deprecated As in CPython. */
  prefix_chars?: string | null | undefined;
}

export const PREFIX_CHARS: OptionRule = {
  expected: 'a string of at least one character',
  accepts: (value) => typeof value === 'string' && value !== '',
};

const GROUP_RULES: OptionRules = {
  title: STRING,
  description: STRING,
  argument_default: ANYTHING,
  conflict_handler: STRING,
  prefix_chars: PREFIX_CHARS,
  required: BOOLEAN,
};

const NO_OPTIONS: GivenOptions = {};

/** A title may be a group, because some Python programs pass an existing group to `add_argument_group`. */
type Title = string | null | _ArgumentGroup | GroupOptions;

/** @internal Checks a new action before it is added. As in CPython, a parser does this and a group does not. */
export const CHECK_ACTION: unique symbol = Symbol('check action');

function remove(actions: Action[], action: Action): void {
  const index = actions.indexOf(action);
  if (index < 0) throw new DefinitionError(`_remove_action: ${action.dest} is not among the actions`);
  actions.splice(index, 1);
}

/** Frees the option strings that other actions hold, if the container allows that. */
function makeRoomFor(action: Action, container: _ActionsContainer): void {
  const byOption = container._option_string_actions;
  const taken = action.option_strings.filter((name) => byOption[name] !== undefined);
  const clashes = taken.filter((name) => factsOf(byOption[name] as Action).automaticName !== name);
  if (clashes.length > 0 && container.conflict_handler === 'error') {
    const message = `conflicting option string${clashes.length > 1 ? 's' : ''}: ${clashes.join(', ')}`;
    throw inDialect(DEFAULT_DIALECT, () => new ArgumentError(action, message, 'conflicting_option_string'));
  }
  for (const name of taken) releaseOption(container, name);
}

export function ownGroup(container: _ActionsContainer, group: unknown): _ArgumentGroup {
  if (group instanceof _ArgumentGroup && group[SHARED] === container[SHARED]) return group;
  throw new DefinitionError(`group must be one of this parser's groups, not ${repr(group)}`, 'group');
}

// Declared in an interface, an attribute can be a field or an accessor in a subclass.
export interface _ActionsContainer {
  description: string | undefined;
  prefix_chars: string;
  argument_default: unknown;
  conflict_handler: ConflictHandler;
  /** Every argument of the parser, in the order of definition. */
  _actions: Action[];
  _option_string_actions: Record<string, Action>;
  /** The sections of help, in order. */
  _action_groups: _ArgumentGroup[];
  _mutually_exclusive_groups: _MutuallyExclusiveGroup[];
  /** What `set_defaults` has been given, by dest. */
  _defaults: Record<string, unknown>;
  /** A string that matches this at its start is a value, unless some option looks like a negative number. */
  _negative_number_matcher: RegExp;
  /** @internal */
  [SHARED]: Shared;
  /** @internal */
  [CHECK_ACTION]?(action: Action): void;
}

/** What parsers and groups have in common. */
export class _ActionsContainer {
  /** A group shares the arguments of the `outer` container. */
  constructor(options: Omit<GroupOptions, 'title' | 'required'> = {}, outer?: _ActionsContainer) {
    this.description = options.description ?? undefined;
    this.prefix_chars = options.prefix_chars ?? outer?.prefix_chars ?? '-';
    this.argument_default = options.argument_default ?? outer?.argument_default;
    this.conflict_handler = options.conflict_handler ?? outer?.conflict_handler ?? 'error';
    if (this.conflict_handler !== 'error' && this.conflict_handler !== 'resolve')
      throw new DefinitionError(
        `invalid conflict_resolution value: ${repr(this.conflict_handler)}`,
        'conflict_handler',
      );
    this._actions = outer?._actions ?? [];
    this._option_string_actions = outer?._option_string_actions ?? Object.create(null);
    this._action_groups = [];
    this._mutually_exclusive_groups = outer?._mutually_exclusive_groups ?? [];
    this._defaults = outer?._defaults ?? Object.create(null);
    this._negative_number_matcher = NEGATIVE_NUMBER;
    this[SHARED] = outer?.[SHARED] ?? new Shared(DEFAULT_DIALECT);
  }

  // A second signature lets an override be compared without the type parameters.
  add_argument(): Action;
  /** Defines a positional (`'file'`) or an option (`'-v', '--verbose'`). The options object comes last. */
  add_argument<
    const Name extends string = never,
    const Options extends GivenArgumentOptions & object = ArgumentOptions,
  >(name?: Name | AnyString | ArgumentOptions, ...rest: ArgumentPart<Options, Name>[]): Action;
  add_argument(...parts: unknown[]): Action {
    const last = parts.at(-1);
    const given = typeof last === 'string' || Array.isArray(last) ? NO_OPTIONS : (parts.pop() ?? NO_OPTIONS);
    if (!isObject(given) || !parts.every((name): name is string => typeof name === 'string' && name !== '')) {
      const all = given === NO_OPTIONS ? parts : parts.concat([given]);
      throw new DefinitionError(`add_argument takes names and then an options object, not ${all.map(repr).join(', ')}`);
    }
    // Any other `group` is for a custom action, or else is refused with the other options.
    const target = given.group instanceof _ArgumentGroup ? ownGroup(this, given.group) : this;
    const action = defineAction(parts, given, target);
    this[CHECK_ACTION]?.(action);
    return target._add_action(action);
  }

  /** Adds an action that is already made. */
  _add_action(action: Action): Action {
    const byOption = this._option_string_actions;
    if (action.option_strings.some((name) => byOption[name] !== undefined)) makeRoomFor(action, this);
    this._actions.push(action);
    if (action[FACTS]) this[SHARED].hasExtras = true;
    if (action[FACTS]?.global) this[SHARED].hasGlobals = true;
    for (const name of action.option_strings) {
      byOption[name] = action;
      if (isNegativeNumber(this._negative_number_matcher, name)) this[SHARED].hasNegativeOption = true;
    }
    return action;
  }

  /** Takes an action out of `_actions`, and a group's also out of the group. Its option strings stay known. */
  _remove_action(action: Action): void {
    remove(this._actions, action);
  }

  /** Starts a section of help. */
  add_argument_group(
    title?: Title,
    description?: string | null | GroupOptions,
    options?: GroupOptions,
  ): _ArgumentGroup {
    const group = new _ArgumentGroup(this, title, description, options);
    this._action_groups.push(group);
    return group;
  }

  /** Starts a set of arguments of which at most one may be given; with `required`, exactly one. */
  add_mutually_exclusive_group(options: { required?: boolean | null | undefined } = {}): _MutuallyExclusiveGroup {
    checkOptions(options, { required: BOOLEAN }, 'add_mutually_exclusive_group');
    const group = new _MutuallyExclusiveGroup(this, options.required ?? false);
    this._mutually_exclusive_groups.push(group);
    return group;
  }

  /**
   * Sets defaults by dest, from an object or a `Map`. Applies to earlier and later arguments, and to keys of no
   * argument.
   */
  set_defaults(defaults: object): void {
    if (!isObject(defaults)) throw new DefinitionError(`set_defaults takes an object or a Map, not ${repr(defaults)}`);
    const values = new Map<unknown, unknown>(defaults instanceof Map ? defaults : Object.entries(defaults));
    for (const [dest, value] of values) {
      if (typeof dest !== 'string')
        throw new DefinitionError(`set_defaults: a dest must be a string, not ${repr(dest)}`);
      this._defaults[dest] = value ?? undefined;
    }
    for (const action of this._actions)
      if (values.has(action.dest)) action.default = values.get(action.dest) ?? undefined;
  }

  // biome-ignore lint/suspicious/noExplicitAny: as untyped as the result that it would end up in
  get_default(dest: string): any {
    const holder = this._actions.find((action) => action.dest === dest && action.default !== undefined);
    return holder ? holder.default : this._defaults[dest];
  }

  /**
   * Names a type or an action; `undefined` as the name replaces the one used when none is given.
   * Returns the name as a plain `string`, which `add_argument`'s compile-time check for misspelt names lets through.
   */
  register(registry_name: 'type', name: string | null | undefined, converter: Converter): string;
  register(registry_name: 'action', name: string | null | undefined, action: ActionClass): string;
  register(registry_name: string, name: string | null | undefined, value: unknown): string | undefined {
    const shared = this[SHARED];
    if (registry_name === 'type') (shared.registeredTypes ??= new Map()).set(name ?? undefined, value);
    else if (registry_name === 'action') (shared.registeredActions ??= new Map()).set(name ?? undefined, value);
    else throw new DefinitionError(`register: the registries are 'type' and 'action', not ${repr(registry_name)}`);
    return name ?? undefined;
  }
}

function groupOptions(
  title: Title | undefined,
  description?: string | null | GroupOptions,
  last?: GroupOptions,
): GroupOptions {
  const leading =
    title instanceof _ArgumentGroup ? { title: repr(title) } : typeof title === 'object' && title ? title : { title };
  const following =
    typeof description === 'object' ? description : description === undefined ? undefined : { description };
  const options = following || last ? { ...leading, ...following, ...last } : leading;
  checkOptions(options, GROUP_RULES, 'add_argument_group');
  return options;
}

export interface _ArgumentGroup {
  title: string | undefined;
  _group_actions: Action[];
}

/** A section of help. */
export class _ArgumentGroup extends _ActionsContainer {
  /** Unlike `add_argument_group`, this does not list the section in the container's `_action_groups`. */
  constructor(
    container: _ActionsContainer,
    title?: Title,
    description?: string | null | GroupOptions,
    options?: GroupOptions,
  ) {
    if (!(container instanceof _ActionsContainer))
      throw new DefinitionError(`a group's first argument must be a parser or a group, not ${repr(container)}`);
    const all = groupOptions(title, description, options);
    super(all, container);
    this.title = all.title ?? undefined;
    this._group_actions = [];
    // Not an attribute: in CPython, a program may set `required` on a section to no effect.
    if (all.required) (this[SHARED].requiredGroups ??= []).push(this);
  }

  override _add_action(action: Action): Action {
    this._group_actions.push(super._add_action(action));
    action[SECTION] = this;
    return action;
  }

  override _remove_action(action: Action): void {
    super._remove_action(action);
    remove(this._group_actions, action);
  }

  /** Always throws, as in CPython. */
  override add_argument_group(..._options: unknown[]): never {
    throw new DefinitionError('argument groups cannot be nested', 'group');
  }
}

export interface _MutuallyExclusiveGroup {
  required: boolean;
  /** The parser or help section that lists its arguments. */
  _container: _ActionsContainer;
}

export class _MutuallyExclusiveGroup extends _ArgumentGroup {
  constructor(container: _ActionsContainer, required: boolean | { required?: boolean | null | undefined } = false) {
    super(container);
    this.required = (typeof required === 'boolean' ? required : required.required) ?? false;
    this._container = container;
  }

  override _add_action(action: Action): Action {
    if (action.required) throw new DefinitionError('mutually exclusive arguments must be optional', 'group');
    this._group_actions.push(this._container._add_action(action));
    return action;
  }

  override _remove_action(action: Action): void {
    this._container._remove_action(action);
    remove(this._group_actions, action);
  }

  /** Always throws, as in CPython. */
  override add_mutually_exclusive_group(_options?: unknown): never {
    throw new DefinitionError('mutually exclusive groups cannot be nested', 'group');
  }
}
