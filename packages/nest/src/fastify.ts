import type { OncaService } from './service.js';

interface FastifyApp {
  after(step: () => void): unknown;
  hasReplyDecorator(name: string): boolean;
  decorateReply(name: string, value: unknown): unknown;
}

interface FastifyReply {
  locals?: object;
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
  const render = (reply: FastifyReply, name: string, data?: object): string | Promise<string> =>
    service.renderView(name, { ...reply.locals, ...data });

  if (!app.hasReplyDecorator('locals')) app.decorateReply('locals', localsOnDemand());
  app.decorateReply('view', function (this: FastifyReply, name: string, data?: object) {
    const page = render(this, name, data);
    if (typeof page === 'string') return send(this, page);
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

function send(reply: FastifyReply, html: string): FastifyReply {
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
