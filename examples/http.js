// The fastest way to serve a page: `send`, with no framework. A page with a slow section is streamed.
import { createServer } from 'node:http';
import { createEngine } from '@onca/node';
import { htmx, root } from '#files';
import { port, shelf, teaPage } from './site/data.js';
import * as filters from './site/filters.js';

const engine = createEngine({ root, escape: 'context', imports: filters });

function route({ pathname, searchParams }, response) {
  if (pathname === '/') return engine.send(response, 'index', shelf('node:http', searchParams.get('q') ?? ''));
  if (pathname === '/search')
    return engine.send(response, 'index#cards', shelf('node:http', searchParams.get('q') ?? ''));
  if (pathname === '/htmx.js') return response.setHeader('Content-Type', 'text/javascript').end(htmx);
  const data = teaPage('node:http', pathname.replace('/teas/', ''));
  response.statusCode = data.tea ? 200 : 404;
  return engine.sendStream(response, 'tea', data);
}

const server = createServer(async ({ url }, response) => {
  try {
    await route(new URL(url, 'http://localhost'), response);
  } catch (error) {
    console.error(error.message);
    response.writeHead(500).end();
  }
});

server.listen(port, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}`));
