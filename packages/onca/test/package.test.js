// The root package, which a git install gives, and the release.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PUBLISHED } from '../../../scripts/tools.mjs';
import { folder } from '../../node/test/support/files.js';
import { node, PACKAGE } from './processes.js';

const REPOSITORY = join(PACKAGE, '../..');
const manifestIn = (...path) => JSON.parse(readFileSync(join(...path, 'package.json'), 'utf8'));
const copy = (paths, to) =>
  paths.forEach((path) => cpSync(join(REPOSITORY, path), join(to, path), { recursive: true }));

test("the root package has the umbrella's version and libraries", () => {
  const ranges = ['parser', 'compiler', 'node'].flatMap((name) =>
    Object.entries(manifestIn(REPOSITORY, 'packages', name).dependencies),
  );
  const dependencies = Object.fromEntries(ranges.filter(([name]) => !name.startsWith('@onca/')));
  expect(manifestIn(REPOSITORY)).toMatchObject({ version: manifestIn(PACKAGE).version, dependencies });
});

test('a root package that was not built says so at every entry', () => {
  const cwd = folder();
  copy(['package.json', 'scripts'], join(cwd, 'node_modules/onca'));
  const names = node(['-p', "Object.keys(require('onca')).join()"]).stdout;
  for (const args of [
    ['-e', "require('onca')"],
    ['-e', "require('onca/lib/runtime')"],
    ['--input-type=module', '-e', `import template, { ${names} } from 'onca'`],
    ['--input-type=module', '-e', "import { OncaModule } from 'onca/nest'"],
    [join('node_modules/onca', manifestIn(REPOSITORY).bin.onca)],
  ]) {
    expect(node(args, { cwd }).stderr, args.join(' ')).toMatch(/Error: Onca .*build script did not run.*onca\.tgz/);
  }
});

test('a release gives every package and the root one version, and the first is 2.0.0', () => {
  const cwd = folder({ '.changeset/any.md': "---\n'@onca/koa': patch\n---\n\nA change.\n" });
  copy(['package.json', 'pnpm-workspace.yaml', '.changeset', 'scripts'], cwd);
  copy(
    PUBLISHED.map((name) => `packages/${name}/package.json`),
    cwd,
  );
  mkdirSync(join(cwd, 'node_modules'));
  for (const name of ['.bin', '.pnpm', '@changesets'])
    symlinkSync(join(REPOSITORY, 'node_modules', name), join(cwd, 'node_modules', name), 'junction');
  execFileSync('npm', ['run', 'release:version'], { cwd, stdio: 'pipe' });

  const before = manifestIn(REPOSITORY).version;
  const { version } = manifestIn(cwd);
  expect(version).not.toBe(before);
  if (before.includes('-')) expect(version).toBe('2.0.0');
  expect(PUBLISHED.map((name) => manifestIn(cwd, 'packages', name).version)).toEqual(PUBLISHED.map(() => version));
  expect(readdirSync(join(cwd, '.changeset'))).toEqual(['config.json']);
});

test("art-template's paths lead to the one engine", () => {
  const same = `const template = require('onca');
    ['index', 'index.js', 'lib/index', 'lib/index.js', 'src/index'].every((path) => require('onca/' + path) === template) &&
    require('onca/lib/extension') === template.extension`;
  expect(node(['-p', same]).stdout).toBe('true\n');
});
