import type { Blocks, Render } from '../host.js';
import type { Run } from '../run.js';
import { StringFrame } from '../string-frame.js';
import { markRejectionHandled, markDataHandled } from '../rejections.js';
import { isThenable } from '../thenable.js';
import { isTask, assertNotPromise, runTask } from './task.js';

export class AsyncFrame extends StringFrame {
  /** In a function that cannot wait, the template gets the promise, and must not take it for the HTML. */
  override render(name: unknown, data?: unknown): unknown {
    const html = super.render(name, data);
    if (!isThenable(html)) return html;
    const promise = Promise.resolve(html);
    markRejectionHandled(promise);
    return Object.assign(promise, {
      toString: () => assertNotPromise(promise),
      toJSON: () => assertNotPromise(promise),
    });
  }

  override pass(data: unknown): unknown {
    return markDataHandled(data, this.inner);
  }

  override embed(target: Render, data: unknown, blocks: Blocks, run: Run): unknown {
    return this.after(target(data, blocks, run), (html) => {
      this.out += html;
      return html;
    });
  }

  protected override run(body: () => unknown): unknown {
    const result = body();
    return isTask(result) ? runTask(result, this.inner) : result;
  }

  protected override after<T>(value: T, next: (value: T) => unknown): unknown {
    return isThenable(value) ? Promise.resolve(value).then(next) : next(value);
  }
}
