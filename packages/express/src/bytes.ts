// `res.render` without a callback hands its string straight to `res.send`, which makes a Buffer of it.
// Where all of that way is Express's own code, no app can tell if the page is bytes from the start.
import type { View } from '@onca/node';

/** The part of an Express app that is used. */
export interface ExpressApp {
  response: object;
  settings: object;
}

type Render = (this: Response, ...args: unknown[]) => unknown;

interface Response extends NonNullable<View['response']> {
  app: { render: unknown; settings: object; get(setting: string): unknown };
  req: unknown;
  locals: object;
  send: unknown;
  getHeader(name: string): unknown;
}

const HTML = 'text/html; charset=utf-8';

/** The response whose page will go straight to `send`, from its `render` until that reaches the engine, with no pause. */
let sending: Response | undefined;
const watched = new WeakSet<object>();
const verdicts = new WeakMap<object, boolean>();

/** An engine is told nothing of the response, so `render` notes it. It also tells `onRender` the settings of its app. */
export function watchRenders({ response }: ExpressApp, onRender: (settings: object) => void): void {
  if (watched.has(response) || Object.hasOwn(response, 'render')) return;
  watched.add(response);
  const render: Render = function (...args) {
    const inherited = (Object.getPrototypeOf(response) as { render: Render }).render;
    onRender((this as Partial<Response>).app?.settings ?? {});
    const sends = !args.some((argument) => typeof argument === 'function') && isUnwrapped(inherited, 'req.next(err)');
    sending = sends ? this : undefined;
    try {
      return inherited.apply(this, args);
    } finally {
      sending = undefined;
    }
  };
  Object.defineProperty(response, 'render', { value: render, writable: true, configurable: true });
}

/** The response that a view is rendered for, if its `render` will send the page and give it to no callback. */
export function takeResponse(locals: unknown): Response | undefined {
  const response = sending;
  sending = undefined;
  // Only `res.render` passes its `locals` on.
  return response?.locals === locals ? response : undefined;
}

export function mayGetBytes(response: Response, view: object, engine: unknown): boolean {
  try {
    return goesStraightToSend(response, view, engine);
  } catch {
    // A mock of a response, say. It gets a string.
    return false;
  }
}

function goesStraightToSend(response: Response, view: object, engine: unknown): boolean {
  const { app, send } = response;
  const isAllOriginal =
    Reflect.get(view, 'engine') === engine &&
    isUnwrapped(Reflect.get(view, 'render'), 'this.engine(this.path') &&
    isUnwrapped(app.render, 'tryRender(') &&
    isUnwrapped(send, "'etag fn'") &&
    typeof app.get('etag') !== 'function';
  return isAllOriginal && (response.getHeader('content-type') ?? HTML) === HTML;
}

/** `send` would take bytes for a download. */
export function markAsHtml(response: Response): void {
  if (!response.headersSent) response.setHeader('Content-Type', HTML);
}

/** Recognises a method of Express by a piece of its source, since a wrapper may be anywhere on the prototypes. If Express's changes, pages are strings. */
function isUnwrapped(method: unknown, text: string): boolean {
  if (typeof method !== 'function') return false;
  if (!verdicts.has(method)) verdicts.set(method, Function.prototype.toString.call(method).includes(text));
  return verdicts.get(method)!;
}
