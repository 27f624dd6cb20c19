import { fragmentOf } from '@onca/runtime/internal';
import type { Target } from './forms.js';

/** Some blocks of a template. */
export function fragmentTarget(whole: Target, blocks: readonly string[], label: string): Target {
  return {
    get outline() {
      return whole.outline;
    },
    isStatic: false,
    linked: (name) => whole.linked(name),
    in: (form) => fragmentOf(whole.in(form), whole, blocks, label),
  };
}
