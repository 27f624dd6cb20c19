// The Chinese pages are no locale of the site, since each locale is searched apart and most pages exist only in English.

/** `path` is that of a page's Markdown, from docs/. */
export const languageOf = (path) => (path.startsWith('zh/') ? 'zh-CN' : 'en-US');

/**
 * The words of a text, for the search. Chinese has no spaces, so each pair of neighbouring characters counts as a word.
 * The site's generator sends this function to the browser as text, so it can use nothing outside itself.
 */
export function wordsOf(text) {
  return Array.from(text.matchAll(/(\p{Script=Han}+)|[^\s\p{P}\p{Script=Han}]+/gu)).flatMap(([word, chinese]) =>
    chinese?.length > 2 ? Array.from(chinese.slice(1), (_, index) => chinese.slice(index, index + 2)) : word,
  );
}
