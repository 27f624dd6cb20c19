// The one part of css-tree that Onca uses. The build copies the tokenizer into this file, since the whole package with
// its data is a hundred times as large.
// @ts-expect-error -- it has no types
import * as library from 'css-tree/tokenizer';

const { tokenize, tokenNames } = library as {
  tokenize: (css: string, onToken: (type: number, start: number, end: number) => void) => void;
  tokenNames: string[];
};

/** `type` is the token's name in the CSS Syntax standard, such as `ident-token`. */
export function forEachCssToken(css: string, onToken: (type: string, start: number, end: number) => void): void {
  tokenize(css, (type, start, end) => onToken(tokenNames[type]!, start, end));
}
