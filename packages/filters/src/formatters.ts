/** Options of `Intl`, which may also name another locale. */
export type WithLocale<Options> = Options & { locale?: string };

/** Options may come from a request, so no more than these are kept of a kind. */
const MAX_KEPT = 200;

/** Gives the `Intl` object for some options. Making one costs as much as fifty uses, so each is kept. */
export function keeping<Options extends object, Formatter>(
  defaultLocale: string | undefined,
  make: (locale: string | undefined, options: Options) => Formatter,
): (options?: WithLocale<Options>) => Formatter {
  const kept = new Map<string, Formatter>();
  return (given) => {
    if (given !== undefined && typeof given !== 'object')
      throw wrongValue('the last argument', 'an object with options of Intl', given);
    const key = given ? JSON.stringify(given) : '';
    let formatter = kept.get(key);
    if (formatter) return formatter;
    // From the key, so that nothing which is not in it, such as an inherited field, goes into a kept formatter.
    const { locale, ...options } = JSON.parse(key || '{}') as WithLocale<Options>;
    formatter = make(locale ?? defaultLocale, options as Options);
    if (kept.size >= MAX_KEPT) kept.clear();
    kept.set(key, formatter);
    return formatter;
  };
}

export function isMissing(value: unknown): value is null | undefined | '' {
  return value === undefined || value === null || value === '';
}

export function wrongValue(subject: string, expected: string, value: unknown): TypeError {
  const isPlain =
    typeof value === 'number' || typeof value === 'boolean' || value === undefined || value instanceof Date;
  const shown =
    typeof value === 'string'
      ? JSON.stringify(value.slice(0, 80))
      : isPlain
        ? String(value)
        : `of type ${typeof value}`;
  return new TypeError(`${subject} must be ${expected}, but is ${shown}`);
}
