import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Tests import the package by name and get the build, as users do.
  resolve: {
    alias: [
      { find: /^argparse-typed$/, replacement: resolve('dist/index.js') },
      { find: /^argparse-typed\/(\w+)$/, replacement: resolve('dist/$1.js') },
    ],
  },
  test: {
    include: ['{spec,conformance}/**/*.test.ts'],
    server: { deps: { external: [/\/dist\//] } },
    setupFiles: ['spec/support/setup.ts'],
    unstubEnvs: true,
    testTimeout: 120_000,
    hookTimeout: 300_000,
  },
});
