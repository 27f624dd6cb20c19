import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';

// Apart from `npm test`, because these need Neovim, unzip and the packed extension.
export default defineConfig({
  root: fileURLToPath(new URL('.', import.meta.url)),
  test: { include: ['checks/*.check.mjs'], testTimeout: 120_000 },
});
