// Builds a parser from a schema, through the same calls that a program would make.
import { combine_formatters, type FormatterConstructor, STOCK_FORMATTERS } from '../help/stock-formatters.js';
import type { Action } from '../model/action.js';
import { ANYTHING, BOOLEAN, checkOptions, isObject, isStringArray, STRING } from '../model/check-options.js';
import { ArgumentError, DefinitionError } from '../model/errors.js';
import { FileType } from '../model/file-type.js';
import type { _ArgumentGroup, GroupOptions } from '../parser/container.js';
import type { Parser } from '../parser/parser.js';
import type { ParserOptions } from '../parser/parser-options.js';
import { _SubParsersAction, type CommandOptions } from '../parser/subparsers.js';
import { suggestion } from '../text/close-match.js';
import { repr } from '../text/repr.js';
import { decodeValue } from './json-values.js';

export const SCHEMA_VERSION = 1;

/** The key in `types` and `actions` for what is used when an argument names none. */
export const UNNAMED = '';

type Spec = Record<string, unknown>;
type MakeParser = (options: ParserOptions) => Parser;

/** Already names its path. */
class SchemaError extends TypeError {}

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

function child(path: string, key: string): string {
  if (!IDENTIFIER.test(key)) return `${path}[${JSON.stringify(key)}]`;
  return path === '' ? key : `${path}.${key}`;
}

/** Runs `work`, putting the path in front of any fault that it finds. Paths are only spelt out then. */
function at<Result>(path: () => string, work: () => Result): Result {
  try {
    return work();
  } catch (cause) {
    if (!(cause instanceof DefinitionError || cause instanceof ArgumentError)) throw cause;
    const key = cause instanceof DefinitionError ? cause.key : undefined;
    throw new SchemaError(`${(key === undefined ? path() : child(path(), key)) || 'schema'}: ${cause.message}`, {
      cause,
    });
  }
}

function asSpec(value: unknown, key?: string): Spec {
  if (isObject(value)) return value;
  throw new DefinitionError(`expected an object, not ${repr(value)}`, key);
}

/** Visits the entries of an object or of a list of pairs. */
function eachNamed(
  parent: () => string,
  key: string,
  named: unknown,
  visit: (name: unknown, spec: Spec, path: () => string) => void,
): void {
  if (named === undefined || named === null) return;
  const isList = Array.isArray(named);
  const entries: readonly unknown[] = isList ? named : Object.entries(asSpec(named, key));
  entries.forEach((entry, index) => {
    const isPair = Array.isArray(entry) && entry.length === 2;
    const path = (): string =>
      isList
        ? `${child(parent(), key)}[${index}]${isPair ? '[1]' : ''}`
        : child(child(parent(), key), (entry as string[])[0] as string);
    at(path, () => {
      if (!isPair) throw new DefinitionError(`expected a [name, spec] pair, not ${repr(entry)}`);
      visit(entry[0], asSpec(entry[1]), path);
    });
  });
}

/** `'-v, --verbose'` is two names. */
export function splitNames(names: string, prefixes: string): string[] {
  if (!prefixes.includes(names.charAt(0)) || !names.includes(',')) return [names];
  return names.split(',').map((name) => name.trim());
}

function formatterFrom(given: unknown): unknown {
  if (typeof given !== 'string' && !Array.isArray(given)) return given;
  const classes = [given].flat().map((name): FormatterConstructor => {
    const stock = STOCK_FORMATTERS.get(name);
    if (stock) return stock;
    throw new DefinitionError(
      `unknown formatter ${repr(name)}${suggestion(String(name), STOCK_FORMATTERS.keys())}`,
      'formatter_class',
    );
  });
  return typeof given === 'string' ? classes[0] : combine_formatters(...classes);
}

function checkVersion(version: unknown): void {
  if (version === undefined || version === SCHEMA_VERSION) return;
  const isNewer = Number.isInteger(version) && (version as number) > SCHEMA_VERSION;
  const reason = isNewer ? 'is newer than this release of argparse-typed, which reads' : 'is unknown; the latest is';
  throw new DefinitionError(`schema_version ${repr(version)} ${reason} version ${SCHEMA_VERSION}`, 'schema_version');
}

const VALUE_KEYS: readonly string[] = ['default', 'const', 'choices', 'argument_default'];
const SCHEMA_KEYS: readonly string[] = ['schema_version', 'types', 'actions', 'groups', 'arguments', 'defaults'];

class Builder {
  private readonly parser: Parser;
  private readonly groups = new Map<unknown, _ArgumentGroup>();
  /** `set` has the last word, even after `defaults`. */
  private readonly assignments: [Action, Spec][] = [];
  /** Whether values may be in their tagged JSON form. */
  private readonly tagged: boolean;

  constructor(
    private readonly schema: Spec,
    make: MakeParser,
    private readonly path: () => string,
    inTagged: boolean,
  ) {
    const { schema_version, $schema: _, types, actions, groups, arguments: __, defaults, ...options } = schema;
    checkVersion(schema_version);
    this.tagged = inTagged || schema_version !== undefined;
    if ('formatter_class' in options) options.formatter_class = formatterFrom(options.formatter_class);
    try {
      this.parser = make(this.decoded(options));
    } catch (error) {
      const key = error instanceof DefinitionError && error.message.includes('unknown option') ? error.key : undefined;
      const hint = key === undefined ? '' : suggestion(key, SCHEMA_KEYS);
      throw hint ? new DefinitionError(`unknown option '${key}'${hint}`, key) : error;
    }
  }

