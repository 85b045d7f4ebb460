// Command lines for a parser, valid and invalid: some for each argument in turn, and the rest at random.
import { PARSER, REMAINDER, SUPPRESS } from '../../index.js';
import {
  type ActionDefinition,
  attribute,
  type CommandDefinition,
  destOf,
  type ParserDefinition,
  parserWithId,
  type Recording,
  tagged,
} from '../recording.js';
import type { Samples } from './samples.js';

type Line = readonly string[];

/** A parser, and the subcommands that lead there. */
type Route = readonly { readonly parser: ParserDefinition; readonly command?: CommandDefinition }[];

/** The words of one occurrence of an argument. */
interface Use {
  readonly action: ActionDefinition;
  readonly words: Line;
}

const STRAY_WORDS = ['--no-such-option', '-Z', 'stray', '', '--', '-', '-5', 'two words'];
/** The share of lines that go to arguments in turn, if those could use more. */
const SYSTEMATIC_SHARE = 0.8;
const USUAL_COUNT = 1000;
/** Enough for a counter to reach its limit. */
const MANY_USES = 12;

const isOption = (action: ActionDefinition): boolean => action.names.length > 0;
const exits = ({ action }: ActionDefinition): boolean => action === 'help' || action === 'version';

/** The fewest values that it takes, and the most that are worth trying. */
export function countsOf(action: ActionDefinition): [number, number] {
  const nargs = attribute(action, 'nargs');
  const exact = nargs === null ? 1 : nargs === SUPPRESS ? 0 : Number(tagged(nargs, 'int')?.text);
  if (!Number.isNaN(exact)) return [exact, exact];
  return [nargs === '+' || nargs === PARSER ? 1 : 0, nargs === '?' ? 1 : 3];
}

class Generator {
  #state: number;
  readonly #samples = new Map<ActionDefinition, Samples>();
  readonly routes: Route[] = [];

  constructor(
    readonly recording: Recording,
    seed: number,
    readonly choose: (action: ActionDefinition) => Samples,
  ) {
    this.#state = seed;
    this.#explore([], recording.parsers[0]);
  }

