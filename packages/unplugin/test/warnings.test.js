import { createEngine } from '@onca/node';
import { transform } from 'esbuild';
import { expect, test } from 'vitest';
import { memory } from '@onca/test-support/files.js';

const DATA = [
  '{a}',
  '[a]',
  "'a'",
  '`${a}`',
  '(a ? {a} : {b})',
  '(a || {})',
  '(a ?? {})',
  '(a + 1)',
  '(!a)',
  'null',
  'undefined',
  'a',
];

test.each(DATA)('esbuild has no warning for a template that passes %s', async (data) => {
  const source = `{{extend 'part' ${data} }}{{block 'b'}}{{include 'part' ${data} }}<% include('part', ${data}) %>
    {{component 'part' ${data} }}{{/component}}{{each ${data} item}}{{$loop.index}}{{/each}}{{/block}}`;
  const { code } = createEngine(memory({ 'part.art': '' })).precompile(source, { forEngine: true });
  expect((await transform(code)).warnings.map(({ text, location }) => `${text}: ${location.lineText}`)).toEqual([]);
});
