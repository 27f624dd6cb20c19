import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  // Tests run on the source, without a build. Only those that start processes need one.
  resolve: {
    alias: [
      { find: /^@onca\/([\w-]+)$/, replacement: fileURLToPath(new URL('packages/$1/src/index.ts', import.meta.url)) },
    ],
  },
  test: {
    include: ['{packages/*,examples}/test/**/*.test.{js,mjs}'],
    setupFiles: ['packages/node/test/support/seed.js'],
    testTimeout: 60_000,
  },
});
