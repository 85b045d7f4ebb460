import { repr } from '../text/repr.js';
import { say } from '../text/translation.js';
import { Action, type ActionOptions, type ActionParser, PRINT_VERSION } from './action.js';
import { OPTIONAL, SUPPRESS } from './constants.js';
import { getValue, setValue } from './dests.js';
import { currentDialect } from './dialect.js';
import { DefinitionError } from './errors.js';
import { growList } from './growing-lists.js';
import type { Namespace } from './namespace.js';

const WITHOUT_VALUES = {
  store: 'if you have nothing to store, actions such as store true or store const may be more appropriate',
  append: 'if arg strings are not supplying the value to append, the append const action may be more appropriate',
};

function requireValues(action: Action, kind: keyof typeof WITHOUT_VALUES): void {
  if (action.nargs === 0)
    throw new DefinitionError(`nargs for ${kind} actions must be != 0; ${WITHOUT_VALUES[kind]}`, 'nargs');
  if (action.const !== undefined && action.nargs !== OPTIONAL)
    throw new DefinitionError("nargs must be '?' to supply const", 'const');
}

/** `action: 'store'` */
export class _StoreAction<Value = unknown> extends Action<Value> {
  constructor(options: ActionOptions) {
    super(options);
    requireValues(this, 'store');
  }

  override call(_parser: ActionParser, namespace: Namespace, values: unknown, _option_string?: string): void {
    setValue(namespace, this.dest, values);
  }
}

/** An action that takes no values. */
class Flag<Value> extends Action<Value> {
  constructor(options: ActionOptions) {
    super(options);
    this.nargs = 0;
  }
}

/** `action: 'store_const'` */
export class _StoreConstAction<Value = unknown> extends Flag<Value> {
  constructor(options: ActionOptions) {
    super(options);
    // CPython accepts a metavar here and drops it.
    this.metavar = undefined;
  }

  override call(_parser: ActionParser, namespace: Namespace, _values?: unknown, _option_string?: string): void {
    setValue(namespace, this.dest, this.const);
  }
}

/** `action: 'store_true'` */
export class _StoreTrueAction extends _StoreConstAction<boolean> {
  constructor(options: ActionOptions) {
    super(options);
    this.const = true;
    if (!('default' in options)) this.default = false;
  }
}

/** `action: 'store_false'` */
export class _StoreFalseAction extends _StoreConstAction<boolean> {
  constructor(options: ActionOptions) {
    super(options);
    this.const = false;
    if (!('default' in options)) this.default = true;
  }
}

/** `action: 'append'` */
export class _AppendAction<Value = unknown> extends Action<Value> {
  constructor(options: ActionOptions) {
    super(options);
    requireValues(this, 'append');
  }

  override call(_parser: ActionParser, namespace: Namespace, values: unknown, _option_string?: string): void {
    growList(namespace, this.dest, (list) => list.push(values));
  }
}

/** `action: 'extend'` */
export class _ExtendAction<Value = unknown> extends _AppendAction<Value> {
  override call(_parser: ActionParser, namespace: Namespace, values: unknown, _option_string?: string): void {
    if (!(Symbol.iterator in Object(values)))
      throw new TypeError(`cannot extend ${this.dest} with ${repr(values)}: give nargs, or use 'append'`);
    growList(namespace, this.dest, (list) => {
      for (const value of values as Iterable<unknown>) list.push(value);
    });
  }
}

/** `action: 'append_const'` */
export class _AppendConstAction<Value = unknown> extends Flag<Value> {
  override call(_parser: ActionParser, namespace: Namespace, _values?: unknown, _option_string?: string): void {
    growList(namespace, this.dest, (list) => list.push(this.const));
  }
}

/** `action: 'count'` */
export class _CountAction extends Flag<number> {
  override call(_parser: ActionParser, namespace: Namespace, _values?: unknown, _option_string?: string): void {
    const count = getValue(namespace, this.dest) ?? 0;
    if (typeof count !== 'number' && typeof count !== 'boolean')
      throw new TypeError(`cannot count in ${this.dest}: ${repr(count)} is not a number`);
    setValue(namespace, this.dest, Number(count) + 1);
  }
}

/** `action: 'help'` */
export class _HelpAction extends Flag<never> {
  constructor(options: ActionOptions) {
    super(options);
    if (!('default' in options)) this.default = SUPPRESS;
  }

  override call(parser: ActionParser, _namespace?: Namespace, _values?: unknown, _option_string?: string): void {
    parser.print_help();
    parser.exit();
  }
}

