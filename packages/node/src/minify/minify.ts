import { parse, type Token } from '@onca/parser';
import type { ResolvedOptions } from '@onca/engine';
import { minifyTexts } from './minify-texts.js';
import { passagesOf } from './passages.js';

/** The default `htmlMinifier`. The engine works on tokens, so only a replaced one that delegates calls this. */
export function htmlMinifier(source: string, options: ResolvedOptions): string {
  // Text is minified where it stands as written. The rest, with what a trim marker has taken, is kept.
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
