// The hooks with which programs change how a command line is read. Each test has the same code in both languages.
import { repr } from 'argparse-typed/text';
import { expect, test } from 'vitest';
import { enter } from '../spec/support/tools.js';
import { twin } from './oracle/twin.js';

const LINES = [
  '',
  '-v -j4 a',
  '-vj 4 a b',
  '-vvj=4',
  '--jo=4 --verb',
  '--j 1',
  '--pair -v -j',
  '--pair=1',
  '-vx',
  '-v=1',
  '--jobs',
  '-5 -- -v',
  '--tags a b -v c',
  '--nope',
];

const PYTHON_PARSER = `
parser = P()
parser.add_argument('-v', '--verbose', action='count')
parser.add_argument('-j', '--jobs', type=int)
parser.add_argument('--json', action='store_true')
parser.add_argument('--pair', nargs=2)
parser.add_argument('--tags', nargs='+')
parser.add_argument('files', nargs='*')
for line in ${JSON.stringify(LINES)}: parse(parser, line)`;

/** Runs the lines through the subclass that `extend` makes, and through its Python twin `P`. */
const subclassed = (python, extend) =>
  twin((argparse, tools) => {
    const parser = new (extend(argparse, tools))();
    parser.add_argument('-v', '--verbose', { action: 'count' });
    parser.add_argument('-j', '--jobs', { type: 'int' });
    parser.add_argument('--json', { action: 'store_true' });
    parser.add_argument('--pair', { nargs: 2 });
    parser.add_argument('--tags', { nargs: '+' });
    parser.add_argument('files', { nargs: '*' });
    for (const line of LINES) tools.parse(parser, line);
  }, python + PYTHON_PARSER);

test('each hook is asked what CPython asks, and its own answers are the same', () => {
  const python = `
def shown(tuples): return tuples and [[t[0] and t[0].dest, *t[1:]] for t in tuples]
class P(argparse.ArgumentParser):
    def _parse_optional(self, text):
        found = super()._parse_optional(text)
        print('optional', text, shown(found))
        return found
    def _get_option_tuples(self, text):
        found = super()._get_option_tuples(text)
        print('tuples', text, shown(found))
        return found
    def _match_argument(self, action, pattern):
        count = super()._match_argument(action, pattern)
        print('match', action.dest, repr(pattern), count)
        return count
    def _get_values(self, action, texts):
        values = super()._get_values(action, texts)
        print('values', action.dest, texts, repr(values))
        return values`;
  const transcript = subclassed(python, ({ ArgumentParser }, { print }) => {
    const shown = (tuples) => repr(tuples?.map(([action, ...rest]) => [action?.dest, ...rest]));
    return class extends ArgumentParser {
      _parse_optional(text) {
        const found = super._parse_optional(text);
        print('optional', text, shown(found));
        return found;
      }
      _get_option_tuples(text) {
        const found = super._get_option_tuples(text);
        print('tuples', text, shown(found));
        return found;
      }
      _match_argument(action, pattern) {
        const count = super._match_argument(action, pattern);
        print('match', action.dest, repr(pattern), count);
        return count;
      }
      _get_values(action, texts) {
        const values = super._get_values(action, texts);
        print('values', action.dest, repr(texts), repr(values));
        return values;
      }
    };
  });
  expect(transcript).toContain("tuples -j4 [['jobs', '-j', '', '4']]");
  expect(transcript).toContain("match tags 'AAOA' 2");
});

test('_parse_optional decides what is an option', () => {
  const python = `
class P(argparse.ArgumentParser):
    def _parse_optional(self, text):
        if text == 'a': return [(self._option_string_actions['--jobs'], '--jobs', '=', '7')]
        return super()._parse_optional(text) if text.startswith('--') else None`;
  const transcript = subclassed(python, ({ ArgumentParser }) => {
    return class extends ArgumentParser {
      _parse_optional(text) {
        if (text === 'a') return [[this._option_string_actions['--jobs'], '--jobs', '=', '7']];
        return text.startsWith('--') ? super._parse_optional(text) : null;
      }
    };
  });
  expect(transcript).toContain("jobs=7, json=False, pair=None, tags=None, files=['-v', '-j4']");
});

