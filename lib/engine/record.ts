// All the state of one parse. The outermost parser makes a `Parse`, and each parser down to the chosen subcommand adds
// a `Level`. A level fills a namespace, the result object, in which each argument's key is its dest.

import type { Action, ActionParser } from '../model/action.js';
import { type ExclusiveSet, SHARED } from '../model/definitions.js';
import { factsOf } from '../model/facts.js';
import { runHook } from '../model/hook-runs.js';
import type { Namespace } from '../model/namespace.js';
import type { Wording } from '../model/usage-errors.js';
import type { Eventual } from '../model/waiting.js';
import { globalOptions, type InheritedOption, optionsInCluster, withInheritedOptions } from './inherited-options.js';
import type { OptionSyntax } from './options.js';
import { Secrets } from './secrets.js';
import { type Slot, slotsOf } from './slots.js';
import type { Classifier } from './tokens.js';

/** A parser, as the engine sees it. */
export interface EngineParser extends ActionParser, OptionSyntax {
  readonly suggest_on_error: boolean;
  _get_positional_actions(): readonly Action[];
  _warning(message: string): void;
}

/** The parsing hooks that a subclass overrides. Where a hook is not overridden, the engine uses its own faster code. */
export interface Overrides {
  readonly classifier?: Classifier | undefined;
  /** How many strings an option takes, given the pattern of those that follow it. */
  readonly countValues?: ((action: Action, pattern: string) => number) | undefined;
  readonly values?: ((action: Action, texts: readonly string[]) => unknown) | undefined;
  readonly value?: ((action: Action, text: string) => unknown) | undefined;
  readonly check?: ((action: Action, value: unknown) => void) | undefined;
}

/** Tells a parser how it is being called. A parser that the entry does not name starts a separate parse. */
export interface Entry {
  readonly parser: object;
  /** For a subcommand: the level that chose it, and its main name. */
  readonly parent?: Level | undefined;
  readonly command?: string | undefined;
  /** Whether the strings that no argument takes are going to be refused. */
  isStrict?: boolean | undefined;
  /** Whether promises are waited for. */
  readonly waits?: boolean | undefined;
  /** The level that the parser's parse has made. */
  level?: Level | undefined;
}

/** Where a value came from. */
export interface Provenance {
  /** `'passed'`, `'default'`, or the name of a source. */
  readonly source: string;
  /** For a source: the variable, or the key and file. */
  readonly place?: string | undefined;
  /** The absolute path of the file that held the value. */
  readonly file?: string | undefined;
}

export const TYPED: Provenance = { source: 'passed' };
export const BY_DEFAULT: Provenance = { source: 'default' };

/** How an argument was given. */
export interface Giving {
  /** The option string; `undefined` for a positional. */
  readonly name: string | undefined;
  readonly from: Provenance;
  /** Whether rules and groups treat the argument as not given, as for `--flag=false` or an empty variable. */
  readonly isUnset?: boolean | undefined;
  /** What the dest would hold. Set only while a source's value is tested for conflicts, before the value is stored. */
  readonly foreseen?: { readonly value: unknown } | undefined;
}

export class Parse {
  /** The outermost first. */
  readonly levels: Level[] = [];
  /** Whether any level has a global option, and so some dest may have one value for all levels. */
  hasGlobals = false;
  /** What the sources have read, such as parsed files. `undefined` until the sources are asked. */
  sourceCache: Map<unknown, unknown> | undefined = undefined;
  /** The lists that the program's code has not seen, so `append` can extend them without copying. */
  growingLists: Set<unknown> | undefined = undefined;
  /** What follows the first `--`, once a level with a `passthrough` positional has cut it off. */
  passedThrough: readonly string[] | undefined = undefined;
  /** Advice about a suspect line in an argument file, to be added to any error. */
  fileHint: Wording | undefined = undefined;
  private secretTexts: Set<string> | undefined = undefined;
  private scanned: Secrets | undefined = undefined;
  private slotsByDest: ReadonlyMap<string, Slot> | undefined = undefined;
  private warnings: Set<string> | undefined = undefined;

  constructor(
    readonly isStrict: boolean,
    readonly waits: boolean,
  ) {}

  add(level: Level): void {
    // A custom action may run several subcommands in a row.
    if (this.levels.length > level.depth) this.levels.length = level.depth;
    this.levels.push(level);
    this.hasGlobals ||= level.parser[SHARED].hasGlobals;
    this.slotsByDest = this.scanned = undefined;
  }

  /** The slots by dest. Built on first use, because a parse with only CPython's features needs no slots. */
  get slots(): ReadonlyMap<string, Slot> {
    return (this.slotsByDest ??= slotsOf(this.levels));
  }

