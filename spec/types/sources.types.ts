import { config_file, env, with_sources } from 'argparse-typed/sources';
import { same } from './same.js';

const sources = [env({ file: '.env' }), config_file({ app: 'ship', search: ['a.ini'], format: 'ini' })];

declare function open(host: string, user: string, port: number): boolean;

const connect = with_sources(open, ['host', 'user', { port: 5432 }], sources);
same<boolean>()(connect());
connect('localhost', 'admin');
connect(undefined, 'admin', 1);
// @ts-expect-error
connect('localhost', 'admin', '1');
// @ts-expect-error
connect('localhost', 'admin', 1, 2);

// A source gives text unless the list says otherwise.
// @ts-expect-error
with_sources(open, ['host', 'user', 'port'], sources);
with_sources(open, ['host', 'user', { port: { type: 'int' } }], sources);
// @ts-expect-error
with_sources(open, ['host', { user: undefined }, { port: 1 }], sources);
// @ts-expect-error
with_sources(open, ['host', 'user', { port: { type: 'int', hlep: '' } }], sources);

// A parameter that is not listed stays required.
const partly = with_sources(open, ['host'], sources);
partly(undefined, 'admin', 1);
// @ts-expect-error
partly('localhost');

const tagged = with_sources((host: string, level = 'low', ...tags: number[]) => [host, level, tags], ['host'], sources);
tagged();
tagged('h', 'high', 1, 2);
// @ts-expect-error
tagged('h', 'high', 'one');

// The list types parameters that have no annotation.
same<[string, number]>()(
  with_sources((host, port): [string, number] => [host, port], ['host', { port: 1 }], sources)(),
);

class Client {
  scheme = 'db';
  url(host: string, port?: number): string {
    return `${this.scheme}://${host}:${port}`;
  }
  connect = with_sources(this.url, ['host', { port: { type: 'int', default: undefined } }], sources);
}
same<string>()(new Client().connect());

const method = with_sources(
  function (this: Client, host: string) {
    return this.scheme + host;
  },
  ['host'],
  sources,
);
method.call(new Client());
// @ts-expect-error
method();
