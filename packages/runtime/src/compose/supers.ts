// A child template runs before its layout, so `super` prints a hole. When the layout reaches the block, it finds the
// hole in the child's content, runs its own body after all, and puts that in the hole's place.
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
  /** The layout's content. It is kept for the copies of this hole, in the blocks around its own and in a late `catch`. */
  own: Html | undefined = undefined;

  constructor(
    /** The name of its block or slot. Undefined once the layouts have had their turn. */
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

/** What one render knows of its `super` tags. It spares the search of every other block's content. */
export class Supers {
  /** The names of the blocks in which `super` has run. */
  readonly blocks = new Set<string>();
  /** Those of them that stand within another block. */
  readonly nested = new Set<string>();

  constructor(private readonly state: RenderState) {}

  /** The holes by which some content asks for the replaced content of a block. */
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
      // The content may have a `super` itself, which the next layout has to hear of.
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
