// Builds a parser from a schema, through the same calls that a program would make.
import { defaultCommandOf } from '../engine/free-strings.js';
import { relationsOf } from '../engine/relations.js';
import type { Action } from '../model/action.js';
import { isGiven, isObject, isStringArray } from '../model/check-options.js';
import { ADD_COMMAND } from '../model/commands.js';
import { SHARED } from '../model/definitions.js';
import type { ArgumentParser as Parser } from '../parser/argument-parser.js';
import type { _ArgumentGroup } from '../parser/container.js';
import type { ParserOptions } from '../parser/parser-options.js';
import type { _SubParsersAction, CommandOptions } from '../parser/subparsers.js';
import { located, type Path, unexpected, unknownName, unknownVersion } from './faults.js';
import {
  arrangeSections,
  assignment,
  changeBuiltInSection,
  fileTypeFrom,
  formatterNamed,
  replacement,
  untag,
  untagDefaults,
} from './stored-forms.js';

export const SCHEMA_VERSION = 1;

/** The key in `types` and `actions` for what is used when an argument names none. */
export const UNNAMED = '';

type Spec = Record<string, unknown>;
/** The stock class of `add_subparsers`, which lies in a layer above this one. */
export type StockSubparsers = typeof _SubParsersAction;
type MakeParser = (options: ParserOptions) => Parser;

function asSpec(value: unknown, key?: string): Spec {
  if (!isObject(value)) throw unexpected('an object', value, key);
  return value;
}

/** Visits the entries of an object or of a list of pairs, and puts the entry's path in front of any fault. */
function eachNamed(
  parent: Path,
  key: string,
  named: unknown,
  visit: (name: unknown, spec: Spec, path: Path) => void,
): void {
  const isList = Array.isArray(named);
  const entries: readonly unknown[] = isList ? named : Object.entries(asSpec(named ?? {}, key));
  entries.forEach((entry, index) => {
    const isPair = Array.isArray(entry) && entry.length === 2;
    const path = [...parent, key, ...(!isPair ? [index] : isList ? [index, 1] : [entry[0]])];
    try {
      if (!isPair) throw unexpected('a [name, spec] pair', entry);
      visit(entry[0], asSpec(entry[1]), path);
    } catch (error) {
      throw located(error, path);
    }
  });
}

/** `'-v, --verbose'` is two names. */
export function splitNames(names: string, prefixes: string): string[] {
  if (!prefixes.includes(names.charAt(0))) return [names];
  return names.includes(',') ? names.split(',').map((name) => name.trim()) : [names.trim()];
}

const specsIn = (named: unknown): Spec[] =>
  (Array.isArray(named) ? named.map((pair) => pair?.[1]) : Object.values(named ?? {})).filter(isObject);

/** Whether a schema that has not been built, or checked, may have a secret argument at some depth. */
function mentionsSecret(schema: Spec, visited = new Set<Spec>()): boolean {
  if (visited.has(schema)) return false;
  visited.add(schema);
  const inherits = Array.isArray(schema.parents) && schema.parents.some((parent) => parent?.[SHARED]?.hasExtras);
  return (
    inherits ||
    specsIn(schema.arguments).some(
      ({ secret, subcommands }) => secret || specsIn(subcommands).some((below) => mentionsSecret(below, visited)),
    )
  );
}

class Builder {
  readonly parser: Parser;
  private readonly groups = new Map<unknown, _ArgumentGroup>();
  /** `set` has the last word, even after `defaults`. */
  private readonly assignments: (() => void)[] = [];

  /** Whether values may be in their tagged JSON form. */
  private readonly tagged: boolean;

  constructor(
    schema: Spec,
    make: MakeParser,
    private readonly stock: StockSubparsers,
    path: Path,
    inTagged: boolean,
  ) {
    const { schema_version, $schema: _, types, actions, groups, arguments: args, defaults, ...options } = schema;
    if ((schema_version ?? SCHEMA_VERSION) !== SCHEMA_VERSION) throw unknownVersion(schema_version, SCHEMA_VERSION);
    this.tagged = inTagged || schema_version === SCHEMA_VERSION;
    const formatter = options.formatter_class;
    if (typeof formatter === 'string' || Array.isArray(formatter)) options.formatter_class = formatterNamed(formatter);
    this.parser = make(this.decoded(options));
    if (types) this.register('type', asSpec(types, 'types'));
    if (actions) this.register('action', asSpec(actions, 'actions'));
    if (groups) this.addGroups(groups, path);
    const given = defaults ? asSpec(defaults, 'defaults') : undefined;
    const values = given && this.tagged ? untagDefaults(given) : given;
    // Before the arguments, so that their help can use them; and after, so that they win.
    if (values) this.parser.set_defaults(values);
    eachNamed(path, 'arguments', args, (name, spec, where) => this.addArgument(name, spec, where));
    if (values) this.parser.set_defaults(values);
    this.assignments.forEach((assign) => void assign());
    // A subcommand may name its parents' arguments, and is checked when it is used.
    if (path.length === 0) relationsOf([this.parser]);
  }

