import onca from '@onca/fastify';
import { renderView } from '@onca/node';
import { OncaService } from './service.js';

const TAKEN =
  'OncaModule: this Fastify app already has reply.view, as from @fastify/view, so @Render() does not use Onca. ' +
  'That plugin cannot render Onca templates: remove it and any setViewEngine() call, since the module needs neither.';

export function attachToFastify(adapter: { getInstance(): unknown }, service: OncaService): void {
  const app = adapter.getInstance() as onca.App & { after(step: () => void): unknown };
  // Plugins that the app has registered may not have loaded yet.
  app.after(() => {
    if (app.hasReplyDecorator('view')) return console.warn(TAKEN);
    // Errors are thrown, and Nest awaits `render` within the route, so that they reach the route's exception filters.
    const sendView = onca.decorate(app, rendererOf(service), { throws: true });
    Object.assign(adapter, {
      async render(reply: onca.Reply, name: string, data?: object): Promise<onca.Reply> {
        await sendView(reply, name, data);
        return reply;
      },
    });
  });
}

function rendererOf(service: OncaService): onca.Render {
  return ({ name, data, response }) => {
    // A subclass of the service may do more than render.
    if (Object.getPrototypeOf(service) !== OncaService.prototype || Object.hasOwn(service, 'renderView'))
      return service.renderView(name, data);
    const { engine, options } = service;
    return renderView(engine, { name, data, options, folders: service.folders(), isComputed: true, response });
  };
}
