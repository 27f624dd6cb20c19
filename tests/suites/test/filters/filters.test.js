import { createFilters } from '@onca/filters';
import { createEngine } from '@onca/node';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';

const OPTIONS = { locale: 'en', timeZone: 'America/Los_Angeles', currency: 'EUR' };
const engine = createEngine({ imports: createFilters(OPTIONS), escape: false });
const data = { date: new Date('2026-03-01T02:00Z'), now: '2026-03-10T08:30:00Z', bad: new Date(NaN) };
const render = (code) => engine.render(`{{${code}}}`, data).replace(/[\u00a0\u202f]/g, ' ');

test.each([
  ['date | formatDate', 'Feb 28, 2026'],
  ['date.getTime() | formatDate {timeZone: "UTC"} ', 'Mar 1, 2026'],
  ['"2026-03-01" | formatDate', 'Mar 1, 2026'],
  ['"2026-03-01" | formatDate "long" {locale: "de", timeZone: "Pacific/Kiritimati"} ', '1. März 2026'],
  ['"2026-03-01 09:30" | formatDate {timeStyle: "short"} ', '9:30 AM'],
  ['"2026-03-01 09:30:00.5+01" | formatDate {hour: "numeric"} ', '12 AM'],
  ['"Sun, 01 Mar 2026 02:00:00 GMT" | formatDate "short"', '2/28/26'],
  ['"2026-03" | formatDate {month: "long", locale: "zh-CN"} ', '三月'],
  ['0 | formatDate {year: "numeric"} ', '1969'],
  ['1234.5 | formatNumber', '1,234.5'],
  ['0.25 | formatNumber {style: "percent", locale: "de"} ', '25 %'],
  ['"12345678901234567890.5" | formatNumber', '12,345,678,901,234,567,890.5'],
  ['0 | formatMoney', '€0.00'],
  ['12n | formatMoney "JPY"', '¥12'],
  ['12.5 | formatMoney {locale: "de"} ', '12,50 €'],
  ['12.5 | formatMoney "USD" {maximumFractionDigits: 0} ', '$13'],
  ['"2026-03-10T08:29:30Z" | formatRelative {now} ', '30 seconds ago'],
  ['"2026-03-10T11:31:00Z" | formatRelative {now} ', 'in 3 hours'],
  ['"2026-03-09T06:00:00Z" | formatRelative {now} ', '2 days ago'],
  ['"2026-03-10" | formatRelative {now} ', 'today'],
  ['"2026-03-11" | formatRelative {now, locale: "de"} ', 'morgen'],
  ['"2026-02-20" | formatRelative {now} ', '2 weeks ago'],
  ['"2025-11-01" | formatRelative {now} ', '4 months ago'],
  ['"2024-03-01" | formatRelative {now} ', '2 years ago'],
  ['Date.now() - 90000 | formatRelative', '1 minute ago'],
  ['-1 | formatRelative "day" {numeric: "always"} ', '1 day ago'],
  ['["a", null, 2, false, "c"] | formatList', 'a, 2, and c'],
  ['new Set("ab") | formatList {type: "disjunction", locale: "fr"} ', 'a ou b'],
  ['1 | plural "# item" "# items"', '1 item'],
  ['1200 | plural "# item" "# items"', '1,200 items'],
  ['0 | plural {0: "none", other: "some"} ', 'none'],
  ['3 | plural {one: "plik", few: "pliki", other: "plików"} {locale: "pl"} ', 'pliki'],
  ['22 | plural {one: "#st", two: "#nd", other: "#th"} {type: "ordinal"} ', '22nd'],
  ['"green tea" | truncate 7', 'green…'],
  ['"green" | truncate 5', 'green'],
  ['"👩‍👩‍👧🇩🇪e\u0301" | truncate 3', '👩‍👩‍👧🇩🇪e\u0301'],
  ['"👩‍👩‍👧🇩🇪ab" | truncate 3', '👩‍👩‍👧🇩🇪…'],
  ['"green tea" | truncate 2 "..."', 'gr'],
  ['-0 | formatMoney', '€0.00'],
  ['0.3 - 0.1 - 0.2 | formatNumber', '0'],
  ['-0.01 | formatMoney', '-€0.01'],
  ['-0 | formatNumber {signDisplay: "auto"} ', '-0'],
  ['"2026-03-01 09:00" | formatDate {timeStyle: "full"} ', '9:00:00 AM'],
  ['"2026-03-01 09:00" | formatDate {hour: "numeric", timeZoneName: "short"} ', '9 AM'],
  ['"2026-03-01T17:00Z" | formatDate {timeStyle: "long"} ', '9:00:00 AM PST'],
  ['"2026-03-01 00:10" | formatDate {timeStyle: "short", hour12: false} ', '00:10'],
  ['"2026-03-01 12:10" | formatDate {hour: "numeric", minute: "2-digit", hour12: true, locale: "en-GB"} ', '12:10 pm'],
  ['"2026-01-15" | formatRelative {now: "2026-03-15"} ', '2 months ago'],
  ['"2026-02-05" | formatRelative {now} ', 'last month'],
  ['"2026-01-20" | formatRelative {now} ', '1 month ago'],
  ['"2024-07-11" | formatRelative {now} ', '1 year ago'],
  ['"2026-03-01T14:00Z" | formatRelative {now: "2026-03-02T16:00Z", timeZone: "Asia/Tokyo"} ', '2 days ago'],
  ['"2026-03-01T14:00Z" | formatRelative {now: "2026-03-02T16:00Z", timeZone: "UTC"} ', 'yesterday'],
])('%s gives %s', (code, text) => {
  expect(render(code)).toBe(text);
});

