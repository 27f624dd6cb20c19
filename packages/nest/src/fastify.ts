import { renderView, type RenderedView, type View } from '@onca/node';
import { OncaService } from './service.js';

interface FastifyApp {
  after(step: () => void): unknown;
  hasReplyDecorator(name: string): boolean;
  decorateReply(name: string, value: unknown): unknown;
}

interface FastifyReply {
  locals?: object;
  raw: View['response'];
  request: object;
  hasHeader(name: string): boolean;
  type(contentType: string): FastifyReply;
  send(payload: unknown): FastifyReply;
}

const TAKEN =
  'OncaModule: this Fastify app already has reply.view, as from @fastify/view, so @Render() does not use Onca. ' +
  'That plugin cannot render Onca templates: remove it and any setViewEngine() call, since the module needs neither.';

export function attachToFastify(adapter: { getInstance(): unknown }, service: OncaService): void {
  const app = adapter.getInstance() as FastifyApp;
  // Plugins that the app has registered may not have loaded yet.
  app.after(() => (app.hasReplyDecorator('view') ? console.warn(TAKEN) : decorate(app, adapter, service)));
}

function decorate(app: FastifyApp, adapter: object, service: OncaService): void {
  const render = (reply: FastifyReply, name: string, data?: object): RenderedView | Promise<RenderedView> => {
    const all = { ...reply.locals, ...data };
    // A subclass of the service may do more than render.
    if (
      Object.getPrototypeOf(service) !== OncaService.prototype ||
      Object.hasOwn(service, 'renderView') ||
      !isUnseen(reply)
    )
      return service.renderView(name, all);
    const { engine, options } = service;
    return renderView(engine, {
      name,
      data: all,
      options,
      folders: service.folders(),
      isComputed: true,
      response: reply.raw,
    });
  };

  if (!app.hasReplyDecorator('locals')) app.decorateReply('locals', localsOnDemand());
  app.decorateReply('view', function (this: FastifyReply, name: string, data?: object) {
    const page = render(this, name, data);
    if (!(page instanceof Promise)) return send(this, page);
    page.then(
      (html) => send(this, html),
      (error: unknown) => this.send(error),
    );
    return this;
  });
  // Nest awaits this within the route, so that an error reaches the route's exception filters.
  Object.assign(adapter, {
    render: async (reply: FastifyReply, name: string, data?: object) => send(reply, await render(reply, name, data)),
  });
}

/** Fastify's key of a route's own state. */
let routeKey: symbol | undefined;

/** Whether nothing of the app's sees the payload, so that it may be bytes. If Fastify's insides change, it is a string. */
function isUnseen(reply: FastifyReply): boolean {
  const { request } = reply;
  routeKey ??= Object.getOwnPropertySymbols(request).find(({ description }) => description === 'fastify.context');
  const route = routeKey && (Reflect.get(request, routeKey) as { onSend?: unknown } | undefined);
  return route?.onSend === null && !Object.hasOwn(reply, 'send') && !reply.hasHeader('content-type');
}

function send(reply: FastifyReply, html: RenderedView): FastifyReply {
  return (reply.hasHeader('content-type') ? reply : reply.type('text/html; charset=utf-8')).send(html);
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
