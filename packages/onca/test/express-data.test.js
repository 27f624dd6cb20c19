import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { folder, write } from '@onca/test-support/files.js';
import { serve } from '@onca/test-support/http.js';

const template = createRequire(import.meta.url)('onca');
const requireFromAdapter = createRequire(new URL('../../express/', import.meta.url));

/** What express-art-template 1.0.1 does in an app without `view options`. The install checks run the real one. */
function dataAsOptions(filename, data, callback) {
  callback(null, template.compile(Object.assign(data, { filename }))(data));
}

const FIELDS = [
  { source: '{{7*7}}' },
  { encoding: 'gzip', strict: 'yes', root: 5, cache: { hits: 1 }, escape: false, debug: 'on', imports: { a: 1 } },
  { settings: 'dark', source: '{{7*7}}', 0: 'first key' },
];

test.each(['express', 'express-4'])('under %s, render data that is passed as options stays data', async (name) => {
  const app = requireFromAdapter(name)()
    .engine('art', dataAsOptions)
    .set('views', folder({ 'a.art': '{{a}}{{source}}' }));
  app.get('/:index', ({ params }, response) => response.render('a.art', { a: '<', ...FIELDS[params.index] }));
  const get = await serve(app);
  for (const [index, fields] of FIELDS.entries()) {
    const expected = `&#60;${fields.source ?? ''}`;
    expect((await get(`/${index}`)).body).toBe(expected);
    expect(
      await new Promise((resolve) =>
        app.render('a.art', { a: '<', ...fields }, (error, html) => resolve(error ?? html)),
      ),
    ).toBe(expected);
  }
});

test.each([
  [true, 'old'],
  [false, 'new'],
])("Express's cache flag is followed: %s", (cache, expected) => {
  const root = folder({ 'a.art': 'old' });
  const render = () => template.compile({ settings: {}, cache, filename: `${root}/a.art` }, { debug: false })();
  render();
  write(root, { 'a.art': 'new' });
  expect(render()).toBe(expected);
});

test('options that only have an own option named settings are still options', () => {
  expect(
    template.compile({ filename: '/own.art', cache: false, source: '{{a}}', escape: false, settings: {} })({ a: '<' }),
  ).toBe('<');
});
