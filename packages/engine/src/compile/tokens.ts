import { nativeRule, parse, SourceError, standardRule, type Tag, type Token } from '@onca/parser';
import type { ResolvedOptions, Rule } from '../options/types.js';
import type { Platform } from '../platform.js';
import type { Inputs } from '../reuse.js';

/** A template's tokens, minified if the options say so. Tags keep their places in the original source. */
export function tokensOf(source: string, options: ResolvedOptions, platform: Platform, inputs: Inputs): Token[] {
  const watched = ({ test, use }: Rule): Rule => {
    const context = { options: inputs.watch(options) };
    return { test, use: (...match) => use.apply(context, match) };
  };
  const parsing = options.rules.every(isBuiltIn)
    ? options
    : { ...options, rules: options.rules.map((rule) => (isBuiltIn(rule) ? rule : watched(rule))) };

  if (!options.minimize || options.htmlMinifier === null) return parse(source, parsing);
  if (options.htmlMinifier === platform.hooks.htmlMinifier && platform.minify)
    return platform.minify(parse(source, parsing), options);
  const minified = callHook(source, options, inputs);
  return minified === source ? parse(source, parsing) : reparse(source, minified, parsing);
}

function isBuiltIn({ use }: Rule): boolean {
  return use === nativeRule.use || use === standardRule.use;
}

/** A replaced minifier takes and gives a whole source. If it fails, the source stays as it is. */
function callHook(source: string, options: ResolvedOptions, inputs: Inputs): string {
  const { htmlMinifier: hook, htmlMinifierOptions, rules } = options;
  const ignoreCustomFragments = [
    ...(htmlMinifierOptions.ignoreCustomFragments ?? []),
    ...rules.map(({ test }) => test),
  ];
  try {
    const minified: unknown = hook?.(
      source,
      inputs.watch({
        ...options,
        htmlMinifierOptions: { ...htmlMinifierOptions, ignoreCustomFragments },
      }),
    );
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
