// Follows a page of the docs: writes each file that it shows, runs each command, and compares what that prints.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { write } from './files.js';

const withoutBlankLines = (text) => text.trim().replace(/\n+/g, '\n');

/** `scriptOf` gives the script behind a command of `npx`. It gives the number of outputs that were compared. */
export async function followPage(page, cwd, scriptOf) {
  const node = (...args) => execFileSync(process.execPath, args, { cwd, encoding: 'utf8', env: {} });
  let origin;

  async function run(command) {
    const [, mode = 'development', program, rest] = /^(?:NODE_ENV=(\w+) )?(npx|node|curl|cat) (.*)/.exec(command);
    const [first, ...others] = rest.split(' ');
    if (program === 'cat') return readFileSync(join(cwd, first), 'utf8');
    if (program === 'npx') return node(scriptOf(first), ...others);
    if (program === 'curl') {
      const headers = [...rest.matchAll(/-H '(.+?): (.+?)'/g)].map(([, name, value]) => [name, value]);
      return (await fetch(origin + /'http:\/\/127\.0\.0\.1:3000(.*)'/.exec(rest)[1], { headers })).text();
    }
    if (others.at(-1) !== '&') return node(first);
    const server = spawn(process.execPath, [first], { cwd, env: { NODE_ENV: mode, PORT: '0' } });
    onTestFinished(() => server.kill());
    origin = String(await once(server.stdout, 'data')).trim();
    return '';
  }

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
  return compared;
}
