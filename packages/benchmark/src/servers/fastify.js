import Fastify from 'fastify';
import { createEngine } from 'onca';
import plugin from 'onca/fastify';
import { filters, viewPath, workloads } from '../workloads.js';
import { rendererFor } from './http.js';

export async function listenerFor(way, peer = 'onca') {
  const app = Fastify();
  if (way === 'reused') {
    await app.register(plugin, { engine: createEngine({ root: viewPath(''), imports: filters }) });
    app.get('/:name', ({ params: { name } }, reply) => reply.view(name, workloads[name]));
  } else {
    const render = await rendererFor(peer);
    app.get('/:name', ({ params }, reply) => reply.type('text/html; charset=utf-8').send(render(params.name)));
  }
  await app.ready();
  return app.routing;
}
