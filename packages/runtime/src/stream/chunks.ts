// The walk over a streamed page. At a section that is still running, the walk sends the section's placeholder and goes
// on. If the section has no placeholder, the walk waits. After the page it sends a patch for each placeholder, in the
// order in which the sections become ready.
import { isBlank } from '../compose/component.js';
import { pushListOf } from '../compose/pushes.js';
import type { Stack } from '../compose/stacks.js';
import { isHole, textOfWritten, type Hole, type Html, type Written } from '../output/html.js';
import { randomDigits } from '../output/token-prefix.js';
import { piecesOf } from '../output/tokens.js';
import { Walk, type Surrounding } from '../output/walk.js';
import type { RenderState } from '../render/render-state.js';
import { warnOnce } from '../errors/warn-once.js';
import { Assembly } from './assembly.js';
import { LatePushes } from './late-pushes.js';
import { END_MARKER, patch, startMarker } from './patches.js';
import type { Section } from './sections.js';
import { strayTagIn } from './table-patch.js';

/** Patches go before the end of the body. */
const PAGE_END = /<\/body>\s*(?:<\/html>\s*)?$/i;
const MAX_PAGE_END = 200;

/** Work that yields whenever it has to wait for a section to end. */
type Writing = Generator<void, void>;

/** A placeholder in the page. */
interface Opening {
  name: string;
  section: Section;
  surrounding: Surrounding | undefined;
  /** The name of the element that the placeholder stands in. */
  parent: string | undefined;
}

export class ChunkWriter {
  private readonly page = new Assembly('page');
  /** How many of the page's pieces have been given out. */
  private given = 0;
  private readonly writing: Writing;
  private readonly late: LatePushes;
  /**
   * The start of the markers' names. It is random, so that nothing else in the page is taken for a marker or a patch.
   */
  private prefix: string | undefined = undefined;
  private opened = 0;
  /** The placeholders whose sections are ready, in the order in which they became so. */
  private readonly ready: Opening[] = [];

  constructor(
    page: Html,
    private readonly state: RenderState,
    private readonly nonce: string | undefined,
    report: (error: Error) => void,
  ) {
    this.late = new LatePushes(report);
    this.writing = this.writePage(page);
  }

  /** All that can be sent without waiting, which may be nothing. */
  take(): { pieces: Written[]; isLast: boolean } {
    const isLast = this.writing.next().done === true;
    const pieces = this.page.pieces.slice(this.given).filter((piece) => piece !== '');
    this.given = this.page.pieces.length;
    return { pieces, isLast };
  }

  private *writePage(html: Html): Writing {
    yield* this.write(html, this.page);
    if (this.opened === 0) this.findUnsentPushes();
    if (this.opened === 0 && this.late.isEmpty) return;
    const end = this.takePageEnd();
    for (let patched = 0; ; patched++) {
      if (patched > 0 && patched === this.opened) this.findUnsentPushes();
      yield* this.writeLatePushes();
      if (patched === this.opened) break;
      while (patched === this.ready.length) yield;
      yield* this.writePatch(this.ready[patched]!);
    }
    this.page.pieces.push(end);
  }

  private *write(html: Html, assembly: Assembly, surrounding?: Surrounding): Writing {
    const walk = new Walk(html, this.state, assembly.pieces, surrounding);
    for (let hole = walk.nextHole(); hole; hole = walk.nextHole()) {
      const isEscaped = walk.surrounding?.escape !== undefined;
      if (isStack(hole)) {
        // A library for the head that is still waiting for a place must come before the scripts of the foot.
        if (this.hasRoomForLatePushes(assembly, isEscaped)) yield* this.writeLatePushes(walk.surrounding);
        this.late.passStack(hole, assembly, isEscaped);
      }
      if (!isSection(hole)) {
        walk.enter(hole, hole.content());
      } else if (!isEscaped && this.needsPlaceholder(hole) && this.makeRoomFor(hole, assembly)) {
        // An escaped section stands in text or in an attribute, where no marker can.
        const name = this.open(hole, walk.surrounding, assembly.readerAfter().parent);
        walk.enter(hole, [startMarker(name), hole.placeholder, END_MARKER]);
      } else {
        while (!hole.outcome) yield;
        const content = this.send(hole);
        if (this.hasRoomForLatePushes(assembly, isEscaped))
          yield* this.writeLatePushes({ hole, outer: walk.surrounding, escape: undefined });
        walk.enter(hole, content);
      }
    }
  }

  /** A patch must arrive in one piece, so it is put together apart from the page. */
  private *writePatch({ name, section, surrounding, parent }: Opening): Writing {
    // Since the section became ready, an inner section may have failed, and the `catch` for that may still be running.
    while (!this.obstaclesTo(section).next().done) yield;
    const content = new Assembly('patch');
    yield* this.write(section, content, surrounding);
    // Late pushes go before the patch and not into it, so that a script or a style sheet loads before the section is
    // shown.
    yield* this.writeLatePushes({ hole: section, outer: surrounding, escape: undefined });
    const html = content.pieces.map(textOfWritten).join('');
    const stray = strayTagIn(html, parent);
    if (stray)
      warnAt(
        section,
        `This section has a <${stray}> directly in a <${parent!}>, so a browser may lose its rows or their form when it comes late. Move that element, or leave out the placeholder.`,
      );
    this.page.pieces.push(patch(name, html, this.nonce));
  }

