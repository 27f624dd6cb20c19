// Packs the extension, with the language server and TypeScript inside it, into tarballs/onca.vsix.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';

const require = createRequire(import.meta.url);
const inPackage = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));
const stage = mkdtempSync(join(tmpdir(), 'onca-vsix-'));

const entries = {
  extension: inPackage('src/extension.ts'),
  server: join(dirname(require.resolve('@onca/language-tools')), 'server/main.js'),
};
for (const [name, input] of Object.entries(entries)) {
  await build({
    input,
    platform: 'node',
    // Volar has one, in a function that we do not call.
    checks: { eval: false },
    // The server never minifies, and TypeScript only looks for source-map-support.
    external: ['vscode', 'html-minifier-terser', 'source-map-support'],
    // The HTML service's `main` is UMD, whose imports no bundler can follow.
    resolve: { mainFields: ['module', 'main'] },
    output: { file: join(stage, `dist/${name}.js`), format: 'cjs', minify: true, codeSplitting: false },
  });
}
// TypeScript looks for its libraries beside the file that it runs from.
const libraries = dirname(require.resolve('typescript'));
for (const name of readdirSync(libraries).filter((name) => /^lib\b.*\.d\.ts$/.test(name)))
  cpSync(join(libraries, name), join(stage, 'dist', name));
for (const name of ['LICENSE.txt', 'ThirdPartyNoticeText.txt'])
  cpSync(join(libraries, '..', name), join(stage, 'dist', `typescript-${name}`));
// It loads a configuration that is written in TypeScript, and cannot be bundled.
const jiti = dirname(createRequire(inPackage('../node/package.json')).resolve('jiti/package.json'));
cpSync(jiti, join(stage, 'dist/node_modules/jiti'), {
  recursive: true,
  filter: (path) => path !== join(jiti, 'node_modules'),
});
for (const path of ['package.json', 'README.md', 'language-configuration.json', 'syntaxes'])
  cpSync(inPackage(path), join(stage, path), { recursive: true });
cpSync(inPackage('../../LICENSE'), join(stage, 'LICENSE'));

const out = inPackage('../../tarballs/onca.vsix');
mkdirSync(dirname(out), { recursive: true });
// By npx, since vsce takes longer to install than the rest of the repository.
const vsce = [
  '--yes',
  '@vscode/vsce@3.9',
  'package',
  '--no-dependencies',
  '--allow-missing-repository',
  '--out',
  'onca.vsix',
];
execFileSync('npx', vsce, { cwd: stage, stdio: ['ignore', 'ignore', 'inherit'], shell: process.platform === 'win32' });
cpSync(join(stage, 'onca.vsix'), out);
rmSync(stage, { recursive: true });
console.log('tarballs/onca.vsix');
