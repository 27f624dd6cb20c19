import { isMissing, keeping, wrongValue, type WithLocale } from './formatters.js';
import { readDate, type DateValue } from './read-date.js';

export type DateStyle = 'full' | 'long' | 'medium' | 'short';
export type DateOptions = WithLocale<Intl.DateTimeFormatOptions>;
export type RelativeOptions = WithLocale<Intl.RelativeTimeFormatOptions> & {
  /** The moment to count from. By default, that of the call. */
  now?: DateValue;
};

export interface DateFilters {
  /** `'2026-03-01'` gives `Mar 1, 2026`. The style is `medium`, unless another or options are given. */
  formatDate: {
    (value: DateValue, options?: DateOptions): string;
    (value: DateValue, style: DateStyle, options?: DateOptions): string;
  };
  /** A date gives `3 days ago` or `tomorrow`. So does a number with its unit: `{{-3 | formatRelative 'day'}}`. */
  formatRelative: {
    (value: DateValue, options?: RelativeOptions): string;
    (count: number | null | undefined, unit: Intl.RelativeTimeFormatUnit, options?: RelativeOptions): string;
  };
}

const DAY = 86_400_000;
/** With their lengths in milliseconds, the longest first. */
const UNITS = [
  ['year', 365 * DAY],
  ['month', 30.42 * DAY],
  ['week', 7 * DAY],
  ['day', DAY],
  ['hour', 3_600_000],
  ['minute', 60_000],
] as const;
/** The options that do not say which parts of a date to show. */
const SETTING = /^(?:timeZone|calendar|numberingSystem|hour12|hourCycle|\w+Matcher)$/;

export function dateFilters(locale: string | undefined, timeZone: string | undefined): DateFilters {
  const formatsIn = (zone?: 'UTC'): ((options?: DateOptions) => Intl.DateTimeFormat) =>
    keeping(locale, (tag, options: Intl.DateTimeFormatOptions) => {
      const dateStyle = Object.keys(options).every((key) => SETTING.test(key)) ? 'medium' : undefined;
      return new Intl.DateTimeFormat(tag, { dateStyle, ...options, timeZone: zone ?? options.timeZone ?? timeZone });
    });
  const [zoned, zoneless] = [formatsIn(), formatsIn('UTC')];
  const relativeFormat = keeping(
    locale,
    (tag, options: Intl.RelativeTimeFormatOptions) => new Intl.RelativeTimeFormat(tag, { numeric: 'auto', ...options }),
  );
  /** A moment as the clocks in the time zone show it, taken as if that were UTC. Swedish writes it as ISO 8601 does. */
  const onTheClock = (time: number): number =>
    readDate(zoned({ locale: 'sv-SE', dateStyle: 'short', timeStyle: 'medium' }).format(time), 'formatRelative').time;

  return {
    formatDate(value: DateValue, second?: DateStyle | DateOptions, third?: DateOptions) {
      if (isMissing(value)) return '';
      if (typeof second === 'string' && !/^(?:full|long|medium|short)$/.test(second))
        throw wrongValue('the style for formatDate', 'full, long, medium, short or options of Intl', second);
      const { time, hasZone } = readDate(value, 'formatDate');
      return (hasZone ? zoned : zoneless)(typeof second === 'string' ? { dateStyle: second, ...third } : second).format(
        time,
      );
    },

    formatRelative(value: DateValue, second?: Intl.RelativeTimeFormatUnit | RelativeOptions, third?: RelativeOptions) {
      if (isMissing(value)) return '';
      const { now: given, ...options } = (typeof second === 'string' ? third : second) ?? {};
      const format = relativeFormat(options);
      if (typeof second === 'string') return format.format(Number(value), second);

      const moment = readDate(value, 'formatRelative');
      const now = readDate(given ?? Date.now(), 'formatRelative');
      const [to, from] = [moment, now].map(({ time, hasZone }) => (hasZone ? onTheClock(time) : time)) as [
        number,
        number,
      ];
      // Days are counted by the calendar, so that "yesterday" is yesterday.
      const days = Math.floor(to / DAY) - Math.floor(from / DAY);
      const exact = moment.hasZone && now.hasZone ? moment.time - now.time : to - from;
      const distance = moment.isDay || Math.abs(exact) >= DAY ? days * DAY : exact;
      const [unit, length] =
        UNITS.find(([, span]) => Math.abs(distance) >= span) ?? (moment.isDay ? ['day', DAY] : ['second', 1000]);
      return format.format(Math.trunc(distance / length), unit);
    },
  };
}
