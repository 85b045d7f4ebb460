// Applies the arguments that a parse finds to its namespace, and checks the whole at the end.

import type { Action, ActionParser } from '../model/action.js';
import { SUPPRESS } from '../model/constants.js';
import type { Definitions, ExclusiveSet } from '../model/definitions.js';
import { getValue, hasValue, setValue } from '../model/dests.js';
import { ArgumentError } from '../model/errors.js';
import { withoutSecrets } from '../model/extra-options.js';
import { hasGrowingLists, releaseLists } from '../model/growing-lists.js';
import { Namespace } from '../model/namespace.js';
import { argumentName } from '../model/naming.js';
import { STOCK_CALLS } from '../model/stock-actions.js';
import { isPlainObject } from '../text/objects.js';
import { say } from '../text/translation.js';
import { globalOptions, withGlobalOptions } from './global-options.js';
import type { OptionSyntax } from './options.js';
import type { Classifier, Tokens } from './tokens.js';
import { NO_VALUE, type ValueHooks, valuesFor } from './values.js';

/** A parser, as the engine sees it. */
export interface EngineParser extends ActionParser, OptionSyntax, ValueHooks {
  _get_positional_actions(): readonly Action[];
  _warning(message: string): void;
}

/** The steps that a parser does in a way of its own. The engine has a quicker way for each that it does not. */
export interface Overrides {
  readonly classifier?: Classifier | undefined;
  /** How many strings an option takes, given the pattern of those that follow it. */
  readonly countValues?: ((action: Action, pattern: string) => number) | undefined;
  readonly values?: ((action: Action, texts: readonly string[]) => unknown) | undefined;
}

/** How a subcommand's parse came about. */
export interface Call {
  readonly caller: Outcome | undefined;
  /** The subcommand's main name. */
  readonly command: string;
}

/** A class field without a value is an own `undefined`, which was never meant as a `None` that outranks the default. */
export function clearDeclaredFields({ _actions, _defaults }: Definitions, namespace: Namespace): void {
  if (isPlainObject(namespace) || Object.getPrototypeOf(namespace) === Namespace.prototype) return;
  for (const dest of [..._actions.map((action) => action.dest), ...Object.keys(_defaults)]) {
    if (namespace[dest] === undefined) Reflect.deleteProperty(namespace, dest);
  }
}

/** By their results, the parses in which a source has found something. */
const sourced = new WeakMap<object, Outcome>();

/** Where a source found the argument's value, once the parse that gave `result` is over. */
export function placeIn(result: object, action: Action): string | undefined {
  return sourced
    .get(result)
    ?.levels.map((level) => level.placeOf(action))
    .find(Boolean);
}

export class Outcome {
  /** The actions that were met: `true` if they were typed, `false` for a positional that matched nothing. */
  readonly seen = new Map<Action, boolean>();
  /** What no argument took. */
  extras: string[] = [];
  /** Those of them that look like options. */
  readonly unknownOptions: string[] = [];
  /** The command line, less the known options that were not written by their exact names. */
  tokens: Tokens | undefined = undefined;
  /** The parser's options, with the global ones from above. */
  readonly syntax: OptionSyntax;
  /** Whether strings that no argument takes are going to be refused. */
  isStrict = false;
  /** The parse that chose this one as its subcommand, and the main name that it has there. */
  readonly caller: Outcome | undefined;
  readonly command: string | undefined;
  /** The parse of the subcommand that was chosen. */
  callee: Outcome | undefined = undefined;
  /** Whether that was the default one, which nobody named. */
  tookDefaultCommand = false;
  /** Advice about an argument file, for any error. The outermost parse keeps it. */
  fileHint: string | undefined = undefined;
  /** For each global option from above, the parse that holds its value. */
  private readonly owners: Map<Action, Outcome> | undefined = undefined;
  private places: Map<Action, string> | undefined = undefined;
  private warned: Set<string> | undefined = undefined;
  private groupsByAction: Map<Action, ExclusiveSet[]> | undefined = undefined;

  constructor(
    readonly parser: EngineParser,
    readonly namespace: Namespace,
    readonly overrides: Overrides,
    call: Call | undefined,
  ) {
    this.caller = call?.caller;
    this.command = call?.command;
    this.syntax = parser;
    if (!this.caller) return;
    this.caller.callee = this;
    const { ancestors } = this;
    const globals = globalOptions(
      parser,
      ancestors.map((ancestor) => ancestor.parser),
    );
    if (globals.length === 0) return;
    this.syntax = withGlobalOptions(parser, globals);
    this.owners = new Map(globals.map(({ action, level }) => [action, ancestors[level] as Outcome]));
  }

  /** The nearest first. */
  get ancestors(): Outcome[] {
    return this.caller ? [this.caller, ...this.caller.ancestors] : [];
  }

  get descendants(): Outcome[] {
    return this.callee ? [this.callee, ...this.callee.descendants] : [];
  }

  /** Every parse of this command line so far, the outermost first. */
  get levels(): Outcome[] {
    return [this.outermost, ...this.outermost.descendants];
  }

  /** The arguments whose values are held here: not the global ones that `parents` gave to a parser above too. */
  get actions(): readonly Action[] {
    const { owners, parser } = this;
    return owners ? parser._actions.filter((action) => !owners.has(action)) : parser._actions;
  }

  /** Whether it was typed or came from a source. */
  wasGiven(action: Action): boolean {
    return (this.owners?.get(action) ?? this).seen.get(action) === true;
  }

  /** Notes where a source found the argument's value, for messages. */
  notePlace(action: Action, place: string): void {
    (this.places ??= new Map()).set(action, place);
    sourced.set(this.outermost.namespace, this.outermost);
  }

