import { dateFilters, type DateFilters } from './dates.js';
import { checkedLocale, optionsOf, type Locale } from './formatters.js';
import { numberFilters, type NumberFilters } from './numbers.js';
import { textFilters, type TextFilters } from './text.js';

export interface FilterOptions {
  /** A language tag, such as `'de'` or `'zh-CN'`. By default, that of the machine. */
  locale?: Locale;
  /** Such as `'Europe/Berlin'`. By default, that of the machine. */
  timeZone?: string;
  /** The currency of `formatMoney` where a template names none, such as `'EUR'`. There is no default. */
  currency?: string;
}

export type Filters = DateFilters & NumberFilters & TextFilters;

/** Filters for an engine's `imports`. It throws if `Intl` refuses one of the options. */
export function createFilters(options: FilterOptions = {}): Filters {
  const {
    locale: tag,
    timeZone,
    currency,
  } = optionsOf({ locale: options.locale, timeZone: options.timeZone, currency: options.currency });
  // So that a wrong option fails at the start, and not in the first page that needs it.
  const locale = tag === undefined ? undefined : checkedLocale(tag);
  if (timeZone !== undefined) new Intl.DateTimeFormat(locale, { timeZone });
  if (currency !== undefined) new Intl.NumberFormat(locale, { currency });
  return { ...dateFilters(locale, timeZone), ...numberFilters(locale, currency), ...textFilters(locale) };
}