  private hasRoomForLatePushes(assembly: Assembly, isEscaped: boolean): boolean {
    if (assembly !== this.page || isEscaped || this.late.isEmpty) return false;
    return assembly.readerAfter().position.kind === 'anything goes';
  }

  private *writeLatePushes(surrounding?: Surrounding): Writing {
    while (!this.late.isEmpty) yield* this.write(this.late.take(), this.page, surrounding);
  }

  /** A section whose output the page has dropped is never sent, but its pushes count as in any other render. */
  private findUnsentPushes(): void {
    this.late.findIn(pushListOf({ pushes: undefined, state: this.state }), true);
  }

  /**
   * Marks a section that has ended as sent, and gives its content. Throws the section's error if no `catch` took that.
   */
  private send(section: Section): Html {
    section.isSent = true;
    if (section.outcome!.hasFailed) throw section.outcome!.error;
    if (!section.hasFailed) this.late.findIn(section.work.pushes, false);
    return section.content();
  }

  /** Notes a placeholder, to be patched when its section is ready, and gives the name for its marker. */
  private open(section: Section, surrounding: Surrounding | undefined, parent: string | undefined): string {
    const name = (this.prefix ??= `onca-${randomDigits(2)}-`) + String(this.opened++);
    const obstacles = this.obstaclesTo(section);
    const check = (): void => {
      const obstacle = obstacles.next();
      if (obstacle.done) this.ready.push({ name, section, surrounding, parent });
      else obstacle.value.listeners.push(check);
    };
    check();
    return name;
  }

  /**
   * Yields each section that has to end before `section` can be sent whole: `section` itself, and the sections within
   * it that have no placeholder.
   */
  private *obstaclesTo(section: Section): Generator<Section, void> {
    while (!section.outcome) yield section;
    for (let seen; seen !== section.outcome;) {
      seen = section.outcome;
      for (const piece of piecesOf(section.content(), this.state)) {
        const inner = isHole(piece) && piece.kind === 'escaped' ? (piece.content() as Hole) : piece;
        const isInPlace = isSection(inner) && (inner !== piece || !this.hasPlaceholder(inner));
        if (isInPlace && seen === section.outcome) yield* this.obstaclesTo(inner);
      }
    }
  }

  private needsPlaceholder(section: Section): boolean {
    return this.hasPlaceholder(section) && !this.obstaclesTo(section).next().done;
  }

  /**
   * Whether a browser could replace the section's placeholder if that were added to `assembly` now. Adds a `<body>` tag
   * where the placeholder needs one.
   */
  private makeRoomFor(section: Section, assembly: Assembly): boolean {
    const written = [...piecesOf(section.placeholder, this.state)].filter((piece) => !isHole(piece)) as Written[];
    const fit = assembly.readerAfter().fitOf(written.map(textOfWritten).join(''));
    // Without the tag, the browser would start the body at the placeholder, and leave the start marker outside the
    // body.
    if (fit.kind === 'needs a body tag') assembly.pieces.push('<body>');
    if (fit.kind !== 'misplaced') return true;
    warnAt(section, `This placeholder ${fit.problem}, so a browser could not replace it. The stream waits there.`);
    return false;
  }

  private hasPlaceholder({ placeholder }: Section): boolean {
    return !isBlank(placeholder, { state: this.state });
  }

  /**
   * Takes `</body></html>` off the end of the pieces that have not been given out, and gives it. Pieces are shortened
   * and never removed, since `LatePushes` finds a stack by the index of its piece.
   */
  private takePageEnd(): string {
    const { pieces } = this.page;
    let [text, index] = ['', pieces.length];
    while (text.length < MAX_PAGE_END && index > this.given) text = textOfWritten(pieces[--index]!) + text;
    const end = PAGE_END.exec(text.slice(-MAX_PAGE_END))?.[0] ?? '';
    for (let [last, left] = [pieces.length - 1, end.length]; left > 0; last--) {
      const piece = textOfWritten(pieces[last]!);
      pieces[last] = piece.slice(0, Math.max(0, piece.length - left));
      left -= piece.length;
    }
    return end;
  }
}

function warnAt(section: Section, message: string): void {
  const { filename, line, column } = section.locate('');
  const place = `${filename!}:${line!}:${column!}`;
  warnOnce(`${place} ${message}`, place);
}

function isStack(hole: Hole): hole is Stack {
  return hole.kind === 'stack';
}

function isSection(piece: Html): piece is Section {
  return typeof piece === 'object' && !Array.isArray(piece) && piece.kind === 'section';
}
