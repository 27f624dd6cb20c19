import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

/** A folder with these files, removed after the test. It has a parent of its own, so a name may start with `../`. */
export function folder(files = {}) {
  const parent = realpathSync(mkdtempSync(join(tmpdir(), 'onca-test-')));
  onTestFinished(() => rmSync(parent, { recursive: true }));
  const root = join(parent, 'views');
  mkdirSync(root);
  write(root, files);
  return root;
}

export function write(root, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
}

/** A loader that serves templates from an object, by their path below `/views`. */
export const memory = (files) => ({
  root: '/views',
  loader: (filename) => files[filename.replace(/^.*?views[\\/]/, '')],
});
