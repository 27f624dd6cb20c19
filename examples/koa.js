import { koaEngine } from '@onca/koa';
import Koa from 'koa';
import { port, shelf, teaPage, views } from './site/data.js';
import * as filters from './site/filters.js';

const app = new Koa();
koaEngine(app, { root: views, imports: filters, buffer: true });

app.use(async (ctx) => {
  if (ctx.path === '/') return ctx.render('index', shelf('Koa'));
  const data = teaPage('Koa', ctx.path.replace('/teas/', ''));
  ctx.status = data.tea ? 200 : 404;
  await ctx.render('tea', data);
});

const server = app.listen(port, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}`));
