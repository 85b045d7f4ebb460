// Random programs, as plain data: three levels of commands, and what their sources hold.
import fc from 'fast-check';
import {
  ARGUMENT_OPTIONS,
  ARGUMENTS,
  COMMAND_OPTIONS,
  HOOKS,
  isOption,
  OPTION_OPTIONS,
  onceIn,
  PARSE_METHODS,
  PARSER_OPTIONS,
  PROGRAM_OPTIONS,
  pick,
  SECRET,
} from './catalogue.js';

/** By depth. `list` is at both. */
const COMMAND_NAMES = [
  ['remote', 'list'],
  ['list', 'push'],
];

const defined = (object) => Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined));
const options = (shape) => fc.record(shape).map(defined);
export const some = (arbitrary, maxLength) => fc.array(arbitrary, { maxLength, size: 'max' });
export const nth = (list, index) => list[index % list.length];
export const index = fc.noBias(fc.nat(59));

const argumentDraws = fc.record({
  entry: fc.noBias(pick(...ARGUMENTS)),
  general: options(ARGUMENT_OPTIONS),
  ofOption: options(OPTION_OPTIONS),
  hasDefault: onceIn(3, true),
  env: onceIn(8, 'own', 'none'),
  isExclusive: onceIn(5, true),
  relation: onceIn(8, 'requires', 'conflicts', 'conflicts', 'requiresAny'),
  isInAnyOf: onceIn(40, true),
  related: index,
});

const commandDraws = (depth) =>
  fc.record({
    options: options(PARSER_OPTIONS),
    listing: options(COMMAND_OPTIONS),
    inherits: onceIn(2, true),
    arguments: some(argumentDraws, 6),
    needsExclusive: onceIn(10, true),
    needsCommand: onceIn(3, true),
    defaultCommand: pick(undefined, undefined, 0, 1),
    commands:
      depth < COMMAND_NAMES.length
        ? fc.array(commandDraws(depth + 1), { minLength: 1 - depth, maxLength: 2 })
        : fc.constant([]),
  });

/** A value that no other place has, as far as the argument allows. `serial` is the place's own number. */
export function valueAt(place, serial, { takes, values, options }) {
  const text = `${options.secret ? SECRET : ''}${place}${serial}`;
  if (options.choices) return nth(options.choices, serial);
  if (takes === 'flag') return serial % 3 > 0;
  if (takes === 'count' || takes === 'number') return 100 * serial;
  return takes === 'list' ? Array.from({ length: values }, (_, item) => `${text}_${item}`) : text;
}

export const variableOf = ({ dest, options }) => options.env || `T_${dest.toUpperCase()}`;

/** What a variable or key can hold for the argument. */
export function heldFor(place, serial, argument) {
  if (argument.options.action !== 'store_const') return valueAt(place, serial, argument);
  return argument.options.env && place === 'env' ? true : argument.options.const;
}

function toArgument({ entry, general, ofOption, hasDefault, env, isExclusive, isInAnyOf }, serial) {
  const made = { ...entry.options, ...general, help: 'some help' };
  if (isOption(entry)) Object.assign(made, ofOption, { dest: entry.dest });
  if (env) made.env = env === 'own' && `OWN_${entry.names.at(-1).replace(/^-+/, '').toUpperCase()}`;
  if (hasDefault && entry.takes === 'count') made.default = 0;
  if (hasDefault && ['text', 'number'].includes(entry.takes)) made.default = valueAt('default', serial, entry);
  return {
    ...entry,
    options: made,
    isInAnyOf: isInAnyOf && !isExclusive,
    isExclusive: Boolean(isExclusive && isOption(entry) && !made.required),
  };
}

