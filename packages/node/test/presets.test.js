import { createEngine, defaultEngine, presets, safe } from '@onca/node';
import { expect, test } from 'vitest';
import { thrownBy } from './support/errors.js';
import { folder } from './support/files.js';

test('the presets also replace both syntaxes as per-call options of the shared engine', () => {
  const source = '{{a}}<%= a %><%- a %>';
  expect(defaultEngine.render(source, { a: '"' }, presets.ejs)).toBe('{{a}}&#34;"');
  expect(defaultEngine.render(source, { a: '"' }, presets.lodash)).toBe('{{a}}"&quot;');
});

test('an EJS include is beside its file, or else in the root, and may be awaited', async () => {
  const root = folder({
    'sub/page.ejs': "<%- await include('near', { b: 2 }) %><%- await include('far') %>",
    'sub/near.ejs': '<%= a %><%= await b %>',
    'near.ejs': 'wrong',
    'far.ejs': '!',
  });
  expect(await createEngine({ ...presets.ejs, root }).renderFileAsync('sub/page', { a: 1 })).toBe('12!');
});

test('errors under the EJS preset have their place', () => {
  const { render } = createEngine({ ...presets.ejs, root: folder() });
  expect(thrownBy(() => render('a\n <%= b'))).toMatchObject({
    line: 2,
    column: 2,
    message: expect.stringContaining('needs %>'),
  });
  expect(thrownBy(() => render('a\n <%= f(b) %>'))).toMatchObject({ line: 2, column: 2 });
  expect(thrownBy(() => render('<%\n process.env;\n a.b\n%>'))).toMatchObject({ line: 3, column: 2 });
  expect(thrownBy(() => render('<%- include(name) %>', { name: '../x' })).code).toBe('outside-root');
});

test('data comes before a global, and marked HTML is not escaped', () => {
  const { render } = createEngine(presets.ejs);
  expect(
    render('<%= process.id %><%= new URL("http://a/").host %><%= html %>', { process: { id: 1 }, html: safe('<b>') }),
  ).toBe('1a<b>');
});
