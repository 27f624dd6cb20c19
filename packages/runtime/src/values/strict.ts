import { didYouMean } from '../errors/nearest.js';
import { TemplateError } from '../errors/template-error.js';

/**
 * Under the `strict` option, throws if a value that is about to be printed is undefined, and otherwise gives it back.
 * `code` is the tag's expression. For the hint, `key` is the name that was read from `owner`, and `names` are other
 * names that the template could have meant.
 */
export function defined(value: unknown, code: string, key?: string, owner?: unknown, names: string[] = []): unknown {
  if (value !== undefined) return value;
  const hint = key === undefined ? '' : didYouMean(key, [...keysOf(owner), ...names]);
  throw new TemplateError('undefined-value', `${code} is undefined, and strict does not let that be printed.${hint}`);
}

/** Own and inherited keys, so that `length` and the getters of a class count. */
function keysOf(value: unknown): string[] {
  if (value === null || value === undefined || value === Object.prototype) return [];
  return [...Object.getOwnPropertyNames(value), ...keysOf(Object.getPrototypeOf(value))];
}