  /** The dest's slot, if the dest has one value for all levels. */
  sharedSlot(dest: string): Slot | undefined {
    const slot = this.hasGlobals && this.levels.length > 1 ? this.slots.get(dest) : undefined;
    return slot?.isShared ? slot : undefined;
  }

  /** Notes strings that a secret argument was given. */
  conceal(texts: Iterable<string>): void {
    for (const text of texts) (this.secretTexts ??= new Set()).add(text);
    this.scanned = undefined;
  }

  /** The secrets to mask in errors. The scan is cached until the parse adds a level or meets another secret. */
  secrets(): Secrets {
    if (!this.levels.at(-1)?.texts) return new Secrets(this.levels, this.secretTexts ?? []);
    return (this.scanned ??= new Secrets(this.levels, this.secretTexts ?? []));
  }

  /**
   * Calls the program's own code. If that code needs a value that is still a promise, it is run again later, and its
   * writes to `namespaces` are undone first.
   */
  callHook<Result>(hook: () => Result, namespaces?: readonly Namespace[]): Eventual<Result> {
    return this.waits ? runHook(hook, namespaces ?? this.levels.map(({ namespace }) => namespace)) : hook();
  }

  warnOnce(parser: EngineParser, message: string): void {
    const key = `${parser.prog}: ${message}`;
    if (this.warnings?.has(key)) return;
    (this.warnings ??= new Set()).add(key);
    parser._warning(message);
  }
}

/** One parser on the way down to the chosen subcommand. */
export class Level {
  readonly parse: Parse;
  readonly parent: Level | undefined;
  readonly depth: number;
  /** The subcommand's main name. */
  readonly command: string | undefined;
  /** The parser's own options, and the options that it inherits from the levels above. */
  readonly syntax: OptionSyntax;
  /**
   * The arguments that are dealt with, and so need no default. The value says how the argument was given, if it was.
   */
  readonly met = new Map<Action, Giving | undefined>();
  /** The level's strings, once argument files have been expanded. */
  texts: readonly string[] | undefined = undefined;
  /** The partly expanded strings, so that an error in an argument file can mask secrets. */
  linesUnderway: readonly (readonly string[])[] | undefined = undefined;
  /** What no argument took. */
  extras: string[] = [];
  /** The extras that look like options. */
  readonly unknownOptions: string[] = [];
  /** Whether the user named no subcommand, so that the default command runs. */
  tookDefaultCommand = false;
  /** For each option from above, the level that declares it. */
  private readonly holders: ReadonlyMap<Action, Level> | undefined = undefined;
  private groupsByAction: Map<Action, ExclusiveSet[]> | undefined = undefined;

  constructor(
    readonly parser: EngineParser,
    readonly namespace: Namespace,
    /** The level's strings, before argument files are expanded. */
    readonly rawTexts: readonly string[],
    readonly overrides: Overrides,
    entry: Entry | undefined,
  ) {
    const parent = (this.parent = entry?.parent);
    this.parse = parent?.parse ?? new Parse(entry?.isStrict === true, entry?.waits === true);
    this.depth = parent ? parent.depth + 1 : 0;
    this.command = entry?.command;
    this.syntax = parser;
    this.parse.add(this);
    if (!parent || !(this.parse.hasGlobals || parent.tookDefaultCommand)) return;
    const { ancestors } = this;
    const inherited = this.inheritedOptions(ancestors).filter(({ action }) => !parser._actions.includes(action));
    this.syntax = withInheritedOptions(parser, inherited);
    this.holders = new Map(inherited.map(({ action, distance }) => [action, ancestors[distance] as Level]));
  }

  private inheritedOptions(ancestors: readonly Level[]): InheritedOption[] {
    const parsers = ancestors.map(({ parser }) => parser);
    const named = ancestors.findIndex(({ tookDefaultCommand }) => !tookDefaultCommand);
    const byDefault = named < 0 ? parsers : parsers.slice(0, named);
    return [
      ...globalOptions(this.parser, parsers),
      ...optionsInCluster(this.rawTexts[0] ?? '', this.parser, byDefault),
    ];
  }

  /** The levels above this one, the nearest first. */
  get ancestors(): Level[] {
    return this.parent ? [this.parent, ...this.parent.ancestors] : [];
  }

  /** The level of the subcommand that was chosen. */
  get child(): Level | undefined {
    return this.parse.levels[this.depth + 1];
  }

  get globalsFromAbove(): Action[] {
    return [...(this.holders?.keys() ?? [])].filter((action) => factsOf(action).global);
  }

  /** The level that declares the argument: this level, or an ancestor for an inherited option. */
  holderOf(action: Action): Level {
    return this.holders?.get(action) ?? this;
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
}

/** From a result to the level that made it, for `source_of` and dispatch. */
export const records: WeakMap<object, Level> = new WeakMap();
