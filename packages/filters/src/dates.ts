import { isMissing, numberOf, wrongValue } from './arguments.js';
import { keeping, optionsOf, type WithLocale } from './formatters.js';
import { readDate, type DateValue, type Moment } from './read-date.js';
import { calendarOf, distanceOf } from './relative.js';

export type DateStyle = 'full' | 'long' | 'medium' | 'short';
export type DateOptions = WithLocale<Intl.DateTimeFormatOptions>;
export type RelativeOptions = WithLocale<Intl.RelativeTimeFormatOptions> & {
  /** The moment to count from. By default, that of the call. */
  now?: DateValue;
  /** The zone whose calendar says what yesterday was. */
  timeZone?: string | null;
};

export interface DateFilters {
  /** `'2026-03-01'` gives `Mar 1, 2026`. The style is `medium`, unless another or options are given. */
  formatDate: {
    (value: DateValue, options?: DateOptions): string;
    (value: DateValue, style: DateStyle | null | undefined, options?: DateOptions): string;
  };
  /** A date gives `3 days ago` or `tomorrow`. So does a number with its unit: `{{-3 | formatRelative 'day'}}`. */
  formatRelative: {
    (value: DateValue, options?: RelativeOptions): string;
    (count: number | bigint | null | undefined, unit: Intl.RelativeTimeFormatUnit, options?: RelativeOptions): string;
  };
}

/** The options that do not say which parts of a date to show. */
const SETTING = /^(?:locale|timeZone|calendar|numberingSystem|hour12|hourCycle|\w+Matcher)$/;

export function dateFilters(defaultLocales: readonly string[], defaultZone: string | undefined): DateFilters {
  const dateFormat = keeping(defaultLocales, (locales, options: Intl.DateTimeFormatOptions) =>
    createDateFormat(locales, { timeZone: defaultZone, ...options }),
  );
  const relativeFormat = keeping(
    defaultLocales,
    (locales, options: Intl.RelativeTimeFormatOptions) =>
      new Intl.RelativeTimeFormat(locales, { numeric: 'auto', ...options }),
  );
  const calendar = keeping(defaultLocales, calendarOf);
  /** A moment as the clocks in a time zone show it, taken as if that were UTC. Swedish writes it as ISO 8601 does. */
  const onTheClock = ({ time, hasZone }: Moment, timeZone: string | undefined): number => {
    if (!hasZone) return time;
    const format = dateFormat({ locale: 'sv-SE', dateStyle: 'short', timeStyle: 'medium', timeZone });
    return readDate(format.format(time), 'formatRelative').time;
  };

  return {
    formatDate(value: DateValue, second?: DateStyle | DateOptions | null, third?: DateOptions) {
      if (isMissing(value)) return '';
      const hasStyle = typeof second === 'string' && !isMissing(second);
      if (hasStyle && !/^(?:full|long|medium|short)$/.test(second))
        throw wrongValue('the style for formatDate', 'full, long, medium, short or options of Intl', second);
      const options = hasStyle
        ? { dateStyle: second, ...optionsOf(third) }
        : optionsOf(isMissing(second) ? third : (second as DateOptions | undefined));
      const moment = readDate(value, 'formatDate');
      return dateFormat(fitted(options, moment)).format(moment.time);
    },

    formatRelative(
      value: DateValue,
      second?: Intl.RelativeTimeFormatUnit | RelativeOptions | null,
      third?: RelativeOptions,
    ) {
      if (isMissing(value)) return '';
      const given = typeof second === 'string' || isMissing(second) ? third : second;
      const { timeZone, ...options } = optionsOf(isMissing(given?.now) ? given : { ...given, now: undefined });
      if (typeof second === 'string')
        return relativeFormat(options).format(Number(numberOf(value, 'formatRelative')), second);
      // Its unit has gone missing, and as a date it would be one in 1970.
      if (second === null && typeof value === 'number' && Math.abs(value) < 1e6)
        throw wrongValue('the unit for formatRelative', "one such as 'day'", second);

      const moment = readDate(value, 'formatRelative');
      const now = readDate(isMissing(given?.now) ? Date.now() : given?.now, 'formatRelative');
      if (moment.parts ?? now.parts)
        throw wrongValue('the value for formatRelative', 'a whole date', moment.parts ? value : given?.now);
      const zone = timeZone ?? now.zone ?? moment.zone;
      const [to, from] = [onTheClock(moment, zone), onTheClock(now, zone)];
      const elapsed = moment.hasZone && now.hasZone ? moment.time - now.time : to - from;
      const { count, unit, isByCalendar } = distanceOf(
        from,
        to,
        moment.isDay ? undefined : elapsed,
        calendar({ locale: options.locale }),
      );
      return relativeFormat(isByCalendar ? options : { ...options, numeric: 'always' }).format(count, unit);
    },
  };
}

/** Adds to a call's own options the parts to show, and the moment's time zone. A time without a zone shows no zone's name. */
function fitted(options: DateOptions, { hasZone, zone, parts }: Moment): DateOptions {
  const asked = Object.keys(options).filter((key) => !SETTING.test(key));
  const lacking = parts && asked.find((key) => !parts.allowed.test(key));
  if (lacking) throw new TypeError(`formatDate cannot show ${lacking}, which this value does not have`);
  if (asked.length === 0) Object.assign(options, parts?.shown ?? { dateStyle: 'medium' });
  if (hasZone) return zone === undefined ? options : { timeZone: zone, ...options };
  // The two longer styles of a time differ from `medium` by the name of the zone.
  const timeStyle = options.timeStyle === 'long' || options.timeStyle === 'full' ? 'medium' : options.timeStyle;
  return { ...options, timeStyle, timeZoneName: undefined, timeZone: 'UTC' };
}

/**
 * Turns `hour12` into an `hourCycle`. Older engines would show 24:10 after midnight for `false`, and 0:10 pm after noon
 * for `true`. That 0:10 pm is right in Japanese alone.
 */
function createDateFormat(locales: string[], { hour12, ...options }: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  if (hour12 === undefined) return new Intl.DateTimeFormat(locales, options);
  const isJapanese = /^ja\b/.test(new Intl.DateTimeFormat(locales).resolvedOptions().locale);
  return new Intl.DateTimeFormat(locales, { ...options, hourCycle: !hour12 ? 'h23' : isJapanese ? 'h11' : 'h12' });
}
