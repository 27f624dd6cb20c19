// Runs the set-up that docs/editors.md shows, in headless Neovim.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { SERVER } from '../../language-tools/test/client.js';
import { ORDER, SITE } from '../../language-tools/test/site.js';
import { folder } from '@onca/test-support/files.js';

const SESSION = `
vim.cmd('edit page.art')
vim.wait(60000, function() return #vim.diagnostic.get(0) > 0 end)
local function ask(method, character)
  local at = { textDocument = { uri = vim.uri_from_bufnr(0) }, position = { line = 1, character = character } }
  return vim.tbl_values(vim.lsp.buf_request_sync(0, 'textDocument/' .. method, at, 30000))[1].result
end
local report = { finding = vim.diagnostic.get(0)[1], completion = ask('completion', 8), hover = ask('hover', 3), definition = ask('definition', 24) }
vim.cmd('split card.art')
vim.cmd('split layout.art')
vim.wait(3000, function() return #vim.lsp.get_active_clients() > 1 end)
report.servers = #vim.lsp.get_active_clients()
report.attached = vim.tbl_count(vim.lsp.buf_get_clients(0))
vim.fn.writefile({ vim.json.encode(report) }, 'report.json')
vim.cmd('qa!')
`;

test('Neovim gets findings, completion, hover and definitions, from one server', () => {
  const [, setUp] = /```lua\n([^]*?)```/.exec(
    readFileSync(new URL('../../../docs/editors.md', import.meta.url), 'utf8'),
  );
  const cwd = folder({
    ...SITE,
    'package.json': '{}',
    'init.lua': setUp,
    'session.lua': SESSION,
    'page.art': `${ORDER}{{order.idd}}{{include './loose'}}\n`,
  });
  mkdirSync(join(cwd, 'node_modules/.bin'), { recursive: true });
  symlinkSync(SERVER, join(cwd, 'node_modules/.bin/onca-language-server'));
  execFileSync('nvim', ['--headless', '-n', '-i', 'NONE', '-u', 'init.lua', '-c', 'luafile session.lua'], {
    cwd,
    stdio: 'ignore',
    timeout: 100_000,
  });

  const { finding, completion, hover, definition, servers, attached } = JSON.parse(
    readFileSync(join(cwd, 'report.json'), 'utf8'),
  );
  expect([servers, attached]).toEqual([1, 1]);
  expect(finding).toMatchObject({ lnum: 1, col: 8, end_col: 11, message: expect.stringContaining("'idd'") });
  expect(completion.items.map(({ label }) => label)).toContain('items');
  expect(JSON.stringify(hover)).toContain('order: Order');
  expect(JSON.stringify(definition)).toContain('loose.art');
});
