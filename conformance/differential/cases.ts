// Random parsers, as lists of calls, each with command lines that have a fair chance of meaning something to it.
import fc from 'fast-check';

const SUPPRESS = '==SUPPRESS==';
const pick = (...values) => fc.constantFrom(...values);
/** Present once in `times`. */
const rarely = (times, arbitrary) =>
  fc.oneof({ weight: times - 1, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary });
const options = (shape) =>
  fc.record(shape).map((made) => Object.fromEntries(Object.entries(made).filter(([, value]) => value !== undefined)));

const WORDS = [
  ...'the of a value file. (see below) well-known re-try x-y-z a--b --- --flag naïve Ünïcödé-wört e.g. 1-2 100%% %(prog)s'.split(
    ' ',
  ),
  ...[
    'supercalifragilisticexpialidocious-and-then-some',
    'path/to/some/deeply/nested/file.txt',
    '`code`',
    '``two words``',
    '\n',
    '\n\n\n',
    '\t',
    '  ',
    '\u00a0',
  ],
];
const text = (...more) =>
  fc.array(pick(...WORDS, ...more), { minLength: 1, maxLength: 14 }).map((words) => `${words.join(' ')}.`);
const help = rarely(
  2,
  fc.oneof(
    { weight: 20, arbitrary: text('%(default)s', '%(default)r', '%(choices)s', '%(type)s', '%(nargs)s', '%(const)5s') },
    { weight: 1, arbitrary: pick(SUPPRESS, SUPPRESS, SUPPRESS, '', ' ', '%(default).1f', '5%') },
  ),
);

const SHORT = ['-a', '-b', '-c', '-v', '-x', '-1', '-é'];
const LONG = [
  '--foo',
  '--foobar',
  '--foo-bar',
  '--bar',
  '--baz',
  '--no-bar',
  '--level',
  '-level',
  '-ab',
  '-foo',
  '--a-very-long-option-name',
];
const flags = fc.oneof(
  fc.tuple(pick(...SHORT)),
  fc.tuple(pick(...LONG)),
  fc.tuple(pick(...SHORT), pick(...LONG)),
  fc.tuple(pick(...LONG), pick(...SHORT), pick(...LONG)).map((names) => [...new Set(names)]),
);

const BY_TYPE = [
  [undefined, ['a', 'b', '12']],
  ['str', ['a', 'bar', "it's"]],
  ['int', [0, 3, 12]],
  ['float', [0.5, 3, 1e-7]],
];

const valueOptions = (isOption) =>
  pick(...BY_TYPE).chain(([type, values]) =>
    options({
      type: fc.constant(type),
      action: rarely(3, pick('store', 'append', 'extend')),
      nargs: fc.oneof(
        { weight: 2, arbitrary: fc.constant(undefined) },
        { weight: 3, arbitrary: pick('?', '?', '*', '*', '+', '+', 1, 2, 3, '...', 'A...', SUPPRESS) },
      ),
      choices: rarely(5, fc.constant(values)),
      const: rarely(2, pick(...values, '12', SUPPRESS)),
      default: rarely(3, pick(...values, '3', '12', 'junk', null, SUPPRESS, [values[0]], [])),
      metavar: rarely(5, pick('X', 'FILE', '[x]', '(y)', '<a|b>', 'K=V', 'A B', '', ['LO', 'HI'])),
      required: isOption ? rarely(10, fc.boolean()) : fc.constant(undefined),
      dest: isOption ? rarely(10, pick('shared', 'foo')) : fc.constant(undefined),
      deprecated: rarely(12, fc.constant(true)),
      help,
    }).map(({ const: constant, ...rest }) => {
      const metavar = Array.isArray(rest.metavar) && !['*', '+', 2].includes(rest.nargs) ? { metavar: 'M' } : {};
      // These would mostly make CPython crash, which says little.
      if (rest.action === 'extend' && type && [undefined, '?'].includes(rest.nargs)) rest.action = 'append';
      if (rest.action && rest.action !== 'store' && rest.default && !Array.isArray(rest.default))
        rest.default = SUPPRESS;
      return { ...rest, ...metavar, ...(rest.nargs === '?' && constant !== undefined && { const: constant }) };
    }),
  );

