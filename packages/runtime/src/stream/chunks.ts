// Turns a rendered page, with tokens for the sections that had to wait, into the chunks of a stream.
import { placeholdersOf, type FoundToken, type Placeholders } from '../compose/placeholders.js';
import { randomDigits } from '../compose/token-prefix.js';
import type { Run } from '../run.js';
import { END_MARKER, patch, startMarker } from './patches.js';
import type { Section, Sections } from './sections.js';

/** Patches go before the end of the body. */
const PAGE_END = /<\/body>\s*(?:<\/html>\s*)?$/i;
const NOT_BLANK = /[^ \t\n\f\r]/;

type Chunks = AsyncGenerator<string, void>;

/** A section's token in some HTML. */
interface Spot extends FoundToken {
  section: Section;
}

export class ChunkWriter {
  /** What is ready, and has not been given out. */
  private out = '';
  /** The placeholders that are in the page, by the names of their markers. */
  private readonly open = new Map<string, Section>();
  /** Random, so that nothing else in the page is taken for a marker or a patch. */
  private readonly prefix = `onca-${randomDigits(2)}-`;
  private markers = 0;
  private readonly placeholders: Placeholders;

  constructor(
    private readonly run: Run,
    private readonly sections: Sections,
    private readonly nonce: string | undefined,
  ) {
    this.placeholders = placeholdersOf(run);
  }

  /** Yields what is ready whenever the rest has to wait, and gives the last chunk as its result. */
  async *chunksOf(page: string): AsyncGenerator<string, string> {
    await this.settleEnded(page);
    this.sections.hasPageGone = true;
    const end = PAGE_END.exec(page.slice(-200))?.[0] ?? '';
    yield* this.write(page.slice(0, page.length - end.length));
    while (this.open.size > 0) {
      const ready = [...this.open].filter(([, section]) => this.isReady(section));
      if (ready.length === 0) yield* this.pause();
      for (const [name, section] of ready) yield* this.writePatch(name, section);
    }
    return this.out + end;
  }

  /** With `isInPatch` it gives nothing out, since a patch must arrive in one piece. */
  private async *write(given: string, isInPatch = false): Chunks {
    const html = this.placeholders.fill(given);
    let copied = 0;
    for (const spot of this.spotsIn(html)) {
      const { section, start, end, escape } = spot;
      this.out += html.slice(copied, start);
      copied = end;
      if (canBePatched(spot) && !this.isReady(section)) {
        const name = this.prefix + String(this.markers++);
        this.open.set(name, section);
        this.out += startMarker(name);
        yield* this.write(section.placeholder, isInPatch);
        this.out += END_MARKER;
        continue;
      }
      while (!section.outcome) yield* this.pause(isInPatch);
      const content = await this.htmlOf(section);
      // Tokens within it are escaped with it, and so pass that on to their own content.
      yield* this.write(this.latePushes() + escape(content), isInPatch);
    }
    this.out += html.slice(copied);
  }

  private async *writePatch(name: string, section: Section): Chunks {
    this.open.delete(name);
    const html = await this.htmlOf(section);
    // Outside the patch, where a script or a style sheet loads before the section is shown.
    yield* this.write(this.latePushes());
    const before = this.out;
    this.out = '';
    yield* this.write(html, true);
    this.out = before + patch(name, this.out, this.nonce);
  }

  private async *pause(isInPatch = false): Chunks {
    if (this.out === '' || isInPatch) return await this.sections.nextEnd();
    // A section may end while the chunk is taken, so the caller looks again before it waits.
    const chunk = this.out;
    this.out = '';
    yield chunk;
  }

  /** Whether it has ended, and so have the sections within it that have no placeholder. */
  private isReady({ outcome }: Section): boolean {
    if (!outcome || outcome.hasFailed) return outcome !== undefined;
    return this.spotsIn(outcome.value).every((spot) => canBePatched(spot) || this.isReady(spot.section));
  }

  /** For a section that has ended: its HTML, or that of its `catch`. From now on its pushes count. */
  private htmlOf(section: Section): Promise<string> {
    const settle = async (): Promise<string> => {
      const outcome = section.outcome!;
      try {
        if (outcome.hasFailed) throw outcome.error;
        await this.settleEnded(outcome.value);
        section.pushes.isHeldBack = false;
        return outcome.value;
      } catch (error) {
        if (this.sections.stopped) throw this.sections.stopped.reason;
        return section.recover(error);
      }
    };
    return (section.html ??= settle());
  }

  /** So that an error in a section within some HTML is known before any of that HTML is sent. */
  private async settleEnded(html: string): Promise<void> {
    for (const { section } of this.spotsIn(html)) if (this.isReady(section)) await this.htmlOf(section);
  }

  private latePushes(): string {
    return this.run.shared.stacks?.takeLate() ?? '';
  }

  private spotsIn(html: string): Spot[] {
    return this.placeholders.findIn(html).flatMap((token) => {
      const section = this.sections.byPlaceholder.get(token.placeholder);
      return section ? { ...token, section } : [];
    });
  }
}

/** A token that has been escaped stands in text or in an attribute, where no marker can. */
function canBePatched({ section, start, end }: Spot): boolean {
  return NOT_BLANK.test(section.placeholder) && end - start === section.token.length;
}
