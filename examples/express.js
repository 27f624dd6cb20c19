import { createExpressEngine } from '@onca/express';
import express from 'express';
import { htmx, root, views } from '#files';
import { order, port, shelf, teaPage } from './site/data.js';
import * as filters from './site/filters.js';
import { options } from './site/options.js';
import { visitOf } from './site/visitor.js';

const app = express();
app.engine('art', createExpressEngine({ ...options, app, views, imports: filters, stream: true }));
app.set('views', root);
app.set('view engine', 'art');

app.get('/htmx.js', (request, response) => response.type('js').send(htmx));
app.use((request, response, next) => {
  Object.assign(response.locals, visitOf(request, response));
  next();
});

app.get('/', ({ query }, response) => response.view('index', shelf('Express', query.q, response.locals.t)));
app.get('/search', ({ query }, response) => response.view('index#cards', shelf('Express', query.q, response.locals.t)));
app.get('/teas/:slug', ({ params, query }, response) => {
  const data = teaPage('Express', params.slug, 'ordered' in query);
  response.status(data.tea ? 200 : 404).view('tea', data);
});
app.post('/orders', express.urlencoded(), ({ body }, response) => {
  const next = order(body, response.locals);
  if (next) response.redirect(303, next);
  else response.sendStatus(403);
});
app.use((request, response) => response.status(404).view('tea', teaPage('Express')));

const server = app.listen(port, '127.0.0.1', (error) => {
  if (error) throw error;
  console.log(`http://127.0.0.1:${server.address().port}`);
});
