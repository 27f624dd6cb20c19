// The fastest way to serve a page: straight to bytes, with no framework.
import { createServer } from 'node:http';
import { createEngine } from '@onca/node';
import { port, shelf, teaPage, views } from './site/data.js';
import * as filters from './site/filters.js';

const engine = createEngine({ root: views, imports: filters });

const server = createServer(({ url }, response) => {
  const data = url === '/' ? shelf('node:http') : teaPage('node:http', url.replace('/teas/', ''));
  try {
    const page = engine.renderFileToBuffer(url === '/' ? 'index' : 'tea', data);
    const status = url === '/' || data.tea ? 200 : 404;
    response.writeHead(status, { 'content-type': 'text/html; charset=utf-8', 'content-length': page.length }).end(page);
  } catch (error) {
    console.error(error.message);
    response.writeHead(500).end();
  }
});

server.listen(port, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}`));
