import Koa from 'koa';
import { createEngine, koaEngine } from 'onca';
import { filters, viewPath, workloads } from '../workloads.js';

export function listenerFor(way) {
  const app = new Koa();
  const engine = createEngine({ root: viewPath(''), imports: filters });
  koaEngine(app, { engine, buffer: way === 'reused' ? way : way === 'buffer' });
  app.use((context) => {
    const name = context.path.slice(1);
    if (way !== 'send') return context.render(name, workloads[name]);
    Object.assign(context, { status: 200, respond: false });
    engine.send(context.res, name, workloads[name]);
  });
  return app.callback();
}
