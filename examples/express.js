import { createExpressEngine } from '@onca/express';
import express from 'express';
import { port, shelf, teaPage, views } from './site/data.js';
import * as filters from './site/filters.js';

const app = express();
app.engine('art', createExpressEngine({ imports: filters }));
app.set('views', views);
app.set('view engine', 'art');

app.get('/', (request, response) => response.render('index', shelf('Express')));

app.get('/teas/:slug', (request, response) => {
  const data = teaPage('Express', request.params.slug);
  response.status(data.tea ? 200 : 404).render('tea', data);
});

const server = app.listen(port, '127.0.0.1', (error) => {
  if (error) throw error;
  console.log(`http://127.0.0.1:${server.address().port}`);
});
