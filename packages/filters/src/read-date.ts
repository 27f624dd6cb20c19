import { wrongValue } from './arguments.js';

/** A Date, a value of Temporal, milliseconds since 1970, or text in the format of ISO 8601 or of a mail header. */
export type DateValue = Date | TemporalValue | number | bigint | string | null | undefined;

/** Written out, so that these types need no library for Temporal, and fit its polyfills. */
interface TemporalValue {
  readonly [Symbol.toStringTag]: `Temporal.${string}`;
}

export interface Moment {
  /** In milliseconds since 1970. For a moment without a zone, as if that were UTC. */
  time: number;
  /** False for text such as `2026-03-01` or `2026-03-01T09:00`, which reads the same in every time zone. */
  hasZone: boolean;
  isDay: boolean;
  /** The time zone that the value itself names. */
  zone?: string;
  /** For a value that is no whole date: the options that it can be shown with, and those that it is by default. */
  parts?: { allowed: RegExp; shown: Intl.DateTimeFormatOptions };
}

const ISO = /^(\d{4}(?:-\d\d){0,2})(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d(?::?\d\d)?)?)?$/i;
/** JavaScript reads far more, such as `room 1`, and takes it in the zone of the machine. */
const MAIL_HEADER = /^(?:\w{3},? )?(?:\d\d? \w{3}|\w{3} \d\d?) \d{4} [\d:]+ (?:GMT|UTC?|[+-]\d{4})/;

export function readDate(value: unknown, filter: string): Moment {
  const moment =
    typeof value === 'string'
      ? readText(value.trim())
      : (readTemporal(value) ?? { time: timeOf(value), hasZone: true, isDay: false });
  if (Number.isNaN(moment.time))
    throw wrongValue(`the value for ${filter}`, "a valid date, such as '2026-03-01'", value);
  return moment;
}

/** Also for a Date of another realm, and for a library's object that gives its time as `valueOf`. */
function timeOf(value: unknown): number {
  const time: unknown = typeof value === 'object' ? value?.valueOf() : value;
  return typeof time === 'number' || typeof time === 'bigint' ? new Date(Number(time)).getTime() : NaN;
}

/** Undefined for any other value. Whatever its calendar, a plain value's text is in that of ISO 8601. */
function readTemporal(value: unknown): Moment | undefined {
  const kind = typeof value === 'object' && (value as Partial<TemporalValue> | null)?.[Symbol.toStringTag];
  if (!kind || !kind.startsWith('Temporal.')) return undefined;
  const { epochMilliseconds, timeZoneId } = value as { epochMilliseconds?: number; timeZoneId?: string };
  if (epochMilliseconds !== undefined)
    return { time: epochMilliseconds, hasZone: true, isDay: false, zone: timeZoneId };
  const text = String(value).replace(/\[.*/, '');
  switch (kind) {
    case 'Temporal.PlainTime': {
      const allowed = /^(?:timeStyle|hour|minute|second|dayPeriod|fractionalSecondDigits)$/;
      return { ...readText(`2000-01-01T${text}`), parts: { allowed, shown: { timeStyle: 'short' } } };
    }
    case 'Temporal.PlainYearMonth':
      return {
        ...readText(text),
        parts: { allowed: /^(?:era|year|month)$/, shown: { year: 'numeric', month: 'short' } },
      };
    case 'Temporal.PlainMonthDay':
      // A leap year, which has every day.
      return {
        ...readText(`2000-${text.slice(-5)}`),
        parts: { allowed: /^(?:month|day)$/, shown: { month: 'short', day: 'numeric' } },
      };
    default:
      return readText(text);
  }
}

function readText(text: string): Moment {
  const [, day, clock, zone] = ISO.exec(text) ?? [];
  if (day === undefined) return { time: MAIL_HEADER.test(text) ? Date.parse(text) : NaN, hasZone: true, isDay: false };
  // JavaScript would take the 30th of February for a day in March.
  const isRealDay = (new Date(day).toJSON() as string | null)?.startsWith(day) === true;
  const offset = zone
    ?.toUpperCase()
    .replace(/^([+-]\d\d):?(\d\d)?$/, (_, hours: string, minutes?: string) => `${hours}:${minutes ?? '00'}`);
  const time = isRealDay ? Date.parse(`${day}T${clock ?? '00:00'}${offset ?? 'Z'}`) : NaN;
  return { time, hasZone: zone !== undefined, isDay: clock === undefined };
}
