// The fastest way to serve a page: `send`, with no framework. A page with a slow section is streamed.
import { createServer } from 'node:http';
import { parse } from 'node:querystring';
import { text } from 'node:stream/consumers';
import { createEngine } from '@onca/node';
import { htmx, root } from '#files';
import { order, port, shelf, teaPage } from './site/data.js';
import * as filters from './site/filters.js';
import { options } from './site/options.js';
import { visitOf } from './site/visitor.js';

const engine = createEngine({ ...options, root, imports: filters });

async function route(request, response) {
  const { pathname, searchParams } = new URL(request.url, 'http://localhost');
  if (pathname === '/htmx.js') return response.setHeader('Content-Type', 'text/javascript').end(htmx);
  const visitor = visitOf(request, response);
  if (pathname === '/' || pathname === '/search') {
    const data = { ...visitor, ...shelf('node:http', searchParams.get('q') ?? '', visitor.t) };
    return engine.send(response, pathname === '/' ? 'index' : 'index#cards', data);
  }
  if (request.method === 'POST' && pathname === '/orders') {
    const next = order(parse(await text(request)), visitor);
    return (next ? response.writeHead(303, { Location: next }) : response.writeHead(403)).end();
  }
  const data = teaPage('node:http', pathname.replace('/teas/', ''), searchParams.has('ordered'));
  response.statusCode = data.tea ? 200 : 404;
  return engine.sendStream(response, 'tea', { ...visitor, ...data });
}

const server = createServer(async (request, response) => {
  try {
    await route(request, response);
  } catch (error) {
    console.error(error.message);
    response.writeHead(500).end();
  }
});

server.listen(port, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}`));
