import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

// Apart from `npm test`, because these need Chromium.
export default defineConfig({
  root: fileURLToPath(new URL('.', import.meta.url)),
  test: {
    include: ['checks/*.check.js'],
    setupFiles: ['../support/seed.js'],
    testTimeout: 300_000,
    hookTimeout: 60_000,
  },
});