  build(): Parser {
    const { parser, schema, path } = this;
    this.register('type', 'types');
    this.register('action', 'actions');
    this.addGroups();
    const defaults = Object.fromEntries(
      Object.entries(asSpec(schema.defaults ?? {}, 'defaults')).map(([dest, value]) => [
        dest,
        this.tagged ? decodeValue(value, 'defaults') : value,
      ]),
    );
    // Before, so that help can already use them; and after, so that they win.
    parser.set_defaults(defaults);
    eachNamed(path, 'arguments', schema.arguments, (name, spec, where) => this.addArgument(name, spec, where));
    parser.set_defaults(defaults);
    for (const [action, attributes] of this.assignments) Object.assign(action, attributes);
    return parser;
  }

  private decoded(spec: Spec): Spec {
    const { type } = spec;
    if (isObject(type) && 'FileType' in type) spec.type = new FileType(asSpec(type.FileType, 'type'));
    if (this.tagged) for (const key of VALUE_KEYS) if (key in spec) spec[key] = decodeValue(spec[key], key);
    return spec;
  }

  private register(registry: 'type' | 'action', key: string): void {
    for (const [name, value] of Object.entries(asSpec(this.schema[key] ?? {}, key))) {
      this.parser.register(registry as 'type', name === UNNAMED ? undefined : name, value as never);
    }
  }

  private group(name: unknown): _ArgumentGroup | undefined {
    if (name === undefined || name === null) return undefined;
    const group = this.groups.get(name);
    if (group) return group;
    throw new DefinitionError(
      `unknown group ${repr(name)}${suggestion(String(name), this.groups.keys() as Iterable<string>)}`,
      'group',
    );
  }

  /** Sections first, so that an exclusive group may name one that is written after it. */
  private addGroups(): void {
    const { parser, groups, schema, path } = this;
    groups.set('_positionals', parser._positionals).set('_optionals', parser._optionals);
    eachNamed(path, 'groups', schema.groups, (name, { exclusive, ...spec }) => {
      checkOptions({ exclusive, listed: spec.listed }, { exclusive: BOOLEAN, listed: BOOLEAN }, 'group');
      if (!exclusive) this.addSection(name, spec);
    });
    eachNamed(path, 'groups', schema.groups, (name, { exclusive, group, argument_default, ...options }) => {
      if (!exclusive) return;
      const made = (this.group(group) ?? parser).add_mutually_exclusive_group(options);
      made.argument_default = this.decoded({ argument_default }).argument_default ?? made.argument_default;
      groups.set(name, made);
    });
  }

  private addSection(name: unknown, { listed, ...spec }: Spec): void {
    const { parser } = this;
    const options = this.decoded(spec) as GroupOptions;
    let section = name === '_positionals' || name === '_optionals' ? parser[name] : undefined;
    if (section) {
      checkOptions(
        options,
        { title: STRING, description: STRING, conflict_handler: STRING, argument_default: ANYTHING },
        'group',
      );
      for (const [key, value] of Object.entries(options))
        if (value !== undefined) Object.assign(section, { [key]: value ?? undefined });
    }
    section ??= parser.add_argument_group(options);
    // A built-in section that is named takes its place among the others only if its twin is named too.
    const names = Array.isArray(this.schema.groups)
      ? this.schema.groups.map(([key]) => key)
      : Object.keys(this.schema.groups as Spec);
    const moves = names.includes('_positionals') && names.includes('_optionals');
    if (moves || listed === false) parser._action_groups = parser._action_groups.filter((other) => other !== section);
    if (moves && listed !== false) parser._action_groups.push(section);
    this.groups.set(name, section);
  }

  private addArgument(name: unknown, { set, subcommands, ...spec }: Spec, path: () => string): void {
    if (typeof name !== 'string' && !isStringArray(name)) {
      throw new DefinitionError(`the name must be a string or an array of strings, not ${repr(name)}`);
    }
    const options = this.decoded(spec);
    const group = this.group(options.group);
    let action: Action;
    if (subcommands === undefined) {
      const container = group ?? this.parser;
      const names = typeof name === 'string' ? splitNames(name, container.prefix_chars) : name;
      if (group) options.group = undefined;
      action = container.add_argument(...(names as [string]), options as never);
    } else {
      action = this.addSubcommands({ ...options, dest: options.dest ?? name, group }, subcommands, path);
    }
    if (set === undefined) return;
    const attributes = Object.entries(this.decoded({ ...asSpec(set, 'set') })).map(([key, value]) => [
      key,
      value ?? undefined,
    ]);
    const stray = attributes.find(([key]) => key === '__proto__' || key === 'option_strings');
    if (stray) throw new DefinitionError(`${stray[0]} cannot be set`, 'set');
    this.assignments.push([action, Object.fromEntries(attributes)]);
  }

  private addSubcommands(options: Spec, subcommands: unknown, parent: () => string): Action {
    const action = this.parser.add_subparsers(options) as _SubParsersAction;
    // A custom action's own `add_parser` must not be passed by, and it cannot wait.
    const canWait = action.add_parser === _SubParsersAction.prototype.add_parser;
    eachNamed(parent, 'subcommands', subcommands, (name, spec, path) => {
      const listing = { help: spec.help, aliases: spec.aliases, deprecated: spec.deprecated } as CommandOptions;
      const build = (make: MakeParser): Parser => {
        const { help: _, aliases: __, deprecated: ___, ...schema } = spec;
        return at(path, () => new Builder(schema, make, path, this.tagged).build());
      };
      if (canWait) action._add_command(name as string, listing, build, false);
      else build((own) => action.add_parser(name as string, { ...listing, ...own }));
    });
    return action;
  }
}

export function parserFromSchema(schema: unknown, make: MakeParser): Parser {
  const root = (): string => '';
  return at(root, () => new Builder(asSpec(schema), make, root, false).build());
}
