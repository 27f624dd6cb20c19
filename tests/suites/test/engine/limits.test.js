import { createEngine } from '@onca/node';
import { expect, test } from 'vitest';
import { slowTest } from '@onca/test-support/slow.js';
import { outcomeOf, thrownBy } from '@onca/test-support/errors.js';
import { folder } from '@onca/test-support/files.js';

const engine = createEngine();
const nested = (open, close, depth) => `${open.repeat(depth)}x${close.repeat(depth)}`;

test.each(['renderFile', 'renderFileAsync', 'renderFileToBuffer'])(
  '%s goes as deep as maxDepth, and no deeper',
  async (method) => {
    const deep = createEngine({
      root: folder({ 'down.art': "{{block 'a'}}{{if n}}{{include './down' {n: n - 1} }}{{else}}end{{/if}}{{/block}}" }),
    });
    expect(String(await deep[method]('down', { n: 256 }))).toBe('end');
    expect((await outcomeOf(() => deep[method]('down', { n: 257 }))).error.code).toBe('max-depth');
    expect((await outcomeOf(() => deep[method]('down', { n: 1 }, { maxDepth: 0 }))).error.code).toBe('max-depth');
    expect((await outcomeOf(() => deep[method]('down', { n: 1e6 }, { maxDepth: 1e6 }))).error).toMatchObject({
      name: 'TemplateError',
      code: 'too-deep',
    });
  },
);

test.each([
  ['{{if 1}}', '{{/if}}'],
  ['{{each [1]}}', '{{/each}}'],
  ["{{block 'a'}}", '{{/block}}'],
  ['<% [1].forEach(() => { %>', '<% }) %>'],
])('%s nests 200 deep, and no deeper', async (open, close) => {
  expect(engine.render(nested(open, close, 200))).toBe('x');
  expect(await engine.renderAsync(nested(open, close, 200))).toBe('x');
  expect(() => engine.render(nested(open, close, 201))).toThrow('limit of 200');
  expect(() => engine.render(nested(open, close, 20_000))).toThrow('limit of 200');
});

test.each([
  ['brackets', `{{${nested('(', ')', 50_000)}}}`],
  ['a chain', `{{a${'.a'.repeat(50_000)}}}`],
  ['filters', `{{a${'|a'.repeat(50_000)}}}`],
])('%s beyond the stack give a TemplateError', (_, source) => {
  expect(thrownBy(() => engine.render(source))).toMatchObject({ name: 'TemplateError', code: 'too-deep' });
});

test('long templates are no deep ones', () => {
  expect(engine.render('{{a}}{{if a}}.{{/if}}'.repeat(10_000), { a: 1 })).toBe('1.'.repeat(10_000));
  expect(
    engine.render(
      `{{if a === 0}}${Array.from({ length: 500 }, (_, n) => `{{else if a === ${n}}}${n}`).join('')}{{/if}}`,
      { a: 499 },
    ),
  ).toBe('499');
});

slowTest('very many loops or tags', () => {
  expect(engine.render('{{each l}}x{{/each}}'.repeat(30_000), { l: [1] })).toHaveLength(30_000);
  expect(() => engine.render('<%#%>'.repeat(500_001))).toThrow('limit of 500,000');
});

test('a source has at most 16 MiB', () => {
  const limit = 16 * 1024 * 1024;
  expect(engine.render('x'.repeat(limit))).toHaveLength(limit);
  const expected = { code: 'too-large', message: expect.stringContaining('16 MiB') };
  expect(thrownBy(() => engine.render('林'.repeat(limit / 2)))).toMatchObject(expected);
  expect(thrownBy(() => engine.renderFile(`${folder({ 'big.art': 'x'.repeat(limit + 1) })}/big.art`))).toMatchObject(
    expected,
  );
});

test.each(['`${', '(', '[', '{a:', 'f(', '(a=>', '!', 'new ', 'class extends ', 'a=', 'a?b:', 'a=>', 'a+', 'a.', '-('])(
  '%s, nested without end, is an error',
  (opener) => {
    const error = thrownBy(() => createEngine().render(`<%= ${opener.repeat(20_000)}a %>`));
    expect(error).toMatchObject({ name: 'TemplateError', code: 'too-deep' });
  },
);

test('unclosed regular expressions after a quoted closer take no quadratic time', () => {
  // Quadratic work would take minutes, and so end at the test's time limit.
  expect(() => createEngine().compile("{{'}}'+/[}} ".repeat(100_000))).toThrow(/CompileError/);
});
