import { expect, test } from 'vitest';
import { build } from './build.js';
import { holds } from './holds.js';

test('calls, a schema and its JSON answer alike', () =>
  holds({ accepted: 600, refused: 400, helped: 12, defaultCommands: 70, argumentFiles: 120 }, (program, met) => {
    const [calls, schema, json] = ['calls', 'schema', 'json'].map((way) => build(program, { way }));
    return async ({ argv, words }) => {
      const { visible } = await calls.answer(argv);
      expect((await schema.answer(argv)).visible, 'the schema').toEqual(visible);
      expect((await json.answer(argv)).visible, 'its JSON').toEqual(visible);
      const { args, status } = visible;
      met('accepted', args);
      met('refused', status === 2);
      met('helped', status === 0);
      met('defaultCommands', args?.command0 && !words.includes(args.command0));
      met('argumentFiles', args && argv !== words);
    };
  }));
