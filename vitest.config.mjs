import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';

/** The engine, help, sources and dispatch, less the tests among them that take seconds each. */
const QUICK = ['spec/{engine,model,parser,help,schema,sources,dispatch}/*.test.ts'];
const SLOW = ['spec/sources/oldest-peers.test.ts'];

const project = (name, include, exclude = [], more = {}) => ({
  extends: true,
  test: { name, include, exclude: ['**/node_modules/**', ...exclude], ...more },
});

export default defineConfig({
  // Tests import the package by name and get the build, as users do.
  resolve: {
    alias: [
      { find: /^argparse-typed$/, replacement: resolve('dist/index.js') },
      { find: /^argparse-typed\/(\w+)$/, replacement: resolve('dist/$1.js') },
    ],
  },
  test: {
    projects: [
      project('quick', QUICK, SLOW),
      project('rest', ['spec/**/*.test.ts'], [...QUICK, ...SLOW]),
      // An oracle takes seconds to start, so these files share their modules.
      project('conformance', ['conformance/**/*.test.ts'], [], { isolate: false }),
      project('slow', SLOW),
    ],
    // Vitest leaves one core idle by default, which is half of a small machine.
    maxWorkers: availableParallelism(),
    server: { deps: { external: [/\/dist\//] } },
    setupFiles: ['spec/support/setup.ts'],
    unstubEnvs: true,
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
