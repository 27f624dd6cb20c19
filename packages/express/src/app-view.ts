// Express tells an engine nothing but the view and the data, and data can replace the `settings` in it.
// So each app gets a subclass of its class of views. An instance knows its app's settings, and who gets the page.
import { extendLookup } from './lookup.js';
import { setting } from './setting.js';

export interface AppView {
  readonly appSettings?: object;
  /** While the view renders: the function that will get the page, and the `render` that calls the engine. */
  rendering?: { callback: unknown; by: unknown } | undefined;
  render(data: object, callback: unknown): unknown;
}

export function subclassViews(settings: object): void {
  const Base = setting(settings, 'view') as ({ prototype?: AppView } & (new () => AppView)) | undefined;
  if (typeof Base?.prototype?.render !== 'function' || Base.prototype.appSettings === settings) return;
  class View extends Base {
    override render(data: object, callback: unknown): unknown {
      this.rendering = { callback, by: Reflect.get(Base!.prototype!, 'render') };
      try {
        return super.render(data, callback);
      } finally {
        this.rendering = undefined;
      }
    }
  }
  Object.defineProperty(View.prototype, 'appSettings', { value: settings });
  extendLookup(View);
  Reflect.set(settings, 'view', View);
}

/** The settings of the app that renders a view. Undefined if the data hides them, and has for every view of that app. */
export function settingsOf(view: AppView, data: unknown): object | undefined {
  const settings = setting(data, 'settings') as object;
  const Base = setting(settings, 'view');
  // The app's settings hold the class of the view. Parsed input cannot hold a function at all.
  if (typeof Base !== 'function' || !(view instanceof Base)) return setting(view, 'appSettings') as object | undefined;
  subclassViews(settings);
  // Express may have kept this view, which was made before the subclass.
  const { prototype } = setting(settings, 'view') as { prototype: object };
  if (Object.getPrototypeOf(view) === Object.getPrototypeOf(prototype)) Object.setPrototypeOf(view, prototype);
  return settings;
}
