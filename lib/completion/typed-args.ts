// The values typed so far, from a script's account of the command line. No action and no `type` runs for them.
import {
  _AppendAction,
  _AppendConstAction,
  _CountAction,
  _StoreConstAction,
  type Action,
  type ArgumentParser,
  BooleanOptionalAction,
  SUPPRESS,
} from '../index.js';
import { COMMANDS, isNegation, isSubcommands, mostValues, styleIn } from '../seam/describe.js';
import { booleanOf } from '../seam/parse.js';
import { mixingOf, passthroughsAlong, positionalsOf, shareWords } from './places.js';
import { STEP, STEP_SEPARATOR } from './protocol.js';
import { optionsOf } from './tables.js';

type Parser = ArgumentParser<unknown>;

/** An object or a function has no text, so its flag only shows that it was given. */
const constText = ({ const: value }: Action): string => (Object(value) === value ? 'true' : String(value));

class Reader {
  readonly args = new Map<string, string | string[]>();
  /** The positionals of the current parser that still wait for words, and the words that they have to share. */
  private waiting: Action[];
  private words: string[] = [];
  private passed: string[] | undefined = undefined;
  private takeValue: ((text: string) => void) | undefined = undefined;

  constructor(private parser: Parser) {
    this.waiting = positionalsOf(parser);
  }

  /** A script may be older than the program, so a name that is unknown is passed over. */
  read(step: string): void {
    const text = step.slice(1);
    if (step.startsWith(STEP.option)) this.readOption(text);
    else if (step.startsWith(STEP.value)) this.takeValue?.(text);
    else if (step.startsWith(STEP.word)) (this.passed ?? this.words).push(text);
    else if (step.startsWith(STEP.command)) this.enter(text);
    else if (step.startsWith(STEP.passing)) this.passed = [];
  }

  /** `completed` is the argument of the word under the cursor, which the finished words must leave room for. */
  finish(completed?: Action): void {
    const index = completed ? this.waiting.indexOf(completed) : -1;
    if (index >= 0) this.waiting.length = index + 1;
    this.serve(index >= 0 ? 1 : 0);
    const [unfilled] = this.waiting;
    if (unfilled && !isSubcommands(unfilled)) this.store(unfilled, this.words);
    for (const { action } of passthroughsAlong(this.parser)) this.store(action, this.passed ?? []);
  }

  private serve(comingWords = 0): void {
    const shares = shareWords(this.waiting, this.words.length + comingWords);
    for (const share of shares) this.store(this.waiting.shift() as Action, this.words.splice(0, share));
  }

  /** No name stands for the default command, which was not typed. */
  private enter(name: string): void {
    this.finish();
    const action = this.parser._actions.find(isSubcommands);
    const command = name || action?.[COMMANDS].default;
    const subparser = command === undefined ? undefined : action?._name_parser_map[command];
    this.words = [];
    this.waiting = subparser ? positionalsOf(subparser) : [];
    if (!action || !subparser) return;
    const mainName = styleIn(this.parser).storesMainName ? action[COMMANDS].byName.get(name)?.name : undefined;
    if (name) this.set(action, mainName ?? name);
    this.parser = subparser;
  }

  private readOption(name: string): void {
    if (mixingOf(this.parser) === 'no') this.serve();
    const action = optionsOf(this.parser).find((option) => option.name === name)?.action;
    this.takeValue = action && (mostValues(action) > 0 ? this.valueTaker(action) : this.readFlag(action, name));
  }

  private valueTaker(action: Action): (text: string) => void {
    const earlier = action instanceof _AppendAction ? this.listOf(action) : undefined;
    const texts: string[] = [];
    return (text) => {
      texts.push(text);
      if (earlier) this.set(action, [...earlier, ...texts]);
      else this.store(action, texts);
    };
  }

  /** Returns what takes the `false` of `--flag=false`. */
  private readFlag(action: Action, name: string): (text: string) => void {
    const isOff = action instanceof BooleanOptionalAction && isNegation(action, name);
    const value = action instanceof _StoreConstAction ? constText(action) : String(!isOff);
    if (action instanceof _CountAction) this.set(action, String((Number(this.args.get(action.dest)) || 0) + 1));
    else if (action instanceof _AppendConstAction) this.set(action, [...this.listOf(action), constText(action)]);
    else this.set(action, value);
    return (text) => {
      if (booleanOf(text) === false) this.set(action, String(value === 'false'));
    };
  }

  private listOf({ dest }: Action): string[] {
    return [this.args.get(dest) ?? []].flat();
  }

  private store(action: Action, texts: readonly string[]): void {
    const isList = typeof action.nargs === 'number' || mostValues(action) > 1;
    if (texts[0] !== undefined) this.set(action, isList ? [...texts] : texts[0]);
  }

  private set({ dest }: Action, value: string | string[]): void {
    if (dest !== SUPPRESS) this.args.set(dest, value);
  }
}

/** `steps` is what a script has put into its variable for them. */
export function typedArgs(root: Parser, steps: string, completed: Action): Record<string, string | string[]> {
  const reader = new Reader(root);
  for (const step of steps.split(STEP_SEPARATOR)) reader.read(step);
  reader.finish(completed);
  return Object.fromEntries(reader.args);
}
