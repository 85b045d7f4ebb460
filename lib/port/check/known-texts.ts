// Why a faithful port may print other bytes than Python: the deliberate differences in docs/differences.md, and
// the fixes that early releases of Python 3.14 lack.
import { SUPPRESS } from '../../index.js';
import { ESCAPE_SEQUENCE } from '../../text/escapes.js';
import { repr, str } from '../../text/repr.js';
import { literally } from '../../text/strings.js';
import { attribute, partsOf, type Recording, type Slot, tagged } from '../recording.js';
import type { Pair } from './definitions.js';
import { isStub, type Matcher } from './values.js';

/** Makes both sides' texts alike in one respect. */
interface Rule {
  readonly reason: string;
  /** It applies only to help pages and usage lines. */
  readonly isForHelp?: boolean;
  even(text: string, python: string): string;
}

const squeezed = (text: string): string => text.replace(/\s+/g, '');
/** Matches the text wherever its lines were broken. */
const loosely = (text: string): RegExp => new RegExp(Array.from(squeezed(text), literally).join('\\s*'), 'g');
const ADDRESS = /\s+at\s+0x[\da-f]+/gi;

function replacing(reason: string, pairs: readonly (readonly [python: string, port: string])[]): Rule {
  const distinct = new Map(pairs.filter(([python, port]) => python !== port && python.trim() && python.length < 2000));
  const patterns = [...distinct]
    .sort(([a], [b]) => b.length - a.length)
    .map(([python, port]) => [loosely(python.replace(ADDRESS, '')), port] as const);
  return {
    reason,
    even: (text) =>
      patterns.reduce((sofar, [pattern, port]) => sofar.replace(pattern, () => port), text.replace(ADDRESS, '')),
  };
}

/** For each default or constant that passes `test`: how Python prints it, and how the port does. */
function printings(pairs: readonly Pair[], test: (slot: Slot, port: unknown) => boolean): [string, string][] {
  return pairs.flatMap(({ python, actions }) =>
    python.actions.flatMap(({ attributes }, index) =>
      (['default', 'const', 'help'] as const).flatMap((key): [string, string][] => {
        const [slot, port] = [attributes[key], actions[index]?.[key]];
        if (!slot || isStub(port) || !test(slot, port)) return [];
        const [text, representation] =
          (slot.later ?? slot).printed ?? [str, repr].map((show) => show((slot.later ?? slot).value));
        try {
          return [
            [representation as string, repr(port)],
            [text as string, str(port)],
          ];
        } catch {
          return [];
        }
      }),
    ),
  );
}

function hidingCommands({ parsers }: Recording): Rule {
  const commands = parsers.flatMap(({ actions }) => actions.flatMap((action) => action.commands ?? []));
  const names = commands.flatMap(({ name, aliases, help }) => (help.value === SUPPRESS ? [name, ...aliases] : []));
  const without = (list: string, separator: string): string =>
    list
      .split(separator)
      .filter((name) => !names.includes(name.replaceAll("'", '')))
      .join(separator);
  return {
    reason: 'a subcommand with help=SUPPRESS is hidden everywhere',
    even: (text) =>
      text
        .replace(/^ +\S+( \(.*\))?\s+==SUPPRESS==\n/gm, '')
        .replace(/(?<=\{)\S*(?=\})/g, (list) => without(list, ','))
        .replace(/(?<=\(choose from ).*(?=\))/g, (list) => without(list, ', ')),
  };
}

