/** Some output, as it is kept until the page is put together. Nothing in it is changed once it has been handed on. */
export type Html = Piece | Html[];

export type Piece = Written | Hole;

/** Output whose text is known. */
export type Written = string | Span;

/** A range of bytes that a template has written. One that was captured is never empty, and never overwritten. */
export interface Span {
  readonly kind: 'span';
  text(): string;
  includes(ascii: string): boolean;
  /** Whether it is only what HTML counts as white space. */
  isBlank(): boolean;
}

/** A place whose content is not known when its tag runs, such as a stack. It is filled when the page is put together. */
export interface Hole {
  /** A `mark` prints nothing, and only notes a position. */
  readonly kind: 'stack' | 'super' | 'section' | 'escaped' | 'excerpt' | 'mark';
  /** Gives an error the place of the tag that made the hole. */
  readonly locate: ((error: Error) => Error) | undefined;
  /** Holes of one identity count as the same hole, which is empty within its own content. */
  readonly identity: unknown;
  /** What it holds so far. */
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

/** The part of another hole's content that a fragment shows. As in the whole page, that hole is empty within it. */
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
