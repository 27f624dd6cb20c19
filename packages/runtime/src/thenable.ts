import { TemplateError } from './errors/template-error.js';

export type MaybePromise<T> = T | PromiseLike<T>;

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof value === 'object' && value !== null && typeof (value as { then?: unknown }).then === 'function';
}

/** Gives up on a promise that an error is about to report, so that its rejection cannot end the process too. */
export function abandon(promise: PromiseLike<unknown>): void {
  if (promise instanceof Promise) promise.catch(() => undefined);
}

/**
 * A render awaits one value at a time. A promise among the data that is rejected before its turn
 * would end the process as unhandled, though the render is about to report it. No getter is run.
 */
export function holdRejections(values: unknown): void {
  if (typeof values !== 'object' || values === null) return;
  const fields = Array.isArray(values)
    ? (values as unknown[])
    : Object.values(Object.getOwnPropertyDescriptors(values)).map(({ value }): unknown => value);
  for (const field of fields) if (field instanceof Promise) abandon(field);
}

export function refusePromise(value: unknown): void {
  if (!isThenable(value)) return;
  abandon(value);
  throw new TemplateError(
    'needs-async',
    'a promise cannot be printed here: it needs renderAsync or renderFileAsync, and any function around it must be async',
  );
}