/** Only where argparse itself prints a number: a default, constant or choice in help, and a refused choice. */
function wholeNumberRules({ parsers }: Recording): Rule[] {
  const reason = 'a whole number prints as 3.0 only for a float argument, and there always';
  const values = parsers.flatMap(({ actions }) =>
    actions.flatMap((action) => ['default', 'const', 'choices'].flatMap((key) => partsOf(attribute(action, key)))),
  );
  const numbers = new Set(values.map((value) => Number(tagged(value, 'int', 'float')?.text)));
  const whole = /(?<![\d.])(-?\d+)\.0(?!\.?\d)/g;
  return [
    {
      reason,
      isForHelp: true,
      even: (text) => text.replace(whole, (all, digits) => (numbers.has(Number(digits)) ? digits : all)),
    },
    {
      reason,
      even: (text) => text.replace(/invalid choice: .*\(choose from .*/, (error) => error.replace(whole, '$1')),
    },
  ];
}

function earlyReleaseRules({ version, parsers }: Recording): Rule[] {
  const release = `Python ${version.join('.')}`;
  const hasExclusive = parsers.some(({ exclusive }) => exclusive.length > 0);
  const hasRequired = parsers.some(({ actions }) => actions.some((action) => attribute(action, 'required') === true));
  return [
    {
      reason: `${release} lists choices without quotes`,
      even: (text) => text.replace(/\(choose from .*/g, (list) => list.replace(/['"]/g, '')),
    },
    {
      reason: `${release} shows a default for a required argument`,
      even: (text) => (hasRequired ? text.replace(/\s+\(default:\s+None\)/g, '') : text),
    },
    {
      reason: `${release} breaks up an exclusive group in usage if its members are not neighbours`,
      even: (text) =>
        text.replace(/^usage: .*(\n +.*)*/m, (usage) =>
          hasExclusive
            ? usage
                .split(/[\s[\]()|]+/)
                .sort()
                .join(' ')
                .trim()
            : usage,
        ),
    },
  ];
}

export class KnownTexts {
  readonly #rules: readonly Rule[];

  constructor(recording: Recording, pairs: readonly Pair[], matcher: Matcher) {
    const choices = recording.parsers.flatMap(({ actions }) =>
      actions.flatMap((action) => partsOf(attribute(action, 'choices'))),
    );
    const members = choices.flatMap((choice) => tagged(choice, 'member') ?? []);
    this.#rules = [
      replacing(
        'tuples, sets, paths and other objects print as the nearest JavaScript value',
        printings(
          pairs,
          (slot, port) =>
            Boolean(slot.printed) &&
            !tagged(slot.value, 'int', 'float') &&
            matcher.matches(slot.value, port, String(slot.printed)),
        ),
      ),
      replacing(
        'a value that Python computes anew in each run',
        printings(pairs, (slot) => slot.later !== undefined),
      ),
      replacing(
        'enum members that are compared with plain values print as their values',
        members.map(({ text, value }) => [text, tagged(value, 'int', 'float')?.text ?? String(value)]),
      ),
      ...wholeNumberRules(recording),
      {
        reason: 'a converter that has no name is called by an address',
        even: (text, python) =>
          /invalid .* at 0x.* value: /.test(python) ? text.replace(/invalid .* value: /, '') : text,
      },
      hidingCommands(recording),
      { reason: 'escape sequences in help take no width', even: (text) => text.replace(ESCAPE_SEQUENCE, '') },
      {
        reason: 'the error for a line of an argument file names the file',
        even: (text) => text.replace(/ \([^()]*arguments\.txt[^()]*\)$/m, ''),
      },
      ...(recording.lacks_fixes ? earlyReleaseRules(recording) : []),
    ];
  }

  /** The reasons for which the texts differ, or none if they are not known. */
  explain(python: string, port: string, isHelp: boolean): string[] {
    const applicable = this.#rules.filter((rule) => isHelp || !rule.isForHelp);
    const agree = (rules: readonly Rule[]): boolean => {
      const [left, right] = [python, port].map((text) =>
        squeezed(rules.reduce((sofar, rule) => rule.even(sofar, python), text)),
      );
      return left === right;
    };
    if (!agree(applicable)) return [];
    const needed = applicable.reduce(
      (kept, rule) => (agree(kept.filter((each) => each !== rule)) ? kept.filter((each) => each !== rule) : kept),
      applicable,
    );
    if (needed.length > 0) return needed.map(({ reason }) => reason);
    // Only the line breaks differ.
    if (python.includes('\x1b')) return ['escape sequences in help take no width'];
    const hasOtherWidth =
      /[\p{M}\p{Cf}\p{Emoji_Presentation}\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\u{20000}-\u{3fffd}]/u;
    return hasOtherWidth.test(python) ? ['text is measured in terminal columns'] : [];
  }
}
