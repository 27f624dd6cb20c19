import onca from '@onca/fastify';
import Fastify from 'fastify';
import { htmx, root, views } from '#files';
import { port, shelf, teaPage } from './site/data.js';
import * as filters from './site/filters.js';

const app = Fastify();
app.register(onca, { root, views, escape: 'context', imports: filters, stream: true });

app.get('/', (request, reply) => reply.view('index', shelf('Fastify', request.query.q)));
app.get('/search', (request, reply) => reply.view('index#cards', shelf('Fastify', request.query.q)));
app.get('/htmx.js', (request, reply) => reply.type('text/javascript').send(htmx));
app.get('/teas/:slug', (request, reply) => {
  const data = teaPage('Fastify', request.params.slug);
  return reply.code(data.tea ? 200 : 404).view('tea', data);
});

console.log(await app.listen({ port, host: '127.0.0.1' }));