test('a missing value prints nothing', () => {
  for (const name of Object.keys(createFilters()))
    for (const value of ['null', 'undefined', '""']) expect(render(`${value} | ${name} 1`), name).toBe('');
});

test.each([
  ['bad | formatDate', /formatDate must be a valid date.*Invalid Date/],
  ['"2026-02-30" | formatDate', /"2026-02-30"/],
  ['"room 1" | formatRelative', /valid date/],
  ['true | formatDate', /valid date/],
  ['date | formatDate "yyyy-MM-dd"', /full, long, medium, short/],
  ['"12 eggs" | formatNumber', /must be a number, but is "12 eggs"/],
  ['0 / 0 | formatMoney', /NaN/],
  ['1 | formatNumber 2', /last argument must be an object with options/],
  ['"ab" | formatList', /a list/],
  ['1 | plural "item"', /two texts/],
  ['"green tea" | truncate 5 true', /ending.*a text/],
  ['"a" | truncate', /whole number/],
])('%s is an error at its tag', (code, says) => {
  expect(() => render(code)).toThrow(expect.objectContaining({ line: 1, reason: expect.stringMatching(says) }));
});

test('wrong options fail at once, and a missing currency when it is needed', () => {
  for (const options of [{ locale: 'en_US' }, { timeZone: 'Berlin' }, { currency: 'EURO' }])
    expect(() => createFilters(options)).toThrow(RangeError);
  expect(() => createFilters().formatMoney(1)).toThrow(/needs a currency/);
});

test('an Intl object is made once for its options, and follows a change to them', () => {
  const { NumberFormat } = Intl;
  const made = vi.spyOn(Intl, 'NumberFormat').mockImplementation(function (...args) {
    return new NumberFormat(...args);
  });
  const { formatNumber } = createFilters({ locale: 'en' });
  const options = { minimumFractionDigits: 1 };
  const texts = [
    formatNumber(1, options),
    formatNumber(2, { ...options }),
    formatNumber(3, Object.assign(options, { locale: 'de' })),
  ];
  expect([texts, made.mock.calls.length]).toEqual([['1.0', '2.0', '3,0'], 2]);
  made.mockRestore();
});

test('truncate counts in a long text as one pass of a segmenter does', () => {
  const { truncate } = createFilters({ locale: 'en' });
  const parts = ['茶', '👩‍👩‍👧', '🇯🇵', '🇩', 'e\u0301', '\r\n', '\ud83d', `a${'\u0301'.repeat(300)}`];
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...parts), { size: 'large' }), fc.nat(120), (pieces, length) => {
      const text = pieces.join('');
      const graphemes = Array.from(new Intl.Segmenter('en').segment(text), ({ segment }) => segment);
      const expected = graphemes.length <= length ? text : graphemes.slice(0, length).join('').trimEnd();
      expect(truncate(text, length, '')).toBe(expected);
    }),
  );
});
