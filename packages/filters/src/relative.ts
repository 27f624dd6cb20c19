// How far one moment is from another, in the largest unit that fits. Times here are readings of a clock, taken as UTC.

export interface Distance {
  count: number;
  unit: Intl.RelativeTimeFormatUnit;
  /** Whether the calendar agrees with the count, so that a word such as "last month" is true. */
  isByCalendar: boolean;
}

/** What a locale's calendar is like. */
export interface Calendar {
  /** 1 is Monday, and 7 is Sunday. */
  firstDay: number;
  hasGregorianMonths: boolean;
}

const DAY = 86_400_000;
/** With their lengths in milliseconds, the longest first. */
const SHORT_UNITS = [
  ['hour', 3_600_000],
  ['minute', 60_000],
] as const;

/** `elapsed` is the true time between the two, which a change of the clocks does not alter. Without it, only days count. */
export function distanceOf(from: number, to: number, elapsed: number | undefined, calendar: Calendar): Distance {
  const [fromDay, toDay] = [Math.floor(from / DAY), Math.floor(to / DAY)];
  const days = toDay - fromDay;
  if (elapsed !== undefined && (Math.abs(elapsed) < DAY || days === 0)) {
    const [unit, length] = SHORT_UNITS.find(([, span]) => Math.abs(elapsed) >= span) ?? ['second', 1000];
    return { count: Math.trunc(elapsed / length), unit, isByCalendar: true };
  }

  const [start, end] = [new Date(from), new Date(to)];
  const calendarYears = end.getUTCFullYear() - start.getUTCFullYear();
  const calendarMonths = calendarYears * 12 + end.getUTCMonth() - start.getUTCMonth();
  const direction = Math.sign(days);
  const isLastMonthWhole = (end.getUTCDate() - start.getUTCDate()) * direction >= 0;
  const months = isLastMonthWhole ? calendarMonths : calendarMonths - direction;
  const years = Math.trunc(months / 12);
  const { firstDay, hasGregorianMonths } = calendar;
  if (years !== 0) return { count: years, unit: 'year', isByCalendar: hasGregorianMonths && years === calendarYears };
  if (months !== 0) return { count: months, unit: 'month', isByCalendar: hasGregorianMonths && isLastMonthWhole };

  const weeks = Math.trunc(days / 7);
  // Day 0 was a Thursday, the fourth day of its week.
  const weekOf = (day: number): number => Math.floor((day + 4 - firstDay) / 7);
  if (weeks !== 0) return { count: weeks, unit: 'week', isByCalendar: weeks === weekOf(toDay) - weekOf(fromDay) };
  return { count: days, unit: 'day', isByCalendar: true };
}

export function calendarOf(locales: readonly string[]): Calendar {
  const { locale, calendar } = new Intl.DateTimeFormat(locales).resolvedOptions();
  type WeekInfo = Pick<Calendar, 'firstDay'>;
  // A method in newer engines, a field in older ones, and missing in some.
  const known = new Intl.Locale(locale) as { getWeekInfo?(): WeekInfo; weekInfo?: WeekInfo };
  return {
    firstDay: (known.getWeekInfo?.() ?? known.weekInfo)?.firstDay ?? 1,
    hasGregorianMonths: /^(?:gregory|iso8601|buddhist|japanese|roc)$/.test(calendar),
  };
}
