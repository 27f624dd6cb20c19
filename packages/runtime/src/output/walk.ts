import type { RenderState } from '../render/render-state.js';
import { isEscaped, isHole, textOfWritten, type Hole, type Html, type Written } from './html.js';
import { TOKENS } from './tokens.js';

/** A hole whose content the walk is going through, linked to the holes around it. */
export interface Surrounding {
  readonly hole: Hole;
  readonly outer: Surrounding | undefined;
  /** Set if this hole, or one around it, is to be escaped. */
  readonly escape: ((text: string) => string) | undefined;
}

/** A list that a walk is going through. */
interface Level {
  readonly list: readonly Html[];
  next: number;
  readonly outer: Level | undefined;
  readonly surrounding: Surrounding | undefined;
}

/** Some output in the order of the page, with each hole filled. */
export function withHolesFilled(html: Html, state: RenderState): Written[] {
  if (!Array.isArray(html) && !isHole(html) && !state.get(TOKENS)) return [html];
  const pieces: Written[] = [];
  const walk = new Walk(html, state, pieces);
  for (let hole = walk.nextHole(); hole; hole = walk.nextHole()) walk.enter(hole, hole.content());
  return pieces;
}

/** Goes through some output in the order of the page, and stops at each hole, so that a stream can wait there. */
export class Walk {
  private level: Level | undefined;

  constructor(
    html: Html,
    private readonly state: RenderState,
    /** The walk adds each piece of text that it passes to this list. */
    private readonly pieces: Written[],
    surrounding?: Surrounding,
  ) {
    this.level = { list: [html], next: 0, outer: undefined, surrounding };
  }

  get surrounding(): Surrounding | undefined {
    return this.level?.surrounding;
  }

  /**
   * Walks on to the next hole, and gives it, or undefined at the end. A hole that occurs within its own content is
   * passed over, so that a walk always ends.
   */
  nextHole(): Hole | undefined {
    const tokens = this.state.get(TOKENS);
    for (let { level } = this; level; level = this.level) {
      const { list, surrounding } = level;
      if (!tokens && !surrounding?.escape) level.next = this.passWritten(list, level.next);
      if (level.next === list.length) {
        this.level = level.outer;
        continue;
      }
      const html = list[level.next++]!;
      if (!Array.isArray(html) && isHole(html)) {
        if (isWithin(html, surrounding)) continue;
        return html;
      }
      const inner = Array.isArray(html) ? html : tokens?.split(html);
      if (inner) this.level = { list: inner, next: 0, outer: level, surrounding };
      else if (html !== '')
        this.pieces.push(surrounding?.escape?.(textOfWritten(html as Written)) ?? (html as Written));
    }
    return undefined;
  }

  /** Fills the hole at which the walk has stopped. */
  enter(hole: Hole, content: Html): void {
    const outer = this.surrounding;
    const around = outer?.escape;
    const escape = isEscaped(hole) ? (text: string) => (around ?? String)(hole.escape(text)) : around;
    this.level = { list: [content], next: 0, outer: this.level, surrounding: { hole, outer, escape } };
  }

  /**
   * Adds the entries of `list` to `pieces`, up to the next hole or inner list, and gives the index at which it stopped.
   * Most of a page passes through this loop.
   */
  private passWritten(list: readonly Html[], from: number): number {
    const { pieces } = this;
    let index = from;
    for (; index < list.length; index++) {
      const html = list[index]!;
      if (typeof html === 'string' ? html.length > 0 : !Array.isArray(html) && html.kind === 'span')
        pieces.push(html as Written);
      else if (typeof html !== 'string') break;
    }
    return index;
  }
}

function isWithin(hole: Hole, innermost: Surrounding | undefined): boolean {
  for (let around = innermost; around; around = around.outer) if (around.hole.identity === hole.identity) return true;
  return false;
}
