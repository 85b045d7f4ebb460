// What the recorder in python/ reports. A member that Python has nothing for is `null`.

export type StubRole =
  'converter' | 'action' | 'subcommands' | 'formatter' | 'parser' | 'function' | 'value' | 'choices';

/** Something of the program's own. `index` is its place in the recording's `stubs`. */
export interface StubValue {
  readonly kind: 'stub';
  readonly index: number;
  readonly role: StubRole;
  readonly name: string;
  /** The name of an open file. */
  readonly file?: string;
  /** The port has working code for it, and no stub. */
  readonly is_translated?: true;
  readonly counterpart?: Counterpart;
}

/** What an object can be compared by. */
export interface Counterpart {
  readonly as: 'date' | 'time' | 'seconds' | 'pattern' | 'number' | 'text' | 'fields';
  readonly text: string;
  readonly fields?: Readonly<Record<string, Value>>;
}

/** An expression or a statement that has an exact translation. */
export interface Term {
  readonly op: string;
  /** Python's name for the type of its result. */
  readonly type: string;
  readonly args: readonly Term[];
  /** A literal, or a variable's name. */
  readonly value?: string | number | boolean | null;
}

/** The values within reach of some code, the nearest first. Its behaviour is likely to change at them. */
export interface Landmarks {
  readonly numbers: readonly string[];
  readonly texts: readonly string[];
  readonly patterns: readonly string[];
}

/** Where ConfigArgParse gets values, or writes them. */
export type OtherSource =
  | { readonly variable: string }
  | { readonly prefix: string }
  | { readonly dest: string }
  | { readonly file: string }
  | { readonly writes: string };

export interface Member {
  readonly kind: 'member';
  /** Its place in the recording's `enums`. */
  readonly index: number;
  readonly name: string;
  readonly value: Value;
  readonly text: string;
}

export interface FileTypeValue {
  readonly kind: 'file_type';
  readonly mode: string;
  readonly bufsize: number;
  readonly encoding: string | null;
  readonly errors: string | null;
}

export interface FormatterValue extends Partial<SourceText> {
  readonly kind: 'formatter';
  readonly bases: readonly string[];
  readonly options: Readonly<Record<string, number>>;
  readonly name?: string | null;
}

export type Tagged =
  | { readonly kind: 'int' | 'float' | 'path'; readonly text: string }
  | { readonly kind: 'list' | 'tuple' | 'set'; readonly items: readonly Value[] }
  | { readonly kind: 'dict'; readonly entries: readonly (readonly [Value, Value])[] }
  | { readonly kind: 'bytes'; readonly bytes: readonly number[] }
  | { readonly kind: 'range'; readonly start: number; readonly stop: number; readonly step: number }
  | { readonly kind: 'stream' | 'converter'; readonly name: string }
  | { readonly kind: 'reference'; readonly id: number }
  | { readonly kind: 'enum' | 'sentinel'; readonly index: number }
  | { readonly kind: 'pattern'; readonly text: string; readonly flags: string }
  | Member
  | FileTypeValue
  | FormatterValue
  | StubValue;

export type Value = null | boolean | string | Tagged;

/** How a value follows from one environment variable. */
export interface VariableRead {
  readonly name: string;
  /** The text around each place where the variable's value stands, or `undefined` if it is read as a number. */
  readonly around: readonly string[] | undefined;
  /** The value without the variable, or `undefined` if the program needs it. */
  readonly unset: Value | undefined;
}

/** One option of a call, or one attribute. */
export interface Slot {
  readonly value: Value;
  /** Python's `str` and `repr` of it. */
  readonly printed?: readonly [string, string];
  /** If it is computed: its expression and those behind it, and the variables that were read there. */
  readonly origin?: {
    readonly lines: readonly string[];
    readonly variables: readonly string[];
    readonly is_text: boolean;
  } | null;
  /** Help whose stray `%` has been doubled. */
  readonly repaired?: boolean;
  // The rest is found by comparing runs.
  read?: VariableRead;
  /** Variables that it depends on in some other way. */
  gap?: readonly string[];
  /** The value was made from a placeholder, and means nothing. */
  meaningless?: boolean;
  /** What a later run had in its place, if that differs, as the time does. */
  later?: Slot;
}

