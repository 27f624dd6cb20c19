import { dateFilters, type DateFilters } from './dates.js';
import { checkedLocale, optionsOf, type Locale, type WithLocale } from './formatters.js';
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

/** The mark of the runtime's `withShared`, which this package does not depend on. */
const WITH_SHARED = Symbol.for('onca.withShared');

/** Shared values may come from a request, so the filters for no more than these combinations are kept. */
const MAX_KEPT = 500;

type AnyFilter = (...args: unknown[]) => string;

/**
 * Filters for an engine's `imports`. It throws if `Intl` refuses one of the options.
 * Where a render shares `locale`, `timeZone` or `currency`, that takes the option's place.
 */
export function createFilters(options: FilterOptions = {}): Filters {
  const defaults = settingsIn(options);
  // So that a wrong option fails at the start, and not in the first page that needs it.
  check(defaults);
  const filters = filtersWith(defaults);
  const kept = new Map<string, Filters>();

  const filtersFor = (shared: FilterOptions): Filters => {
    const settings = settingsIn(shared);
    const key = JSON.stringify(settings);
    let known = kept.get(key);
    if (known) return known;
    known = filtersWith({ ...defaults, ...settings, locale: [settings.locale ?? [], defaults.locale ?? []].flat() });
    if (kept.size >= MAX_KEPT) kept.delete(kept.keys().next().value!);
    kept.set(key, known);
    return known;
  };

  for (const name of Object.keys(filters) as (keyof Filters)[]) {
    // A site may keep an object under `currency`. That must not fail the filters which have no use for one.
    const withShared = ({ locale, timeZone, currency }: FilterOptions, ...args: unknown[]): string =>
      (filtersFor({ locale, timeZone, currency: name === 'formatMoney' ? currency : undefined })[name] as AnyFilter)(
        ...args,
      );
    Object.assign(filters[name], { [WITH_SHARED]: withShared });
  }
  return filters;
}

type Settings = WithLocale<Omit<FilterOptions, 'locale'>>;

function settingsIn({ locale, timeZone, currency }: FilterOptions): Settings {
  return optionsOf({ locale, timeZone, currency });
}

function check({ timeZone, currency }: Settings): void {
  if (timeZone !== undefined) new Intl.DateTimeFormat(undefined, { timeZone });
  if (currency !== undefined) new Intl.NumberFormat(undefined, { currency });
}

function filtersWith({ locale, timeZone, currency }: Settings): Filters {
  const locales = [locale ?? []].flat().map(checkedLocale);
  return { ...dateFilters(locales, timeZone), ...numberFilters(locales, currency), ...textFilters(locales) };
}