  placeOf(action: Action): string | undefined {
    return (this.owners?.get(action) ?? this).places?.get(action);
  }

  get outermost(): Outcome {
    return this.caller?.outermost ?? this;
  }

  applyDefaults(): void {
    const { namespace } = this;
    const { _defaults } = this.parser;
    for (const { dest, default: value } of this.actions) {
      if (value !== SUPPRESS && dest !== SUPPRESS && !hasValue(namespace, dest))
        setValue(namespace, dest, value ?? undefined);
    }
    for (const dest in _defaults) if (!hasValue(namespace, dest)) setValue(namespace, dest, _defaults[dest]);
  }

  /** Records one occurrence of an argument. `name` is the option string, or `undefined` for a positional. */
  take(action: Action, texts: readonly string[], name?: string): void {
    const owner = this.owners?.get(action);
    if (owner) {
      if (!this.wasGiven(action)) this.checkRivals(action);
      owner.take(action, texts, name);
      return;
    }
    const typed = name !== undefined || texts.length > 0;
    if (typed && action.deprecated) {
      this.warnOnce(
        name === undefined
          ? say('deprecatedArgument', { argument_name: action.dest })
          : say('deprecatedOption', { option: name }),
      );
    }
    const values = this.overrides.values ? this.overrides.values(action, texts) : valuesFor(this.parser, action, texts);
    if (this.parser._mutually_exclusive_groups.length > 0 && typed && !this.seen.get(action)) this.checkRivals(action);
    this.seen.set(action, typed);
    if (values === NO_VALUE) return;
    this.releaseListsFrom(action);
    try {
      action.call(this.parser, this.namespace, values, name);
    } catch (error) {
      if (error instanceof ArgumentError) error.message = withoutSecrets(error.message, action, texts);
      throw error;
    }
    this.releaseListsFrom(action);
  }

  /** A custom action may keep a list that it finds in the namespace, or one that it has just appended to. */
  private releaseListsFrom({ call }: Action): void {
    if (hasGrowingLists() && !STOCK_CALLS.has(call)) releaseLists();
  }

  warnOnce(message: string): void {
    this.warned ??= new Set();
    if (!this.warned.has(message)) this.parser._warning(message);
    this.warned.add(message);
  }

  groupsOf(action: Action): readonly ExclusiveSet[] {
    if (!this.groupsByAction) {
      const groups = (this.groupsByAction = new Map<Action, ExclusiveSet[]>());
      for (const group of this.parser._mutually_exclusive_groups) {
        for (const member of group._group_actions) groups.set(member, [...(groups.get(member) ?? []), group]);
      }
    }
    return this.groupsByAction.get(action) ?? [];
  }

  private checkRivals(action: Action): void {
    for (const group of this.groupsOf(action)) {
      const rival = group._group_actions.find((member) => this.wasGiven(member));
      if (rival)
        throw new ArgumentError(action, say('notAllowedWith', argumentName(rival) ?? ''), 'conflicting_arguments');
    }
  }

  /** Converts the string defaults that are still in place, and refuses a command line that lacks something. */
  finish(): void {
    const missing: Action[] = [];
    this.actions.forEach((action) => {
      const fallback = action.default;
      const matters = action.required || (typeof fallback === 'string' && fallback !== SUPPRESS);
      if (!matters || this.seen.has(action)) return;
      if (action.required) missing.push(action);
      else this.convertDefault(action, fallback as string);
    });
    if (missing.length > 0)
      throw new ArgumentError(
        undefined,
        say('missingArguments', missing.map(argumentName).join(', ')),
        'missing_argument',
      );
    if (this.owners) this.keepGlobalValues(this.owners);
    const unmet = this.parser._mutually_exclusive_groups.find((group) => group.required && !this.isMet(group));
    if (!unmet) return;
    const names = unmet._group_actions.filter((member) => member.help !== SUPPRESS).map(argumentName);
    throw new ArgumentError(undefined, say('missingOneOf', names.join(' ')), 'missing_one_of');
  }

  /** A group of nothing but global options from above is checked up there. */
  private isMet({ _group_actions: members }: ExclusiveSet): boolean {
    const isFromAbove = members.length > 0 && members.every((member) => this.owners?.has(member));
    return isFromAbove || members.some((member) => this.wasGiven(member));
  }

  /** A default of the same dest down here must not undo a global option that was given. */
  private keepGlobalValues(owners: ReadonlyMap<Action, Outcome>): void {
    const seen = [this, ...this.descendants].flatMap((level) => [...level.seen]);
    const ownDests = new Set(seen.flatMap(([action, typed]) => (typed ? action.dest : [])));
    for (const [action, owner] of owners) {
      const { dest } = action;
      const isUndone = owner.seen.get(action) && hasValue(this.namespace, dest) && !ownDests.has(dest);
      if (isUndone) setValue(this.namespace, dest, owner.namespace[dest]);
    }
  }

  private convertDefault(action: Action, text: string): void {
    if (getValue(this.namespace, action.dest) !== text) return;
    if (action.type !== undefined && this.wasTyped(action.dest, text)) return;
    setValue(this.namespace, action.dest, this.parser._get_value(action, text));
  }

  /**
   * Whether another argument put the same text there. CPython asks by object identity, and it shares the objects of
   * one-character strings, so those count as the default.
   */
  private wasTyped(dest: string, text: string): boolean {
    if (text.length <= 1) return false;
    for (const [other, typed] of this.seen) if (typed && other.dest === dest && other.nargs !== 0) return true;
    return false;
  }
}
