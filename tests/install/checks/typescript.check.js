// Projects as their usual tools make them, from the install to the compiled program.
import { readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { write } from '@onca/test-support/files.js';
import { install, LANGUAGE_TOOLS, run, STANDALONE } from './project.js';
import { IMPORTED, LOOSE, TYPED, VIEWS } from './typed-calls.js';

const json = (compilerOptions, more) => JSON.stringify({ compilerOptions, ...more });

const VITE = {
  'tsconfig.json': JSON.stringify({
    files: [],
    references: [{ path: './tsconfig.app.json' }, { path: './tsconfig.node.json' }],
  }),
  'tsconfig.node.json': json(
    { module: 'esnext', moduleResolution: 'bundler', noEmit: true, skipLibCheck: true },
    { include: ['onca.config.ts'] },
  ),
  'tsconfig.app.json': json(
    {
      target: 'ES2022',
      lib: ['ES2022', 'DOM', 'DOM.Iterable'],
      module: 'ESNext',
      moduleResolution: 'bundler',
      moduleDetection: 'force',
      allowImportingTsExtensions: true,
      verbatimModuleSyntax: true,
      erasableSyntaxOnly: true,
      noEmit: true,
      skipLibCheck: true,
      strict: true,
      noUnusedLocals: true,
      noUnusedParameters: true,
      noFallthroughCasesInSwitch: true,
      noUncheckedSideEffectImports: true,
    },
    { include: ['src'] },
  ),
};

const NEST = {
  'tsconfig.json': json(
    {
      module: 'nodenext',
      moduleResolution: 'nodenext',
      target: 'ES2023',
      esModuleInterop: true,
      isolatedModules: true,
      declaration: true,
      emitDecoratorMetadata: true,
      experimentalDecorators: true,
      sourceMap: true,
      outDir: './dist',
      rootDir: './src',
      skipLibCheck: true,
      strictNullChecks: true,
      noImplicitAny: false,
      strictBindCallApply: false,
    },
    { include: ['src'] },
  ),
};

const FRAMEWORKS = {
  express: '5',
  '@types/express': '5',
  koa: '3',
  '@types/koa': '3',
  fastify: '5',
  '@nestjs/common': '11',
  '@nestjs/core': '11',
  rxjs: '7',
  'reflect-metadata': '0.2',
  '@types/node': '22',
};
const COMPILERS = { ts5: 'npm:typescript@5', ts6: 'npm:typescript@6', ts7: 'npm:typescript@7' };

test.each([
  ['tsc --init', '6', 'module', {}, 'tsconfig.json'],
  ["Vite's", '7', 'module', VITE, 'tsconfig.app.json'],
  ["Nest's", '5', 'commonjs', NEST, 'tsconfig.json'],
])('a project with the tsconfig of %s, on TypeScript %s', async (_, typescript, type, tsconfigs, main) => {
  const devDependencies = { ...FRAMEWORKS, ...COMPILERS, typescript, '@onca/language-tools': `file:${LANGUAGE_TOOLS}` };
  const manifest = { type, dependencies: { onca: `file:${STANDALONE}` }, devDependencies };
  const { root, node, npx } = await install(manifest, { ...VIEWS, ...tsconfigs, 'src/loose.ts': LOOSE });
  const tsc = (name, ...args) => node(`node_modules/${name}/bin/tsc`, ...args);
  if (!tsconfigs[main]) await tsc('typescript', '--init');

  // Only what the program needs beyond the usual: Node's types, decorators, and the types of imported templates.
  const more = {
    types: ['node'],
    experimentalDecorators: true,
    allowArbitraryExtensions: true,
    rootDirs: ['.', '.onca'],
    rootDir: '.',
  };
  const compileAll = async (include) => {
    write(root, { 'tsconfig.calls.json': json(more, { extends: `./${main}`, include }) });
    for (const name of Object.keys(COMPILERS)) await tsc(name, '-p', 'tsconfig.calls.json', '--noEmit');
  };
  await compileAll(['src/loose.ts']);
  renameSync(join(root, 'src/loose.ts'), join(root, 'loose.txt'));

  expect(await npx('onca', 'check', '--types')).toMatch(/0 errors/);
  await npx('onca', 'types', '--out', 'src/onca-views.d.ts', '--modules', '.onca');
  await npx('onca', 'types', 'mail', '--out', 'src/mail-views.d.ts', '--name', 'MailViews');
  write(root, { 'src/typed.ts': TYPED, 'src/imported.ts': IMPORTED });
  await compileAll(['src']);

  if (typescript === '5') {
    write(root, {
      'views/bytes.art': '{{/* @param {Buffer} bytes @param {NodeJS.ProcessEnv} env */}}\n{{bytes.lenght}}{{env.A}}',
    });
    await expect(npx('onca', 'check', '--types')).rejects.toThrow(
      /bytes\.art:2:9 error: Property 'lenght'[^]*: 1 error/,
    );
  }

  // The compiled templates need nothing that is only there for development.
  await tsc('ts5', 'src/filters.ts', '--outDir', 'built', '--module', 'nodenext', '--skipLibCheck', '--noCheck');
  await npx('onca', 'compile', '--out', 'out', '--built-imports', 'built/filters.js');
  expect(readFileSync(join(root, 'out/order.mjs'), 'utf8')).toContain('from "onca/runtime"');
  await run(root, 'npm', ['prune', '--omit=dev']);
  const script = "import page from './out/order.mjs'; console.log(page({ order: { id: 1 }, title: 'a' }));";
  expect(await node('--input-type=module', '-e', script)).toBe('1A');
});
