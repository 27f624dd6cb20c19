import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';
import { PACKAGES } from './tools.mjs';

/** The engine for browsers, from the packages' source: one file for a script tag, AMD and `require`. */
export async function bundleForBrowsers(dir) {
  const sourceOf = (path) => fileURLToPath(new URL(`../packages/${path}`, import.meta.url));
  await build({
    input: sourceOf('onca/src/web/template.ts'),
    platform: 'browser',
    // Only precompiling needs it, which is left out.
    external: ['magic-string'],
    resolve: { alias: Object.fromEntries(PACKAGES.map((name) => [`@onca/${name}`, sourceOf(`${name}/src/index.ts`)])) },
    plugins: [{ name: 'trim-acorn', transform: { filter: { id: /acorn\.mjs$/ }, handler: trimAcorn } }],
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
      minify: { compress: true, mangle: true, codegen: { removeWhitespace: true, asciiOnly: true } },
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

/** A third of acorn knows what a browser knows already. Each entry is where a part starts and ends, and what replaces it. */
const KNOWN_TO_BROWSERS = [
  ['var astralIdentifierCodes =', '// These are a run-length', ''],
  [
    'var nonASCIIidentifierStart =',
    'function isIdentifierStart(',
    String.raw`
    var nonASCIIidentifierStart = /\p{ID_Start}/u, nonASCIIidentifier = /[\p{ID_Continue}\u200c\u200d]/u;
    var astralIdentifierStartCodes = nonASCIIidentifierStart, astralIdentifierCodes = nonASCIIidentifier;
    function isInAstralSet(code, set) { return set.test(String.fromCodePoint(code)); }`,
  ],
  [
    'var scriptValuesAddedInUnicode =',
    'var Token = function',
    `
    var RegExpValidationState = function () {};
    RegExpValidationState.prototype.reset = function (start, source, flags) { Object.assign(this, { start, source, flags }); };
    Parser.prototype.validateRegExpFlags = function () {};
    Parser.prototype.validateRegExpPattern = function ({ start, source, flags }) {
      try { new RegExp(source, flags); } catch (error) { this.raiseRecoverable(start, error.message); }
    };`,
  ],
];

/** If a later acorn is laid out otherwise it stays whole, and the test of the file's size says so. */
function trimAcorn(whole) {
  let code = whole;
  for (const [first, next, replacement] of KNOWN_TO_BROWSERS) {
    const [start, end] = [code.indexOf(first), code.indexOf(next)];
    if (start < 0 || end < start) return null;
    // Every line stays in its place, so the source map holds.
    code =
      code.slice(0, start) +
      replacement.replaceAll('\n', ' ') +
      code.slice(start, end).replace(/[^\n]/g, '') +
      code.slice(end);
  }
  return { code, map: null };
}
