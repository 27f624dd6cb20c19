import { readFileSync } from 'node:fs';
import { createEngine } from '@onca/node';
import { nativeRule, parse, standardRule } from '@onca/parser';
import { TAGS } from '@onca/parser/internal';
import { expect, onTestFinished, test } from 'vitest';

const tagIn = (source) => parse(source, { rules: [nativeRule, standardRule], imports: {}, trimBlocks: false })[0];

test.each([...TAGS].filter(([, { applies }]) => applies === 'with-argument').map(([keyword]) => keyword))(
  '%s is the name of data wherever that was valid before the tag',
  (word) => {
    for (const code of [
      word,
      `${word}.size`,
      `${word} [0]`,
      `${word} (1)`,
      `${word} - 1`,
      `${word} != 1`,
      `${word} in a`,
    ])
      expect(tagIn(`{{${code}}}`), code).toMatchObject({ code, output: 'escape' });
    expect(tagIn(`{{/${word}}}`)).toMatchObject({ code: word, output: 'escape' });
    expect(tagIn(`{{${word} 'a'}}`).code).toContain(`$$${word}('a'`);
  },
);

test('the recipe for a new tag in docs/architecture.md works', () => {
  const page = readFileSync(new URL('../../../../docs/architecture.md', import.meta.url), 'utf8');
  const entry = /## Adding a tag\s+```ts\n([^]*?)```/.exec(page)[1];
  TAGS.set('unless', new Function(`return { ${entry} }`)().unless);
  onTestFinished(() => TAGS.delete('unless'));

  const { render } = createEngine({ trimBlocks: true });
  expect(render('{{unless a}}\nno\n{{else}}yes{{/unless}}', { a: 0 })).toBe('no\n');
  expect(render('{{each l}}{{unless !$value}}y{{else}}n{{/unless}}{{else}}none{{/each}}', { l: [0, 1] })).toBe('ny');
  expect(render('{{unless.size}} {{unless ? 1 : 2}} {{/unless}}', { unless: { size: 3 } })).toBe(
    '3 1 {&#34;size&#34;:3}',
  );
  expect(() => render('{{unless a}}')).toThrow('it needs {{/unless}}');
});
