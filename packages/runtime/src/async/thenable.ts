import { TemplateError } from '../errors/template-error.js';
import { markRejectionHandled } from './rejections.js';

export type MaybePromise<T> = T | PromiseLike<T>;

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof value === 'object' && value !== null && typeof (value as { then?: unknown }).then === 'function';
}

export function refusePromise(value: unknown): void {
  if (!isThenable(value)) return;
  markRejectionHandled(value);
  throw new TemplateError(
    'needs-async',
    'a promise cannot be printed here: it needs renderAsync or renderFileAsync, and any function around it must be async. Within an expression, write await before it',
  );
}

/** Calls `next` with a value: at once, or for a promise when that is fulfilled. */
export function andThen<Value, Result>(
  value: MaybePromise<Value>,
  next: (value: Value) => MaybePromise<Result>,
): MaybePromise<Result> {
  return isThenable(value) ? Promise.resolve(value).then(next) : next(value);
}

/** How some work has ended. */
export type Outcome<Value> = { hasFailed: false; value: Value } | { hasFailed: true; error: unknown };

/**
 * Calls `work`, and gives its result or its error as an `Outcome`. If `work` gives a promise, so does this. It never
 * throws or rejects.
 */
export function outcomeOf<Value>(work: () => MaybePromise<Value>): MaybePromise<Outcome<Value>> {
  const succeed = (value: Value): Outcome<Value> => ({ hasFailed: false, value });
  const fail = (error: unknown): Outcome<Value> => ({ hasFailed: true, error });
  try {
    const result = work();
    return isThenable(result) ? Promise.resolve(result).then(succeed, fail) : succeed(result);
  } catch (error) {
    return fail(error);
  }
}
