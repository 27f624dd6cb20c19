import { resolve } from 'node:path';
import { renderViewToCallback, type View, type ViewCallback } from '@onca/node';
import type { OncaService } from './service.js';

/** The parts of Nest's HTTP adapter, of Express and of Fastify that are used. Neither platform is a dependency. */
export interface HttpAdapter {
  getType(): string;
  getInstance(): unknown;
}

interface ExpressApp {
  engine(extension: string, engine: unknown): unknown;
  get(setting: string): unknown;
  set(setting: string, value: unknown): unknown;
}

interface FastifyApp {
  hasReplyDecorator(name: string): boolean;
  decorateReply(name: string, value: (this: FastifyReply, name: string, data?: object) => FastifyReply): unknown;
}

interface FastifyReply {
  locals?: object;
  hasHeader(name: string): boolean;
  type(contentType: string): FastifyReply;
  send(payload: unknown): FastifyReply;
}

/** What `setBaseViewsDir` has set on Express, and otherwise the folder that Express would take. */
export function viewFolders(adapter: HttpAdapter | undefined): View['folders'] {
  return adapter?.getType() === 'express'
    ? ((adapter.getInstance() as ExpressApp).get('views') as View['folders'])
    : resolve('views');
}

/** Makes `@Render()` reach the service. An application without HTTP has no adapter. */
export function attach(adapter: HttpAdapter | undefined, service: OncaService, root: View['folders']): void {
  if (adapter?.getType() === 'express') attachToExpress(adapter.getInstance() as ExpressApp, service, root);
  else if (adapter?.getType() === 'fastify') attachToFastify(adapter.getInstance() as FastifyApp, service);
}

function attachToExpress(app: ExpressApp, { engine, options }: OncaService, root: View['folders']): void {
  const extname = options?.extname ?? engine.defaults.extname;
  // The app is at hand, so its settings need not be taken from the data.
  const viewEngine = (name: string, data: object, callback: ViewCallback): void => {
    const view = {
      name,
      data,
      folders: app.get('views') as View['folders'],
      options: { ...options, ...(app.get('view options') as object) },
    };
    renderViewToCallback(engine, view, callback);
  };
  for (const extension of new Set(['.art', extname || '.art'])) app.engine(extension, viewEngine);
  if (!app.get('view engine')) app.set('view engine', extname.slice(1));
  // Express finds the view itself, so it must know the root, unless the app has named its views.
  if (root && app.get('views') === resolve('views')) app.set('views', root);
}

function attachToFastify(app: FastifyApp, service: OncaService): void {
  if (app.hasReplyDecorator('view')) return;
  app.decorateReply('view', function (name, data) {
    const send = (html: string): FastifyReply =>
      (this.hasHeader('content-type') ? this : this.type('text/html; charset=utf-8')).send(html);
    const result = service.renderView(name, { ...this.locals, ...data });
    if (typeof result === 'string') return send(result);
    result.then(send, (error: unknown) => this.send(error));
    return this;
  });
}
