// Follows docs/getting-started.md: writes each file that it shows, runs each command, and compares what that prints.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { folder, write } from '@onca/test-support/files.js';

const inRepository = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const withoutBlankLines = (text) => text.trim().replace(/\n+/g, '\n');

test('the getting-started page works as it is written', { timeout: 60_000 }, async () => {
  const cwd = folder();
  symlinkSync(inRepository('examples/node_modules'), join(cwd, 'node_modules'), 'junction');
  const node = (...args) => execFileSync(process.execPath, args, { cwd, encoding: 'utf8' });
  let origin;

  async function run(command) {
    const [, mode = 'development', program, rest] = /^(?:NODE_ENV=(\w+) )?(npx onca|node|curl) (.*)/.exec(command);
    if (program === 'curl')
      return (await fetch(/'(.*)'/.exec(rest)[1].replace('http://127.0.0.1:3000', origin))).text();
    if (program === 'npx onca') return node(inRepository('packages/onca/bin/onca.js'), ...rest.split(' '));
    if (!rest.endsWith(' &')) return node(rest);
    const server = spawn(process.execPath, [rest.slice(0, -2)], { cwd, env: { NODE_ENV: mode, PORT: '0' } });
    onTestFinished(() => server.kill());
    origin = String(await once(server.stdout, 'data')).trim();
    return '';
  }

  const page = readFileSync(inRepository('docs/getting-started.md'), 'utf8');
  let compared = 0;
  for (const [, file, text] of page.matchAll(/(?:^`(.+)`:\n\n)?^```\w+\n([^]*?)^```/gm)) {
    if (file) write(cwd, { [file]: text });
    for (const [, command, shown] of file ? [] : text.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
      const printed = await run(command);
      if (shown === '') continue;
      expect(withoutBlankLines(printed), command).toBe(withoutBlankLines(shown));
      compared++;
    }
  }
  expect(compared).toBe(6);
});