export type Slots = Readonly<Record<string, Slot>>;

export interface CommandDefinition {
  readonly name: string;
  readonly aliases: readonly string[];
  readonly help: Slot;
  readonly deprecated: boolean;
  readonly parser: number;
}

export interface ActionDefinition {
  readonly id: number;
  readonly action: string | StubValue;
  /** Its option strings. */
  readonly names: readonly string[];
  /** Those of them that a BooleanOptionalAction has added. */
  readonly negations: readonly string[];
  readonly attributes: Slots;
  /** A custom action's further attributes: the plain ones, and the rest as Python writes them. */
  readonly own: Slots;
  readonly given: Slots;
  readonly sources: readonly OtherSource[];
  /** The name that its type was given by. */
  readonly registered: string | null;
  readonly commands?: readonly CommandDefinition[];
  /** What stands before a subcommand's name in its usage. */
  readonly prefix?: string;
}

export interface GroupDefinition {
  readonly id: number;
  readonly attributes: Slots;
  /** Places in the parser's `actions`. */
  readonly members: readonly number[];
  readonly built_in?: '_positionals' | '_optionals' | null;
}

export interface ParserDefinition {
  readonly id: number;
  readonly class: StubValue | null;
  /** Methods that were assigned to this one parser, and its `_negative_number_matcher` if that was. */
  readonly replaced: Slots;
  readonly sources: readonly OtherSource[];
  readonly attributes: Slots;
  readonly actions: readonly ActionDefinition[];
  readonly sections: readonly GroupDefinition[];
  readonly exclusive: readonly GroupDefinition[];
  readonly defaults: Slots;
}

export interface Step {
  /** A method; or `set` for an assignment, `arrange` for new `_action_groups`, `find` for what argparse made itself. */
  readonly call: string;
  readonly on?: number;
  readonly made?: number;
  readonly names: readonly Value[];
  readonly options: Slots;
  readonly action?: ActionDefinition;
  /** For an action of the program's own, in place of `options`. */
  readonly custom_keys?: readonly string[];
  /** The options that it was given and did not keep, as Python writes them. */
  readonly given?: Slots;
  readonly place?: string;
  readonly variable?: string | null;
}

export interface SourceText {
  readonly source: string;
  /** Its signature alone. */
  readonly heading: string;
  readonly place: string;
}

export interface Stub {
  readonly role: StubRole;
  readonly name: string;
  /** With its class, if it is a method. */
  readonly full_name: string;
  readonly module: string | null;
  readonly definitions: readonly SourceText[];
  /** The constants that its source names, and what a closure or partial was given, as Python writes them. */
  readonly given: Slots;
  readonly translation?: Term | null;
  /** What errors call a translated converter. */
  readonly label?: string | null;
  /** A function's: `name`, `name?` or `...name`. */
  readonly parameters?: readonly string[];
  /** What a formatter passes to HelpFormatter's constructor. */
  readonly sizes?: Readonly<Record<string, number>>;
  /** The methods that a class overrides. */
  readonly methods?: readonly string[];
  readonly bases?: readonly string[];
}

export interface Enumeration {
  readonly name: string;
  readonly members: readonly Member[];
  /** Its members are also strings or ints. */
  readonly mixed: boolean;
}

export interface VariableUse {
  readonly read: readonly string[];
  /** Those that the program set from data, and was not given back. */
  readonly withheld: readonly string[];
  /** It went through the whole environment. */
  readonly listed: boolean;
}