test('_get_option_tuples decides what is abbreviated', () => {
  const python = `
class P(argparse.ArgumentParser):
    def _get_option_tuples(self, text): return super()._get_option_tuples(text)[:1] if text.startswith('--') else []`;
  const transcript = subclassed(python, ({ ArgumentParser }) => {
    return class extends ArgumentParser {
      _get_option_tuples(text) {
        return text.startsWith('--') ? super._get_option_tuples(text).slice(0, 1) : [];
      }
    };
  });
  expect(transcript).toContain('unrecognized arguments: -j4');
});

test('_match_argument decides how many values an option takes', () => {
  const python = `
class P(argparse.ArgumentParser):
    def _match_argument(self, action, pattern):
        return len(pattern) if action.dest == 'tags' else super()._match_argument(action, pattern)`;
  const transcript = subclassed(python, ({ ArgumentParser }) => {
    return class extends ArgumentParser {
      _match_argument(action, pattern) {
        return action.dest === 'tags' ? pattern.length : super._match_argument(action, pattern);
      }
    };
  });
  expect(transcript).toContain("tags=['a', 'b', '-v', 'c']");
});

test('_get_values decides what an action gets, and _get_positional_actions which are served', () => {
  const python = `
class P(argparse.ArgumentParser):
    def _get_values(self, action, texts): return argparse.SUPPRESS if action.dest == 'verbose' else '+'.join(texts)
    def _get_positional_actions(self): return []`;
  const transcript = subclassed(python, ({ ArgumentParser, SUPPRESS }) => {
    return class extends ArgumentParser {
      _get_values(action, texts) {
        return action.dest === 'verbose' ? SUPPRESS : texts.join('+');
      }
      _get_positional_actions() {
        return [];
      }
    };
  });
  expect(transcript).toContain("pair='-v+-j'");
  expect(transcript).toContain('unrecognized arguments: a b');
});

test('a hook works when it is set on an instance, and _warning and _negative_number_matcher do', () => {
  const python = `
import re
parser = argparse.ArgumentParser()
parser._negative_number_matcher = re.compile(r'-inf|-\\d')
parser._warning = lambda message: print('note:', message)
parser._get_option_tuples = lambda text: []
parser.add_argument('--low', deprecated=True)
for line in ['--low -inf', '--low -x-inf', '--lo 1']: parse(parser, line)`;
  const transcript = twin(({ ArgumentParser }, { parse, print }) => {
    const parser = new ArgumentParser();
    parser._negative_number_matcher = /-inf|-\d/g;
    parser._warning = (message) => print('note:', message);
    parser._get_option_tuples = () => [];
    parser.add_argument('--low', { deprecated: true });
    for (const line of ['--low -inf', '--low -x-inf', '--lo 1']) parse(parser, line);
  }, python);
  expect(transcript).toContain("note: option '--low' is deprecated\nNamespace(low='-inf')");
});

test('_read_args_from_files sees the command line and each file', () => {
  const files = { outer: 'a\n#b\n@inner\n', inner: '#c\nd\n' };
  const python = `
for name, text in ${JSON.stringify(files)}.items(): open(name, 'w').write(text); 
class P(argparse.ArgumentParser):
    def _read_args_from_files(self, texts):
        print(texts)
        return super()._read_args_from_files([text for text in texts if not text.startswith('#')])
parser = P(fromfile_prefix_chars='@')
parser.add_argument('words', nargs='*')
for line in ['x #y', '@outer z']: parse(parser, line)`;
  enter(files);
  const transcript = twin(({ ArgumentParser }, { parse, print }) => {
    class P extends ArgumentParser {
      _read_args_from_files(texts) {
        print(repr(texts));
        return super._read_args_from_files(texts.filter((text) => !text.startsWith('#')));
      }
    }
    const parser = new P({ fromfile_prefix_chars: '@' });
    parser.add_argument('words', { nargs: '*' });
    for (const line of ['x #y', '@outer z']) parse(parser, line);
  }, python);
  expect(transcript).toContain("Namespace(words=['a', 'd', 'z'])");
});

