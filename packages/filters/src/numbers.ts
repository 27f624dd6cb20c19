import { isMissing, keeping, wrongValue, type WithLocale } from './formatters.js';

/** A database gives a decimal as a string, which is formatted without losing digits. */
export type NumberValue = number | bigint | string | null | undefined;
export type NumberOptions = WithLocale<Intl.NumberFormatOptions>;
/** A text for each plural category of the language, or for one exact number. In it, `#` is the formatted number. */
export type PluralForms = Partial<Record<Intl.LDMLPluralRule | number, string>> & { other: string };
export type PluralOptions = WithLocale<Intl.PluralRulesOptions>;

export interface NumberFilters {
  /** `1234.5` gives `1,234.5`. */
  formatNumber: (value: NumberValue, options?: NumberOptions) => string;
  /** `12.5` gives `€12.50`. The amount is in whole units, not in cents. */
  formatMoney: {
    (amount: NumberValue, options?: NumberOptions): string;
    (amount: NumberValue, currency: string | undefined, options?: NumberOptions): string;
  };
  /** Chooses the text for a count: `{{n | plural '# item' '# items'}}`. */
  plural: {
    (count: NumberValue, forms: PluralForms, options?: PluralOptions): string;
    (count: NumberValue, one: string, other: string, options?: PluralOptions): string;
  };
}

export function numberFilters(locale: string | undefined, defaultCurrency: string | undefined): NumberFilters {
  const numberFormat = keeping(locale, (tag, options: Intl.NumberFormatOptions) => new Intl.NumberFormat(tag, options));
  const pluralRules = keeping(locale, (tag, options: Intl.PluralRulesOptions) => new Intl.PluralRules(tag, options));

  return {
    formatNumber: (value, options) =>
      isMissing(value) ? '' : numberFormat(options).format(checked(value, 'formatNumber')),

    formatMoney(amount: NumberValue, second?: string | NumberOptions, third?: NumberOptions) {
      if (isMissing(amount)) return '';
      const options = typeof second === 'object' ? second : third;
      const currency = typeof second === 'string' ? second : (options?.currency ?? defaultCurrency);
      if (currency === undefined)
        throw new TypeError("formatMoney needs a currency: give one to createFilters, or write formatMoney 'EUR'");
      return numberFormat({ style: 'currency', ...options, currency }).format(checked(amount, 'formatMoney'));
    },

    plural(count: NumberValue, second: string | PluralForms, third?: string | PluralOptions, fourth?: PluralOptions) {
      if (isMissing(count)) return '';
      const forms: Partial<PluralForms> =
        typeof second === 'string' ? { one: second, other: third as string } : { ...second };
      if (typeof forms.other !== 'string')
        throw new TypeError(
          "plural needs two texts, as in plural '# item' '# items', or an object of texts with other",
        );
      const options = (typeof second === 'string' ? fourth : third) as PluralOptions | undefined;
      const number = Number(checked(count, 'plural'));
      const text = forms[number] ?? forms[pluralRules(options).select(number)] ?? forms.other;
      return text.includes('#') ? text.replaceAll('#', numberFormat(options).format(number)) : text;
    },
  };
}

function checked(value: unknown, filter: string): number | bigint {
  if (typeof value === 'bigint' || (typeof value === 'number' && !Number.isNaN(value))) return value;
  // An object such as a Decimal gives its digits as text.
  const text =
    typeof value === 'string' || (typeof value === 'object' && !Array.isArray(value)) ? String(value).trim() : '';
  if (/^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text)) return text as unknown as number;
  throw wrongValue(`the value for ${filter}`, 'a number', value);
}
