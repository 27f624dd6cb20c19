import { TemplateError } from '../errors/template-error.js';
import type { Host } from '../render/host.js';
import type { ReportUnsafe } from './text.js';

declare const console: { warn(message: string): void };

/** By template, the offsets of the tags that have been reported. */
const reported = /* @__PURE__ */ new WeakMap<object, Set<number>>();

/** Gives the function that warns of an unsafe value in the tag at `offset`. It warns only once for each tag. */
export function reporter(host: Host, offset: number): ReportUnsafe {
  return (value, replacement, remedy = 'print it with a raw tag') => {
    const template = host.outlined ?? host;
    const offsets = reported.get(template) ?? new Set();
    if (offsets.has(offset)) return;
    reported.set(template, offsets.add(offset));
    const reason = `${JSON.stringify(value.slice(0, 80))} is not safe here, so ${replacement} is printed in its place. If you trust it, ${remedy}`;
    console.warn(
      host.fail(new TemplateError('unsafe-context', reason), offset).message.replace('RuntimeError: ', 'Warning: '),
    );
  };
}
