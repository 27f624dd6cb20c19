// A template is minified once, before it is compiled, and only the text between its tags is changed. passages.ts splits
// the template into passages, since a block or a slot may end up in another template. minify-texts.ts joins the texts
// of each passage into one document, with a stand-in word for each template tag (stand-ins.ts). markup.ts reads that
// document, layout.ts finds where white space means nothing, and mask.ts removes that white space. Only options that
// ask for more bring in html-minifier-terser, called the library here, which runs in a worker (thread.ts). The result
// is cut at the stand-ins again. Wherever the outcome is in doubt, the text stays as it was written.
import { parse, type Token } from '@onca/parser';
import type { ResolvedOptions } from '@onca/engine';
import { minifyTexts } from './minify-texts.js';
import { passagesOf } from './passages.js';

/**
 * The default `htmlMinifier` hook. The engine itself calls `minifyTokens`, so this function only runs when a program's
 * own hook delegates to it.
 */
export function htmlMinifier(source: string, options: ResolvedOptions): string {
  // Only text that a token holds exactly as the source has it is minified. All else goes into `kept` unchanged: tags,
  // raw blocks, and what a trim marker has removed.
  const texts = [''];
  const offsets = [0];
  const kept: string[] = [];
  let position = 0;
  const keepUpTo = (end: number): void => {
    if (end === position) return;
    kept.push(source.slice(position, end));
    texts.push('');
    offsets.push(end);
  };
  let isRaw = false;
  const tokens = parse(source, options);
  for (const token of tokens) {
    if (token.type === 'tag')
      isRaw = token.code === '' && /^\W+raw\W+$/.test(token.source) && !token.source.includes('/');
    if (token.type === 'tag' || isRaw || token.text !== source.slice(token.start, token.end)) continue;
    keepUpTo(token.start);
    texts.push(texts.pop()! + token.text);
    position = token.end;
  }
  keepUpTo(source.length);
  const minified = minifyTexts(texts, passagesOf(tokens, offsets, options.ignore), options);
  return minified.reduce((html, text, index) => html + kept[index - 1]! + text);
}

/** A template's tokens, with its text minified. Tags keep their places in the original source. */
export function minifyTokens(tokens: Token[], options: ResolvedOptions): Token[] {
  const tags = tokens.filter((token) => token.type === 'tag');
  const texts = [''];
  for (const token of tokens) {
    if (token.type === 'tag') texts.push('');
    else texts.push(texts.pop()! + token.text);
  }
  const offsets = [0, ...tags.map(({ end }) => end)];
  const minified = minifyTexts(texts, passagesOf(tokens, offsets, options.ignore), options);
  if (minified.every((text, index) => text === texts[index])) return tokens;
  return minified.flatMap((text, index): Token[] => {
    const tag = tags.at(index);
    const start = offsets[index]!;
    return [
      ...(text ? [{ type: 'text', start, end: tag?.start ?? options.source!.length, text } as const] : []),
      ...(tag ? [tag] : []),
    ];
  });
}
