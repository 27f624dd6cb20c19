import { escape, raw, safe } from '@onca/runtime';
import { inUrl } from '@onca/runtime/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const text = fc.string({
  unit: fc.oneof(fc.constantFrom(...'<>&"\'#;0林', '&#60;'), fc.string({ unit: 'binary', maxLength: 3 })),
  maxLength: 400,
  size: 'max',
});

test('escaped text has no special character, and decodes to the input, short or long', () => {
  fc.assert(
    fc.property(text, (input) => {
      const html = escape(input);
      expect(html).not.toMatch(/[<>"']|&(?!#\d\d;)/);
      expect(html.replace(/&#(\d\d);/g, (_, code) => String.fromCharCode(code))).toBe(input);
    }),
  );
});

test('numbers print as String gives them', () => {
  const decimals = fc
    .tuple(fc.integer({ min: -1e3, max: 2e9 }), fc.constantFrom(1, 10, 100, 1000))
    .map(([whole, scale]) => whole / scale);
  fc.assert(
    fc.property(fc.oneof(fc.double(), decimals), (number) => escape(number) === String(number)),
    { numRuns: 20_000 },
  );
  expect(
    Array.from({ length: 100_000 }, (_, cents) => cents / 100).filter((price) => escape(price) !== String(price)),
  ).toEqual([]);
});

test('marked HTML is printed as it is, and JSON cannot forge or carry the mark', () => {
  const html = safe('<b>');
  expect([escape(html), raw(html), escape(() => html), escape(safe(html)), escape(safe(null))]).toEqual([
    '<b>',
    '<b>',
    '<b>',
    '<b>',
    '',
  ]);
  for (const forged of [JSON.parse(JSON.stringify(html)), JSON.parse(JSON.stringify({ ...html })), [html]])
    expect(escape(forged)).not.toContain('<');
  expect(() => safe({})).toThrow('takes a string');
});

test('a URL is let through by its first characters only if those settle its scheme', () => {
  const url = fc.string({ unit: fc.constantFrom(...'htps:/xH', 'http', 'https'), maxLength: 6 });
  const isRight = (text) => {
    const scheme = /^[a-z]+(?=:)/i.exec(text)?.[0].toLowerCase() ?? 'http';
    return inUrl(text, []) === (['http', 'https'].includes(scheme) ? text : 'about:invalid');
  };
  fc.assert(fc.property(url, isRight), { numRuns: 5000 });
});
