// Why a faithful port may answer a command line otherwise than Python: argparse crashed, or has changed its rules.
// Each rule names the few lines that it applies to, so a mistake in the port still shows on the others.
import { REMAINDER, SUPPRESS } from '../../index.js';
import { showPython } from '../python-text.js';
import {
  type ActionDefinition,
  attribute,
  isAtLeast,
  type ParserDefinition,
  parserWithId,
  type Recording,
  tagged,
  type Value,
} from '../recording.js';
import type { Answer } from './port-side.js';

/** A command line with the parsers that it passes through, and Python's answer. */
class Reading {
  readonly parsers: ParserDefinition[];
  readonly actions: readonly ActionDefinition[];
  /** Python's error, if any. */
  readonly complaint: string;

  constructor(
    readonly recording: Recording,
    readonly line: readonly string[],
    readonly python: Answer<Value>,
  ) {
    this.parsers = [recording.parsers[0]];
    for (const word of line) {
      const commands = this.parsers.flatMap(({ actions }) => actions.flatMap((action) => action.commands ?? []));
      const named = commands.filter(({ name, aliases }) => name === word || aliases.includes(word));
      this.parsers.push(...named.map(({ parser }) => parserWithId(recording, parser)));
    }
    this.actions = this.parsers.flatMap(({ actions }) => actions);
    this.complaint = python.error ?? python.stderr;
  }

  isPrefix(character = ''): boolean {
    return character !== '' && this.parsers.some((each) => String(attribute(each, 'prefix_chars')).includes(character));
  }

  looksLikeOption(word: string): boolean {
    return word.length > 1 && this.isPrefix(word[0]);
  }

  option(name: string): ActionDefinition | undefined {
    return this.actions.find(({ names }) => names.includes(name));
  }
}

const OLD_NEGATIVE_NUMBER = /^-\d+$|^-\d*\.\d+$/;

const countOf = (action: ActionDefinition | undefined): number =>
  Number(action && tagged(attribute(action, 'nargs'), 'int')?.text);
const mayBeEmpty = (action: ActionDefinition): boolean =>
  ['?', '*', REMAINDER, SUPPRESS].includes(attribute(action, 'nargs') as string);
const isOptionalPositional = (action: ActionDefinition): boolean => action.names.length === 0 && mayBeEmpty(action);

/** Such as `-v=x`, `-vx`, `-lon` for `-long`, and `--name=`; but not `-j4`. */
function isOddlySpelt(reading: Reading, word: string): boolean {
  if (!reading.looksLikeOption(word) || reading.option(word) || OLD_NEGATIVE_NUMBER.test(word)) return false;
  if (reading.isPrefix(word[1])) return word.endsWith('=');
  const short = reading.option(word.slice(0, 2));
  const abbreviates = reading.actions.some(({ names }) => names.some((name) => name.startsWith(word)));
  return word.includes('=') || abbreviates || countOf(short) === 0;
}

function leavesPositionalEmpty(reading: Reading): boolean {
  const { line, python, actions, complaint } = reading;
  const hasLeftovers = complaint.includes('unrecognized arguments') || Boolean(python.extras?.length);
  const followsOption = line.slice(0, -1).some((word) => reading.looksLikeOption(word));
  return (hasLeftovers || python.status === 0) && followsOption && actions.some(isOptionalPositional);
}

function refusesOwnDefault({ actions, complaint }: Reading): boolean {
  const own = actions.filter(mayBeEmpty).flatMap((each) => [attribute(each, 'default'), attribute(each, 'const')]);
  const refused = /invalid (?:choice|.*? value): (.*?)(?: \(choose from .*)?$/m.exec(complaint)?.[1];
  return refused === '[]' || own.some((value) => value !== null && showPython(value) === refused);
}

function countsRivalsOtherwise({ parsers, line }: Reading): boolean {
  const members = parsers.flatMap(({ actions, exclusive }) =>
    exclusive.flatMap((group) => group.members.map((index) => actions[index] as ActionDefinition)),
  );
  return members.some((action) => {
    const value = attribute(action, 'default');
    const text = typeof value === 'string' ? value : tagged(value, 'int')?.text;
    const isGivenDefault = text !== undefined && countOf(action) !== 0 && line.some((word) => word.endsWith(text));
    return (
      isGivenDefault || isOptionalPositional(action) || (mayBeEmpty(action) && attribute(action, 'const') === value)
    );
  });
}

/** What Python did before 3.14, and the lines on which that shows. */
const OLD_RULES: Readonly<Record<string, (reading: Reading, portComplaint: string) => boolean>> = {
  "reads '--' otherwise": ({ line }) => line.includes('--'),
  'takes fewer strings for negative numbers': ({ line }) =>
    line.some((word) => /^-\.?\d/.test(word) && !OLD_NEGATIVE_NUMBER.test(word)),
  'splits an option from its value otherwise': (reading) => reading.line.some((word) => isOddlySpelt(reading, word)),
  'refuses an ambiguous abbreviation sooner': ({ complaint }) => complaint.includes('ambiguous option'),
  'leaves an optional positional empty if an option comes first': leavesPositionalEmpty,
  'does not let a fixed number of values look like options': (reading) =>
    reading.line.some((word, index) => {
      if (!reading.looksLikeOption(word)) return false;
      const names = reading.actions.flatMap((action) => action.names).filter((name) => name.startsWith(word));
      const count = Math.max(0, ...names.map((name) => countOf(reading.option(name)) || 0));
      return reading.line.slice(index + 1, index + 1 + count).some((value) => reading.looksLikeOption(value));
    }),
  'treats unknown options otherwise in an intermixed parse': (reading) =>
    reading.recording.method.includes('intermixed') &&
    reading.line.some(
      (word) => reading.looksLikeOption(word) && !reading.option(word) && !OLD_NEGATIVE_NUMBER.test(word),
    ),
  'converts and checks the defaults of more arguments': refusesOwnDefault,
  'counts the members of an exclusive group otherwise': (reading, portComplaint) =>
    /not allowed with|one of the arguments/.test(reading.complaint + portComplaint) && countsRivalsOtherwise(reading),
};

export function explainResult(
  recording: Recording,
  line: readonly string[],
  python: Answer<Value>,
  port: Answer<unknown>,
): string | undefined {
  if (python.crash?.in_argparse) return "a line that crashes Python's argparse gets an answer";
  if (isAtLeast(recording, 14)) return undefined;
  const reading = new Reading(recording, line, python);
  const rule = Object.entries(OLD_RULES).find(([, applies]) => applies(reading, port.error ?? port.stderr));
  return rule && `Python ${recording.version.join('.')}, unlike 3.14, ${rule[0]}`;
}
