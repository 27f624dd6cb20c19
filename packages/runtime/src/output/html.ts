/**
 * Some output, in the form in which it is kept until the page is put together. An `Html` is never changed once its
 * maker has passed it on.
 */
export type Html = Piece | Html[];

export type Piece = Written | Hole;

/** Output whose text is known. */
export type Written = string | Span;

/** A range of bytes that a template has written. A span from a capture is never empty, and never overwritten. */
export interface Span {
  readonly kind: 'span';
  text(): string;
  includes(ascii: string): boolean;
  /** Whether the span holds nothing but HTML's white space. */
  isBlank(): boolean;
}

/**
 * A place whose content is not known when its tag runs, such as a stack. It is filled when the page is put together.
 */
export interface Hole {
  /** A `mark` prints nothing, and only notes a position. */
  readonly kind: 'stack' | 'super' | 'section' | 'escaped' | 'excerpt' | 'mark';
  /** Gives an error the place of the tag that made the hole. */
  readonly locate: ((error: Error) => Error) | undefined;
  /**
   * Holes with the same identity count as one hole. A hole that occurs within its own content prints nothing there, as
   * the inner stack does in `{{push 'a'}}{{stack 'a'}}{{/push}}`.
   */
  readonly identity: unknown;
  /** The hole's content, as far as that is known yet. */
  content(): Html;
}

export class Mark implements Hole {
  readonly kind = 'mark';
  readonly identity = this;
  readonly locate = undefined;

  content(): Html {
    return '';
  }
}

/** Holes that a template has printed through an escaping tag. Their content is escaped in the same way. */
export class Escaped implements Hole {
  readonly kind = 'escaped';
  readonly identity = this;
  readonly locate = undefined;

  constructor(
    private readonly inner: Html,
    readonly escape: (text: string) => string,
  ) {}

  content(): Html {
    return this.inner;
  }
}

/**
 * The part of another hole's content that a fragment shows. The excerpt takes that hole's identity, so the hole prints
 * nothing within the excerpt, just as in the whole page.
 */
export class Excerpt implements Hole {
  readonly kind = 'excerpt';
  readonly locate = undefined;

  constructor(
    private readonly inner: Html,
    readonly identity: unknown,
  ) {}

  content(): Html {
    return this.inner;
  }
}

export function isHole(piece: Piece): piece is Hole {
  return typeof piece !== 'string' && piece.kind !== 'span';
}

export function isEscaped(piece: Piece): piece is Escaped {
  return typeof piece !== 'string' && piece.kind === 'escaped';
}

export function textOfWritten(written: Written): string {
  return typeof written === 'string' ? written : written.text();
}
