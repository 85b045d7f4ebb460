import { handle, lazy } from 'argparse-typed/dispatch';
import { parser } from './parser.js';

await handle(parser, {
  deploy: lazy(() => import('./deploy.js')),
  kv: {
    key: {
      put: lazy(() => import('./put.js')),
      delete: ({ key, env }) => `would remove ${key} from ${env}`,
    },
  },
});
