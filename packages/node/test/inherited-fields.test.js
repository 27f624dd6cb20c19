import { withInheritedFields } from '@onca/node';
import { expect, test } from 'vitest';
import { Order } from '@onca/test-support/order.js';

const merge = (locals, given) => withInheritedFields({ ...locals, ...given }, given);

test('a getter wins over a local unless it gives undefined, and a method does not', () => {
  class Document extends Order {
    get errors() {
      return undefined;
    }
  }
  const locals = { b: 'local', c: 'local', errors: 'local' };
  // NestJS merges twice.
  for (const data of [merge(locals, new Document()), merge(locals, merge({}, new Document()))])
    expect({ ...data }).toEqual({ a: 1, b: 5, c: 'local', errors: 'local' });
});

test('an error keeps its message, its stack and its cause', () => {
  const error = new RangeError('too far', { cause: 'why' });
  const { name, message, stack, cause } = merge({}, error);
  expect([name, message, stack, cause]).toEqual(['RangeError', 'too far', error.stack, 'why']);
});

test.each([{ a: 1 }, Object.create(null), [1], undefined, 'text'])('%j needs nothing', (given) => {
  expect(Object.getPrototypeOf(merge({}, given))).toBe(Object.prototype);
});
