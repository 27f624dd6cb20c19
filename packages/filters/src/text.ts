import { isMissing, textOf, wrongValue } from './arguments.js';
import { keeping, optionsOf, type WithLocale } from './formatters.js';

export type ListOptions = WithLocale<Intl.ListFormatOptions>;

export interface TextFilters {
  /** `['a', 'b', 'c']` gives `a, b, and c`. Items that are missing or `false` are left out. */
  formatList: (items: Iterable<unknown> | null | undefined, options?: ListOptions) => string;
  /** Cuts a text to `length` characters as a reader counts them, the `ending` included. That is `…` by default. */
  truncate: (text: string | number | null | undefined, length: number | bigint, ending?: string | null) => string;
}

const SLICE = 256;

export function textFilters(defaultLocales: readonly string[]): TextFilters {
  const listFormat = keeping(
    defaultLocales,
    (locales, options: Intl.ListFormatOptions) => new Intl.ListFormat(locales, options),
  );
  const segmenter = keeping(defaultLocales, (locales) => new Intl.Segmenter(locales));

  /** Where each of the first graphemes of a text starts. */
  function startsIn(text: string, count: number): number[] {
    const starts: number[] = [];
    // On Node 20 each step of a segmenter takes time by the length of all its text, so it gets a slice at a time.
    for (let from = 0, size = Math.min(count + 2, SLICE); starts.length < count;) {
      const found = Array.from(segmenter().segment(text.slice(from, from + size)), ({ index }) => from + index);
      if (from + size >= text.length) return starts.concat(found).slice(0, count);
      // The slice may end within a grapheme, or within a surrogate pair of one, so its last two are read again.
      if (found.length <= 2) size *= 2;
      else starts.push(...found.slice(0, -2));
      from = found.at(-2) ?? from;
    }
    return starts.slice(0, count);
  }

  return {
    formatList(items: unknown, options) {
      if (isMissing(items)) return '';
      if (typeof items !== 'object' || !(Symbol.iterator in items))
        throw wrongValue('the value for formatList', 'a list', items);
      return listFormat(optionsOf(options)).format(
        [...(items as Iterable<unknown>)]
          .filter((item) => !isMissing(item) && item !== false)
          .map((item) => textOf(item, 'each item for formatList')),
      );
    },

    truncate(value, givenLength, givenEnding) {
      const length = typeof givenLength === 'bigint' ? Number(givenLength) : givenLength;
      if (typeof givenEnding === 'boolean') throw wrongValue('the ending for truncate', 'a text', givenEnding);
      const ending = textOf(givenEnding ?? '…', 'the ending for truncate');
      if (!Number.isInteger(length) || length < 0)
        throw wrongValue('the length for truncate', 'a whole number', length);
      const text = textOf(value ?? '', 'the value for truncate');
      if (text.length <= length) return text;
      const starts = startsIn(text, length + 1);
      if (starts.length <= length) return text;
      const kept = length - startsIn(ending, Infinity).length;
      return kept < 0 ? text.slice(0, starts[length]) : text.slice(0, starts[kept]).trimEnd() + ending;
    },
  };
}
