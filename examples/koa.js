import { koaEngine } from '@onca/koa';
import Koa from 'koa';
import { htmx, root } from '#files';
import { port, shelf, teaPage } from './site/data.js';
import * as filters from './site/filters.js';

const app = new Koa();
koaEngine(app, { root, escape: 'context', imports: filters, stream: true });

app.use(async (ctx) => {
  if (ctx.path === '/') return ctx.render('index', shelf('Koa', ctx.query.q));
  if (ctx.path === '/search') return ctx.render('index#cards', shelf('Koa', ctx.query.q));
  if (ctx.path === '/htmx.js') return Object.assign(ctx, { type: 'js', body: htmx });
  const data = teaPage('Koa', ctx.path.replace('/teas/', ''));
  ctx.status = data.tea ? 200 : 404;
  await ctx.render('tea', data);
});

const server = app.listen(port, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}`));
