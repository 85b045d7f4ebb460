// What dispatch writes: docs, results and its own words.
import { EventEmitter } from 'node:events';
import { createServer } from 'node:http';
import { ArgumentParser } from 'argparse-typed';
import { add_commands, CommandError, command, group, parse_and_run } from 'argparse-typed/dispatch';
import { format_man, format_markdown } from 'argparse-typed/manual';
import MarkdownIt from 'markdown-it';
import { describe, expect, test } from 'vitest';
import { echo, outcome, output } from './outcome.js';

describe('doc', () => {
  const summaryOf = async (doc) => (await output([echo({ doc })], '-h')).match(/ {4}echo +(.*)/s)[1].trim();
  const descriptionOf = async (doc) => (await output(echo({ doc }), '-h')).match(/\n\n(.*)\n\noptions:/s)[1];

  test.each([
    ['Copy the files to\nAmazon S3. Then stop.', 'Copy the files to Amazon S3.'],
    ['Copy. Then stop.\nMore.', 'Copy. Then stop.'],
    ['Copy text, e.g.\nnotes.txt and\nthe like.\nMore.', 'Copy text, e.g. notes.txt and the like.'],
    ['Copy the\n      files.\n\n      More.', 'Copy the files.'],
    ['Copy\n\nMore.', 'Copy'],
    ['Copy:\n- one', 'Copy:'],
    ['Copy\n@param a b', 'Copy'],
  ])('the summary of %j', async (doc, summary) => expect(await summaryOf(doc)).toBe(summary));

  test.each([
    ['Deploy.\n\n    ship up\n    ship up .', undefined],
    ['Examples:\n  ship up\n  ship down', undefined],
    ['/**\n * Deploy.\n *\n *     ship up\n *     ship down\n */', 'Deploy.\n\n    ship up\n    ship down'],
    ['Deploy.\n\n    It takes\n    a while.\n\n      ship up', 'Deploy.\n\nIt takes a while.\n\n  ship up'],
    [`Steps\n- ${'word '.repeat(16)}\n- two`, `Steps\n- ${'word '.repeat(15).trim()}\n  word\n- two`],
  ])('the description of %j', async (doc, expected) => expect(await descriptionOf(doc)).toBe(expected ?? doc));

  const doc = 'Deploy.\n\nSteps:\n- build\n- copy\n\n    ship up\n    ship down\n\n@param mode one of\n- fast\n- safe';
  const deploy = echo({ doc, options: { mode: 'fast' } });

  test("a parameter's list is kept", async () => {
    expect(await output(deploy, '-h')).toMatch(/one of\n +- fast\n +- safe\n +\(default: fast\)\n$/);
  });

  test('lists and examples reach manuals', () => {
    const parser = new ArgumentParser({ prog: 'ship' });
    add_commands(parser, [deploy]);
    const html = new MarkdownIt().render(format_markdown(parser));
    expect(html).toMatch(/<li>\s*(<p>)?build<.*<li>\s*(<p>)?copy<.*<li>fast<\/li>\n<li>safe</s);
    expect(html).toMatch(/<pre><code[^>]*> *ship up\n *ship down\n/);
    expect(format_man(parser)).toMatch(/^ *ship up\n *ship down$/m);
  });
});

describe('a group', () => {
  const db = group({ name: 'db', aliases: ['d'], doc: 'Tend 100% of\nthe data.\n\nWith care.' }, [echo({})]);

  test('has a summary, a description and aliases', async () => {
    expect(await output([db, { misc: group({}, { a() {}, b() {} }) }], '-h')).toMatch(
      /db \(d\) +Tend 100% of the data\.\n +misc +a, b\n/,
    );
    expect(await output({ data: db }, 'd -h')).toMatch(/^usage: prog data .*\n\nTend 100% of the data\.\n\nWith care/);
  });

  test('may be the program', async () => {
    expect(await output(db, '-h', { prog: undefined })).toMatch('usage: db [-h] {echo} ...\n\nTend');
  });

  test('is checked', async () => {
    await expect(output([group({}, [])], '')).rejects.toThrow('a group that has no key needs a name');
    expect(() => group({ help: 'x' }, [])).toThrow("group: unknown option 'help'");
    expect(() => group({ doc: 'x' })).toThrow('group takes a spec and then commands');
  });
});

describe('results', () => {
  const printed = (result) => output(() => result, '');

  test('a cycle is cut, and a repeat is not', async () => {
    const shared = { n: 1 };
    const node = { a: shared, b: [shared], map: new Map() };
    node.self = node;
    node.map.set('map', node.map).set('up', new Set([node]));
    expect(JSON.parse(await printed(node))).toEqual({
      a: shared,
      b: [shared],
      map: { map: '[Circular]', up: ['[Circular]'] },
      self: '[Circular]',
    });
  });

  test('an error keeps its message, fields and cause', async () => {
    const error = Object.assign(new RangeError('boom', { cause: new AggregateError([new Error('a')], 'all') }), {
      n: 1,
    });
    error.self = error;
    const cause = { name: 'AggregateError', message: 'all', errors: [{ name: 'Error', message: 'a' }] };
    expect(JSON.parse(await printed({ error }))).toEqual({
      error: { name: 'RangeError', message: 'boom', n: 1, self: '[Circular]', cause },
    });
    expect(await printed(error)).toBe('RangeError: boom\n');
  });

  test('a server, a timer or a function shows no internals', async () => {
    const server = createServer();
    const timer = setTimeout(() => {});
    expect(await printed([server, timer, () => {}])).toBe('');
    expect(await printed({ server, timer, port: 1 })).toBe('{"server":"[Server]","timer":"[Timeout]","port":1}\n');
    expect(await printed(Object.assign(createServer(), { toString: () => 'up' }))).toBe('up\n');
    expect(await printed(Object.assign(new EventEmitter(), { done: 2 }))).toBe('{"done":2}\n');
  });
});

test('its own words are translated', async () => {
  const catalog = {
    commands: 'Befehle',
    '%s (default)': '%s (Standard)',
    ' (default: %(default)s)': ' (Vorgabe: %(default)s)',
    '%(prog)s: error: %(message)s\n': '%(prog)s: Fehler: %(message)s\n',
    'a command is required': 'ein Befehl fehlt',
  };
  const translate = { gettext: (id) => catalog[id] ?? id };
  const options = { n: 1, text: '', jobs: { show_default: 'alle' } };
  const tree = [
    command({ name: 'go', doc: 'Los.', default: true, options }, () => Promise.reject(new CommandError('x'))),
  ];
  expect(await output(tree, '-h', { translate })).toMatch(/\nBefehle:\n.*Los\. \(Standard\)/s);
  expect(await output(tree, 'go -h', { translate })).toMatch(/\(Vorgabe: 1\).*\(Vorgabe: ''\).*\(Vorgabe: alle\)/s);
  expect((await outcome(tree, '', { translate })).stderr).toBe('prog: Fehler: x\n');
  expect(() => parse_and_run(Object.assign(new ArgumentParser({ translate }), { error: fail }), [])).toThrow(
    'ein Befehl fehlt',
  );

  function fail(message) {
    throw new Error(message);
  }
});
