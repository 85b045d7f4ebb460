// INI files, beside CPython's configparser.
import { writeFileSync } from 'node:fs';
import { ArgumentParser } from 'argparse-typed';
import { config_file } from 'argparse-typed/sources';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { enter } from '../spec/support/tools.js';
import { evaluate } from './oracle/cpython.js';

const READ = `
import configparser, io
def read(text):
    parser = configparser.ConfigParser(allow_unnamed_section=True)
    parser.read_file(io.StringIO(text, newline=None))
    return dict(parser['s']) if 's' in parser else {}
`;

// A converter is given the whole section as JSON.
const parser = ArgumentParser.from_schema({
  sources: [config_file({ path: 'a.ini', allow_unknown: true })],
  arguments: { '--s': { type: JSON.parse, default: {} } },
});

/** `null` for a file that is refused. */
function ours(text) {
  writeFileSync('a.ini', text);
  const result = parser.try_parse_args([]);
  return result.ok ? result.args.s : null;
}

function compare(texts) {
  enter();
  const answers = evaluate('read(x)', texts, READ);
  texts.forEach((text, index) => {
    expect(ours(text), JSON.stringify(text)).toEqual(answers[index]);
  });
  return answers;
}

const chain = (length) => Array.from({ length }, (_, at) => `k${at} = %(k${at + 1})s\n`).join('');

test('files as people write them', () => {
  const answers = compare([
    '[s]\nName = a b  \nurl: http://h:1/?a=b ; kept # too\nempty =\nquoted = "a"',
    '[s]\nlist =\n    one\n\n    # skipped\n    two = 2\n    [three]\n\n\nnext = 1',
    '  [s] trailing\n  a = 1\n  b = 2\n     more\n c = 3',
    '[DEFAULT]\nroot = /srv\nlog = %(dir)s/log\n[s]\ndir = %(ROOT)s/100%%\n[DEFAULT]\nlate = 1',
    'before = 1\n[other]\nbad = 5%\n[s]\r\na = 1\rb = \u00a0é\u2003',
    `[s]\n${chain(10)}k10 = end`,
    `[s]\n${chain(11)}k11 = end`,
    '[s]\na = %(gone)s',
    '[s]\na = 1\nA = 2',
    '[s]\n[s]',
    '[s]\nflag',
    '[s]\n= 1',
  ]);
  expect(answers.map((answer) => answer !== null)).toEqual([...Array(6).fill(true), ...Array(6).fill(false)]);
});

test('generated files', () => {
  const pick = (...choices) => fc.constantFrom(...choices);
  const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''));
  const value = pick('', 'v', 'a = b', 'x # y', '; z', '%%', '%(a)s', '%(B)s!', '[t]', 'é ', '1,2', '%(a)', ':');
  const entry = joined(pick('a', 'B', 'c d', 'e-f', 'g', 'h', 'i', '[j'), pick('=', ' = ', ':', '\t: '), value);
  const other = pick('', '', ' ', '# c', '; c', '[DEFAULT]', '[t]', '[t]u]', '[ s ]', '[]', 'word');
  const line = joined(
    pick('', '', '', ' ', '  ', '\t'),
    fc.oneof({ weight: 2, arbitrary: entry }, other),
    pick('\n', '\n', '\r\n'),
  );
  const lines = (maxLength) => fc.array(line, { maxLength }).map((texts) => texts.join(''));
  const answers = compare(fc.sample(joined(lines(2), pick('[s]\n'), lines(7)), { numRuns: 2000, seed: 1 }));
  expect(answers.filter((answer) => answer && Object.keys(answer).length > 1).length).toBeGreaterThan(200);
  expect(answers.filter((answer) => answer === null).length).toBeGreaterThan(200);
});
