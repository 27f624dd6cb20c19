import express from 'express';
import { filters, viewPath, workloads } from '../workloads.js';
import { rendererFor } from './http.js';

export async function listenerFor(way, peer) {
  if (way === 'peer') {
    const render = await rendererFor(peer);
    return express().get('/:name', ({ params }, response) => response.send(render(params.name)));
  }
  const { default: template } = await import(way === '1.5.6' ? 'onca-1' : 'onca');
  Object.assign(template.defaults.imports, filters);
  const app = express().set('views', viewPath('')).set('view engine', 'art');
  app.engine('art', way === 'reused' ? template.createExpressEngine(template, { app }) : template.expressEngine);
  return app.get('/:name', ({ params: { name } }, response) => {
    const data = { ...workloads[name] };
    if (way === 'buffer') response.type('html').send(template.renderFileToBuffer(viewPath(name), data));
    else if (way === 'send') template.send(response, viewPath(name), data);
    else response.render(name, data);
  });
}
