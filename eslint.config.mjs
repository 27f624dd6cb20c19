import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import typescript from 'typescript-eslint';

export default defineConfig(
  globalIgnores([
    '**/dist/',
    'bundle/',
    'coverage/',
    'docs/.vitepress/cache/',
    'lib/',
    'packages/onca/lib/',
    '**/fixtures/format-*/',
    '**/onca-views.d.ts',
  ]),
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { files: ['docs/.vitepress/theme/**'], languageOptions: { globals: globals.browser } },
  {
    files: ['packages/*/src/**/*.{ts,mts}'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      // With noUncheckedIndexedAccess, `!` is how a loop says that its index is in range.
      '@typescript-eslint/no-non-null-assertion': 'off',
      // `return print(…)` ends a case of a printer in one line.
      '@typescript-eslint/no-confusing-void-expression': 'off',
      // Turning any value into text is this project's job.
      '@typescript-eslint/no-base-to-string': 'off',
      '@typescript-eslint/no-unnecessary-type-conversion': 'off',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true, allowBoolean: true }],
    },
  },
  { files: ['**/*.{ts,mts}'], ignores: ['packages/*/src/**'], extends: [typescript.configs.recommended] },
  {
    // Imports of types do not count. The generator's files call each other, as the grammar does.
    files: ['packages/*/src/**/*.{ts,mts}'],
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.mts'],
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.js'] } })],
    },
    rules: { 'import-x/no-cycle': ['error', { ignoreExternal: true }] },
  },
  { files: ['packages/compiler/src/generate/**'], rules: { 'import-x/no-cycle': 'off' } },
  {
    // These run wherever JavaScript does.
    files: [
      'packages/{parser,compiler,runtime,engine,filters}/src/**',
      'packages/onca/src/{web/**,call.ts,version-3.ts}',
    ],
    rules: { 'import-x/no-nodejs-modules': 'error', 'no-restricted-globals': ['error', 'process', 'Buffer'] },
  },
);
