// Express hands its settings over inside the render data, where `res.render('page', req.query)` can replace them.
import type { View } from '@onca/node';

export type ViewOptions = View['options'];

/** Express calls an engine with its `View` as `this`, which no data can replace. */
export interface ExpressView {
  root?: unknown;
}

/** Takes `view options` only from settings that are provably the app's, and remembers them for when they are not. */
export class ViewOptionsMemory {
  private readonly lastSeen = new Map<string, ViewOptions>();

  recall(view: ExpressView | undefined, data: unknown): { folders: View['folders']; viewOptions: ViewOptions } {
    const folders = setting(view, 'root');
    if (typeof folders !== 'string' && !Array.isArray(folders)) return { folders: undefined, viewOptions: undefined };
    const key = String(folders);
    const settings = setting(data, 'settings');
    // The app's settings hold the class of the view. Parsed input cannot hold a function at all.
    const viewClass = setting(settings, 'view');
    if (typeof viewClass === 'function' && view instanceof viewClass) {
      this.lastSeen.set(key, setting(settings, 'view options') as ViewOptions);
    }
    return { folders: folders as View['folders'], viewOptions: this.lastSeen.get(key) };
  }
}

/** A mounted app inherits its parent's settings, but nothing may come from a polluted Object.prototype. */
function setting(object: unknown, key: string): unknown {
  if (typeof object !== 'object' || object === null || object === Object.prototype) return undefined;
  return Object.hasOwn(object, key) ? Reflect.get(object, key) : setting(Object.getPrototypeOf(object), key);
}