/** `action: 'version'` */
export class _VersionAction extends Flag<never> {
  version: string | undefined;

  constructor(options: ActionOptions & { version?: string | null | undefined }) {
    super(options);
    if (!('default' in options)) this.default = SUPPRESS;
    this.help ??= say('versionHelp');
    this.version = options.version ?? undefined;
    // CPython accepts `deprecated` here and drops it.
    this.deprecated = false;
  }

  override call(parser: ActionParser, _namespace?: Namespace, _values?: unknown, _option_string?: string): void {
    parser[PRINT_VERSION](this.version);
    parser.exit();
  }
}

/** How a long option is negated: what is put in, and where. `undefined` for an option that has no negation. */
export function negationOf(name: string, anyLongOption: boolean): { word: string; at: number } | undefined {
  if (!anyLongOption) return name.startsWith('--') ? { word: 'no-', at: 2 } : undefined;
  if ([...name].length <= 2) return undefined;
  return name[0] === name[1] ? { word: 'no-', at: 2 } : { word: 'no', at: 1 };
}

/** Gives each long option a `--no-` twin; they store `true` and `false`. */
export class BooleanOptionalAction extends Flag<boolean> {
  /** Exists only for type inference, which has to tell this class from a custom one. */
  declare readonly _negatable: true;
  /** The names that store `false`. Only as Python 3.15. */
  declare neg_option_strings?: string[];

  constructor(options: ActionOptions) {
    super(options);
    const { negatesAnyLongOption } = currentDialect().traits;
    const negations: string[] = [];
    this.option_strings = this.option_strings.flatMap((name) => {
      const negation = negationOf(name, negatesAnyLongOption);
      if (!negation) return name;
      const { word, at } = negation;
      if (name.startsWith(word, at))
        throw new DefinitionError(`invalid option name ${repr(name)} for BooleanOptionalAction`);
      const negated = name.slice(0, at) + word + name.slice(at);
      negations.push(negated);
      return [name, negated];
    });
    if (negatesAnyLongOption) this.neg_option_strings = negations;
  }

  override call(parser: ActionParser, namespace: Namespace, values?: unknown, option_string?: string | null): void;
  override call(_parser: ActionParser, namespace: Namespace, _values?: unknown, option_string = ''): void {
    if (this.option_strings.includes(option_string)) setValue(namespace, this.dest, !isNegation(this, option_string));
  }

  override format_usage(): string {
    return this.option_strings.join(' | ');
  }
}

export const isNegation = (action: BooleanOptionalAction, name: string): boolean =>
  action.neg_option_strings?.includes(name) ?? name.startsWith('--no-');

export interface StockAction {
  readonly name: string;
  readonly class: new (options: ActionOptions) => Action;
  /** The options it takes besides those that every action does. */
  readonly takes: readonly string[];
}

export const VALUE_OPTIONS: readonly string[] = ['nargs', 'const', 'type', 'choices', 'required', 'metavar'];
const CONST_OPTIONS = ['const', 'required', 'metavar'];

const STOCK: readonly StockAction[] = [
  { name: 'store', class: _StoreAction, takes: VALUE_OPTIONS },
  { name: 'store_const', class: _StoreConstAction, takes: CONST_OPTIONS },
  { name: 'store_true', class: _StoreTrueAction, takes: ['required'] },
  { name: 'store_false', class: _StoreFalseAction, takes: ['required'] },
  { name: 'append', class: _AppendAction, takes: VALUE_OPTIONS },
  { name: 'append_const', class: _AppendConstAction, takes: CONST_OPTIONS },
  { name: 'extend', class: _ExtendAction, takes: VALUE_OPTIONS },
  { name: 'count', class: _CountAction, takes: ['required'] },
  { name: 'help', class: _HelpAction, takes: [] },
  { name: 'version', class: _VersionAction, takes: ['version'] },
  { name: 'boolean_optional', class: BooleanOptionalAction, takes: ['required'] },
];

/** By name and by class. */
export const STOCK_ACTIONS = new Map<unknown, StockAction>();
/** Their `call` methods, which a subclass that does not override it shares. */
export const STOCK_CALLS = new Set<unknown>();
STOCK.forEach((stock) => {
  STOCK_ACTIONS.set(stock.name, stock).set(stock.class, stock);
  STOCK_CALLS.add(stock.class.prototype.call);
});

/** Whether it is a flag that stores `true` or `false`. */
export const isSwitch = (action: Action): boolean =>
  action instanceof _StoreTrueAction || action instanceof _StoreFalseAction || action instanceof BooleanOptionalAction;
