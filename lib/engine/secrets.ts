// Finds the strings that belong to a secret option, so that errors can mask them. The user may put the option where the
// parser does not know it, so this scan is separate from the parse. It runs only when a message needs it.
import type { Action } from '../model/action.js';
import { COMMANDS, isSubcommands } from '../model/commands.js';
import { type Definitions, SHARED } from '../model/definitions.js';
import { factsOf, HIDDEN } from '../model/facts.js';
import { withInheritedOptions } from './inherited-options.js';
import { fewestValues, mostValues } from './nargs.js';
import { OptionFinder, type OptionSyntax, readingsOf } from './options.js';
import type { Level } from './record.js';

type OptionTable = Readonly<Record<string, Action>>;

const LONGEST_CLUSTER = 64;

const isSecret = (action: Action): boolean => factsOf(action).secret === true;

/** The program's parsers that have a secret argument. A lazy subcommand is built only if it may have a secret. */
function parsersWithSecrets(levels: readonly Level[]): Definitions[] {
  const parsers = new Set<Definitions>(levels.map(({ parser }) => parser));
  for (const parser of parsers) {
    for (const action of parser._actions.filter(isSubcommands)) {
      for (const [name, { mayHaveSecret }] of action[COMMANDS].byName) {
        const below = mayHaveSecret() ? action._name_parser_map[name] : undefined;
        if (below?.[SHARED]) parsers.add(below);
      }
    }
  }
  return [...parsers].filter((parser) => parser[SHARED].hasExtras && parser._actions.some(isSecret));
}

/** The secret options by name. If two share a name, the option that takes more values is kept. */
function secretOptions(parsers: readonly Definitions[]): OptionTable {
  const secrets: Record<string, Action> = Object.create(null);
  for (const [name, action] of parsers.flatMap((parser) => Object.entries(parser._option_string_actions))) {
    const other = secrets[name];
    if (isSecret(action) && (!other || mostValues(other) < mostValues(action))) secrets[name] = action;
  }
  return secrets;
}

const secretPositionals = ({ _actions }: Definitions): Action[] =>
  _actions.filter((action) => isSecret(action) && action.option_strings.length === 0);

/** A secret option in a string, and where the value that is attached to it starts. */
interface Sighting {
  readonly action: Action;
  readonly start: number | undefined;
}

/** Reads strings as a level would if the level also knew every secret option of the program. */
class Scanner {
  private readonly finder: OptionFinder;
  private readonly ownFinder: OptionFinder;
  private readonly syntax: OptionSyntax;

  constructor(
    private readonly own: OptionSyntax,
    private readonly secrets: OptionTable,
  ) {
    const options = Object.entries(secrets).map(([name, action]) => ({ action, names: [name], abbreviates: true }));
    const bare = { ...withInheritedOptions(own, options), _option_string_actions: secrets };
    this.syntax = { ...bare, allow_abbrev: true, unabbreviated: undefined };
    this.finder = new OptionFinder(this.syntax, true);
    this.ownFinder = new OptionFinder(own, true);
  }

  /** Whether the string is a value of the secret option, which has had `count` values so far. */
  isValue(text: string, action: Action, count: number): boolean {
    if (text === '--' || count >= mostValues(action)) return false;
    const [name = ''] = text.split('=', 1);
    const named = this.own._option_string_actions[name];
    if (named && (name === text || named.nargs !== 0)) return false;
    // The parse refuses a value that starts with a dash, and the error would show it. So mask that value too.
    const isOwed = count < Math.max(fewestValues(action), 1) || factsOf(action).allow_dash_values === true;
    return isOwed || this.ownFinder.classify(text) === undefined;
  }

  /**
   * The offsets at which the parse may split the string: after the prefix, after each flag of a cluster, and after `=`.
   */
  cutsOf(text: string, start: number): number[] {
    const cuts = /^\w/.test(text) ? [] : [1, text.indexOf('=') + 1];
    const isPassed = (at: number): boolean =>
      at < start || text.charAt(0) + text.charAt(at) in this.own._option_string_actions;
    for (let at = 1; cuts.length > 0 && at < Math.min(text.length, LONGEST_CLUSTER) && isPassed(at); at++)
      cuts.push(at + 1);
    return cuts.filter((cut) => cut > 0 && cut < text.length);
  }

  /**
   * Finds a secret option in the string. `isOwn` means that this level parses the string, so an ordinary option of this
   * level wins over a secret option of the same name.
   */
  sight(text: string, isOwn: boolean): Sighting | undefined {
    if (text.length < 2 || text === '--' || !this.syntax.prefix_chars.includes(text.charAt(0))) return undefined;
    const name = text.split('=', 1)[0] as string;
    const isWhole = (reading: { attached: string | undefined }): boolean => reading.attached === undefined;
    const own = isOwn ? readingsOf(this.ownFinder.classify(name), name).filter(isWhole) : [];
    if (own.length === 1 && !isSecret(own[0]?.action as Action)) return undefined;
    const whole = readingsOf(this.finder.classify(name), name).find(isWhole);
    if (whole) return { action: whole.action, start: name === text ? undefined : name.length + 1 };
    return this.syntax.prefix_chars.includes(text.charAt(1)) ? undefined : this.sightInCluster(text, isOwn);
  }

