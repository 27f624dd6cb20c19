import { didYouMean } from '@onca/runtime';
import { expect, test } from 'vitest';

test.each([
  ['titel', 'title'],
  ['dateformat', 'dateFormat'],
  ['upp', 'up'],
  ['price', undefined],
])('%s suggests %s', (name, nearest) => {
  expect(didYouMean(name, ['tile', 'title', 'up', 'dateFormat'].toReversed())).toBe(
    nearest ? ` Did you mean '${nearest}'?` : '',
  );
});
