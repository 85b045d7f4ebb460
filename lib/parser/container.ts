// What parsers and groups have in common: arguments can be added to them.

import type { Action } from '../model/action.js';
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
import type { Definitions } from '../model/definitions.js';
import type {
  ActionClass,
  AnyString,
  BaseArgumentOptions,
  CheckArgument,
  LooksPositional,
} from './argument-options.js';
import { defineAction, type GivenOptions } from './define.js';
import { conflictingOptionStrings, refusal } from './refusals.js';

export type ConflictHandler = 'error' | 'resolve';

export interface ArgumentOptions extends BaseArgumentOptions {
  /** The same as calling that group's `add_argument`. */
  group?: _ArgumentGroup | null | undefined;
}

export interface GroupOptions {
  title?: string | null | undefined;
  description?: string | null | undefined;
  argument_default?: unknown;
  conflict_handler?: ConflictHandler | null | undefined;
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
};

const NO_OPTIONS: GivenOptions = {};

export abstract class ActionContainer {
  description: string | undefined;
  prefix_chars: string;
  argument_default: unknown;
  conflict_handler: ConflictHandler;
  /** @internal */
  readonly _definitions: Definitions<_MutuallyExclusiveGroup>;

  /** @internal */
  constructor(definitions: Definitions<_MutuallyExclusiveGroup>, options: GroupOptions, outer?: ActionContainer) {
    this._definitions = definitions;
    this.description = options.description ?? undefined;
    this.prefix_chars = options.prefix_chars ?? outer?.prefix_chars ?? '-';
    this.argument_default = options.argument_default ?? outer?.argument_default;
    this.conflict_handler = options.conflict_handler ?? outer?.conflict_handler ?? 'error';
    if (this.conflict_handler !== 'error' && this.conflict_handler !== 'resolve') {
      throw refusal('conflictHandler', this.conflict_handler);
    }
  }

  /** Every argument of the parser, in the order of definition. */
  get _actions(): Action[] {
    return this._definitions.actions;
  }

  get _option_string_actions(): Record<string, Action> {
    return this._definitions.byOption;
  }

  get _mutually_exclusive_groups(): _MutuallyExclusiveGroup[] {
    return this._definitions.exclusiveGroups;
  }

  /** Defines a positional (`'file'`) or an option (`'-v', '--verbose'`). The options object comes last. */
  add_argument<const Name extends string = never, const Options extends ArgumentOptions = ArgumentOptions>(
    name?: Name | AnyString | ArgumentOptions,
    ...rest: (string | (Options & CheckArgument<Options, LooksPositional<Name>>))[]
  ): Action;
  add_argument(...parts: unknown[]): Action {
    const last = parts.at(-1);
    const given = typeof last === 'string' || Array.isArray(last) ? NO_OPTIONS : (parts.pop() ?? NO_OPTIONS);
    if (!isObject(given) || !parts.every((name): name is string => typeof name === 'string' && name !== '')) {
      throw refusal('parts', given === NO_OPTIONS ? parts : parts.concat([given]));
    }
    // Any other `group` is for a custom action, or else is refused with the other options.
    const target = given.group instanceof _ArgumentGroup ? this._own_group(given.group) : this;
    const action = defineAction(parts, given, target);
    this._check_action(action);
    return target._add_action(action);
  }

  /** @internal */
  _own_group(group: unknown): _ArgumentGroup {
    if (group instanceof _ArgumentGroup && group._definitions === this._definitions) return group;
    throw refusal('foreignGroup', group);
  }

  /** @internal As in CPython, only a parser's own `add_argument` looks at help and metavar. */
  _check_action(_action: Action): void {}

  /** Files an action that is already made. */
  abstract _add_action(action: Action): Action;

  /** Starts a set of arguments of which at most one may be given; with `required`, exactly one. */
  add_mutually_exclusive_group(options: { required?: boolean | null | undefined } = {}): _MutuallyExclusiveGroup {
    checkOptions(options, { required: BOOLEAN }, 'add_mutually_exclusive_group');
    const group = new _MutuallyExclusiveGroup(this, options.required ?? false);
    this._definitions.exclusiveGroups.push(group);
    return group;
  }

  /** Sets defaults by dest, for arguments before and after, and for keys that no argument sets. */
  set_defaults(defaults: object): void {
    if (!isObject(defaults)) throw refusal('defaults', defaults);
    for (const [dest, value] of Object.entries(defaults)) this._definitions.defaults.set(dest, value ?? undefined);
    for (const action of this._actions) {
      if (Object.hasOwn(defaults, action.dest)) action.default = defaults[action.dest] ?? undefined;
    }
  }

  // biome-ignore lint/suspicious/noExplicitAny: as untyped as the result that it would end up in
  get_default(dest: string): any {
    const holder = this._actions.find((action) => action.dest === dest && action.default !== undefined);
    return holder ? holder.default : this._definitions.defaults.get(dest);
  }

  /**
   * Names a type or an action; `undefined` as the name replaces the one used when none is given.
   * Returns the name as a plain `string`, which `add_argument`'s compile-time check for misspelt names lets through.
   */
  register(registry_name: 'type', name: string | null | undefined, converter: Converter): string;
  register(registry_name: 'action', name: string | null | undefined, action: ActionClass): string;
  register(registry_name: string, name: string | null | undefined, value: unknown): string | undefined {
    const definitions = this._definitions;
    if (registry_name === 'type') (definitions.registeredTypes ??= new Map()).set(name ?? undefined, value);
    else if (registry_name === 'action') (definitions.registeredActions ??= new Map()).set(name ?? undefined, value);
    else throw refusal('registry', registry_name);
    return name ?? undefined;
  }
}

/** A section of help. */
export class _ArgumentGroup extends ActionContainer {
  title: string | undefined;
  readonly _group_actions: Action[] = [];

  /** @internal */
  constructor(outer: ActionContainer, options: GroupOptions) {
    checkOptions(options, GROUP_RULES, 'add_argument_group');
    super(outer._definitions, options, outer);
    this.title = options.title ?? undefined;
  }

  _add_action(action: Action): Action {
    const definitions = this._definitions;
    const taken = action.option_strings.filter((name) => definitions.byOption[name] !== undefined);
    if (taken.length > 0 && this.conflict_handler === 'error') throw conflictingOptionStrings(action, taken);
    taken.forEach(definitions.release, definitions);
    definitions.add(action);
    this._group_actions.push(action);
    action._section = this;
    return action;
  }

  /** Always throws, as in CPython. */
  add_argument_group(..._options: unknown[]): never {
    throw refusal('nestedGroup', 'argument');
  }
}

export class _MutuallyExclusiveGroup extends _ArgumentGroup {
  required: boolean;
  /** @internal The parser or help section that lists its arguments. */
  readonly _container: ActionContainer;

  /** @internal */
  constructor(container: ActionContainer, required: boolean) {
    super(container, {});
    this.required = required;
    this._container = container;
  }

  override _add_action(action: Action): Action {
    if (action.required) throw refusal('requiredExclusive');
    this._group_actions.push(this._container._add_action(action));
    return action;
  }

  /** Always throws, as in CPython. */
  override add_mutually_exclusive_group(_options?: unknown): never {
    throw refusal('nestedGroup', 'mutually exclusive');
  }
}
