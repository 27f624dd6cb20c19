// `res.render` without a callback hands its string straight to `res.send`. There no app can tell if the page is bytes
// from the start, or a stream. An engine is told nothing of the response, so that is found by its `locals`, which are in the data.
import type { DataArguments, ExpressViews, View, ViewName } from '@onca/node';
import { subclassViews, type AppView } from './app-view.js';

declare global {
  // eslint-disable-next-line @typescript-eslint/no-namespace -- Express's own way to add to a response
  namespace Express {
    interface Response {
      /** `res.render`, checked against the file that `onca types` writes. It is there once `createExpressEngine` has `app`. */
      view<Name extends string>(name: ViewName<ExpressViews, Name>, ...rest: DataArguments<ExpressViews, Name>): void;
    }
  }
}

export interface Response extends NonNullable<View['response']> {
  app?: { settings: object; get(setting: string): unknown };
  req: unknown;
  locals?: object;
  send: unknown;
  render: (this: Response, ...args: unknown[]) => unknown;
  getHeader(name: string): unknown;
}

export const HTML = 'text/html; charset=utf-8';

// Functions of Express are known by their source, since a wrapper may be anywhere. A bundler may have renamed their variables.
const OWN_CALLBACK =
  /^function ?\((\S+), ?(\S+)\)\s*\{\s*if ?\(\1\)\s*return \S+\.next\(\1\);\s*\S+\.send\(\2\);?\s*\}$/;
const OWN_RENDER = /this\.engine\(this\.path/;
const OWN_SEND = /etag fn/;

/** By a response's `locals`: the response, and the data that its `render` was given. */
export const rendersByLocals = new WeakMap<object, { response: Response; given: unknown }>();
/** The responses whose `view` has been called, until that reaches the engine. */
export const viewing = new WeakSet<object>();
const extended = new WeakSet<object>();

/** Gives an app's responses `view`, unless they have one, and a `render` that notes the response. */
export function extendResponses(prototype: Response): void {
  if (extended.has(prototype)) return;
  extended.add(prototype);
  const own = Object.hasOwn(prototype, 'render') ? prototype.render : undefined;
  define(prototype, 'render', function (...args) {
    // An app that is mounted on this one inherits the engine, and has a class of views of its own.
    if (this.app) subclassViews(this.app.settings);
    if (this.locals) rendersByLocals.set(this.locals, { response: this, given: args[1] });
    return (own ?? (Object.getPrototypeOf(prototype) as Response).render).apply(this, args);
  });
  if ('view' in prototype) return;
  define(prototype, 'view', function (name, data) {
    viewing.add(this);
    this.render(name, data);
  });
}

/** Whether the view's page goes to the callback that `res.render` makes when it is given none. */
export function goesToSend({ rendering }: AppView): boolean {
  return hasSource(rendering?.callback, OWN_CALLBACK);
}

/** Whether only Express's own code sees the page from there on. */
export function mayGetBytes(response: Partial<Response>, { rendering }: AppView): boolean {
  const isAllOwn = hasSource(rendering?.by, OWN_RENDER) && hasSource(response.send, OWN_SEND);
  return (
    isAllOwn &&
    typeof response.app?.get('etag') !== 'function' &&
    (response.getHeader?.('content-type') ?? HTML) === HTML
  );
}

function hasSource(code: unknown, pattern: RegExp): boolean {
  return typeof code === 'function' && pattern.test(Function.prototype.toString.call(code));
}

function define(prototype: object, name: string, value: Response['render']): void {
  Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
}
