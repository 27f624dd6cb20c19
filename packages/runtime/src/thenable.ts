import { TemplateError } from './errors/template-error.js';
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
