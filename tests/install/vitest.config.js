import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

// Apart from `npm test`, because these install from the registry and take minutes.
export default defineConfig({
  root: fileURLToPath(new URL('.', import.meta.url)),
  test: { include: ['checks/*.check.js'], maxWorkers: 2, testTimeout: 600_000, hookTimeout: 600_000 },
});
