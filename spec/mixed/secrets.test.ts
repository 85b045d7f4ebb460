import { expect, test } from 'vitest';
import { build, parserAt } from './build.js';
import { SECRET } from './catalogue.js';
import { holds } from './holds.js';
import { argumentsOf, commandsFrom } from './programs.js';

test('no output, message or stack holds a secret', () =>
  holds({ errorsWithSecret: 250, masked: 40, dashOrAt: 25, clustered: 8, sourced: 4 }, (program, met) => {
    // A schema's subcommands are built late, so their secrets are the easiest to miss.
    const [calls, schema] = [build(program), build(program, { way: 'schema', waits: true })];
    return async ({ argv, words }) => {
      const answers = [await calls.answer(argv), await schema.answer(argv, 'parse_args_async')];
      const tried = calls.parser.try_parse_args(argv);
      const texts = [
        ...answers.flatMap(({ visible, error }) => [visible.stdout, visible.stderr, error?.message, error?.stack]),
        ...[tried.output, tried.error?.message, tried.error?.stack],
      ];
      for (const text of texts) expect(text ?? '').not.toContain(SECRET);
      if (tried.status !== 2) return;
      const has = (pattern) => words.some((word) => new RegExp(pattern + SECRET).test(word));
      met('errorsWithSecret', has(''));
      met('masked', tried.output.includes('***'));
      met('dashOrAt', has('^[-@]+'));
      met('clustered', has('^-[a-z]{2}'));
      met('sourced', /\*\*\*.*\(from /.test(tried.output));
    };
  }));

test("no help or usage holds a secret's default, choices or sourced value", () =>
  holds({ secretChoices: 40, secretDefaults: 20 }, (program, met) => {
    const { parser } = build(program);
    for (const command of commandsFrom(program.root)) {
      expect(parserAt(parser, command.path).format_help()).not.toContain(SECRET);
      for (const { options } of argumentsOf(command).filter((argument) => argument.options.secret)) {
        met('secretChoices', options.choices);
        met('secretDefaults', options.default && command.options.formatter_class);
      }
    }
    return () => {};
  }));
