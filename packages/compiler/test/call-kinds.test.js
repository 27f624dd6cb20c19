// The parser cannot import the compiler, so only these tests keep the two tables in agreement.
import { CALL_KINDS } from '@onca/compiler/internal';
import { TAGS } from '@onca/parser/internal';
import { expect, test } from 'vitest';

const kindOf = (keyword) => (keyword === 'each' ? '$each' : keyword);
const calling = [...TAGS].filter(
  ([keyword, { helper, body }]) => helper || body === 'callback' || kindOf(keyword) in CALL_KINDS,
);

test.each(calling)('the tag %s has a kind of call that agrees with it', (keyword, { helper, body, prints }) => {
  const traits = CALL_KINDS[kindOf(keyword)];
  expect(traits).toBeDefined();
  expect(traits.body !== undefined).toBe(body === 'callback');
  // The name of a `$$` helper stays free for data.
  if (helper) expect(traits.source).toBeUndefined();
  if (prints) expect(['here', 'inherited']).toContain(traits.prints);
  // Otherwise `trimBlocks` would remove the line that such a tag prints in.
  if (helper && !body && traits.prints) expect(prints).toBe(true);
});
