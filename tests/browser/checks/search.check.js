import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { useChromium } from './chromium.js';

const openTab = useChromium();

test("htmx fills the example site's cards from a fragment, as one types, and Back keeps the search", async () => {
  const server = spawn(process.execPath, ['express.js'], {
    cwd: fileURLToPath(new URL('../../../examples', import.meta.url)),
    env: { ...process.env, PORT: '0', NODE_ENV: 'production' },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  onTestFinished(() => server.kill());
  const tab = await openTab();
  await tab.goto(String(await once(server.stdout, 'data')).trim());
  const names = () => tab.locator('#cards h2').allInnerTexts();
  expect(await names()).toHaveLength(4);

  await tab.getByLabel('Search').fill('honey');
  await expect.poll(names, { timeout: 10_000 }).toEqual(['Second Flush']);
  await tab.getByLabel('Search').fill('oolong ');
  await expect.poll(names, { timeout: 10_000 }).toEqual(['Iron Goddess']);
  await tab.getByRole('link', { name: 'Iron Goddess' }).click();
  await tab.getByLabel('Your name').fill('Ann');
  await tab.getByRole('button', { name: 'Order' }).click();
  expect(await tab.getByRole('status').innerText()).toContain('Thank you');
  await tab.goBack();
  await tab.goBack();
  await expect.poll(names, { timeout: 10_000 }).toEqual(['Iron Goddess']);
  expect(await tab.getByLabel('Search').inputValue()).toBe('oolong ');

  await tab.getByLabel('Search').fill('<coffee>');
  await expect.poll(() => tab.locator('#cards').innerText(), { timeout: 10_000 }).toBe('No tea matches “<coffee>”.');
  expect([await tab.locator('header').count(), await tab.locator('head script').count()]).toEqual([1, 1]);
});