  private decoded(spec: Spec): Spec {
    if (isObject(spec.type) && 'FileType' in spec.type) spec.type = fileTypeFrom(spec.type.FileType);
    if (this.tagged) untag(spec);
    return spec;
  }

  private register(registry: string, values: Spec): void {
    for (const name in values)
      this.parser.register(registry as 'type', name === UNNAMED ? undefined : name, values[name] as never);
  }

  private builtInSection(name: unknown): _ArgumentGroup | undefined {
    return name === '_positionals' || name === '_optionals' ? this.parser[name] : undefined;
  }

  private group(name: unknown): _ArgumentGroup | undefined {
    const group = this.builtInSection(name) ?? this.groups.get(name);
    if (!group && name !== undefined && name !== null) throw unknownName('group', name, this.groups.keys());
    return group;
  }

  /** Sections first, so that an exclusive group may name one that is written after it. */
  private addGroups(groups: unknown, path: Path): void {
    const listings = new Map<_ArgumentGroup, unknown>();
    let rearranged = false;
    eachNamed(path, 'groups', groups, (name, { exclusive, listed, ...spec }) => {
      if (typeof (exclusive ?? false) !== 'boolean') throw unexpected('a boolean', exclusive, 'exclusive');
      if (exclusive) return;
      const builtIn = this.builtInSection(name);
      if (builtIn) changeBuiltInSection(builtIn, this.decoded(spec));
      const section =
        builtIn ?? this.parser.add_argument_group(spec.title as string, spec.description as string, this.decoded(spec));
      this.groups.set(name, section);
      listings.set(section, listed);
      rearranged ||= builtIn !== undefined || listed !== undefined;
    });
    if (rearranged) arrangeSections(this.parser, listings);
    eachNamed(path, 'groups', groups, (name, { exclusive, group, argument_default, replaced, ...options }) => {
      if (!exclusive) return;
      const made = (this.group(group) ?? this.parser).add_mutually_exclusive_group(options);
      made.argument_default = this.decoded({ argument_default }).argument_default ?? made.argument_default;
      this.groups.set(name, made);
      if (isGiven('replaced', replaced)) this.assignments.push(replacement(made, replaced));
    });
  }

  private addArgument(name: unknown, { set, subcommands, group: groupName, ...spec }: Spec, path: Path): void {
    if (typeof name !== 'string' && !isStringArray(name))
      throw unexpected('a string or an array of strings as the name', name);
    const options = this.decoded(spec);
    const group = this.group(groupName);
    const container = group ?? this.parser;
    const names = (typeof name === 'string' ? splitNames(name, container.prefix_chars) : name) as [string];
    if (
      typeof name === 'string' &&
      names.some((one) => one.includes(` ${one.charAt(0)}`) && container.prefix_chars.includes(one.charAt(0)))
    ) {
      throw unexpected('commas between the names', name);
    }
    const action =
      subcommands === undefined
        ? container.add_argument(...names, options as never)
        : this.addSubcommands({ ...options, dest: options.dest ?? name, group }, subcommands, path);
    if (isGiven('set', set))
      this.assignments.push(assignment(this.parser, action, this.decoded({ ...asSpec(set, 'set') })));
  }

  private addSubcommands(options: Spec, subcommands: unknown, parent: Path): Action {
    const action = this.parser.add_subparsers(options) as _SubParsersAction;
    // A custom action's own `add_parser` must not be passed by, and it cannot wait.
    const canWait = action.add_parser === this.stock.prototype.add_parser;
    eachNamed(parent, 'subcommands', subcommands, (name, spec, path) => {
      const { help, aliases, deprecated, heading } = spec;
      const listing = { help, aliases, deprecated, heading } as CommandOptions;
      const build = (make: MakeParser): Parser => {
        const { help: _, aliases: __, deprecated: ___, ...schema } = spec;
        return parserFromSchema(schema, make, this.stock, path, this.tagged);
      };
      if (canWait)
        action[ADD_COMMAND](name as string, listing, spec.description, build, {
          mayHaveSecret: () => mentionsSecret(spec),
        });
      else build((own) => action.add_parser(name as string, { ...listing, ...own }));
    });
    defaultCommandOf(action);
    return action;
  }
}

export function parserFromSchema(
  schema: unknown,
  make: MakeParser,
  stock: StockSubparsers,
  path: Path = [],
  inTagged = false,
): Parser {
  try {
    return new Builder(asSpec(schema), make, stock, path, inTagged).parser;
  } catch (error) {
    throw located(error, path);
  }
}
