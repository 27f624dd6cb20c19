// The root package, which a git install gives, and the release.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PUBLISHED } from '../../../scripts/tools.mjs';
import { folder } from '@onca/test-support/files.js';
import { slowTest } from '@onca/test-support/slow.js';
import { node, PACKAGE } from '@onca/test-support/processes.js';

const REPOSITORY = join(PACKAGE, '../..');
const manifestIn = (...path) => JSON.parse(readFileSync(join(...path, 'package.json'), 'utf8'));
const copy = (paths, to) =>
  paths.forEach((path) => cpSync(join(REPOSITORY, path), join(to, path), { recursive: true }));

test('the root package has the version of onca and libraries', () => {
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

/** Runs the release's first step in a copy of the manifests, and gives the versions. With `version`, all start from that. */
function versionsAfterRelease({ version, addChangesets }) {
  const cwd = folder();
  const manifests = PUBLISHED.map((name) => `packages/${name}/package.json`);
  copy(['package.json', 'pnpm-workspace.yaml', '.changeset/config.json', 'scripts', ...manifests], cwd);
  for (const path of ['package.json', ...manifests]) {
    const manifest = JSON.parse(readFileSync(join(cwd, path), 'utf8'));
    delete manifest.devDependencies;
    writeFileSync(join(cwd, path), JSON.stringify({ ...manifest, version: version ?? manifest.version }));
  }
  addChangesets(cwd);
  mkdirSync(join(cwd, 'node_modules'));
  for (const name of ['.bin', '.pnpm', '@changesets'])
    symlinkSync(join(REPOSITORY, 'node_modules', name), join(cwd, 'node_modules', name), 'junction');
  execFileSync('npm', ['run', 'release:version'], { cwd, stdio: 'pipe' });
  expect(readdirSync(join(cwd, '.changeset'))).toEqual(['config.json']);
  expect(manifestIn(cwd).version).toBe(manifestIn(cwd, 'packages/onca').version);
  return Object.fromEntries(PUBLISHED.map((name) => [name, manifestIn(cwd, 'packages', name).version]));
}

const allAt = (version) => Object.fromEntries(PUBLISHED.map((name) => [name, version]));

test.runIf(manifestIn(PACKAGE).version.includes('-'))('the first release is 2.0.0 for every package', () => {
  expect(versionsAfterRelease({ addChangesets: (cwd) => copy(['.changeset'], cwd) })).toEqual(allAt('2.0.0'));
});

slowTest.each([
  ['minor', { koa: '2.1.0' }],
  ['major', { koa: '3.0.0', onca: '2.0.1' }],
])('a %s change to one adapter raises no other', (kind, raised) => {
  const addChangesets = (cwd) =>
    writeFileSync(join(cwd, '.changeset/trial.md'), `---\n'@onca/koa': ${kind}\n---\n\nA change.\n`);
  expect(versionsAfterRelease({ version: '2.0.0', addChangesets })).toEqual({ ...allAt('2.0.0'), ...raised });
});

// A range on a part of the core would let one install hold two of it.
const CORE = ['parser', 'compiler', 'runtime', 'engine', 'node'].map((name) => `@onca/${name}`);

test.each(PUBLISHED)('%s has an exact version of each package whose inside it uses', (name) => {
  const source = join(REPOSITORY, 'packages', name, 'src');
  const files = readdirSync(source, { recursive: true }).filter((file) => file.endsWith('ts') && file.includes('.'));
  const used = files.flatMap(
    (file) => readFileSync(join(source, file), 'utf8').match(/(?<=from ')@onca\/\w+(?=\/internal')/g) ?? [],
  );
  const exact = Object.entries(manifestIn(source, '..').dependencies ?? {}).filter(
    ([, range]) => range === 'workspace:*',
  );
  const pinsCore = ['engine', 'node', 'onca'].includes(name);
  const core = Object.keys(manifestIn(source, '..').dependencies ?? {}).filter((other) => CORE.includes(other));
  expect(new Set(exact.map(([dependency]) => dependency))).toEqual(new Set([...used, ...(pinsCore ? core : [])]));
});

test("art-template's paths lead to the one engine", () => {
  const same = `const template = require('onca');
    ['index', 'index.js', 'lib/index', 'lib/index.js', 'src/index'].every((path) => require('onca/' + path) === template) &&
    require('onca/lib/extension') === template.extension`;
  expect(node(['-p', same]).stdout).toBe('true\n');
});
