import { readFileSync } from 'node:fs';
import { createEngine } from '@onca/node';
import { expect, test } from 'vitest';
import { OPTIONS } from '../../../../packages/engine/src/options/table.js';

const names = [...OPTIONS.keys()];

test('each engine gets defaults of its own, in the order of the table', () => {
  const [one, other] = [createEngine().defaults, createEngine().defaults];
  expect(Object.keys(one)).toEqual(names);
  for (const name of names)
    if (one[name] instanceof Object && typeof one[name] !== 'function') expect(one[name], name).not.toBe(other[name]);
});

test.each(names.filter((name) => OPTIONS.get(name).check))('a wrong value for %s is refused by name', (name) => {
  expect(() => createEngine({ [name]: -1 })).toThrow(`the option ${name} must be`);
});

test.each(names.filter((name) => name !== '$extend'))(
  '%s has an example in the docs, and JSDoc with its default',
  (name) => {
    const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
    expect(read('../../../../docs/options.md')).toContain(`### ${name}\n\n\`\`\`js`);
    expect(read('../../../../packages/engine/src/options/types.ts')).toMatch(
      new RegExp(`[Dd]efault(?:(?!/\\*\\*)[^])*\\*/\\n  ${name}:`),
    );
  },
);
