// A child template runs before its layout, so `super` can only print a hole. When the layout reaches the block, it
// finds the hole in the child's content. The layout then runs its own body for the block, which it would otherwise
// skip, and puts the result in the hole's place.
import { Escaped, isEscaped, isHole, Mark, type Hole, type Html, type Piece } from '../output/html.js';
import { piecesOf } from '../output/tokens.js';
import type { RenderState, StateKey } from '../render/render-state.js';
import { blocksWithin, type Outlined } from './outline.js';

export const SUPERS: StateKey<Supers> = 'supers';

/** The block, the slot or the body of a component in which a `super` stands. */
export interface SuperOwner {
  readonly key: string;
  superHole?: Super | undefined;
}

export class Super implements Hole {
  readonly kind = 'super';
  readonly identity = this;
  /**
   * The layout's content for the block. It is kept because the same hole may be printed elsewhere too: in the content
   * of the blocks around this block, and in a `catch` that runs late.
   */
  own: Html | undefined = undefined;

  constructor(
    /** The name of the block or slot that the `super` stands in. Undefined once the template's layouts have all run. */
    public block: string | undefined,
    readonly locate: Hole['locate'],
  ) {}

  content(): Html {
    return this.own ?? '';
  }
}

/** Asks the layout to fill a `super` that stands where the layout does not look, as in a later turn of a loop. */
export class SuperRequest extends Mark {
  constructor(readonly asksFor: Super) {
    super();
  }
}

/** What one render knows of its `super` tags, so that only the content of blocks that had a `super` is searched. */
export class Supers {
  /** The names of the blocks in which `super` has run. */
  readonly blocks = new Set<string>();
  /** The names in `blocks` whose block stands within another block. */
  readonly nested = new Set<string>();

  constructor(private readonly state: RenderState) {}

  /** Finds the `super` holes for `block` in some content, including the holes that a `SuperRequest` asks for. */
  findIn(html: Html, block: string): Super[] {
    if (!this.blocks.has(block)) return [];
    const found: Super[] = [];
    for (const piece of piecesOf(html, this.state)) {
      const hole = superOf(piece);
      if (hole?.block === block) found.push(hole);
      else if (isEscaped(piece)) found.push(...this.findIn(piece.content(), block));
    }
    return found;
  }

  /** The replacement of a block, with the block's `own` content for each `super`. */
  fill(replacement: Html, block: string, own: Html): Html {
    return piecesOf(replacement, this.state).map((piece): Html => {
      if (isEscaped(piece)) return new Escaped(this.fill(piece.content(), block, own), piece.escape);
      const hole = superOf(piece);
      if (hole?.block !== block) return piece;
      hole.own ??= own;
      // A request prints nothing. But `own` may have a `super` itself, so a request for that is left for the next
      // layout.
      return hole === piece ? own : this.findIn(own, block).map((next) => new SuperRequest(next));
    });
  }

  /** Whether `block` may contain another block whose content a nested `super` still needs. */
  holdsWaitingBlock(template: Outlined | undefined, block: string, isWaiting: (block: string) => boolean): boolean {
    if (this.nested.size === 0) return false;
    for (const inner of (template && blocksWithin(template, block)) ?? this.nested) if (isWaiting(inner)) return true;
    return false;
  }
}

function superOf(piece: Piece): Super | undefined {
  return isSuper(piece) ? piece : isRequest(piece) ? piece.asksFor : undefined;
}

// Not `instanceof`, since a page's modules may reach two copies of this package.

function isSuper(piece: Piece): piece is Super {
  return isHole(piece) && piece.kind === 'super';
}

function isRequest(piece: Piece): piece is SuperRequest {
  return isHole(piece) && Object.hasOwn(piece, 'asksFor');
}
