import type { Infer } from 'argparse-typed';
import type { parser } from './parser.js';

export default function put({ key, value, ttl, env }: Infer<typeof parser, 'kv key put'>) {
  return `would keep ${key}=${value} in ${env} ${ttl === undefined ? 'for ever' : `for ${ttl} seconds`}`;
}
