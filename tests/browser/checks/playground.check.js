import { expect, test } from 'vitest';
import { listen } from './chromium.js';
import { eventually, visit } from './site.js';

const pageOf = (tab) => tab.frameLocator('iframe[title=Page]').locator('body').innerText();
const field = (tab, label) => tab.getByLabel(label, { exact: true });
const press = (tab, name) => tab.getByRole('button', { name, exact: true }).first().click();
const namesIn = (tab) => tab.locator('.playground input').evaluateAll((inputs) => inputs.map(({ value }) => value));

function open(sources, data = '', viewport = undefined) {
  const templates = Object.entries(sources).map(([name, source]) => ({ name, source }));
  return visit(`playground.html#state=${encodeURIComponent(JSON.stringify({ templates, data }))}`, viewport);
}

test('the playground renders, shows an error at its tag, and survives an endless loop', async () => {
  const { tab, picture } = await visit('playground.html');
  await eventually(() => pageOf(tab)).toContain('Sencha: 3 left');
  await picture('playground');
  const type = (source) => tab.getByLabel('Template 1', { exact: true }).fill(source);
  const error = () => tab.getByRole('alert').innerText();
  await type('a\n {{user.name}}');
  await eventually(error).toMatch(/^page:2:2[^]*reading 'name'/);
  await picture('error');
  await type('<% for (;;) {} %>');
  await eventually(error).toContain('endless loop');
  await type('<i>{{title}}</i>');
  await eventually(() => pageOf(tab)).toBe('Leaf & Cup');

  await tab.reload();
  await tab.getByRole('button', { name: 'HTML' }).click();
  await eventually(() => tab.locator('.result pre').innerText()).toBe('<i>Leaf &#38; Cup</i>');
  await tab.getByRole('button', { name: 'Code' }).click();
  expect(await tab.locator('.result pre').innerText()).toContain('$$render');
});

test('each example works, on a narrow screen too', async () => {
  const { tab, picture } = await visit('playground.html', { width: 390, height: 1100 });
  for (const [name, text] of [
    ['A layout and a component', 'Pay'],
    ['Escaping by context', '</script><b>'],
  ]) {
    await tab.getByLabel('Example').selectOption(name);
    await eventually(() => pageOf(tab)).toContain(text);
  }
  await picture('narrow');
  await tab.getByLabel('Example').selectOption('An error');
  await eventually(() => tab.getByRole('alert').innerText()).toContain('page:2:4');
});

test("a link's code has neither the site's origin nor its network", async () => {
  const source =
    '{{$imports.origin}} {{typeof $imports.document}} {{await $imports.fetch(url).then(() => "reached", () => "refused")}}';
  const asked = [];
  const other = await listen(({ url }, response) => (asked.push(url), response.end()));
  const state = { templates: [{ name: 'page', source: `${source}<img src="{{url}}">` }], data: `{ url: '${other}' }` };
  const { tab } = await visit(`playground.html#state=${encodeURIComponent(JSON.stringify(state))}`);
  await eventually(() => pageOf(tab)).toBe('null undefined refused');
  expect(asked).toEqual([]);

  const pasted = { templates: [{ name: 'page', source: '{{1 + 1}} links' }], data: '' };
  await tab.evaluate(`location.hash = ${JSON.stringify(`state=${encodeURIComponent(JSON.stringify(pasted))}`)}`);
  await eventually(() => pageOf(tab)).toBe('2 links');

  const damaged = await visit('playground.html#state=%7B');
  await eventually(() => damaged.tab.getByRole('status').innerText()).toContain('damaged');
});

test('Undo brings back what an example has replaced, and Redo what Undo has', async () => {
  const { tab } = await visit('playground.html');
  await field(tab, 'Template 1').fill('mine');
  await tab.getByLabel('Example').selectOption('An error');
  await field(tab, 'Template 1').fill('later');
  await press(tab, 'Undo');
  await eventually(() => pageOf(tab)).toBe('mine');
  await press(tab, 'Redo');
  expect(await field(tab, 'Template 1').inputValue()).toBe('later');
});

test('a double click removes one template, and Undo brings it back', async () => {
  const { tab } = await open({ page: '', a: 'A', b: 'B' });
  await tab.getByRole('button', { name: 'Remove' }).first().dblclick();
  expect(await namesIn(tab)).toEqual(['page', 'b']);
  await press(tab, 'Undo');
  expect([await namesIn(tab), await field(tab, 'Template 2').inputValue()]).toEqual([['page', 'a', 'b'], 'A']);
});

