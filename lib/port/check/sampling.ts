// Chooses each argument's values. Where it has code of its own, Python is first asked which candidates it accepts.
import type { Action } from '../../index.js';
import {
  ACTION_KEYS,
  type ActionDefinition,
  attribute,
  labelOf,
  partsOf,
  type Recording,
  tagged,
  type Value,
} from '../recording.js';
import { candidatesFrom } from './candidates.js';
import { isStockAction, type Pair } from './definitions.js';
import { countsOf } from './lines.js';
import type { Answer } from './port-side.js';
import type { PortSource } from './port-source.js';
import { ANYTHING, type Samples, stockSamples } from './samples.js';

/** How many values an argument gets if another with the same code on both sides gets them all. */
const FEW = 4;
/** How many of the code's own values come before those that any argument gets. */
const FOREMOST = 12;

/** Asks Python to take each value. */
type Trier = (questions: readonly object[]) => Promise<Answer<Value>[]>;

/** `undefined` for a value that gives an int beyond 2^53, which a port may refuse or round. */
function isAccepted({ values, status }: Answer<Value>): boolean | undefined {
  const numbers = Object.values(values ?? {})
    .flatMap(partsOf)
    .map((value) => Number(tagged(value, 'int')?.text));
  return numbers.some((number) => Math.abs(number) >= 2 ** 53) ? undefined : Boolean(values) || status === 0;
}

/** An argument with code of its own on either side. */
interface Subject {
  readonly python: ActionDefinition;
  readonly port: Action;
  /** How the recorder finds the argument. */
  readonly address: { readonly parser: number; readonly action: number };
}

const isStubbedInPort = (port: Action): boolean =>
  [port.type, port.call, Object(port.choices)[Symbol.iterator]].some(
    (code) => typeof code === 'function' && /\{\s*(return )?not_ported\(/.test(String(code)),
  );

function hasOwnCode(python: ActionDefinition, port: Action): boolean {
  const values = [python.action, attribute(python, 'type'), attribute(python, 'choices')].flatMap(partsOf);
  return values.some((each) => tagged(each, 'stub')) || typeof port.type === 'function' || !isStockAction(port);
}

/** Equal item by item for two arguments that run the same code with the same settings, on both sides. */
function identityOf({ python, port }: Subject, { landmarks }: Recording): unknown[] {
  const settings = Object.entries(port).filter(([key]) => key !== 'option_strings' && !ACTION_KEYS.includes(key));
  const inPython = [python.action, attribute(python, 'type'), attribute(python, 'choices'), landmarks[python.id]];
  // A translated lambda is written out at each use.
  const isInline = tagged(attribute(python, 'type'), 'stub')?.is_translated;
  return [
    JSON.stringify(inPython),
    isInline ? String(port.type) : port.type,
    port.constructor,
    port.nargs,
    ...settings.flat(),
  ];
}

function valuesFor({ python, port }: Subject, recording: Recording, source: PortSource): string[] {
  const found = candidatesFrom(
    [recording.landmarks[python.id] ?? [], source.landmarks(port, isStockAction(port))].flat(),
  );
  const stock = [stockSamples(python, recording), ANYTHING].flatMap(({ likely, unlikely }) => [...likely, ...unlikely]);
  return [...found.slice(0, FOREMOST), ...stock, ...found];
}

export async function chooseSamples(
  recording: Recording,
  pairs: readonly Pair[],
  source: PortSource,
  cases: readonly (readonly string[])[],
  tryValues: Trier,
): Promise<(action: ActionDefinition) => Samples> {
  const paired = pairs.flatMap(({ python: parser, actions }) =>
    parser.actions.flatMap((python, action): Subject[] => {
      const port = actions[action];
      return port && !python.commands ? [{ python, port, address: { parser: parser.id, action } }] : [];
    }),
  );
  const stubbed = new Set(paired.filter(({ port }) => isStubbedInPort(port)).map(({ python }) => python.id));
  const subjects = paired.filter(
    ({ python, port }) => !stubbed.has(python.id) && countsOf(python)[1] > 0 && hasOwnCode(python, port),
  );
  const identities = subjects.map((subject) => identityOf(subject, recording));
  const leaders = identities.map(
    (own) => subjects[identities.findIndex((other) => own.every((part, at) => Object.is(part, other[at])))] as Subject,
  );

  // A value from the user's lines lets generated lines get past a required argument.
  const given = cases.flat().flatMap((word) => (word.startsWith('-') ? (/=(.*)/s.exec(word)?.[1] ?? []) : word));
  const trials = [...new Set(leaders)].flatMap((subject) =>
    Array.from(new Set([...valuesFor(subject, recording, source), ...given]), (value) => ({ subject, value })),
  );
  const questions = trials.map(({ subject: { python, address }, value }) => {
    return { argument: labelOf(python), value, count: Math.max(countsOf(python)[0], 1), ...address };
  });
  const accepted = questions.length > 0 ? (await tryValues(questions)).map(isAccepted) : [];

  return (action) => {
    const index = subjects.findIndex(({ python }) => python === action);
    const leader = leaders[index];
    if (!leader) return { ...stockSamples(action, recording), isStubbed: stubbed.has(action.id) };
    const [likely = [], unlikely = []] = [true, false].map((wanted) =>
      trials
        .filter(({ subject }, at) => subject === leader && accepted[at] === wanted)
        .map(({ value }) => value)
        .slice(0, leader === subjects[index] ? undefined : FEW),
    );
    return likely.length > 0 ? { likely, unlikely } : { likely: [...unlikely, 'alpha'], unlikely: [] };
  };
}
