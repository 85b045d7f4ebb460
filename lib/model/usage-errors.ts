// A fault in the command line is described as data, and rendered here, once. So this is the one place that masks secrets,
// names the source of a value and adds advice about argument files.

import type { Level } from '../engine/record.js';
import { currentFrame, inFrame } from '../text/frame.js';
import type { MessageName } from '../text/messages.js';
import { Verbatim } from '../text/percent.js';
import { repr } from '../text/repr.js';
import { literally } from '../text/strings.js';
import { say } from '../text/translation.js';
import type { Action } from './action.js';
import { ArgumentError, type ArgumentErrorCode, FAULT } from './errors.js';
import { factsOf, HIDDEN } from './facts.js';
import { argumentName } from './naming.js';
import type { Offer } from './standard-schema.js';

/** A message from the table, with the values for its fields. */
export interface Phrase {
  readonly id: MessageName;
  readonly values?: Readonly<Record<string, Wording>> | readonly [Wording] | undefined;
}

/** What a user typed, or a source held. `shown` is the text itself, or what it was converted to. */
export interface Input {
  readonly input: string;
  readonly shown?: string | Verbatim;
}

/** A text that a program's own code wrote. It may quote a secret anywhere. */
export interface Foreign {
  readonly foreign: string;
  /** The input that it is about. */
  readonly quotes?: string;
}

/** Several strings of a command line. */
export interface Inputs {
  readonly inputs: readonly string[];
}

export interface Joined {
  readonly parts: readonly Wording[];
  readonly separator: string;
}

/** A plain string is our own text, or the program's definitions. */
export type Wording = string | number | Phrase | Input | Inputs | Foreign | Joined;

export interface Fault {
  readonly code: ArgumentErrorCode;
  readonly action?: Action | undefined;
  /** Whether the message stands without `argument NAME:` before it. */
  readonly isUnlabelled?: boolean;
  readonly message: Wording;
  /** The level whose usage goes with the error, if that is not simply the level that noticed it. */
  readonly level?: Level | undefined;
  /** Where the values were found, if not in the source that is being applied. */
  readonly place?: string | undefined;
  readonly cause?: unknown;
}

/** A source's value, while it is being read and applied. */
export interface Supply {
  /** `undefined` while the value is being looked for. */
  readonly place: string | undefined;
  /** The level that declares the argument. */
  readonly level: Level;
  readonly isSecret: boolean;
  /** By the strings that the argument is given, the data that they stand for. */
  readonly offers?: ReadonlyMap<string, Offer> | undefined;
}

const hidesAllInput = (action: Action | undefined): boolean =>
  currentFrame().supply?.isSecret === true || (action !== undefined && factsOf(action).secret === true);

function maskFor(action: Action | undefined): (input: string) => string {
  if (hidesAllInput(action)) return () => HIDDEN;
  const { level, isMasked } = currentFrame();
  const secrets = isMasked ? undefined : level?.parse.secrets();
  return (input) => secrets?.mask(input) ?? input;
}

/** The input as a message about `action` may show it. */
export const masked = (input: string, action?: Action): string => maskFor(action)(input);

function withoutText(message: string, secret: string): string {
  const forms = new Set([secret, secret.trim(), repr(secret).slice(1, -1), JSON.stringify(secret).slice(1, -1)]);
  return [...forms]
    .filter(Boolean)
    .sort((a, b) => b.length - a.length)
    .reduce((text, form) => {
      const literal = literally(form.slice(0, 1000)) + (form.length > 1000 ? '.*' : '');
      // A few letters are bound to occur inside the message's own words.
      return text.replace(new RegExp(form.length < 4 ? `(?<!\\w)${literal}(?!\\w)` : literal, 'gis'), HIDDEN);
    }, message);
}

/** A program's own text, without the parse's secrets and without what a file's tables hold. */
export function scrubbed(foreign: string, moreSecrets: readonly string[] = []): string {
  const { level, entry, supply, isMasked } = currentFrame();
  if (isMasked) return foreign;
  let text = foreign;
  for (const [json, { sketch }] of supply && !supply.isSecret ? (supply.offers ?? []) : [])
    if (sketch) text = text.replaceAll(repr(json), () => sketch).replaceAll(json, () => sketch);
  const secrets = [...moreSecrets, ...((entry?.level ?? level)?.parse.secrets().values ?? [])];
  return secrets.sort((a, b) => b.length - a.length).reduce(withoutText, text);
}

function render(wording: Wording, action: Action | undefined): string | number | Verbatim {
  if (typeof wording !== 'object') return wording;
  if ('foreign' in wording) {
    const { foreign, quotes = '' } = wording;
    return scrubbed(foreign, masked(quotes, action) === HIDDEN ? [quotes] : []);
  }
  if ('parts' in wording) return wording.parts.map((part) => render(part, action)).join(wording.separator);
  if ('inputs' in wording) return wording.inputs.map(maskFor(action)).join(' ');
  if ('input' in wording) {
    const text = masked(wording.input, action);
    if (text !== wording.input) return text;
    const sketch = currentFrame().supply?.offers?.get(text)?.sketch;
    return sketch ? new Verbatim(sketch) : (wording.shown ?? text);
  }
  const { id, values } = wording;
  if (Array.isArray(values)) return say(id, render(values[0], action));
  const fields = Object.entries(values ?? {}).map(([name, value]) => [name, render(value, action)]);
  return say(id, values && Object.fromEntries(fields));
}

export const withPlace = (message: Wording, place: string | undefined): Wording =>
  place ? { id: 'withPlace', values: { message, place } } : message;

export const aboutArgument = (argument_name: string, message: Wording): Phrase => ({
  id: 'aboutArgument',
  values: { argument_name, message },
});

/** `text` is the whole message, with the argument's name. */
function inContext(text: string, place?: string): string {
  const { supply, level } = currentFrame();
  const hint = level?.parse.fileHint;
  const message = withPlace(text, place ?? supply?.place);
  return String(render(hint ? { id: 'withDetail', values: { message, detail: hint } } : message, undefined));
}

/** The error to throw for a fault. */
export function usageError(fault: Fault): ArgumentError {
  const { code, action, message, place, cause } = fault;
  const argument_name = action && argumentName(action);
  const whole = argument_name === undefined || fault.isUnlabelled ? message : aboutArgument(argument_name, message);
  const error = new ArgumentError(undefined, inContext(String(render(whole, action)), place), code);
  Object.assign(error, { argument_name }, cause === undefined ? undefined : { cause });
  return Object.defineProperty(error, FAULT, { value: { action, level: fault.level ?? currentFrame().supply?.level } });
}

/** Gives an `ArgumentError` that a program's own code has made what `usageError` gives to ours. Others pass as they are. */
export function adopted(error: unknown): unknown {
  if (!(error instanceof ArgumentError) || error[FAULT]) return error;
  const { message } = error;
  // The argument's name is not the program's text.
  const { argument_name: name = '' } = error;
  const label = message.includes(name) ? message.indexOf(name) + name.length : 0;
  error.message = inContext(message.slice(0, label) + scrubbed(message.slice(label)));
  if (error.stack) error.stack = error.stack.replace(message, () => error.message);
  return Object.defineProperty(error, FAULT, { value: { level: currentFrame().supply?.level } });
}

/** Looks ahead. The walk is going to meet the same error, and reports it in its turn, so here none is masked or kept. */
export function unlessRefused<Result>(look: () => Result): Result | undefined {
  try {
    return inFrame({ ...currentFrame(), isMasked: true }, look);
  } catch (error) {
    if (error instanceof ArgumentError) return undefined;
    throw error;
  }
}
