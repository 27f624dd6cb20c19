// Some output is not known when its tag runs: a stack's, a section's, or that of `super`. The tag prints a token, which is filled in
// later. A token holds 128 random bits that serve one render and never leave it, so no data can forge one.
//
// A token may pass through a value, as in `<%= include('./head') %>`, and so be escaped before its content is known.
// It therefore ends in the five characters that escaping changes, and what was done to them is done to the content.
import type { TemplateError } from '../errors/template-error.js';
import type { Run } from '../run.js';
import { changedTooEarly, newTokenPrefix } from './token-prefix.js';

const INDEX_DIGITS = 8;
const SPECIALS = `"&'<>`;
/** Each of those as it is or as an entity, which may have been escaped again. */
const ESCAPED_SPECIALS = /* @__PURE__ */ new RegExp(
  `${SPECIALS.replace(/./g, String.raw`(&(?:#?[a-z\d]+;)+|$&)`)}_`,
  'iy',
);

export interface Placeholder {
  readonly token: string;
  /** What it is filled with, which may hold other tokens. Undefined while that is not known. */
  content: (() => string) | undefined;
  /** For `super`, the name of the block or the slot, while a template may still fill it. */
  block: string | undefined;
  /** For a token that prints nothing, and only asks a layout to fill another. */
  readonly asksFor: Placeholder | undefined;
  /** Set for a section of a stream, whose token is not filled but left to the stream. */
  isSection?: boolean;
  /** Gives an error the position of the tag. Undefined for a marker, which has no content to escape. */
  readonly locate: ((error: TemplateError) => Error) | undefined;
}

/** A token in some HTML. */
export interface FoundToken {
  placeholder: Placeholder;
  start: number;
  end: number;
  /** Does to the content what has been done to the token. */
  escape: (html: string) => string;
}

/** The placeholders of one render. */
export class Placeholders {
  readonly prefix = newTokenPrefix();
  /** The names of the blocks in which `super` has run. */
  readonly blocksWithSuper = new Set<string>();
  /** Those of them that stand within another block. */
  nestedSupers: Set<string> | undefined = undefined;
  private readonly all: Placeholder[] = [];

  get size(): number {
    return this.all.length;
  }

  /** For a stack, or with `block` for `super`. */
  add(locate: Placeholder['locate'], content: Placeholder['content'], block?: string): Placeholder {
    if (block !== undefined) this.blocksWithSuper.add(block);
    return this.keep({ token: `${this.nextNumber()}${SPECIALS}_`, content, block, asksFor: undefined, locate });
  }

  /** A token that only marks a position. */
  addMarker(asksFor?: Placeholder): Placeholder {
    return this.keep({
      token: this.nextNumber(),
      content: undefined,
      block: asksFor?.block,
      asksFor,
      locate: undefined,
    });
  }

  findIn(html: string): FoundToken[] {
    const found: FoundToken[] = [];
    for (let start = html.indexOf(this.prefix); start >= 0; start = html.indexOf(this.prefix, found.at(-1)!.end))
      found.push(this.readAt(html, start));
    return found;
  }

  /** The token that starts at `start`. It throws if code has changed that in any way but by escaping it for HTML. */
  readAt(html: string, start: number): FoundToken {
    const end = start + this.prefix.length + INDEX_DIGITS;
    const index = html.slice(end - INDEX_DIGITS, end);
    const placeholder = /^\d{8}$/.test(index) ? this.all.at(Number(index)) : undefined;
    if (!placeholder) throw changedTooEarly();
    if (!placeholder.locate) return { placeholder, start, end, escape: unchanged };

    ESCAPED_SPECIALS.lastIndex = end;
    const [tail, ...entities] = ESCAPED_SPECIALS.exec(html) ?? [];
    if (tail === undefined) throw placeholder.locate(changedTooEarly());
    const escape = (content: string): string =>
      content.replace(/["&'<>]/g, (special) => entities[SPECIALS.indexOf(special)]!);
    return { placeholder, start, end: end + tail.length, escape: tail === `${SPECIALS}_` ? unchanged : escape };
  }

  /** Puts what `contentOf` gives in the place of each token. Where it gives nothing, the token stays. */
  replace(html: string, contentOf: (placeholder: Placeholder) => string | undefined): string {
    let [result, copied] = ['', 0];
    for (const { placeholder, start, end, escape } of this.findIn(html)) {
      const content = contentOf(placeholder);
      if (content === undefined) continue;
      result += html.slice(copied, start) + escape(content);
      copied = end;
    }
    return result + html.slice(copied);
  }

  /** Fills all placeholders but the `kept` ones. A stack that is printed within itself is empty there. */
  fill(html: string, kept: readonly Placeholder[] = [], around: readonly Placeholder[] = []): string {
    return this.replace(html, (placeholder) => {
      if (placeholder.isSection || kept.includes(placeholder)) return undefined;
      const { content } = placeholder;
      return !content || around.includes(placeholder) ? '' : this.fill(content(), kept, [...around, placeholder]);
    });
  }

  private nextNumber(): string {
    return this.prefix + String(this.all.length).padStart(INDEX_DIGITS, '0');
  }

  private keep(placeholder: Placeholder): Placeholder {
    this.all.push(placeholder);
    return placeholder;
  }
}

export function placeholdersOf({ shared }: Run): Placeholders {
  return (shared.placeholders ??= new Placeholders());
}

/**
 * The `content` of a placeholder whose HTML is known. V8 puts a function literal that is assigned to a property among
 * its long-lived objects, where it would keep the whole render alive until the next full collection.
 */
export function fixedContent(html: string): () => string {
  return () => html;
}

/** Some output as the whole page would have it. The markers of a fragment must not make it count as filled. */
export function withoutMarkers(html: string, { placeholders }: Run): string {
  return placeholders?.replace(html, ({ locate }) => (locate ? undefined : '')) ?? html;
}

/** The last step of a render. One that a hook has started within another leaves it to that one. */
export function finishPage(html: string, run: Run): string {
  const { placeholders } = run;
  return placeholders && run.depth === 0 ? placeholders.fill(html) : html;
}

function unchanged(html: string): string {
  return html;
}
