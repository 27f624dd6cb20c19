// Joins a package's code into few files, since finding and loading a hundred would double a program's start-up.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, isAbsolute, join, resolve } from 'node:path';

/**
 * By package, the modules that most programs never call. Each becomes a file of its own, with all that only it imports,
 * and is loaded at the first call of one of its functions. The build fails if anything but a function is imported from one.
 * The bytes and async forms are not listed: they cost about a millisecond, and a late `require` fails under a polluted
 * `Object.prototype`, which must not stop a server's pages.
 */
const LOADED_ON_USE = {
  compiler: [
    'contexts/contexts',
    'contexts/hazards',
    'contexts/unpatchable',
    'generate/declaration',
    'generate/module',
    'generate/view-types',
    'warnings/warnings',
  ],
  engine: ['tools/analyze', 'tools/precompile'],
  node: [
    'minify/css-tokens',
    'presets/load',
    'project/check/check',
    'project/check/debug-warnings',
    'project/config',
    'project/module-kinds',
    'project/setup-loader',
  ],
};

/** The one module of another package that is copied in, with its licence. */
const COPIED = { specifier: 'css-tree/tokenizer', into: 'minify-css-tokens' };

const FOR_NODE = {
  platform: 'node',
  external: (specifier) => !/^[.\0]/.test(specifier) && !isAbsolute(specifier) && specifier !== COPIED.specifier,
};

function licenceOfCopied() {
  const manifest = createRequire(import.meta.url).resolve('css-tree/package.json');
  return `/*! This file holds the tokenizer of css-tree.\n\n${readFileSync(join(manifest, '../LICENSE'), 'utf8')}*/`;
}

/** The rest of the code is in internal.js, of which index.js exports the public part. Without that entry, it is in index.js. */
export async function bundle(source, dir) {
  const { build } = await import('rolldown');
  const fileOf = (name) => resolve(source, `${name}.ts`);
  const main = existsSync(fileOf('internal')) ? 'internal' : 'index';
  const late = (LOADED_ON_USE[basename(resolve(source, '..'))] ?? []).map((name) => [
    name.replaceAll('/', '-'),
    fileOf(name),
  ]);
  const mainGroup = { debugName: main, name: (id, graph) => (isLoadedBy(fileOf(main), id, graph) ? main : null) };
  await build({
    input: { [main]: fileOf(main), ...Object.fromEntries(late) },
    ...FOR_NODE,
    plugins: [loadOnUse(new Map(late.map(([name, file]) => [file, name])))],
    // So that internal.js may also export what the other files share with it.
    preserveEntrySignatures: 'allow-extension',
    output: {
      dir,
      format: 'cjs',
      strict: true,
      esModule: true,
      comments: false,
      postBanner: ({ name }) => (name === COPIED.into ? licenceOfCopied() : ''),
      // Node reads and parses a file faster if it has not one character beyond ASCII.
      charset: 'ascii',
      chunkFileNames: 'shared-[name].js',
      generatedCode: { symbols: false },
      codeSplitting: { groups: [mainGroup] },
    },
  });
  if (main === 'index') return;
  const { output } = await build({ input: fileOf('index'), ...FOR_NODE, write: false });
  const lines = [
    "'use strict';",
    "Object.defineProperty(exports, '__esModule', { value: true });",
    "const all = require('./internal.js');",
    ...output[0].exports.map((name) => `exports.${name} = all.${name};`),
  ];
  writeFileSync(join(dir, 'index.js'), `${lines.join('\n')}\n`);
}

function isLoadedBy(entry, id, graph) {
  const reached = new Set([id]);
  for (const module of reached)
    for (const importer of graph.getModuleInfo(module)?.importers ?? []) reached.add(importer);
  return reached.has(entry);
}

/** Replaces each import of these files by functions that `require` their entry first. Bundlers follow that. */
function loadOnUse(entryByFile) {
  return {
    name: 'load-on-use',
    async resolveId(specifier, importer) {
      if (importer?.startsWith('\0')) return { id: specifier, external: true };
      const file = importer && (await this.resolve(specifier, importer))?.id;
      return entryByFile.has(file) ? `\0${file}.js` : null;
    },
    load(id) {
      const file = id.slice(1, -'.js'.length);
      if (!entryByFile.has(file)) return null;
      const functions = [...readFileSync(file, 'utf8').matchAll(/^export function (\w+)/gm)].map(
        ([, name]) =>
          `export const ${name} = (...args) => (loaded ??= require('./${entryByFile.get(file)}.js')).${name}(...args);`,
      );
      return ['let loaded;', ...functions].join('\n');
    },
  };
}

/** A package as ES modules, one for each source file, so that a bundler can leave out those it does not need. */
export async function bundleModules(source, dir) {
  const { build } = await import('rolldown');
  await build({
    input: [join(source, 'index.ts'), join(source, 'internal.ts')].filter(existsSync),
    platform: 'neutral',
    output: { dir, format: 'esm', preserveModules: true, entryFileNames: '[name].mjs', comments: false },
  });
}
