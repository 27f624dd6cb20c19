import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';
import { PACKAGES } from '../tools.mjs';
import { trimAcorn } from './trim-acorn.mjs';

/** The compiler's files that a browser does not need, each with the code that takes its place. */
const LEFT_OUT = [
  // Only Node renders to bytes.
  [/generate[\\/]bytes\.ts$/, 'export let BYTES, MAX_INLINE_BYTES;'],
  // Only Node prints warnings.
  [/warnings[\\/]watches\.ts$/, 'export const findWatches = () => ({ expressions: new Map(), atStart: [] });'],
  // No bundler sees the code that a browser compiles.
  [/analyze[\\/]printed-sources\.ts$/, 'export const findPrintedSources = () => new Map();'],
];

/** The engine for browsers, from the packages' source: one file for a script tag, AMD and `require`. */
export async function bundleForBrowsers(dir) {
  const sourceOf = (path) => fileURLToPath(new URL(`../../packages/${path}`, import.meta.url));
  const aliases = PACKAGES.flatMap((name) => [
    [`@onca/${name}/internal`, sourceOf(`${name}/src/internal.ts`)],
    [`@onca/${name}`, sourceOf(`${name}/src/index.ts`)],
  ]);
  // `trimAcorn` cuts it by its text, so the root's package.json pins one version for this build.
  aliases.push(['acorn', fileURLToPath(import.meta.resolve('acorn-for-browsers'))]);
  await build({
    input: sourceOf('onca/src/web/template.ts'),
    platform: 'browser',
    optimization: { inlineConst: { mode: 'all' } },
    // Only precompiling needs it, which is left out.
    external: ['magic-string'],
    resolve: { alias: Object.fromEntries(aliases) },
    plugins: [
      ...LEFT_OUT.map(([id, code]) => ({ name: 'left-out', load: { filter: { id }, handler: () => code } })),
      { name: 'trim-acorn', transform: { filter: { id: /acorn\.mjs$/ }, handler: trimAcorn } },
    ],
    output: {
      file: join(dir, 'template-web.js'),
      format: 'umd',
      name: 'template',
      exports: 'default',
      // Inside the wrapper, so that scripts which are joined to this one stay as they are.
      strict: false,
      comments: false,
      intro: "'use strict';",
      // ASCII, since a page in GBK reads its scripts as GBK.
      minify: {
        compress: true,
        mangle: true,
        codegen: { removeWhitespace: true, asciiOnly: true },
      },
      sourcemap: true,
      sourcemapPathTransform: (path) =>
        path.replaceAll('\\', '/').replace(/^.*node_modules\/|^(?:\.\.\/)+(?:packages\/)?/, ''),
      postBanner: '/*! Onca, MIT licence. Holds acorn, MIT licence, (c) its contributors. */',
    },
  });
  // A wrapper, so that `import` and `require` share one engine.
  const names = Object.keys(createRequire(import.meta.url)(resolve(dir, 'template-web.js'))).join(', ');
  writeFileSync(
    join(dir, 'template-web.mjs'),
    `import template from './template-web.js';\n\nexport default template;\nexport const { ${names} } = template;\n`,
  );
}
