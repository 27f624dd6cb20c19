import { fragmentOf } from '@onca/runtime/internal';
import type { Renderable } from './forms.js';

/** Some blocks of a template. */
export function fragmentTarget(whole: Renderable, blocks: readonly string[], label: string): Renderable {
  return {
    get outline() {
      return whole.outline;
    },
    isStatic: false,
    linked: (name) => whole.linked(name),
    in: (form) => fragmentOf(whole.in(form), whole, blocks, label),
  };
}