/** `beside` are the parser's arguments from `parents`, and `above` those of the levels above. */
function toArguments(draws, nextSerial, beside = [], above = []) {
  const taken = new Set(beside.map(({ names }) => names[0]));
  const kept = draws.filter(({ entry }) => !taken.has(entry.names[0]) && taken.add(entry.names[0]));
  const made = kept.map((draw) => toArgument(draw, nextSerial()));
  kept.forEach(({ entry, relation, related }, position) => {
    const others = [...made, ...beside, ...above].filter(({ dest }) => dest !== entry.dest);
    const nameOf = (at) => (at % 2 ? nth(others, at).dest : nth(others, at).names.at(-1));
    if (!relation || others.length === 0) return;
    if (relation === 'requiresAny') made[position].options.requires = [[nameOf(related), nameOf(related + 1)]];
    else made[position].options[relation] = [nameOf(related)];
  });
  return made;
}

/** Its own arguments, after those from `parents`. */
export const argumentsOf = (command) => [...command.inherited, ...command.arguments];

function toCommand(draw, path, shared, above, nextSerial) {
  const inherited = draw.inherits ? shared : [];
  // Beside subcommands, a list would take their names, and few lines would be accepted.
  const fitting = draw.arguments.filter(({ entry }) => draw.commands.length === 0 || entry.options.nargs !== '*');
  const own = toArguments(fitting, nextSerial, inherited, above);
  const names = COMMAND_NAMES[path.length];
  const commands = draw.commands.map((below, position) =>
    toCommand(below, [...path, names[position]], shared, [...above, ...inherited, ...own], nextSerial),
  );
  return {
    path,
    options: draw.options,
    listing: draw.listing,
    inherited,
    arguments: own,
    exclusive: own.some(({ isExclusive }) => isExclusive) ? { required: Boolean(draw.needsExclusive) } : undefined,
    subparsers: defined({
      dest: `command${path.length}`,
      required: draw.needsCommand,
      default: commands[draw.defaultCommand]?.path.at(-1),
    }),
    commands,
  };
}

/** The command and all below it. */
export const commandsFrom = (command) => [command, ...command.commands.flatMap(commandsFrom)];

/** Each place is a variable, or a key in a section, with the `source` and `location` that `source_of` gives for it. */
function toPlaces(draws, root, file, nextSerial) {
  const places = new Map();
  for (const { source, section, which, isBad } of draws) {
    const command = nth(commandsFrom(root), section);
    const argument = nth(commandsFrom(command).flatMap(argumentsOf), which);
    if (!argument) continue;
    const name = source === 'env' ? variableOf(argument) : [...command.path, argument.dest].join('.');
    const location = source === 'env' ? `environment variable ${name}` : `key ${name} in ${file}`;
    const serial = nextSerial();
    const value =
      isBad || (argument.options.secret && serial % 4 === 0)
        ? `${argument.options.secret ? SECRET : ''}bad${serial}`
        : heldFor(source, serial, argument);
    places.set(location, { source, location, name, dest: argument.dest, value });
  }
  return [...places.values()];
}

const placeDraws = fc.record({
  source: pick('env', 'config_file', 'config_file'),
  section: fc.oneof(fc.constant(0), index),
  which: index,
  isBad: onceIn(25, true),
});

function toProgram({ root: draw, shared: sharedDraws, places, ...rest }) {
  let serial = 0;
  const nextSerial = () => ++serial;
  const ungrouped = sharedDraws.filter(({ entry }) => isOption(entry)).map((one) => ({ ...one, isExclusive: false }));
  const shared = toArguments(ungrouped, nextSerial);
  const root = toCommand(draw, [], shared, [], nextSerial);
  return { ...rest, shared, root, places: toPlaces(places, root, rest.configFile, nextSerial) };
}

export const programs = fc
  .record({
    options: options(PROGRAM_OPTIONS),
    readsFiles: onceIn(2, true),
    sources: pick(['env', 'config_file'], ['env', 'config_file'], ['config_file', 'env'], ['env'], []),
    configFile: pick('t.json', 't.ini'),
    overrides: fc.oneof(fc.constant([]), fc.subarray(PARSE_METHODS), fc.subarray([...PARSE_METHODS, ...HOOKS])),
    forgives: onceIn(8, true),
    shared: some(argumentDraws, 3),
    root: commandDraws(0),
    places: some(placeDraws, 8),
  })
  .map(toProgram);
