import type { Infer } from 'argparse-typed';
import type { parser } from './parser.js';

export default function deploy({ script, dryRun, env }: Infer<typeof parser, 'deploy'>) {
  return dryRun ? `would build ${script}` : `would build ${script} and upload it to ${env}`;
}
