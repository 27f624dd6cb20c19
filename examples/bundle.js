// Bundles a server into one file, which runs with no views and no node_modules: node bundle.js express.js dist/shop.mjs
import { fileURLToPath } from 'node:url';
import onca from '@onca/unplugin/esbuild';
import { build } from 'esbuild';

const [entry, outfile] = process.argv.slice(2);

await build({
  absWorkingDir: fileURLToPath(new URL('.', import.meta.url)),
  entryPoints: [entry],
  outfile,
  bundle: true,
  platform: 'node',
  format: 'esm',
  // See "imports" in package.json.
  conditions: ['bundled', 'module'],
  // Onca and the frameworks are CommonJS, and `require` Node's own modules.
  banner: { js: "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);" },
  // It reads onca.config.js.
  plugins: [onca()],
});