  /** Finds a secret option in a cluster. Unknown letters are skipped, because they may be another level's flags. */
  private sightInCluster(text: string, isOwn: boolean): Sighting | undefined {
    let end = 1;
    for (const letter of text.slice(1)) {
      end += letter.length;
      const name = text.charAt(0) + letter;
      const action = (isOwn ? this.own._option_string_actions[name] : undefined) ?? this.secrets[name];
      if (letter === '=' || (action && !isSecret(action) && action.nargs !== 0)) break;
      if (action && isSecret(action))
        return { action, start: end === text.length ? undefined : end + Number(text.charAt(end) === '=') };
    }
    return undefined;
  }
}

/** How many of the level's strings it reads itself, rather than passing them on to a subcommand. */
function ownCount({ texts, child, parser }: Level, line: readonly string[]): number {
  if (!texts) return parser._actions.some(isSubcommands) ? 0 : line.length;
  if (child) return line.length - child.rawTexts.length;
  const commands = parser._actions.find(isSubcommands)?._name_parser_map ?? {};
  const named = line.findIndex((text) => Object.hasOwn(commands, text));
  return named < 0 ? line.length : named;
}

/** Yields the index of each string that holds a secret, and where the secret starts. Options are looked for before `end`. */
function* scan(scanner: Scanner, line: readonly string[], own: number, end: number): Iterable<[number, number]> {
  let taker: Action | undefined;
  let count = 0;
  // Read on past `end` while a secret option takes values: the parse may have mistaken them for a subcommand.
  for (let index = 0; index < end || (taker && index < line.length); index++) {
    const text = line[index] as string;
    const isValue = taker !== undefined && scanner.isValue(text, taker, count++);
    const sighting = index < end ? scanner.sight(text, index < own) : undefined;
    const start = isValue ? 0 : (sighting?.start ?? (index < end ? startAmongWords(scanner, text) : undefined));
    if (start !== undefined) yield [index, start];
    if (sighting) [taker, count] = [sighting.action, Number(sighting.start !== undefined)];
    else if (text === '--') count--;
    else if (!isValue) taker = undefined;
  }
}

/** Where a secret starts in a string of several words, such as the line `--key hunter2` in an argument file. */
function startAmongWords(scanner: Scanner, text: string): number | undefined {
  const words = /\s/.test(text) ? [...text.matchAll(/\S+/g)] : [];
  const line = words.map(([word]) => word);
  for (const [index, start] of scan(scanner, line, line.length, line.length)) return (words[index]?.index ?? 0) + start;
  return undefined;
}

export class Secrets {
  /** The secrets themselves. */
  readonly values: Set<string>;
  /** For each string that holds a secret, and each piece that the parse may cut from it, where the secret starts. */
  private readonly starts = new Map<string, number>();

  /** `known` are the strings that secret arguments have been given. */
  constructor(levels: readonly Level[], known: Iterable<string>) {
    this.values = new Set(known);
    for (const text of this.values) this.starts.set(text, 0);
    const parsers = parsersWithSecrets(levels);
    const secrets = secretOptions(parsers);
    const hasPositional = parsers.some((parser) => secretPositionals(parser).length > 0);
    for (const level of parsers.length > 0 ? levels : []) {
      const scanner = new Scanner(level.syntax, secrets);
      const underway = level.texts ? [] : (level.linesUnderway ?? []);
      for (const line of [level.texts ?? level.rawTexts, ...underway]) {
        const own = ownCount(level, line);
        for (const [index, start] of scan(scanner, line, own, level.child ? own : line.length))
          this.add(scanner, line[index] as string, start);
      }
      // A secret positional's value may have been taken for a file or for an option.
      const lacksOne = secretPositionals(level.parser).some((action) => !level.met.get(action));
      const references = hasPositional ? underway.flatMap((line) => line.slice(-1)) : [];
      for (const text of [...references, ...(lacksOne ? level.unknownOptions : [])]) this.add(scanner, text, 0);
    }
  }

  private add(scanner: Scanner, text: string, start: number): void {
    const note = (piece: string, at: number): unknown =>
      this.starts.set(piece, Math.min(at, this.starts.get(piece) ?? at));
    this.values.add(text.slice(start));
    note(text, start);
    note(text.slice(start), 0);
    for (const cut of scanner.cutsOf(text, start).filter((each) => start === 0 || each < start)) {
      note(text.slice(cut), Math.max(start - cut, 0));
      note(text.charAt(0) + text.slice(cut), start && start - cut + 1);
    }
  }

  mask(input: string): string {
    const start = input === '' ? undefined : this.starts.get(input);
    return start === undefined ? input : input.slice(0, start) + HIDDEN;
  }
}