test('what may be read may be changed', () => {
  const python = `
parser = argparse.ArgumentParser()
level, hidden = parser.add_argument('--level'), parser.add_argument('--hidden', help='gone')
parser._optionals._remove_action(level)
del parser._option_string_actions['--level']
parser._option_string_actions['--degree'] = parser.add_argument('--level', type=int)
parser._optionals._group_actions = [a for a in parser._optionals._group_actions if a is not hidden]
parser._optionals = parser.add_argument_group('more')
parser.add_argument('--late')
parser._actions = [a for a in parser._actions if a is not hidden]
parser.set_defaults(a=1)
parser._defaults['b'] = parser._defaults['a'] + 1
print([a.dest for a in parser._get_optional_actions()])
for line in ['--lev 1', '--deg 2', '--hidden x', '-h']: parse(parser, line)`;
  const transcript = twin(({ ArgumentParser }, { parse, print }) => {
    const parser = new ArgumentParser();
    const [level, hidden] = [parser.add_argument('--level'), parser.add_argument('--hidden', { help: 'gone' })];
    parser._optionals._remove_action(level);
    delete parser._option_string_actions['--level'];
    parser._option_string_actions['--degree'] = parser.add_argument('--level', { type: 'int' });
    parser._optionals._group_actions = parser._optionals._group_actions.filter((action) => action !== hidden);
    parser._optionals = parser.add_argument_group('more');
    parser.add_argument('--late');
    parser._actions = parser._actions.filter((action) => action !== hidden);
    parser.set_defaults(new Map([['a', 1]]));
    parser._defaults.b = parser._defaults.a + 1;
    print(repr(parser._get_optional_actions().map((action) => action.dest)));
    for (const line of ['--lev 1', '--deg 2', '--hidden x', '-h']) parse(parser, line);
  }, python);
  expect(transcript).toContain('Namespace(level=2, late=None, a=1, b=2)');
});

test('groups can be made and extended directly', () => {
  const python = `
class G(argparse._ArgumentGroup):
    def _remove_action(self, action):
        print('removing', action.dest)
        super()._remove_action(action)
parser = argparse.ArgumentParser(conflict_handler='resolve')
group = G(parser, 'net', 'the network', argument_default='x')
parser._action_groups.append(group)
parser.add_argument_group(group)
group.add_argument('--host'); group.add_argument('--port')
parser.add_argument('--port', type=int)
print(isinstance(parser, argparse._ActionsContainer) and isinstance(group, argparse._ActionsContainer))
for line in ['', '-h']: parse(parser, line)`;
  const transcript = twin(({ ArgumentParser, _ActionsContainer, _ArgumentGroup }, { parse, print }) => {
    class G extends _ArgumentGroup {
      _remove_action(action) {
        print('removing', action.dest);
        super._remove_action(action);
      }
    }
    const parser = new ArgumentParser({ conflict_handler: 'resolve' });
    const group = new G(parser, 'net', 'the network', { argument_default: 'x' });
    parser._action_groups.push(group);
    parser.add_argument_group(group);
    group.add_argument('--host');
    group.add_argument('--port');
    parser.add_argument('--port', { type: 'int' });
    print(repr(parser instanceof _ActionsContainer && group instanceof _ActionsContainer));
    for (const line of ['', '-h']) parse(parser, line);
  }, python);
  expect(transcript).toContain("removing port\nTrue\n$\nNamespace(host='x', port=None)");
});

