import { isMissing, wrongValue } from './arguments.js';

export type Locale = string | Intl.Locale;

/** Options of `Intl`, which may also name another locale. */
export type WithLocale<Options> = Options & { locale?: Locale | readonly Locale[] | null };

/** Options may come from a request, so no more than these are kept of a kind. It is enough for four styles in every time zone. */
const MAX_KEPT = 2000;

/** Gives the `Intl` object for some options. Making one costs as much as fifty uses, so each is kept. */
export function keeping<Options extends object, Formatter>(
  defaultLocales: readonly string[],
  make: (locales: string[], options: Options) => Formatter,
): (options?: WithLocale<Options>) => Formatter {
  const kept = new Map<string, Formatter>();
  return (options) => {
    const key = options ? JSON.stringify(options) : '{}';
    let formatter = kept.get(key);
    if (formatter) return formatter;
    const { locale, ...others } = JSON.parse(key) as { locale?: string | string[] };
    // The defaults come last, for a language that `Intl` has no data for.
    const locales = [locale ?? [], defaultLocales].flat().map(checkedLocale);
    formatter = make(locales, others as Options);
    if (kept.size >= MAX_KEPT) kept.delete(kept.keys().next().value!);
    kept.set(key, formatter);
    return formatter;
  };
}

/** A filter's options as plain JSON values, without the missing ones, so that a user who has set no time zone gets the default. */
export function optionsOf<Options extends object>(given: Options | null | undefined): Options {
  const options: Record<string, unknown> = {};
  if (isMissing(given)) return options as Options;
  if (Object.prototype.toString.call(given) !== '[object Object]' || 'then' in given)
    throw wrongValue('the last argument', 'an object with options of Intl', given);
  for (const [name, value] of Object.entries(given)) if (!isMissing(value)) options[name] = plainValue(name, value);
  return options as Options;
}

export function checkedLocale(locale: Locale): string {
  try {
    return Intl.getCanonicalLocales(String(locale))[0]!;
  } catch {
    throw new RangeError(
      `the locale must be a language tag, such as 'en-US', but is ${JSON.stringify(String(locale))}`,
    );
  }
}

function plainValue(name: string, value: unknown): unknown {
  if (typeof value === 'bigint') return Number(value);
  if (typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)) return value;
  if (name === 'locale' && Array.isArray(value))
    return value.filter((item) => !isMissing(item)).map((item) => plainValue(name, item));
  if (name === 'locale' && Object.prototype.toString.call(value) === '[object Intl.Locale]') return String(value);
  throw wrongValue(`the option ${name}`, 'a text, a number or a boolean', value);
}
