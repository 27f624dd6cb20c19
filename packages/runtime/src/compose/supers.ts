// `super` prints a token. The layout that has the replaced content runs its own body, and fills the token with that.
import { blocksWithin, type Outlined } from './outline.js';
import { fixedContent, type Placeholder, type Placeholders } from './placeholders.js';

/** The placeholders by which some HTML asks for the replaced content of a block. */
export function supersIn(html: string, block: string, placeholders: Placeholders): Placeholder[] {
  return placeholders
    .findIn(html)
    .filter(({ placeholder }) => placeholder.block === block)
    .map(({ placeholder }) => placeholder.asksFor ?? placeholder);
}

/** The replacement of a block, with the block's `own` content for each `super`. */
export function fillSupers(replacement: string, block: string, own: string, placeholders: Placeholders): string {
  return placeholders.replace(replacement, (placeholder) => {
    if (placeholder.block !== block) return undefined;
    // For the copies of the token in the blocks around this one.
    (placeholder.asksFor ?? placeholder).content ??= fixedContent(own);
    return placeholder.asksFor ? '' : own;
  });
}

/** Whether a block of this template may hold one for whose content a nested `super` is waiting. */
export function holdsWaitingBlock(
  template: Outlined | undefined,
  block: string,
  { nestedSupers }: Placeholders,
  isWaiting: (block: string) => boolean,
): boolean {
  if (!nestedSupers?.size) return false;
  for (const inner of (template && blocksWithin(template, block)) ?? nestedSupers) if (isWaiting(inner)) return true;
  return false;
}
