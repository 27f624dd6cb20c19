// The decorators, apart from how a page is rendered. They use so little of Fastify that they need none of its types.
import {
  safe,
  withInheritedFields,
  type RenderedView,
  type ResponseBody,
  type View,
  type ViewCallback,
} from '@onca/node';
import { hideTemplateErrors } from './hidden-errors.js';

export interface App {
  hasDecorator(name: string): boolean;
  decorate(name: string, value: unknown): unknown;
  hasReplyDecorator(name: string): boolean;
  decorateReply(name: string, value: unknown): unknown;
}

export interface Reply {
  locals?: object | null;
  raw: View['response'];
  request: object;
  hasHeader(name: string): boolean;
  removeHeader?(name: string): unknown;
  type(contentType: string): unknown;
  send(payload: unknown): unknown;
}

export interface ViewOptions {
  /**
   * A template that gets the page as `body`, and the same data. `false` turns the plugin's layout off. Default:
   * none.
   */
  layout?: string | false;
}

/** Gives a page. With a `response` it may be a reused buffer, and otherwise it is a string. */
export type ViewRenderer = (view: Pick<View, 'name' | 'response'> & { data: object }) => PageOrPromise;

/** Gives what `renderResponse` gives. With `response`, a whole page may be bytes. */
export type ViewStreamer = (
  view: { name: string; data: object; response?: View['response']; isLayout?: boolean },
  reply: Reply,
) => Promise<unknown> | ResponseBody;

type PageOrPromise = RenderedView | Promise<RenderedView>;

export interface DecoratorSettings extends ViewOptions {
  /** Data for every view. `reply.locals` and the view's own data win over it. Default: none. */
  defaultContext?: object;
  /** The name of `reply.view` and `app.view`. Default: `'view'`. */
  propertyName?: string;
  /** Another name for `reply.viewAsync`. By default it is `propertyName` with `Async` added. */
  asyncPropertyName?: string;
}

/** Renders a view and sends it. An error is thrown, or rejects the promise. */
export type SendView = (reply: Reply, name: string, data?: object, options?: ViewOptions) => undefined | Promise<void>;

interface FrameworkSettings extends DecoratorSettings {
  /** Leaves an error of a synchronous `reply.view` to its caller, in place of sending it. */
  throws?: boolean;
  /** Whether a name asks for a fragment, which the default layout does not wrap. By default, whether it holds `#`. */
  isFragment?: (name: string) => boolean;
  /** Takes the place of `render` for a page that is sent. */
  stream?: ViewStreamer | undefined;
  /** Unless it says yes, Fastify's default error handler does not show a template's error to the visitor. By default it does. */
  isDebug?: () => boolean;
}

