import { ArgumentParser, type TypedParser } from 'argparse-typed';
import { completion_script } from 'argparse-typed/completion';
import { same } from './same.js';

const parser: TypedParser = new ArgumentParser();
parser.add_argument('--pod', {
  complete: async (prefix, { args }) => {
    same<string | string[] | undefined>()(args.namespace);
    return [prefix, { value: 'web', help: 'the front' }, { value: 'db' }];
  },
});
same<string>()(completion_script(parser, 'powershell'));

ArgumentParser.from_schema({ arguments: { pod: { complete: (_, { args }) => [{ value: String(args.namespace) }] } } });

// @ts-expect-error a candidate is text
parser.add_argument('--port', { complete: () => [80] });
// @ts-expect-error a candidate has a value
parser.add_argument('--host', { complete: () => [{ name: 'a' }] });
