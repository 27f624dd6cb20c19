import type { ServerResponse } from 'node:http';
import onca from '@onca/fastify';
import { isInDebugMode, renderResponse } from '@onca/node';
import { OncaService } from './service.js';
import { unlessAwaited } from './unless-awaited.js';

const TAKEN =
  'OncaModule: this Fastify app already has reply.view, as from @fastify/view, so @Render() does not use Onca. ' +
  'That plugin cannot render Onca templates: remove it and any setViewEngine() call, since the module needs neither.';

export function attachToFastify(adapter: { getInstance(): unknown }, service: OncaService): void {
  const app = adapter.getInstance() as onca.App & { after(step: () => void): unknown };
  // Plugins that the app has registered may not have loaded yet.
  app.after(() => {
    if (app.hasReplyDecorator('view')) return console.warn(TAKEN);
    // Errors are thrown, and Nest awaits `render` within the route, so that they reach the route's exception filters.
    const render: onca.Render = ({ name, data }) => service.renderView(name, data);
    const isDebug = (): boolean => isInDebugMode(service.engine, { options: service.options });
    const sendView = onca.decorate(app, render, { throws: true, stream: senderOf(service), isDebug });
    Object.assign(adapter, {
      render(reply: onca.Reply | ServerResponse | undefined, name: string, data?: object): Promise<unknown> {
        if (!reply) return Promise.resolve(reply);
        if (!('status' in reply)) return sendRaw(reply as ServerResponse, render, name, data).then(() => reply);
        const sent = new Promise((resolve) => resolve(sendView(reply as onca.Reply, name, data))).then(() => reply);
        // An exception filter does not await it.
        return unlessAwaited(sent, (error) => (reply as onca.Reply).send(error));
      },
    });
  });
}

/**
 * An exception filter gets Node's own response when a middleware has thrown. Nothing awaits the render there,
 * and no filter is left to take its error, so that is logged and the response fails.
 */
async function sendRaw(response: ServerResponse, render: onca.Render, name: string, data = {}): Promise<void> {
  try {
    const page = await render({ name, data, response: undefined });
    if (!response.headersSent && !response.hasHeader('content-type'))
      response.setHeader('Content-Type', 'text/html; charset=utf-8');
    response.end(page);
  } catch (error) {
    console.error(error);
    if (response.headersSent) response.destroy();
    else response.writeHead(500, { 'Content-Type': 'text/plain; charset=utf-8' }).end('Internal Server Error');
  }
}

function senderOf(service: OncaService): onca.Stream {
  return ({ name, data, response }, reply) => {
    const { engine, options, stream } = service;
    // A subclass of the service may do more than render.
    const isChanged = Object.getPrototypeOf(service) !== OncaService.prototype || Object.hasOwn(service, 'renderView');
    if (isChanged && !stream) return service.renderView(name, data);
    const view = { name, data, options, folders: service.folders(), isComputed: true, response };
    return renderResponse(engine, view, { raw: reply.raw, stream, streamArguments: [reply.request, reply] });
  };
}
