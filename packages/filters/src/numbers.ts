import { isMissing, numberOf, textOf, wrongValue } from './arguments.js';
import { keeping, optionsOf, type WithLocale } from './formatters.js';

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
    (amount: NumberValue, currency: string | null | undefined, options?: NumberOptions): string;
  };
  /** Chooses the text for a count: `{{n | plural '# item' '# items'}}`. */
  plural: {
    (count: NumberValue, forms: PluralForms, options?: PluralOptions): string;
    (count: NumberValue, one: string, other: string, options?: PluralOptions): string;
  };
}

export function numberFilters(defaultLocales: readonly string[], defaultCurrency: string | undefined): NumberFilters {
  const numberFormat = keeping(
    defaultLocales,
    // By default `Intl` keeps the minus of an amount that rounds to nothing.
    (locales, options: Intl.NumberFormatOptions) =>
      new Intl.NumberFormat(locales, { signDisplay: 'negative', ...options }),
  );
  const pluralRules = keeping(
    defaultLocales,
    (locales, options: Intl.PluralRulesOptions) => new Intl.PluralRules(locales, options),
  );

  return {
    formatNumber: (value, options) =>
      isMissing(value) ? '' : numberFormat(optionsOf(options)).format(numberOf(value, 'formatNumber')),

    formatMoney(amount: NumberValue, second?: string | NumberOptions | null, third?: NumberOptions) {
      if (isMissing(amount)) return '';
      const hasCurrency = typeof second === 'string' || isMissing(second);
      if (!hasCurrency && (typeof second !== 'object' || third !== undefined))
        throw wrongValue('the currency for formatMoney', "a code such as 'EUR'", second);
      const options = optionsOf(hasCurrency ? third : second);
      const currency = hasCurrency && second ? second : (options.currency ?? defaultCurrency);
      if (currency === undefined)
        throw new TypeError(
          "formatMoney needs a currency: give one to createFilters, share one, or write formatMoney 'EUR'",
        );
      return numberFormat({ style: 'currency', ...options, currency }).format(numberOf(amount, 'formatMoney'));
    },

    plural(count: NumberValue, second: string | PluralForms, third?: string | PluralOptions, fourth?: PluralOptions) {
      if (isMissing(count)) return '';
      const forms: Partial<PluralForms> =
        typeof second === 'string' ? { one: second, other: third as string } : { ...second };
      if (typeof forms.other !== 'string')
        throw new TypeError(
          "plural needs two texts, as in plural '# item' '# items', or an object of texts with other",
        );
      const options = optionsOf((typeof second === 'string' ? fourth : third) as PluralOptions | undefined);
      const exact = numberOf(count, 'plural');
      const form = forms[Number(exact)] ?? forms[pluralRules(options).select(Number(exact))] ?? forms.other;
      const text = textOf(form, 'each form for plural');
      return text.includes('#') ? text.replaceAll('#', numberFormat(options).format(exact)) : text;
    },
  };
}