test('the links of the top bar lose nothing, and one press of Back leaves', async () => {
  const { tab } = await visit('syntax.html');
  const follow = (name) => tab.getByRole('link', { name, exact: true }).first().click();
  await follow('Playground');
  for (const source of ['one', 'two', 'three']) {
    await field(tab, 'Template 1').fill(source);
    await eventually(() => pageOf(tab)).toBe(source);
  }
  await follow('Playground');
  await eventually(() => tab.url()).toContain('three');
  expect(await field(tab, 'Template 1').inputValue()).toBe('three');
  await tab.evaluate('history.back()');
  await eventually(() => tab.url()).toMatch(/syntax\.html$/);

  await follow('Playground');
  await eventually(() => pageOf(tab)).toBe('three');
  expect(tab.url()).toContain('three');
});

test('Back, and a reload just after typing, show the newest work', async () => {
  const { tab } = await visit('playground.html');
  const typed = () => field(tab, 'Template 1').inputValue();
  await field(tab, 'Template 1').fill('one');
  await eventually(() => tab.url()).toContain('one');
  for (const name of ['Guides', 'Playground']) {
    await tab.getByRole('link', { name, exact: true }).first().click();
    await eventually(() => tab.locator('.playground').count()).toBe(Number(name === 'Playground'));
  }
  await field(tab, 'Template 1').fill('two');
  await tab.evaluate('history.back()');
  await eventually(() => tab.locator('.playground').count()).toBe(0);
  await tab.evaluate('history.back()');
  await eventually(typed).toBe('two');
  await field(tab, 'Template 1').fill('three');
  await tab.reload();
  await eventually(typed).toBe('three');
});

test('the filters of the manual are there', async () => {
  const { tab } = await open({ page: "{{12 | formatMoney 'EUR'}}" });
  await eventually(() => pageOf(tab)).toBe('€12.00');
});

test('an error does not cover the line that is being typed', async () => {
  const { tab } = await open({ page: '{{a.b}}' }, '', { width: 375, height: 667 });
  await tab.getByRole('alert').waitFor();
  await field(tab, 'Template 1').press('Control+End');
  await tab.keyboard.type('\na'.repeat(25), { delay: 20 });
  const [area, alert] = [await field(tab, 'Template 1').boundingBox(), await tab.getByRole('alert').boundingBox()];
  // The field has one empty line below the last.
  expect(area.y + area.height - 35).toBeLessThan(alert.y);
});

test('names work as in the guides', async () => {
  const { tab } = await open({
    'page.art': "{{include './foot'}}{{include 'foot.art'}}{{include './parts/card.art'}}{{include './parts/card#a'}}",
    foot: 'F',
    'parts/card.art': "{{block 'a'}}C{{/block}}{{include '../foot'}}{{include './tag'}}{{include 'parts/tag'}}",
    'parts/tag': 'T',
  });
  await eventually(() => pageOf(tab)).toBe('FFCFTTC');
});

test('a new template gets a name of its own, and two of one name are an error', async () => {
  const { tab } = await open({ page: '', a: '' });
  await press(tab, 'Add a template');
  await press(tab, 'Remove');
  await press(tab, 'Add a template');
  expect(await namesIn(tab)).toEqual(['page', 'part1', 'part2']);
  await field(tab, 'Name of template 3').fill('part1.art');
  await eventually(() => tab.getByRole('alert').innerText()).toContain("Two templates have the name 'part1'");
});

test.each([
  ['{\n  a: 1\n  b: 2\n}', /^Data:3:3\n[^]*SyntaxError/],
  ['{\n  a: tea }', /^Data:2:6\n[^]*tea is not defined/],
  ['{ a: [1', /^Data:1:8\n[^]*closing bracket/],
  ['7', /must be a JavaScript object/],
])('the data %j has its mistake shown', async (data, message) => {
  const { tab } = await open({ page: '' }, data);
  await eventually(() => tab.getByRole('alert').innerText()).toMatch(message);
});

test.each([1280, 390])('an error is on a screen of %i pixels, on each tab', async (width) => {
  const { tab } = await open({ page: `{{a.b}}${'\n'.repeat(80)}` }, '', { width, height: 800 });
  for (const view of ['Page', 'Code']) {
    await press(tab, view);
    await tab.evaluate('scrollTo(0, 0)');
    const { y, height } = await tab.getByRole('alert').boundingBox();
    expect([y > 0, y + height <= 801]).toEqual([true, true]);
  }
});

test('a value that escaping replaces is told', async () => {
  const { tab } = await open({ page: '<a href="{{url}}">a</a>' }, "{ url: 'javascript:a()' }");
  await eventually(() => tab.getByRole('log').innerText()).toMatch(/^page:1:10/);
});

test('a link in the page leaves it as it is', async () => {
  const { tab } = await open({
    page: '<a href="/a">one</a> <a href="#b">two</a> <a href="/c" target="_self">three</a>',
  });
  for (const link of ['one', 'two', 'three'])
    await tab.frameLocator('iframe[title=Page]').getByText(link).click({ force: true });
  await tab.waitForTimeout(300);
  expect(await pageOf(tab)).toBe('one two three');
});
