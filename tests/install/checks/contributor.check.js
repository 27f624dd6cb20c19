// What someone who knows pnpm and turbo types, in a fresh clone. None of it may change a tracked file.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { folder } from '@onca/test-support/files.js';
import { expect, onTestFinished, test, vi } from 'vitest';
import { gitCopy } from './managers.js';
import { ENV, REPOSITORY, run } from './project.js';

const { packageManager } = JSON.parse(readFileSync(join(REPOSITORY, 'package.json'), 'utf8'));
const QUIET = { TURBO_TELEMETRY_DISABLED: '1' };

test("the usual commands work in a clone with Windows' line endings, and leave it clean", async () => {
  const clone = folder();
  await run(clone, 'git', ['clone', '--config', 'core.autocrlf=true', (await gitCopy()).url.replace('git+', ''), '.']);
  const pnpm = async (...args) => {
    const output = await run(clone, 'npx', ['--yes', packageManager, ...args], QUIET);
    expect(await run(clone, 'git', ['status', '--porcelain']), args.join(' ')).toBe('');
    return output;
  };

  await pnpm('install');
  expect(await pnpm('--filter', '@onca/parser', 'test')).toMatch(/Tests +\d+ passed/);
  expect(await pnpm('turbo', 'run', 'build')).toMatch(/Tasks: +(\d+) successful, \1 total/);
  // One test file of each package, since `npm test` has run them all.
  const names =
    'parse calendar escape generate platform option-table bytes express koa fastify nest compatibility unplugin virtual grammar getting-started';
  const filters = names.split(' ').map((name) => `/${name}.test`);
  expect((await pnpm('-r', 'test', ...filters)).match(/Tests +\d+ passed/g)).toHaveLength(filters.length);
  await expect(run(clone, 'npm', ['pack'])).rejects.toThrow('npm run tarballs');
  expect(await run(clone, 'npm', ['start', '--silent'])).toMatch(/^<!doctype html>/i);
  expect(await run(clone, 'git', ['status', '--porcelain'])).toBe('');

  const watcher = spawn('npx', ['--yes', packageManager, 'dev'], {
    cwd: clone,
    env: { ...ENV, ...QUIET },
    detached: true,
  });
  onTestFinished(() => process.kill(-watcher.pid, 'SIGINT') && once(watcher, 'exit'));
  let printed = '';
  for (const stream of [watcher.stdout, watcher.stderr]) stream.on('data', (chunk) => (printed += chunk));
  await vi.waitFor(() => expect(printed).toContain('@onca/examples:build'), { timeout: 120_000, interval: 200 });
  const source = join(clone, 'packages/koa/src/index.ts');
  writeFileSync(source, `${readFileSync(source, 'utf8')}export const watched = 1;\n`);
  const built = () => readFileSync(join(clone, 'packages/koa/dist/index.js'), 'utf8');
  await vi.waitFor(() => expect(built()).toContain('watched'), { timeout: 120_000, interval: 200 });
  expect(await run(clone, 'git', ['status', '--porcelain'])).toBe('M packages/koa/src/index.ts');
});
