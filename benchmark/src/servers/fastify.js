import Fastify from 'fastify';
import { createEngine } from 'onca';
import plugin from 'onca/fastify';
import { filters, viewPath, workloads } from '../workloads.js';
import { rendererFor } from './http.js';

const HTML = 'text/html; charset=utf-8';

export async function listenerFor(way, peer = 'onca') {
  const app = Fastify();
  if (way === 'reused' || way === 'string') {
    await app.register(plugin, { engine: createEngine({ root: viewPath(''), imports: filters }) });
    // A reply that has a type already gets a string.
    const typed = (reply) => (way === 'string' ? reply.type(HTML) : reply);
    app.get('/:name', ({ params: { name } }, reply) => typed(reply).view(name, workloads[name]));
  } else {
    const render = await rendererFor(peer);
    app.get('/:name', ({ params }, reply) => reply.type(HTML).send(render(params.name)));
  }
  await app.ready();
  return app.routing;
}
