import type { Visitor } from './visitor.js';

export const options: { escape: 'context'; shared: string[] };

declare global {
  namespace Onca {
    /** The types of the shared values. */
    // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it has those of a visitor
    interface Locals extends Visitor {}
  }
}
