import { parse } from 'node:querystring';
import onca from '@onca/fastify';
import Fastify from 'fastify';
import { htmx, root, views } from '#files';
import { order, port, shelf, teaPage } from './site/data.js';
import * as filters from './site/filters.js';
import { options } from './site/options.js';
import { visitOf } from './site/visitor.js';

const app = Fastify();
app.register(onca, { ...options, root, views, imports: filters, stream: true });
app.addContentTypeParser('application/x-www-form-urlencoded', { parseAs: 'string' }, async (_, body) => parse(body));
app.addHook('preHandler', async (request, reply) => {
  reply.locals = visitOf(request.raw, reply.raw);
});

app.get('/', ({ query }, reply) => reply.view('index', shelf('Fastify', query.q, reply.locals.t)));
app.get('/search', ({ query }, reply) => reply.view('index#cards', shelf('Fastify', query.q, reply.locals.t)));
app.get('/htmx.js', (request, reply) => reply.type('text/javascript').send(htmx));
app.get('/teas/:slug', ({ params, query }, reply) => {
  const data = teaPage('Fastify', params.slug, 'ordered' in query);
  return reply.code(data.tea ? 200 : 404).view('tea', data);
});
app.post('/orders', ({ body }, reply) => {
  const next = order(body, reply.locals);
  return next ? reply.redirect(next, 303) : reply.code(403).send();
});
app.setNotFoundHandler((request, reply) => reply.code(404).view('tea', teaPage('Fastify')));

console.log(await app.listen({ port, host: '127.0.0.1' }));
