// Which strings of a parse belong to a secret option. The option may stand anywhere, even where it is not known, so the
// strings are scanned by themselves, when a message needs it.
import type { Action } from '../model/action.js';
import { COMMANDS, isSubcommands } from '../model/commands.js';
import { type Definitions, SHARED } from '../model/definitions.js';
import { factsOf, HIDDEN } from '../model/facts.js';
import { withInheritedOptions } from './inherited-options.js';
import { mostValues } from './nargs.js';
import { OptionFinder, type OptionSyntax, readingsOf } from './options.js';
import type { Level } from './record.js';

type OptionTable = Readonly<Record<string, Action>>;

const isSecret = (action: Action): boolean => factsOf(action).secret === true;

/** Those of the whole program, by name. A subcommand that waits for its first use is built only if it may have one. */
function secretOptions(levels: readonly Level[]): OptionTable {
  const parsers = new Set<Definitions>(levels.map(({ parser }) => parser));
  const secrets: Record<string, Action> = Object.create(null);
  for (const parser of parsers) {
    for (const action of parser._actions.filter(isSubcommands)) {
      for (const [name, { mayHaveSecret }] of action[COMMANDS].byName) {
        const below = mayHaveSecret() ? action._name_parser_map[name] : undefined;
        if (below?.[SHARED]) parsers.add(below);
      }
    }
    for (const [name, action] of parser[SHARED].hasExtras ? Object.entries(parser._option_string_actions) : []) {
      const other = secrets[name];
      if (isSecret(action) && (!other || mostValues(other) < mostValues(action))) secrets[name] = action;
    }
  }
  return secrets;
}

/** A secret option in a string, and where the value that is attached to it starts. */
interface Sighting {
  readonly action: Action;
  readonly start: number | undefined;
}

/** Reads strings as a level does that knows every secret option besides its own options. */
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

  namesOwnOption(text: string): boolean {
    return (text.split('=', 1)[0] as string) in this.own._option_string_actions;
  }

  /** With `isOwn`, the level does read the string, so that its ordinary options hide secret ones of the same name. */
  sight(text: string, isOwn: boolean): Sighting | undefined {
    if (text.length < 2 || text === '--' || !this.syntax.prefix_chars.includes(text.charAt(0))) return undefined;
    // A line of an argument file may hold an option and its value.
    const name = text.split(/[=\s]/, 1)[0] as string;
    const isWhole = (reading: { attached: string | undefined }): boolean => reading.attached === undefined;
    const own = isOwn ? readingsOf(this.ownFinder.classify(name), name).filter(isWhole) : [];
    if (own.length === 1 && !isSecret(own[0]?.action as Action)) return undefined;
    const whole = readingsOf(this.finder.classify(name), name).find(isWhole);
    if (whole) return { action: whole.action, start: name === text ? undefined : name.length + 1 };
    return this.syntax.prefix_chars.includes(text.charAt(1)) ? undefined : this.sightInCluster(text, isOwn);
  }

  /** A letter that is not known here may be a flag of another level. */
  private sightInCluster(text: string, isOwn: boolean): Sighting | undefined {
    let end = 1;
    for (const letter of text.slice(1)) {
      end += letter.length;
      const name = text.charAt(0) + letter;
      const action = (isOwn ? this.own._option_string_actions[name] : undefined) ?? this.secrets[name];
      if (letter === '=' || (action && !isSecret(action) && action.nargs !== 0)) break;
      if (action && isSecret(action))
        return { action, start: end === text.length ? undefined : end + Number(/[=\s]/.test(text.charAt(end))) };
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

export class Secrets {
  /** For each string that holds a secret, where the secret starts. */
  private readonly starts = new Map<string, number>();

  /** `known` are the strings that secret arguments have been given. */
  constructor(levels: readonly Level[], known: Iterable<string>) {
    for (const text of known) this.starts.set(text, 0);
    const secrets = secretOptions(levels);
    if (Object.keys(secrets).length === 0) return;
    for (const level of levels) {
      const scanner = new Scanner(level.syntax, secrets);
      for (const line of level.texts ? [level.texts] : [level.rawTexts, ...(level.linesUnderway ?? [])]) {
        const own = ownCount(level, line);
        this.scan(scanner, line, own, level.child ? own : line.length);
      }
    }
  }

  /** Looks for options before `end`. Their values may lie beyond it, where they were taken for a subcommand's. */
  private scan(scanner: Scanner, line: readonly string[], own: number, end: number): void {
    let owed = 0;
    for (let index = 0; index < end || (owed > 0 && index < line.length); index++) {
      const text = line[index] as string;
      const isValue = owed > 0 && text !== '--' && !scanner.namesOwnOption(text);
      if (isValue) this.starts.set(text, 0);
      const { action, start } = (index < end && scanner.sight(text, index < own)) || {};
      if (start !== undefined && !isValue) this.starts.set(text, this.starts.get(text) ?? start);
      if (action) owed = Math.max(mostValues(action) - Number(start !== undefined), Number(isValue && owed > 1) * owed);
      else if (text !== '--') owed = isValue ? owed - 1 : 0;
    }
  }

  get values(): string[] {
    return Array.from(this.starts, ([text, start]) => text.slice(start));
  }

  /** `input` is a string of the line, or what the parse has cut from the end of one: a value, a path, a cluster's rest. */
  mask(input: string): string {
    const whole = this.starts.get(input);
    if (whole !== undefined) return input.slice(0, whole) + HIDDEN;
    for (const [text, start] of input === '' ? [] : this.starts) {
      const isCut = text.endsWith(input) || (input.length > 1 && text.endsWith(input.slice(1)) && text[0] === input[0]);
      const visible = input.length - (text.length - start);
      // Only a string that looks like an option or a file is ever cut within its secret.
      if (isCut && (start > 0 ? visible >= 0 : !/^\w/.test(text))) return input.slice(0, Math.max(visible, 0)) + HIDDEN;
    }
    return input;
  }
}