export function decorate(app: App, render: ViewRenderer, given: FrameworkSettings): SendView {
  // Without a prototype, so that a polluted Object.prototype fills in no setting.
  const settings = { __proto__: null, ...given };
  const {
    defaultContext,
    propertyName = 'view',
    asyncPropertyName = `${propertyName}Async`,
    throws,
    stream,
    isDebug,
  } = settings;
  const { isFragment = (name: string) => name.includes('#') } = settings;
  const defaultLayoutFor = (name: unknown): DecoratorSettings['layout'] =>
    settings.layout && typeof name === 'string' && isFragment(name) ? false : settings.layout;

  function pageOf(
    reply: Reply | undefined,
    name: string,
    own?: object,
    options?: ViewOptions,
    isSent = false,
  ): PageOrPromise {
    const data = withInheritedFields({ ...defaultContext, ...reply?.locals, ...own }, own);
    const response = isSent && mayGetBytes(reply!) ? reply!.raw : undefined;
    // `layout: undefined` keeps a polluted Object.prototype from naming a layout.
    const { layout = defaultLayoutFor(name) } = { layout: undefined, ...options };
    // Only `reply.send` gets a stream, and it takes one as it takes a string.
    const outermost = (view: { name: string; data: object; isLayout?: boolean }): PageOrPromise =>
      isSent && stream
        ? (stream({ ...view, response }, reply!) as PageOrPromise)
        : render({ name: view.name, data: view.data, response });
    if (layout === undefined || layout === false) return outermost({ name, data });
    const wrap = (body: RenderedView): PageOrPromise =>
      outermost({
        name: layout,
        data: withInheritedFields({ ...data, body: safe(String(body)) }, own),
        isLayout: true,
      });
    const body = render({ name, data, response: undefined });
    return body instanceof Promise ? body.then(wrap) : wrap(body);
  }

  const sendView: SendView = (reply, name, data, options) => {
    const page = pageOf(reply, name, data, options, true);
    if (!(page instanceof Promise)) return send(reply, page);
    keepOpen(reply);
    return page.then((body) => send(reply, body));
  };

  function view(this: Reply, name: string, data?: object, options?: ViewOptions): Reply {
    const fail = (error: unknown): void => void this.send(error);
    try {
      sendView(this, name, data, options)?.catch(fail);
    } catch (error) {
      if (throws) throw error;
      fail(error);
    }
    return this;
  }

  async function viewAsync(this: Reply, name: string, data?: object, options?: ViewOptions): Promise<RenderedView> {
    const html = await pageOf(this, name, data, options);
    asHtml(this);
    return html;
  }

  function appView(name: string, ...rest: unknown[]): Promise<RenderedView> | undefined {
    const callback = typeof rest.at(-1) === 'function' ? (rest.pop() as ViewCallback) : undefined;
    const page = new Promise<RenderedView>((resolve) => resolve(pageOf(undefined, name, ...(rest as [object?]))));
    if (!callback) return page;
    // Outside the promise, where an error in the callback would pass for a rejection.
    page.then(
      (html) => process.nextTick(callback, null, html),
      (error: unknown) => process.nextTick(callback, error),
    );
    return undefined;
  }

  app.decorateReply(propertyName, view);
  if (!app.hasReplyDecorator(asyncPropertyName)) app.decorateReply(asyncPropertyName, viewAsync);
  if (!app.hasReplyDecorator('locals')) app.decorateReply('locals', localsOnDemand());
  if (!app.hasDecorator(propertyName)) app.decorate(propertyName, appView);
  if (isDebug) hideTemplateErrors(app as never, isDebug);
  return sendView;
}

function send(reply: Reply, body: ResponseBody): undefined {
  // Fastify keeps headers apart from the response, and does not correct the length for a stream.
  if (typeof body === 'object' && 'pipe' in body) reply.removeHeader?.('content-length');
  if (body !== undefined) asHtml(reply).send(body);
}

/** When an async handler ends without returning the reply, Fastify calls `send(undefined)`. The page is still to come. */
function keepOpen(reply: Reply): void {
  const send = reply.send.bind(reply);
  reply.send = (...given: [unknown?]) => (given.length === 1 && given[0] === undefined ? reply : send(...given));
}

function asHtml(reply: Reply): Reply {
  if (!reply.hasHeader('content-type')) reply.type('text/html; charset=utf-8');
  return reply;
}

/** Fastify's key of a route's own state. */
let routeKey: symbol | undefined;

/** Whether nothing of the app's sees the payload, so that it may be bytes. If Fastify's insides change, it is a string. */
function mayGetBytes(reply: Reply): boolean {
  const { request } = reply as Partial<Reply>;
  if (!request) return false;
  routeKey ??= Object.getOwnPropertySymbols(request).find(({ description }) => description === 'fastify.context');
  const route = routeKey && (Reflect.get(request, routeKey) as { onSend?: unknown } | undefined);
  return route?.onSend === null && !Object.hasOwn(reply, 'send') && !reply.hasHeader('content-type');
}

/** Not made in a hook, which would run after those that the app has added already. */
function localsOnDemand(): object {
  const locals = new WeakMap<object, object>();
  return {
    getter(this: object): object {
      if (!locals.has(this)) locals.set(this, {});
      return locals.get(this)!;
    },
    setter(this: object, value: object): void {
      locals.set(this, value);
    },
  };
}
