// Express hands its settings over inside the render data, where `res.render('page', req.query)` can replace them.

/** Express calls an engine with its `View` as `this`, which no data can replace. */
export type ExpressView = object | undefined;

export type ViewClass = new (...args: unknown[]) => object;

/** By view: the settings of the app that made it. */
const owners = new WeakMap<object, object>();
/** By the Proxy that has replaced an app's class of views: that app's settings. */
const standIns = new WeakMap<object, object>();

/** The settings of the app that is rendering a view. Undefined if the data hides them, and always has. */
export function settingsOf(view: object, data: unknown): object | undefined {
  const settings = setting(data, 'settings') as object;
  // The app's settings hold the class of the view. Parsed input cannot hold a function at all.
  const viewClass = setting(settings, 'view');
  if (typeof viewClass !== 'function' || !(view instanceof viewClass)) return owners.get(view);
  owners.set(view, settings);
  if (standIns.get(viewClass) !== settings) markLaterViews(settings, viewClass as ViewClass);
  return settings;
}

/** Express's `view cache`, where the app has changed it. By default it is on in production. */
export function changedViewCache(settings: object | undefined): boolean | undefined {
  const isOn = Boolean(setting(settings, 'view cache'));
  return settings && isOn !== (setting(settings, 'env') === 'production') ? isOn : undefined;
}

/** A mounted app inherits its parent's settings, but nothing may come from a polluted Object.prototype. */
export function setting(object: unknown, key: string): unknown {
  if (typeof object !== 'object' || object === null || object === Object.prototype) return undefined;
  return Object.hasOwn(object, key) ? Reflect.get(object, key) : setting(Object.getPrototypeOf(object), key);
}

/** Records the owner of each view that this app makes from now on, by a Proxy around its `view` setting.
 * Nothing else tells which app made a view, since two apps may share an engine and a folder. */
function markLaterViews(settings: object, viewClass: ViewClass): void {
  const standIn = new Proxy(viewClass, {
    __proto__: null,
    construct(target: ViewClass, args: unknown[], newTarget: ViewClass): object {
      // With the stand-in as `new.target`, V8 would give each view a shape of its own.
      const view: object = Reflect.construct(target, args, newTarget === standIn ? target : newTarget);
      owners.set(view, settings);
      return view;
    },
  } as ProxyHandler<ViewClass>);
  standIns.set(standIn, settings);
  Reflect.set(settings, 'view', standIn);
}
