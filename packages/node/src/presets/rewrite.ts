// What the presets share: changes to the code in a tag, and their way of escaping.
import { lex, type Lexeme } from '@onca/parser';

export interface Rewrites {
  /** For a function's name: the code for a call of it, given the arguments. */
  calls: ReadonlyMap<string, (args: string[]) => string>;
  /** For a variable: what it means where a member is read from it and the data has no such value. */
  fallbacks: ReadonlyMap<string, string>;
}

/** The imports that rewritten code calls. */
export const REWRITE_IMPORTS = {
  $either: (value: unknown, fallback: unknown): unknown => value ?? fallback,
};

/** These are our helpers, and plain data in other engines. */
export const OUR_HELPERS = ['block', 'extend'];

/** In other engines every global is in reach. These are the ones that no data is named after. */
export const PLAIN_GLOBALS = [
  'Infinity',
  'NaN',
  'console',
  'globalThis',
  'structuredClone',
  'URLSearchParams',
  'atob',
  'btoa',
];

export const GLOBAL_FALLBACKS = ['process', 'Buffer', 'global', 'URL'].map(
  (name) => [name, `$imports.${name}`] as const,
);

export function rewrite(code: string, rewrites: Rewrites): string {
  const { calls, fallbacks } = rewrites;
  if (![...calls.keys(), ...fallbacks.keys()].some((name) => code.includes(name))) return code;
  const lexemes = lex(code);
  let result = '';
  let copied = 0;
  lexemes.forEach(({ kind, text, start, end }, index) => {
    const before = index > 0 ? lexemes[index - 1]!.text : '';
    if (kind !== 'name' || start < copied || before === '.' || before === '?.' || before === 'function') return;
    const after = lexemes.at(index + 1)?.text;
    const call = after === '(' && calls.has(text) ? argumentsOf(code, lexemes, index + 1) : undefined;
    const fallback =
      after === '.' || after === '?.' || after === '[' || before === 'new' ? fallbacks.get(text) : undefined;
    if (call) {
      result += code.slice(copied, start) + calls.get(text)!(call.args.map((argument) => rewrite(argument, rewrites)));
      copied = call.end;
    } else if (fallback !== undefined) {
      // A call, not parentheses, which would join the line before.
      const value = `$imports.$either(${text}, ${fallback})`;
      result += code.slice(copied, start) + (before === 'new' ? `(${value})` : value);
      copied = end;
    }
  });
  return result + code.slice(copied);
}

/** Undefined where the call is not closed within the tag, or is the head of a method. */
function argumentsOf(
  code: string,
  lexemes: readonly Lexeme[],
  opener: number,
): { args: string[]; end: number } | undefined {
  const { depth, end } = lexemes[opener]!;
  const args: string[] = [];
  let start = end;
  for (let index = opener + 1; index < lexemes.length; index++) {
    const lexeme = lexemes[index]!;
    const isLast = lexeme.depth === depth;
    if (!isLast && !(lexeme.text === ',' && lexeme.depth === depth + 1)) continue;
    if (lexemes[index - 1]!.end > start) args.push(code.slice(start, lexeme.start));
    start = lexeme.end;
    if (isLast) return lexemes.at(index + 1)?.text === '{' ? undefined : { args, end: lexeme.end };
  }
  return undefined;
}

/** An `$escape` with named entities, and `quote` for `"`. `stringify` gives undefined for marked HTML. */
export function escaper(quote: string, stringify: (value: unknown) => string | undefined): (value: unknown) => string {
  const entities = new Map([
    ['&', '&amp;'],
    ['<', '&lt;'],
    ['>', '&gt;'],
    ['"', quote],
    ["'", '&#39;'],
  ]);
  const special = /["&'<>]/;
  return (value) => {
    const text = typeof value === 'string' ? value : stringify(value);
    if (text === undefined) return String(value);
    return special.test(text) ? text.replace(/["&'<>]/g, (character) => entities.get(character)!) : text;
  };
}
