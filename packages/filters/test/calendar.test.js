// Temporal judges what `formatRelative` says.
import { createFilters } from '@onca/filters';
import fc from 'fast-check';
import { Temporal } from 'temporal-polyfill';
import { expect, test } from 'vitest';

const { formatRelative } = createFilters({ locale: 'en-GB', timeZone: 'UTC' });

const DAY = 86_400_000;
const zone = fc.constantFrom('UTC', 'Asia/Shanghai', 'America/Los_Angeles', 'Pacific/Kiritimati', 'Europe/Berlin');
const moment = fc.integer({ min: Date.UTC(2020, 0), max: Date.UTC(2030, 0) });
const distance = fc.constantFrom(3, 20, 70, 800).chain((days) => fc.integer({ min: -days * DAY, max: days * DAY }));

/** How many of the calendar's own days, weeks, months and years lie between two dates. A British week starts on Monday. */
function boundariesBetween(from, to) {
  const monday = (date) => date.subtract({ days: date.dayOfWeek - 1 });
  return {
    day: from.until(to).days,
    week: monday(from).until(monday(to)).days / 7,
    month: (to.year - from.year) * 12 + to.month - from.month,
    year: to.year - from.year,
  };
}

test('a word such as "last month" is true by the calendar, and a count is never out by a whole unit', () => {
  const seen = new Set();
  const judge = (now, offset, timeZone) => {
    const dateOf = (time) => Temporal.Instant.fromEpochMilliseconds(time).toZonedDateTimeISO(timeZone).toPlainDate();
    const between = boundariesBetween(dateOf(now), dateOf(now + offset));
    const text = formatRelative(now + offset, { now, timeZone });
    const unit = /day|week|month|year/.exec(text.replace('tomorrow', 'day'))?.[0];
    if (unit === undefined) return void expect(Math.abs(offset)).toBeLessThan(25 * 3_600_000);

    const sign = /ago|last|yesterday/.test(text) ? -1 : 1;
    const count = /\d+/.exec(text)?.[0];
    if (count === undefined) seen.add(text);
    if (count === undefined || unit === 'day') expect(between[unit], text).toBe(sign * (count ?? 1));
    else expect([0, 1], text).toContain(between[unit] * sign - count + 0);
  };
  fc.assert(fc.property(moment, distance, zone, judge), { numRuns: fc.readConfigureGlobal().numRuns * 20 });
  expect([...seen]).toEqual(expect.arrayContaining(['yesterday', 'last week', 'last month', 'next month']));
});
