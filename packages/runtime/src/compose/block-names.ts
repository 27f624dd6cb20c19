import type { Blocks } from '../host.js';

/** `$blocks`, for a template that does more with it than read members by name. */
export function blockNames(blocks: Blocks<unknown>): object {
  return Object.setPrototypeOf(Object.fromEntries(Array.from(blocks ?? [], ([name]) => [name, true])), null) as object;
}
