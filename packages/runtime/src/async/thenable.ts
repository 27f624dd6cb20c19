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
    'a promise cannot be printed here: it needs renderAsync or renderFileAsync, and any function around it must be async',
  );
}

/** Goes on with a value: at once, unless it is a promise. */
export function andThen<Value, Result>(
  value: MaybePromise<Value>,
  next: (value: Value) => MaybePromise<Result>,
): MaybePromise<Result> {
  return isThenable(value) ? Promise.resolve(value).then(next) : next(value);
}

/** How some work has ended. */
export type Outcome<Value> = { hasFailed: false; value: Value } | { hasFailed: true; error: unknown };

/** Does some work, which may give a promise. Neither this nor the promise that it gives fails. */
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