test("the subcommands' own hooks", () => {
  const python = `
class Marked(argparse.ArgumentParser):
    def __init__(self, **options):
        super().__init__(**options)
        self.set_defaults(marked=True)
class Greedy(argparse._SubParsersAction):
    def __call__(self, parser, namespace, values, option_string=None):
        super().__call__(parser, namespace, values, option_string)
        namespace.rest = vars(namespace).pop(argparse._UNRECOGNIZED_ARGS_ATTR, [])
parser = argparse.ArgumentParser()
commands = parser.add_subparsers(dest='command', action=Greedy)
commands._parser_class = Marked
for name in ['zip', 'old', 'add']: commands.add_parser(name, help=name.upper())
commands._get_subactions().sort(key=lambda row: row.dest)
commands._choices_actions = [row for row in commands._choices_actions if row.dest != 'old']
commands._choices_actions.append(commands._ChoicesPseudoAction('plugin', ['p'], 'from elsewhere'))
commands.choices = ['add', 'zip', 'plugin']
print(list(commands._name_parser_map))
for line in ['add --x y', 'old', 'plugin', '-h']: parse(parser, line)`;
  const transcript = twin(({ ArgumentParser, _SubParsersAction, _UNRECOGNIZED_ARGS_ATTR }, { parse, print }) => {
    class Marked extends ArgumentParser {
      constructor(options) {
        super(options);
        this.set_defaults({ marked: true });
      }
    }
    class Greedy extends _SubParsersAction {
      call(parser, namespace, values, name) {
        super.call(parser, namespace, values, name);
        const rest = namespace[_UNRECOGNIZED_ARGS_ATTR] ?? [];
        delete namespace[_UNRECOGNIZED_ARGS_ATTR];
        namespace.rest = rest;
      }
    }
    const parser = new ArgumentParser();
    const commands = parser.add_subparsers({ dest: 'command', action: Greedy });
    commands._parser_class = Marked;
    for (const name of ['zip', 'old', 'add']) commands.add_parser(name, { help: name.toUpperCase() });
    commands._get_subactions().sort((a, b) => (a.dest < b.dest ? -1 : 1));
    commands._choices_actions = commands._choices_actions.filter((row) => row.dest !== 'old');
    commands._choices_actions.push(new commands._ChoicesPseudoAction('plugin', ['p'], 'from elsewhere'));
    commands.choices = ['add', 'zip', 'plugin'];
    print(repr([...commands._name_parser_map]));
    for (const line of ['add --x y', 'old', 'plugin', '-h']) parse(parser, line);
  }, python);
  expect(transcript).toContain("Namespace(command='add', marked=True, rest=['--x', 'y'])");
});

test("a formatter's patterns and its walk over subcommands", () => {
  const text = 'Two  spaces\tand a tab,\nthen   more words than will fit on one line of this narrow page.';
  const python = `
import re
class F(argparse.HelpFormatter):
    def __init__(self, prog):
        super().__init__(prog, width=40)
        self._whitespace_matcher = re.compile(r'\\n+')
        self._long_break_matcher = re.compile(r'\\n{4,}')
    def _iter_indented_subactions(self, action):
        yield from reversed(list(super()._iter_indented_subactions(action)))
parser = argparse.ArgumentParser(formatter_class=F, description=${JSON.stringify(text)})
commands = parser.add_subparsers(help=${JSON.stringify(text)})
for name in 'ab': commands.add_parser(name, help=name.upper())
parse(parser, '-h')`;
  const transcript = twin(({ ArgumentParser, HelpFormatter }, { parse }) => {
    class F extends HelpFormatter {
      _whitespace_matcher = /\n+/;
      _long_break_matcher = /\n{4,}/;
      constructor(options) {
        super({ ...options, width: 40 });
      }
      *_iter_indented_subactions(action) {
        yield* [...super._iter_indented_subactions(action)].reverse();
      }
    }
    const parser = new ArgumentParser({ formatter_class: F, description: text });
    const commands = parser.add_subparsers({ help: text });
    for (const name of 'ab') commands.add_parser(name, { help: name.toUpperCase() });
    parse(parser, '-h');
  }, python);
  expect(transcript).toMatch(/Two {2}spaces +and.*\n\n\npositional.*b +B\n +a +A/s);
});

test('a container of choices is asked', () => {
  const python = `
class Unit:
    def __contains__(self, value): return 0 <= value <= 1
    def __iter__(self): yield '0..1'
parser = argparse.ArgumentParser()
for name in ['-a', '-b']: parser.add_argument(name, type=float, choices=Unit())
for line in ['-a 0.5 -b 0.25', '-a 2', '-b 2']: parse(parser, line)`;
  const transcript = twin(({ ArgumentParser }, { parse }) => {
    const parser = new ArgumentParser();
    for (const [name, method] of [
      ['-a', 'has'],
      ['-b', 'includes'],
    ]) {
      const choices = { [method]: (value) => value >= 0 && value <= 1, [Symbol.iterator]: () => ['0..1'].values() };
      parser.add_argument(name, { type: 'float', choices });
    }
    for (const line of ['-a 0.5 -b 0.25', '-a 2', '-b 2']) parse(parser, line);
  }, python);
  expect(transcript).toContain('Namespace(a=0.5, b=0.25)');
});
