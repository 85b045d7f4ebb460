// Random command lines for a program. Most are meant to be accepted; the rest have a fault or two.
import fc from 'fast-check';
import { isOption, onceIn, pick, SECRET } from './catalogue.js';
import { argumentsOf, commandsFrom, index, nth, some } from './programs.js';

const STRAYS = ['-h', '-h', '--vrebose', 'lsit', 'extra', '-y', '@gone'];

const wordDraws = fc.record({
  which: index,
  other: index,
  spelling: pick('long', 'long', 'equals', 'short', 'joined', 'cluster', 'abbreviated'),
  fault: onceIn(9, 'refused', 'refused', 'level', 'level', 'dash', 'at', 'bare', 'stray'),
  prefersSecret: fc.boolean(),
});

const levelDraws = fc.record({ words: some(wordDraws, 3), command: index, omitsCommand: onceIn(2, true) });

export const lineDraws = fc.record({
  levels: fc.tuple(levelDraws, levelDraws, levelDraws),
  omitsRequired: onceIn(15, true),
  inFile: fc.option(fc.tuple(index, index), { freq: 2 }),
});

function valuesFor(argument, { fault, other }, nextSerial) {
  const { choices, secret, allow_dash_values } = argument.options;
  // Without its value, such an option would take the next one's name, and leave that one's secret behind.
  if (fault === 'bare' && !allow_dash_values) return [];
  const start = { dash: nth(['-', '--'], other), at: '@' }[fault] ?? (allow_dash_values ? '-O' : '');
  return Array.from({ length: argument.values }, () => {
    if (fault === 'refused') return `${secret ? SECRET : ''}${nth(['bad', 'junk'], other)}${nextSerial()}`;
    if (choices) return start + nth(choices, other);
    return start + (argument.takes === 'number' ? '' : `${secret ? SECRET : ''}typed`) + nextSerial();
  });
}

/** The strings for one use of an option. `flag` leads the cluster, if there is one. */
function spell({ names, options }, values, { spelling, other }, flag) {
  const [short, long] = [names[0], names.at(-1)];
  const isShort = short.length === 2;
  const canJoin = values.length === 1;
  if (flag) return canJoin && other % 2 ? [flag + short[1] + values[0]] : [flag + short[1], ...values];
  if (spelling === 'equals' && canJoin) return [`${long}=${values[0]}`];
  if (spelling === 'joined' && canJoin && isShort) return [short + values[0]];
  // Where abbreviations are off, one is a misspelt option, after which a secret is not masked.
  if (spelling === 'abbreviated' && long.length > 2 && !options.secret) return [long.slice(0, -1), ...values];
  return [spelling === 'short' ? short : long, ...values];
}

/** The line's `argv`, its argument `files`, and in `typed` each argument that it gives, in order, with its strings. */
export function toLine(program, { levels, omitsRequired, inFile }, fileName) {
  const everyOption = commandsFrom(program.root).flatMap(argumentsOf).filter(isOption);
  const words = [];
  const typed = [];
  let isClean = true;
  let serial = 0;

  function give(argument, draw, known) {
    const flags = known.filter(({ names, values }) => values === 0 && names[0].length === 2);
    const flag = draw.spelling === 'cluster' && argument.names[0].length === 2 ? nth(flags, draw.other) : undefined;
    const values = valuesFor(argument, draw, () => ++serial);
    if (flag) typed.push({ argument: flag, values: [] });
    typed.push({ argument, values });
    words.push(...(isOption(argument) ? spell(argument, values, draw, flag?.names[0]) : values));
  }

  let command = program.root;
  let above = [];
  for (const { words: draws, command: choice, omitsCommand } of levels) {
    const own = argumentsOf(command);
    const known = [...above, ...own.filter(isOption)];
    for (const draw of draws) {
      const offered = draw.fault === 'level' ? everyOption : known;
      const secrets = draw.fault && draw.prefersSecret ? offered.filter(({ options }) => options.secret) : [];
      const argument = nth(secrets, draw.which) ?? nth(offered, draw.which);
      isClean &&= !draw.fault;
      if (draw.fault === 'stray') words.push(nth(STRAYS, draw.which));
      else if (argument) give(argument, draw, known);
    }
    const member = command.exclusive?.required && own.find(({ isExclusive }) => isExclusive);
    const needed = own.filter((each) => each.options.required || each === member || !isOption(each));
    if (omitsRequired) isClean = false;
    else for (const argument of needed) give(argument, { spelling: 'long', other: choice }, known);

    const byDefault = omitsCommand && command.commands.find(({ path }) => path.at(-1) === command.subparsers.default);
    const next = byDefault || nth(command.commands, choice);
    if (!next) break;
    if (!byDefault) words.push(next.path.at(-1));
    above = known.filter(({ options }) => options.global);
    command = next;
  }

  const line = { argv: words, files: {}, words, typed, isClean };
  if (!inFile || !program.readsFiles || words.length === 0) return line;
  const start = inFile[0] % words.length;
  const moved = words.slice(start, start + 1 + (inFile[1] % 4));
  const argv = words.toSpliced(start, moved.length, `@${fileName}`);
  return { ...line, argv, files: { [fileName]: `${moved.join('\n')}\n` } };
}