const flagOptions = fc
  .tuple(
    pick(
      { action: 'store_true' },
      { action: 'store_true' },
      { action: 'store_false' },
      { action: 'count' },
      { action: 'count', default: 2 },
      { action: 'store_const', const: 'c' },
      { action: 'append_const', const: 7 },
      { action: { class: 'BooleanOptionalAction' } },
      { action: 'version', version: '%(prog)s 1.0' },
    ),
    options({ help, deprecated: rarely(12, fc.constant(true)), dest: rarely(12, fc.constant('shared')) }),
  )
  .map(([action, rest]) => ({ ...action, ...rest }));

const argument = fc.oneof(
  fc.record({ args: flags, kwargs: valueOptions(true), home: fc.nat(7) }),
  fc.record({ args: flags, kwargs: flagOptions, home: fc.nat(7) }),
  fc.record({
    args: fc.tuple(pick('src', 'dst', 'rest', 'in-file', 'foo')),
    kwargs: valueOptions(false),
    home: fc.nat(12),
  }),
);

const FORMATTERS = ['RawDescriptionHelpFormatter', 'RawTextHelpFormatter', 'ArgumentDefaultsHelpFormatter'];

const body = fc.record({
  kwargs: options({
    description: rarely(3, text()),
    epilog: rarely(5, text()),
    usage: rarely(12, pick('%(prog)s [options]', 'custom\n  %(prog)s 100%%', SUPPRESS)),
    formatter_class: rarely(3, pick(...FORMATTERS.map((name) => ({ class: name })), { combine: FORMATTERS.slice(1) })),
    argument_default: rarely(12, pick(SUPPRESS, '3')),
    conflict_handler: rarely(4, fc.constant('resolve')),
    add_help: rarely(6, fc.constant(false)),
    allow_abbrev: rarely(6, fc.constant(false)),
    exit_on_error: rarely(6, fc.constant(false)),
    suggest_on_error: rarely(3, fc.constant(true)),
  }),
  groups: fc.array(
    fc.record({
      exclusive: fc.boolean(),
      required: pick(false, false, true),
      nested: fc.boolean(),
      title: pick('extra', 'more', null),
      description: rarely(2, text()),
    }),
    { maxLength: 3 },
  ),
  arguments: fc.array(argument, { maxLength: 7, size: 'max' }),
  defaults: rarely(6, pick({ extra: 'x' }, { foo: '12' }, { shared: ['z'] })),
});

const subcommands = fc.record({
  kwargs: options({
    dest: rarely(2, fc.constant('command')),
    required: rarely(2, fc.boolean()),
    title: rarely(4, fc.constant('commands')),
    metavar: rarely(4, fc.constant('CMD')),
    help: rarely(3, text()),
  }),
  commands: fc.array(
    fc.record({
      body,
      listing: options({ help: rarely(2, text()), deprecated: rarely(8, fc.constant(true)) }),
      aliased: fc.boolean(),
    }),
    { minLength: 1, maxLength: 2 },
  ),
});

const VALUES = [
  'a',
  'a',
  'b',
  '12',
  '12',
  '3',
  '3',
  '0',
  '0.5',
  'bar',
  'baz',
  '-1',
  '-.5',
  '-1x',
  '-',
  '--',
  '--',
  '',
  ' 3 ',
  '1_2',
  '１２',
  'inf',
  '-x y',
  "it's",
  '%s',
  '-z',
  '--zap',
  '-h',
  '--=',
  '---',
];
const word = fc.record({
  shape: fc.nat(19),
  which: fc.nat(30),
  other: fc.nat(30),
  value: fc.oneof(pick('3', '12'), pick(...VALUES)),
});
const CALLS = [
  'parse_args',
  'parse_args',
  'parse_known_args',
  'parse_known_args',
  'parse_intermixed_args',
  'parse_known_intermixed_args',
];
const line = fc.record({ call: pick(...CALLS), words: fc.array(word, { maxLength: 7 }) });