export interface Recording {
  readonly version: readonly [number, number, number];
  /** It is a release of 3.14 from before the fixes that this package follows. */
  readonly lacks_fixes: boolean;
  /** What a parser without `prog` is called. */
  readonly prog: string;
  /** The program gave its parser a `prog`, be it that one. */
  readonly names_prog: boolean;
  /** The folder that the program was started in. */
  readonly folder: string;
  /** It opened or listed something in the scratch folder. */
  readonly reads_folder: boolean;
  readonly home: string;
  /** What the parse's `namespace` held, and its class unless that is argparse's. */
  readonly namespace: Slots | null;
  readonly namespace_class: string | null;
  /** How words may get past this parser, to another. */
  readonly passes_on: string | null;
  /** The places of `add_argument` and `add_parser` calls that never ran. */
  readonly unreached: readonly string[];
  /** By an action's id. Only `check` asks for them. */
  readonly landmarks: Readonly<Record<number, Landmarks>>;
  readonly method: 'parse_args' | 'parse_known_args' | 'parse_intermixed_args' | 'parse_known_intermixed_args';
  /** The place and the number of the parse. */
  readonly place: string;
  readonly parses: number;
  /** False only for a parse that was chosen by its number. */
  readonly would_answer: boolean;
  /** If no parse answered: what the program did after this one. */
  readonly instead: string | null;
  readonly variables: VariableUse;
  /** `null` if the program also changed argparse's lists by hand. */
  readonly steps: readonly Step[] | null;
  /** The first is the program's own; the rest are subcommands. */
  readonly parsers: readonly [ParserDefinition, ...ParserDefinition[]];
  readonly stubs: readonly Stub[];
  readonly enums: readonly Enumeration[];
}

/** The attributes that any action may have, in the order that people write them. */
export const ACTION_KEYS = 'dest nargs const type choices default required metavar version deprecated help'.split(' ');

export function tagged<Kind extends Tagged['kind']>(
  value: Value | undefined,
  ...kinds: Kind[]
): (Tagged & { readonly kind: Kind }) | undefined {
  const matches = typeof value === 'object' && value !== null && kinds.includes(value.kind as Kind);
  return matches ? (value as Tagged & { readonly kind: Kind }) : undefined;
}

/** Whether the port has only a stand-in for the value. */
export const isStubbed = (value: Value): boolean =>
  Boolean(tagged(value, 'stub') && !tagged(value, 'stub')?.is_translated);

/** A value and all that it holds. */
export function partsOf(value: Value): Value[] {
  const held = tagged(value, 'list', 'tuple', 'set')?.items ?? tagged(value, 'dict')?.entries.flat() ?? [];
  return [value, ...held.flatMap(partsOf)];
}

export const attribute = ({ attributes }: { readonly attributes: Slots }, key: string): Value =>
  attributes[key]?.value ?? null;

/** Python's `str` of the value, less any address. */
export const printedText = ({ printed }: Slot): string | undefined => printed?.[0].replace(/ at 0x[\da-f]+/gi, '');

export const destOf = (action: ActionDefinition): string => String(attribute(action, 'dest'));

/** What messages call an argument. */
export const labelOf = (action: ActionDefinition): string =>
  action.names.join('/') || (action.commands ? 'the subcommands' : destOf(action));

export const parserWithId = ({ parsers }: Recording, id: number): ParserDefinition =>
  parsers.find((parser) => parser.id === id) as ParserDefinition;

export const isAtLeast = ({ version }: Recording, minor: number): boolean => version[1] >= minor;

/** Every slot, under a key that is the same in each run of one program. */
export function slotsOf({ steps, parsers, namespace, stubs }: Recording): Map<string, Slot> {
  const ofAction = (action: ActionDefinition | undefined): Slots[] =>
    action ? [action.attributes, action.own, action.given] : [];
  const tables = [
    namespace ?? {},
    ...(steps ?? []).flatMap((step) => [step.options, step.given ?? {}, ...ofAction(step.action)]),
    ...parsers.flatMap((parser) => [
      parser.defaults,
      ...parser.actions.flatMap(ofAction),
      ...[parser, ...parser.sections, ...parser.exclusive].map((each) => each.attributes),
      ...parser.actions.flatMap((action) => action.commands ?? []).map(({ help }) => ({ help })),
    ]),
    ...stubs.map((stub) => stub.given),
  ];
  return new Map(
    tables.flatMap((slots, index) => Object.entries(slots).map(([key, slot]) => [`${index} ${key}`, slot])),
  );
}

/** Equal for equal values, whichever run they are from. */
export const fingerprint = (value: Value | undefined): string =>
  JSON.stringify(value ?? null, (key, part) =>
    ['index', 'source', 'heading', 'place'].includes(key) ? undefined : part,
  );