  #explore(above: Route, parser: ParserDefinition): void {
    if (this.routes.some((route) => route.at(-1)?.parser === parser)) return;
    this.routes.push([...above, { parser }]);
    for (const command of parser.actions.flatMap((action) => action.commands ?? []))
      this.#explore([...above, { parser, command }], parserWithId(this.recording, command.parser));
  }

  /** From 0 to just under `limit`, by a counter that is hashed. */
  below(limit: number): number {
    this.#state = (this.#state + 0x9e3779b9) | 0;
    const mixed = Math.imul(this.#state ^ (this.#state >>> 16), 0x85ebca6b);
    return (Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35) >>> 8) % limit;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)] as Item;
  }

  shuffled<Item>(items: readonly Item[]): Item[] {
    const keyed = items.map((item) => ({ item, key: this.below(2 ** 24) }));
    return keyed.sort((left, right) => left.key - right.key).map(({ item }) => item);
  }

  samples(action: ActionDefinition): Samples {
    if (!this.#samples.has(action)) this.#samples.set(action, this.choose(action));
    return this.#samples.get(action) as Samples;
  }

  values(action: ActionDefinition, count: number): string[] {
    const { likely } = this.samples(action);
    // Each value gets a line of its own. Here, one that looks like an option would only spoil another's.
    const plain = likely.filter((value) => !/^-(?!\d*\.?\d+$)./.test(value));
    return Array.from({ length: count }, () => this.pick(plain.length > 0 ? plain : likely));
  }

  /** A whole line along the route, with these uses in its last parser, and all else that is required. */
  line(route: Route, uses: (parser: ParserDefinition, isLast: boolean) => readonly Use[]): string[] {
    return route.flatMap(({ parser, command }) => {
      const given = uses(parser, command === undefined);
      const isGiven = (action: ActionDefinition | undefined): boolean => given.some((use) => use.action === action);
      const unmet = parser.exclusive
        .filter((group) => attribute(group, 'required') === true && group.members.length > 0)
        .map((group) => group.members.map((index) => parser.actions[index] as ActionDefinition))
        .flatMap((members) => (members.some(isGiven) ? [] : [this.pick(members)]));
      const required = parser.actions.filter((action) => attribute(action, 'required') === true && !action.commands);
      const added = [...required, ...unmet].filter((action) => !isGiven(action)).map((action) => this.use(action, 1));
      const all = [...given, ...added];
      const options = all.filter(({ action }) => isOption(action)).flatMap(({ words }) => words);
      const positionals = parser.actions.flatMap((action) =>
        isOption(action) ? [] : (all.find((use) => use.action === action)?.words ?? []),
      );
      const isSwallowed = parser.actions.some((action) =>
        [REMAINDER, PARSER].includes(attribute(action, 'nargs') as never),
      );
      const own = isSwallowed || this.below(4) === 0 ? [...options, ...positionals] : [...positionals, ...options];
      if (command) return [...own, this.pick([command.name, command.name, ...command.aliases])];
      // A parser that insists on a subcommand would refuse every line.
      const commands = parser.actions.find(
        (action) => action.commands?.length && attribute(action, 'required'),
      )?.commands;
      if (!commands || given.length === 0 || route.length > 8) return own;
      const next = this.pick(commands);
      return [...own, next.name, ...this.line([{ parser: parserWithId(this.recording, next.parser) }], () => [])];
    });
  }

  use(action: ActionDefinition, atLeast = 0): Use {
    const [fewest, most] = countsOf(action);
    const values = this.values(action, Math.min(most, Math.max(atLeast, fewest + this.below(most - fewest + 1))));
    if (!isOption(action)) return { action, words: values };
    const name = this.pick(action.names);
    const joint = name.length === 2 ? '' : '=';
    const isAttached = values.length === 1 && values[0] !== '' && this.below(4) === 0;
    return { action, words: isAttached ? [name + joint + values[0]] : [name, ...values] };
  }

  /** The ways to use one argument, the most telling first. */
  trials(action: ActionDefinition, parser: ParserDefinition): Use[][] {
    const [fewest, most] = countsOf(action);
    const lead = action.names.slice(-1);
    const withWords = (...words: string[]): Use[] => [{ action, words }];
    // Standing apart, a value that starts with a dash would be taken for an option, and a list would go on.
    const withValue = (value: string): Use[] =>
      isOption(action) && fewest <= 1 && value !== '' && (most > fewest || /^-(?!\d+$)./.test(value))
        ? withWords(lead[0] + (lead[0]?.length === 2 ? '' : '=') + value)
        : withWords(...lead, value, ...this.values(action, Math.max(fewest - 1, 0)));
    const { likely, unlikely } = most > 0 ? this.samples(action) : { likely: [], unlikely: [] };
    const mixed = likely.flatMap((value, index) => [value, ...unlikely.slice(index, index + 1)]);
    const rivals = parser.exclusive
      .map(({ members }) => members.map((index) => parser.actions[index] as ActionDefinition))
      .flatMap((members) => (members.includes(action) ? members.filter((member) => member !== action) : []));
    return [
      most > 0 ? withValue(likely[0] as string) : withWords(...lead),
      ...rivals.slice(0, 2).map((rival) => [this.use(action, 1), this.use(rival, 1)]),
      ...(typeof action.action === 'string' ? [] : this.sequences(action, parser)),
      ...[...mixed.slice(1), ...unlikely.slice(likely.length)].map(withValue),
      ...action.names.slice(0, -1).map((name) => withWords(name, ...this.values(action, fewest))),
      ...(most > 0 ? [withWords(...lead), withWords(...lead, ...this.values(action, most + 1))] : []),
      ...(isOption(action) ? [[this.use(action), this.use(action)]] : []),
    ];
  }

  /** What a custom action does may depend on its earlier uses, and on the arguments that share its dest. */
  sequences(action: ActionDefinition, parser: ParserDefinition): Use[][] {
    if (!isOption(action) || this.samples(action).isStubbed) return [];
    const others = parser.actions.filter((other) => other !== action && destOf(other) === destOf(action));
    const small = (this.recording.landmarks[action.id]?.numbers ?? [])
      .map((text) => Math.abs(Number(text)))
      .filter((each) => Number.isInteger(each) && each > 1 && each < 20);
    const counts = [2, 2, 3, MANY_USES, ...small.flatMap((count) => [count, count + 1])];
    const once = this.use(action, 1);
    return [
      [once, once],
      ...counts.map((length) => Array.from({ length }, () => this.use(action, 1))),
      ...others.slice(0, 4).flatMap((other) => [
        [this.use(other, 1), this.use(action, 1)],
        [this.use(action, 1), this.use(other, 1)],
      ]),
    ];
  }

  /** Each parser bare, and each argument's first trial, before any argument's second. */
  systematic(): Line[] {
    const tables = this.routes.flatMap((route) => {
      const { parser } = route.at(-1) as Route[number];
      const trials = parser.actions.filter((action) => !action.commands).map((action) => this.trials(action, parser));
      return [[[]], ...trials].map((each: Use[][]) =>
        each.map((uses) => this.line(route, (_, isLast) => (isLast ? uses : []))),
      );
    });
    const rounds = Array.from({ length: Math.max(...tables.map((table) => table.length)) }, (_, round) =>
      this.shuffled(tables.flatMap((table) => table.slice(round, round + 1))),
    );
    return [[], ...rounds.flat()];
  }

  random(): Line {
    const line = this.line(this.pick(this.routes), (parser, isLast) => {
      // A line that meets a stub is lost as a whole.
      const usable = parser.actions.filter(
        (action) => !action.commands && ((!exits(action) && !this.samples(action).isStubbed) || this.below(5) === 0),
      );
      const count = usable.length > 0 ? this.below(isLast ? 5 : 2) : 0;
      return Array.from({ length: count }, () => this.use(this.pick(usable)));
    });
    return this.below(5) < 2 ? this.spoilt(line) : line;
  }

  spoilt(line: string[]): Line {
    const at = this.below(line.length + 1);
    const word = line[at] ?? '';
    const prefix = attribute(this.recording.parsers[0], 'fromfile_prefix_chars');
    const files =
      typeof prefix === 'string' && prefix ? ['arguments.txt', 'missing.txt'].map((name) => prefix[0] + name) : [];
    const [next = '', ...rest] = line.slice(at + 1);
    const isCluster = /^-\w$/.test(word) && /^-\w/.test(next);
    const ending = this.pick([
      [this.pick([...STRAY_WORDS, ...files]), ...line.slice(at)],
      line.slice(at + 1),
      [word.slice(0, Math.max(3, word.length - 1 - this.below(4))), ...line.slice(at + 1)],
      isCluster ? [word + next.slice(1), ...rest] : [`${word}=x`, ...line.slice(at + 1)],
      this.shuffled(line.slice(at)),
    ]);
    return [...line.slice(0, at), ...ending];
  }
}

/**
 * Up to `count` different lines; a small parser may have fewer. Without a count, every argument gets all its values.
 * `untried` says how many such lines there was no room for.
 */
export function generateLines(
  recording: Recording,
  choose: (action: ActionDefinition) => Samples,
  { lines: count, seed }: { readonly lines?: number | undefined; readonly seed: number },
): { lines: Line[]; untried: number } {
  const generator = new Generator(recording, seed, choose);
  const systematic = [...new Map(generator.systematic().map((line) => [JSON.stringify(line), line]))];
  const total = count ?? Math.max(USUAL_COUNT, Math.ceil(systematic.length / SYSTEMATIC_SHARE));
  const lines = new Map(systematic.slice(0, Math.ceil(total * SYSTEMATIC_SHARE)));
  for (let attempt = 0; lines.size < total && attempt < total * 20; attempt++) {
    const line = generator.random();
    lines.set(JSON.stringify(line), line);
  }
  return { lines: [...lines.values()], untried: systematic.filter(([key]) => !lines.has(key)).length };
}
