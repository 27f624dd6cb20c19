import { parse, SourceError, type Tag, type Token } from '@onca/parser';
import type { ResolvedOptions } from '../options/types.js';
import { minifyTexts } from './minify-texts.js';

/** A template's tokens, with its text minified. Tags keep their places in the original source. */
export function minify(source: string, options: ResolvedOptions): Token[] {
  if (options.htmlMinifier === htmlMinifier) return minifyTokens(parse(source, options), options);
  const minified = callHook(source, options);
  return minified === source ? parse(source, options) : reparse(source, minified, options);
}

/** The default `htmlMinifier`. The engine works on tokens, so only a replaced one that delegates calls this. */
export function htmlMinifier(source: string, options: ResolvedOptions): string {
  // Text is minified where it stands as written. The rest, with what a trim marker has taken, is kept.
  const texts = [''];
  const kept: string[] = [];
  let position = 0;
  const keepUpTo = (end: number): void => {
    if (end === position) return;
    kept.push(source.slice(position, end));
    texts.push('');
  };
  let isRaw = false;
  for (const token of parse(source, options)) {
    if (token.type === 'tag')
      isRaw = token.code === '' && /^\W+raw\W+$/.test(token.source) && !token.source.includes('/');
    if (token.type === 'tag' || isRaw || token.text !== source.slice(token.start, token.end)) continue;
    keepUpTo(token.start);
    texts.push(texts.pop()! + token.text);
    position = token.end;
  }
  keepUpTo(source.length);
  return minifyTexts(texts, options)?.reduce((html, text, index) => html + kept[index - 1]! + text) ?? source;
}

function minifyTokens(tokens: Token[], options: ResolvedOptions): Token[] {
  const tags = tokens.filter((token) => token.type === 'tag');
  const texts = [''];
  for (const token of tokens) {
    if (token.type === 'tag') texts.push('');
    else texts.push(texts.pop()! + token.text);
  }
  const minified = minifyTexts(texts, options);
  if (!minified) return tokens;
  return minified.flatMap((text, index): Token[] => {
    const tag = tags.at(index);
    const start = index > 0 ? tags[index - 1]!.end : 0;
    return [
      ...(text ? [{ type: 'text', start, end: tag?.start ?? options.source!.length, text } as const] : []),
      ...(tag ? [tag] : []),
    ];
  });
}

/** A replaced minifier takes and gives a whole source. If it fails, the source stays as it is. */
function callHook(source: string, options: ResolvedOptions): string {
  const { htmlMinifier: hook, htmlMinifierOptions, rules } = options;
  const ignoreCustomFragments = [
    ...(htmlMinifierOptions.ignoreCustomFragments ?? []),
    ...rules.map(({ test }) => test),
  ];
  try {
    const minified: unknown = hook?.(source, {
      ...options,
      htmlMinifierOptions: { ...htmlMinifierOptions, ignoreCustomFragments },
    });
    return typeof minified === 'string' ? minified : source;
  } catch {
    return source;
  }
}

/** Parses what a replaced minifier gave, and leads each tag back to the one it was. */
function reparse(source: string, minified: string, options: ResolvedOptions): Token[] {
  const originals = parse(source, options).filter((token) => token.type === 'tag');
  let tokens: Token[];
  try {
    tokens = parse(minified, options);
  } catch (error) {
    throw error instanceof SourceError
      ? new SourceError(error.code, `after htmlMinifier: ${error.message}`, 0, error.cause)
      : error;
  }
  const isOneToOne = tokens.filter(({ type }) => type === 'tag').length === originals.length;
  let next = 0;
  let last: Pick<Tag, 'start' | 'end'> = { start: 0, end: 1 };
  return tokens.map((token) => {
    if (token.type === 'tag') {
      const skipped = isOneToOne ? 0 : originals.slice(next, next + 50).findIndex((tag) => tag.source === token.source);
      if (skipped >= 0) last = originals[(next += skipped + 1) - 1]!;
    }
    return { ...token, start: last.start, end: last.end };
  });
}
