import { parse } from 'node:querystring';
import { text } from 'node:stream/consumers';
import { koaEngine } from '@onca/koa';
import Koa from 'koa';
import { htmx, root } from '#files';
import { order, port, shelf, teaPage } from './site/data.js';
import * as filters from './site/filters.js';
import { options } from './site/options.js';
import { visitOf } from './site/visitor.js';

const app = new Koa();
koaEngine(app, { ...options, root, imports: filters, stream: true });

app.use(async (ctx) => {
  if (ctx.path === '/htmx.js') return Object.assign(ctx, { type: 'js', body: htmx });
  ctx.state = visitOf(ctx.req, ctx.res);
  if (ctx.path === '/') return ctx.render('index', shelf('Koa', ctx.query.q, ctx.state.t));
  if (ctx.path === '/search') return ctx.render('index#cards', shelf('Koa', ctx.query.q, ctx.state.t));
  if (ctx.method === 'POST' && ctx.path === '/orders') {
    const next = order(parse(await text(ctx.req)), ctx.state);
    ctx.status = next ? 303 : 403;
    return next && ctx.redirect(next);
  }
  const data = teaPage('Koa', ctx.path.replace('/teas/', ''), 'ordered' in ctx.query);
  ctx.status = data.tea ? 200 : 404;
  await ctx.render('tea', data);
});

const server = app.listen(port, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}`));
