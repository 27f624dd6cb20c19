// Each argument of each filter, with the values that a database, a user's settings or a forgotten `await` puts there.
import { createFilters } from '@onca/filters';
import { createEngine } from '@onca/node';
import { Temporal } from 'temporal-polyfill';
import { expect, test, vi } from 'vitest';

const engine = createEngine({ imports: createFilters({ locale: 'en', timeZone: 'UTC', currency: 'EUR' }) });
const withPlainSpaces = (text) => text.replace(/[\u00a0\u202f]/g, ' ');
const render = (code, x) => withPlainSpaces(engine.render(`{{${code} }}`, { x, Temporal }));

/** `x` stands for each argument in turn: [the tag, a right value, the text for it, the text without it or else an error]. */
const ARGUMENTS = [
  ['x | formatDate', '2026-03-01', 'Mar 1, 2026', ''],
  ["'2026-03-01' | formatDate x {locale: 'de'}", 'long', '1. März 2026', '01.03.2026'],
  ["'2026-03-01' | formatDate 'long' x", { locale: 'de' }, '1. März 2026', 'March 1, 2026'],
  ["x | formatRelative 'day'", -2, '2 days ago', ''],
  ['-2 | formatRelative x', 'day', '2 days ago', /unit/],
  ["-2 | formatRelative 'day' x", { locale: 'de' }, 'vorgestern', '2 days ago'],
  ['x | formatNumber', 1200, '1,200', ''],
  ['1200 | formatNumber x', { locale: 'de' }, '1.200', '1,200'],
  ['x | formatMoney', 5, '€5.00', ''],
  ["5 | formatMoney x {locale: 'de'}", 'JPY', '5 ¥', '5,00 €'],
  ["5 | formatMoney 'USD' x", { locale: 'de' }, '5,00 $', '$5.00'],
  ["x | plural '# cup' '# cups'", 1, '1 cup', ''],
  ["1 | plural x '# cups'", '# cup', '1 cup', /two texts/],
  ["2 | plural '# cup' x", '# cups', '2 cups', /two texts/],
  ["1200 | plural '#' '#' x", { locale: 'de' }, '1.200', '1,200'],
  ['x | formatList', ['a', 'b'], 'a and b', ''],
  ["['a', 'b'] | formatList x", { locale: 'de' }, 'a und b', 'a and b'],
  ['x | truncate 3', 'green', 'gr…', ''],
  ["'green' | truncate x", 3, 'gr…', /whole number/],
  ["'green' | truncate 3 x", '.', 'gr.', 'gr…'],
];

const errorAtTag = (says) => expect.objectContaining({ line: 1, column: 1, reason: expect.stringMatching(says) });

test.each(ARGUMENTS)('%s', async (code, value, text, withoutIt) => {
  expect(render(code, value)).toBe(text);
  if (typeof value === 'number') expect(render(code, BigInt(value))).toBe(text);
  if (typeof withoutIt === 'string') expect(render(code, null)).toBe(withoutIt);
  else expect(() => render(code, null)).toThrow(errorAtTag(withoutIt));

  const x = Promise.resolve(value);
  expect(() => render(code, x)).toThrow(errorAtTag(/promise|two texts/));
  expect(withPlainSpaces(await engine.renderAsync(`{{${code} }}`, { x }))).toBe(text);
});

test.each([
  ["'2026-03-01' | formatDate", '01.03.2026', 'Mar 1, 2026'],
  ["-2 | formatRelative 'day'", 'vorgestern', '2 days ago'],
  ['1200 | formatNumber', '1.200', '1,200'],
  ['5 | formatMoney', '5,00 €', '€5.00'],
  ["1200 | plural '#' '#'", '1.200', '1,200'],
  ["['a', 'b'] | formatList", 'a und b', 'a and b'],
])('the locale of %s', (start, german, english) => {
  const code = `${start} {locale: x}`;
  for (const locale of ['de', new Intl.Locale('de'), [null, new Intl.Locale('de')]])
    expect(render(code, locale)).toBe(german);
  for (const locale of [null, undefined, '', 'tlh']) expect(render(code, locale)).toBe(english);
  expect(() => render(code, 'en_US')).toThrow(errorAtTag(/such as 'en-US', but is "en_US"/));
  expect(() => render(code, Promise.resolve('de'))).toThrow(errorAtTag(/locale.*a promise/));
});

test.each([
  ["Temporal.Instant.from('2026-03-01T23:30Z') | formatDate {timeZone: 'Asia/Tokyo'}", 'Mar 2, 2026'],
  ["Temporal.ZonedDateTime.from('2026-03-01T01:00[Asia/Tokyo]') | formatDate {timeStyle: 'short'}", '1:00 AM'],
  ["Temporal.PlainDate.from('2026-03-01') | formatDate {timeZone: 'America/Lima'}", 'Mar 1, 2026'],
  ["Temporal.PlainDateTime.from('2026-03-01T09:00') | formatDate {timeStyle: 'long'}", '9:00:00 AM'],
  ["Temporal.PlainTime.from('09:00') | formatDate", '9:00 AM'],
  ["Temporal.PlainYearMonth.from('2026-03') | formatDate", 'Mar 2026'],
  ["Temporal.PlainMonthDay.from('02-29') | formatDate", 'Feb 29'],
  ["Temporal.PlainDate.from('2026-03-01') | formatRelative {now: Temporal.PlainDate.from('2026-03-02')}", 'yesterday'],
  ['1772323200000n | formatDate {timeZone: null}', 'Mar 1, 2026'],
  ['1 | formatNumber {minimumFractionDigits: 2n}', '1.00'],
])('%s gives %s', (code, text) => {
  expect(render(code)).toBe(text);
});

test.each([
  ["Temporal.Duration.from('P1D') | formatDate", /valid date.*Temporal.Duration/],
  ["Temporal.PlainTime.from('09:00') | formatDate 'long'", /cannot show dateStyle/],
  ["Temporal.PlainTime.from('09:00') | formatRelative", /a whole date/],
  ["Temporal.PlainDate.from('2026-03-01') | formatNumber", /must be a number/],
  ['[{}] | formatList', /each item.*a text/],
])('%s is an error at its tag', (code, says) => {
  expect(() => render(code)).toThrow(errorAtTag(says));
});

test('a formatter is kept for each time zone in use', () => {
  const { DateTimeFormat } = Intl;
  const made = vi.spyOn(Intl, 'DateTimeFormat').mockImplementation(function (...args) {
    return new DateTimeFormat(...args);
  });
  const { formatDate } = createFilters({ locale: 'en' });
  const zones = Intl.supportedValuesOf('timeZone');
  for (const timeZone of [...zones, ...zones]) formatDate(0, { timeZone });
  expect(made).toHaveBeenCalledTimes(zones.length);
  made.mockRestore();
});
