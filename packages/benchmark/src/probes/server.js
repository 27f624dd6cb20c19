// The `page` workload under Express, on loopback.
import { once } from 'node:events';
import express from 'express';
import { serve } from '../measure.js';
import { filters, viewPath, workloads } from '../workloads.js';

const { default: template } = await import(process.argv[2]);
Object.assign(template.defaults, { debug: false, minimize: false });
Object.assign(template.defaults.imports, filters);

const app = express().engine('art', template.expressEngine).set('views', viewPath('')).set('view engine', 'art');
app.get('/', (_request, response) => response.render('page', { ...workloads.page }));

serve(async () => {
  const server = app.listen(0, '127.0.0.1');
  await once(server, 'listening');
  return server.address().port;
});