function spell({ shape, which, other, value }, names, commands) {
  const name = names[which % names.length] ?? '--foo';
  const letters = (names[other % names.length] ?? '-a').slice(1);
  const forms = [
    [name],
    [name],
    [name],
    [name, value],
    [name, value],
    [`${name}=${value}`],
    [name + value],
    [name.slice(0, -1)],
    [name + letters],
    [name + letters + value],
  ];
  return forms[shape] ?? [shape < 13 && commands.length > 0 ? commands[which % commands.length] : value];
}

function toCase({ prog, prefix, main, parent, sub, lines, columns, color }) {
  const steps = [];
  const names = [];
  const commands = [];
  const step = (on, call, args, kwargs) => steps.push({ on, call, args, kwargs }) - 1;
  const prefixed = (name, index) =>
    index % 2 === 0
      ? name.replace(/^-+/, (dashes) => prefix.at(-1).repeat(dashes.length))
      : name.replace(/^-+/, (dashes) => prefix[0].repeat(dashes.length));
  const settings = ({ kwargs }) => (prefix === '-' ? kwargs : { ...kwargs, prefix_chars: prefix });

  function fill(parser, { kwargs: own, groups, arguments: all, defaults }, taken = new Set()) {
    let section = parser;
    const homes = groups.map(({ exclusive, required, nested, title, description }) => {
      if (exclusive) return step(nested ? section : parser, 'add_mutually_exclusive_group', [], { required });
      section = step(parser, 'add_argument_group', [title, description ?? null], {});
      return section;
    });
    for (const { args, kwargs, home } of all) {
      const spelt = args.map(prefixed);
      // Most clashes are steered around, or few parsers would get built.
      if (!own.conflict_handler && home !== 7 && spelt.some((name) => taken.has(name))) continue;
      const mustBeGiven =
        kwargs.required || (spelt[0] === args[0] && args[0][0] !== '-' && !['?', '*'].includes(kwargs.nargs));
      step(groups[home]?.exclusive && mustBeGiven ? parser : (homes[home] ?? parser), 'add_argument', spelt, kwargs);
      if (args[0][0] !== '-') continue;
      names.push(...spelt);
      for (const name of spelt) taken.add(name);
    }
    if (defaults) step(parser, 'set_defaults', [], defaults);
    return taken;
  }

  const base = parent && step(null, 'ArgumentParser', [], { ...settings(parent), prog: 'base', add_help: false });
  const inherited = parent && fill(base, parent);
  const root = step(null, 'ArgumentParser', [], {
    ...settings(main),
    prog,
    ...(parent && { parents: [{ ref: base }] }),
  });
  fill(root, main, inherited);
  if (sub) {
    const action = step(root, 'add_subparsers', [], sub.kwargs);
    sub.commands.forEach(({ body: own, listing, aliased }, index) => {
      const [name, alias] = [
        ['build', 'b'],
        ['remove', 'rm'],
      ][index];
      commands.push(name, name, alias, `${name}d`);
      fill(
        step(action, 'add_parser', [name], { ...settings(own), ...listing, ...(aliased && { aliases: [alias] }) }),
        own,
      );
    });
  }
  const checks = [
    { on: root, call: 'format_help' },
    ...(sub ? [{ on: root, call: 'parse_args', argv: ['build', '-h'] }] : []),
    ...lines.map(({ call, words }) => ({
      on: root,
      call: sub ? call.replace('_intermixed', '') : call,
      argv: words.flatMap((one) => spell(one, names, commands)),
    })),
  ];
  return { steps, checks, columns, color };
}

export const LINES_PER_CASE = 10;

export const cases = fc
  .record({
    prog: pick('tool', 'tool', 'a-program-with-a-rather-long-name', ''),
    prefix: pick('-', '-', '-', '-', '-+', '/'),
    main: body,
    parent: rarely(6, body),
    sub: rarely(4, subcommands),
    lines: fc.array(line, { minLength: LINES_PER_CASE, maxLength: LINES_PER_CASE }),
    columns: fc.integer({ min: 10, max: 120 }),
    color: pick(false, false, true),
  })
  .map(toCase);
