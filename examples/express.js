import { createExpressEngine } from '@onca/express';
import express from 'express';
import { htmx, root, views } from '#files';
import { port, shelf, teaPage } from './site/data.js';
import * as filters from './site/filters.js';

const app = express();
app.engine('art', createExpressEngine({ app, views, escape: 'context', imports: filters, stream: true }));
app.set('views', root);
app.set('view engine', 'art');

app.get('/', (request, response) => response.render('index', shelf('Express', request.query.q)));
app.get('/search', (request, response) => response.render('index#cards', shelf('Express', request.query.q)));
app.get('/htmx.js', (request, response) => response.type('js').send(htmx));

app.get('/teas/:slug', (request, response) => {
  const data = teaPage('Express', request.params.slug);
  response.status(data.tea ? 200 : 404).view('tea', data);
});

const server = app.listen(port, '127.0.0.1', (error) => {
  if (error) throw error;
  console.log(`http://127.0.0.1:${server.address().port}`);
});
