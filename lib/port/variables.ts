// Finds the values that follow from environment variables. The program never sees the real ones: it is run again
// with placeholders, and whatever changes depends on them, by however long a way.
import { allVariables } from '../host/children.js';
import { quoted } from '../text/literals.js';
import { numericPlaceholder, type Program } from './program.js';
import {
  fingerprint,
  printedText,
  type Recording,
  type Slot,
  slotsOf,
  tagged,
  type Value,
  type VariableRead,
} from './recording.js';

const NUMBER = numericPlaceholder(54_321);
/** Does not survive a change of case, trimming or splitting. */
const TEXT = ' Qz,7:x=y ';

/** The values that differ from the first run's, or `undefined` if the run failed or defined other arguments. */
type Changes = ReadonlyMap<string, Value> | undefined;

interface Effect {
  readonly name: string;
  readonly withNumber: Value | undefined;
  readonly withText: Value | undefined;
  readonly unset: Value | undefined;
}

const outlineOf = ({ steps, parsers }: Recording): string =>
  JSON.stringify([
    steps?.map((step) => step.call),
    parsers.map(({ actions }) => actions.map(({ names, commands }) => [names, commands?.map(({ name }) => name)])),
  ]);

/** All of a slot that may be written into the port. An object's text may hold more than its value tells. */
const contentOf = (slot: Slot | undefined): string => fingerprint(slot?.value) + (slot && printedText(slot));

/** Anything shorter would be found in every text. */
const SHORTEST_SECRET = 6;

export const holdsSecret = (text: string, secret = ''): boolean =>
  secret.length >= SHORTEST_SECRET &&
  [secret, quoted(secret).slice(1, -1)].some((each) => text.toLowerCase().includes(each.toLowerCase()));

const textOf = (value: Value | undefined): string | undefined =>
  typeof value === 'string' ? value : tagged(value, 'path')?.text;

function readIn({ name, withNumber, withText, unset }: Effect, slot: Slot, folder: string): VariableRead | undefined {
  if (Number(tagged(withNumber, 'int', 'float')?.text) === Number(NUMBER)) return { name, around: undefined, unset };
  const around = textOf(withNumber)?.split(NUMBER) ?? [];
  // These leave both placeholders alone, but not every path.
  const isResolved = around[0]?.includes(folder) || /expanduser|normpath/.test(slot.origin?.lines.join() ?? '');
  return around.length > 1 && around.join(TEXT) === textOf(withText) && !isResolved
    ? { name, around, unset }
    : undefined;
}

class Tracer {
  readonly effects = new Map<string, Effect[]>();
  /** Variables whose effect cannot be put down to single values. */
  readonly unexplained: string[] = [];
  readonly #slots: Map<string, Slot>;
  readonly #deadline: number;
  /** Values such as the time, which differ in any two runs. */
  #restless: Changes;

  constructor(
    readonly program: Program,
    readonly recording: Recording,
    readonly progress: (done: number) => void,
  ) {
    this.#slots = slotsOf(recording);
    this.#deadline = Date.now() + program.options.timeout * 1000;
  }

  async #changes(names: readonly string[], value: string | null): Promise<Changes> {
    const other = await this.program.probe(Object.fromEntries(names.map((name) => [name, value])));
    if (!other || outlineOf(other) !== outlineOf(this.recording)) return undefined;
    const slots = slotsOf(other);
    const changed = [...this.#slots].flatMap(([key, slot]): [string, Value][] => {
      const now = slots.get(key);
      return contentOf(now) === contentOf(slot) || this.#restless?.has(key) ? [] : [[key, now?.value ?? null]];
    });
    return new Map(changed);
  }

  /** Most variables have no effect on the parser, so they are tried together, and halved only if they have. */
  async trace(names: readonly string[], done = 0): Promise<void> {
    this.progress(done);
    if (Date.now() > this.#deadline) return void this.unexplained.push(...names);
    const withNumber = await this.#changes(names, NUMBER);
    const withText = names.length === 1 || withNumber?.size === 0 ? await this.#changes(names, TEXT) : undefined;
    if (withNumber?.size === 0 && withText?.size === 0) return;
    if (!this.#restless) {
      this.#restless = (await this.#changes([], null)) ?? new Map();
      if (this.#restless.size > 0) return this.trace(names, done);
    }
    if (names.length === 1) return this.#note(names[0] as string, withNumber, withText);
    const half = Math.ceil(names.length / 2);
    await this.trace(names.slice(0, half), done);
    await this.trace(names.slice(half), done + half);
  }

  async #note(name: string, withNumber: Changes, withText: Changes): Promise<void> {
    const keys = new Set([...(withNumber?.keys() ?? []), ...(withText?.keys() ?? [])]);
    if (!withNumber && !withText) this.unexplained.push(name);
    if (keys.size === 0) return;
    const wasSet = name in this.program.visible || name in this.program.needed;
    const without = wasSet ? await this.#changes([name], null) : new Map<string, Value>();
    for (const key of keys) {
      const unset = without?.has(key) ? without.get(key) : without && this.#slots.get(key)?.value;
      const effect = { name, withNumber: withNumber?.get(key), withText: withText?.get(key), unset };
      this.effects.set(key, [...(this.effects.get(key) ?? []), effect]);
    }
  }
}

/** Marks the recording's slots, and returns the variables whose effect is not known. */
export async function traceVariables(
  program: Program,
  recording: Recording,
  progress: (done: number, total: number) => void,
): Promise<string[]> {
  const { read, listed, withheld } = recording.variables;
  const unseen = listed
    ? [...Object.keys(allVariables()), ...withheld].filter((name) => !(name in program.visible))
    : [];
  const names = [...new Set([...read, ...unseen, ...program.options.keep_env])].filter((name) =>
    /^[^=\0]+$/.test(name),
  );
  const tracer = new Tracer(program, recording, (done) => progress(done, names.length));
  if (names.length > 0) await tracer.trace(names);

  const { keep_env } = program.options;
  const untraced = tracer.unexplained.filter((name) => keep_env.includes(name));
  const marked = new Set<string>();
  for (const [key, slot] of slotsOf(recording)) {
    // A parser or group is the same one, whatever went into it.
    if (tagged(slot.value, 'reference')) continue;
    const effects = tracer.effects.get(key) ?? [];
    // Libraries read many variables while a text is made, so there only one that may be secret counts.
    const nearby = slot.origin?.variables.filter((name) => !slot.origin?.is_text || untraced.includes(name)) ?? [];
    // A copy of the whole environment has a kept variable's real value in every run.
    const copied = listed ? keep_env.filter((name) => holdsSecret(contentOf(slot), program.visible[name])) : [];
    const variables = [
      ...new Set([
        ...effects.map(({ name }) => name),
        ...copied,
        ...nearby.filter((name) => effects.length === 0 || untraced.includes(name)),
      ]),
    ];
    const found =
      effects.length === 1 && variables.length === 1 ? readIn(effects[0] as Effect, slot, recording.folder) : undefined;
    if (found) slot.read = found;
    else if (variables.length > 0) slot.gap = variables;
    slot.meaningless = slot.gap?.some((name) => name in program.needed || keep_env.includes(name));
    for (const name of variables) marked.add(name);
  }
  return tracer.unexplained.filter((name) => untraced.includes(name) || (!marked.has(name) && read.includes(name)));
}
