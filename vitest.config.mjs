// It also serves `vitest` in a package's folder, which then runs that package's tests.
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

const inPackages = (path) => fileURLToPath(new URL(`packages/${path}`, import.meta.url));

export default defineConfig({
  // Tests run on the source, without a build. Only those that start processes need one.
  resolve: {
    alias: [
      { find: /^@onca\/([\w-]+)$/, replacement: inPackages('$1/src/index.ts') },
      { find: /^@onca\/([\w-]+)\/internal$/, replacement: inPackages('$1/src/internal.ts') },
    ],
  },
  test: {
    include: ['{,packages/*/,tests/*/,examples/}test/**/*.test.{js,mjs}'],
    setupFiles: [fileURLToPath(new URL('tests/support/seed.js', import.meta.url))],
    testTimeout: 60_000,
    // The default leaves a core free, which on two cores runs one file at a time.
    maxWorkers: '100%',
    coverage: { include: ['packages/*/src/**/*.{ts,mts}'], reporter: ['text-summary', 'html'] },
  },
});
