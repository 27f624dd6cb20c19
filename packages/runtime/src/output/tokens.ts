// Some code needs output as a string before the page is done: a template that uses the value of `include`, a replaced
// hook, or a module of formats 1 to 3. In that string a token stands for each hole. A token holds 128 random bits that
// serve one render and never leave it, so no data can forge a token. Output is searched for tokens only in a render
// that has made one.
//
// A token may pass through an escaping tag, as in `<%= include('./head') %>`, before the hole's content is known. So a
// token ends in the five characters that escaping changes. Where the token comes back with `&#60;` in place of its `<`,
// each `<` of the content becomes `&#60;` too.
import type { RenderState, StateKey } from '../render/render-state.js';
import { Escaped, isEscaped, isHole, textOfWritten, type Hole, type Html, type Piece, type Written } from './html.js';
import { changedTooEarly, newTokenPrefix } from './token-prefix.js';

export const TOKENS: StateKey<Tokens> = 'tokens';

const INDEX_DIGITS = 8;
const SPECIALS = `"&'<>`;
/** Matches the end of a token: each of `SPECIALS`, either unchanged or as an entity, which may itself be escaped. */
const ESCAPED_SPECIALS = /* @__PURE__ */ new RegExp(
  `${SPECIALS.replace(/./g, String.raw`(&(?:#?[a-z\d]+;)+|$&)`)}_`,
  'iy',
);

/** Some output as a string, with a token for each hole. */
export function textWithTokens(html: Html, state: RenderState): string {
  if (typeof html === 'string') return html;
  if (Array.isArray(html)) return html.reduce<string>((text, part) => text + textWithTokens(part, state), '');
  if (!isHole(html)) return html.text();
  if (isEscaped(html)) return html.escape(textWithTokens(html.content(), state));
  return (state.get(TOKENS) ?? state.set(TOKENS, new Tokens())).tokenOf(html);
}

/** Some output as a flat list, with a hole for each token. */
export function piecesOf(html: Html, state: RenderState): Piece[] {
  const tokens = state.get(TOKENS);
  const pieces: Piece[] = [];
  const add = (part: Html): void => {
    const inner = Array.isArray(part) ? part : isHole(part) ? undefined : tokens?.split(part);
    if (inner) inner.forEach(add);
    else if (part !== '') pieces.push(part as Piece);
  };
  add(html);
  return pieces;
}

/** Whether some output has a hole other than a mark, or a piece of text that `counts` accepts. */
export function hasContent(html: Html, state: RenderState, counts: (written: Written) => boolean): boolean {
  if (!Array.isArray(html) && isHole(html)) return html.kind !== 'mark';
  const inner = Array.isArray(html) ? html : state.get(TOKENS)?.split(html);
  return inner ? inner.some((part) => hasContent(part, state, counts)) : counts(html as Written);
}

export class Tokens {
  private readonly prefix = newTokenPrefix();
  private readonly holes: Hole[] = [];
  private readonly tokens = new Map<Hole, string>();

  tokenOf(hole: Hole): string {
    let token = this.tokens.get(hole);
    if (token !== undefined) return token;
    token = this.prefix + String(this.holes.push(hole) - 1).padStart(INDEX_DIGITS, '0');
    // A mark has no content to escape.
    if (hole.kind !== 'mark') token += `${SPECIALS}_`;
    this.tokens.set(hole, token);
    return token;
  }

  /** Splits a text at its tokens, and puts each token's hole in its place. Undefined if the text has no token. */
  split(written: Written): Piece[] | undefined {
    if (!written.includes(this.prefix)) return undefined;
    const text = textOfWritten(written);
    const pieces: Piece[] = [];
    let copied = 0;
    for (let start = text.indexOf(this.prefix); start >= 0; start = text.indexOf(this.prefix, copied)) {
      const [hole, end] = this.readAt(text, start);
      pieces.push(text.slice(copied, start), hole);
      copied = end;
    }
    pieces.push(text.slice(copied));
    return pieces;
  }

  /** Reads the token at `start`. Throws if code has changed the token in any way but by escaping it for HTML. */
  private readAt(text: string, start: number): [hole: Hole, end: number] {
    const end = start + this.prefix.length + INDEX_DIGITS;
    const index = text.slice(end - INDEX_DIGITS, end);
    const hole = /^\d{8}$/.test(index) ? this.holes.at(Number(index)) : undefined;
    if (!hole) throw changedTooEarly();
    if (hole.kind === 'mark') return [hole, end];

    ESCAPED_SPECIALS.lastIndex = end;
    const [specials, ...entities] = ESCAPED_SPECIALS.exec(text) ?? [];
    if (specials === undefined) throw hole.locate?.(changedTooEarly()) ?? changedTooEarly();
    const escape = (content: string): string =>
      content.replace(/["&'<>]/g, (special) => entities[SPECIALS.indexOf(special)]!);
    return [specials === `${SPECIALS}_` ? hole : new Escaped(hole, escape), end + specials.length];
  }
}
