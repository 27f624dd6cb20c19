import { resolve } from 'node:path';
import { createExpressEngine } from '@onca/express';
import { chosenRoot } from '@onca/node';
import type { OncaService } from './service.js';

export interface ExpressApp {
  engine(extension: string, engine: unknown): unknown;
  get(setting: string): unknown;
  set(setting: string, value: unknown): unknown;
}

interface Response {
  view(name: string, data?: object): void;
}

export function attachToExpress(adapter: { getInstance(): unknown }, { engine, options, stream }: OncaService): void {
  const app = adapter.getInstance() as ExpressApp;
  // Nest's own calls `res.render`, which does not stream.
  if (stream)
    Object.assign(adapter, { render: (response: Response, name: string, data?: object) => response.view(name, data) });
  const extname = options?.extname ?? engine.defaults.extname;
  const viewEngine = createExpressEngine(engine, { ...options, app, stream });
  for (const extension of new Set(['.art', extname || '.art'])) app.engine(extension, viewEngine);
  if (!app.get('view engine')) app.set('view engine', extname.slice(1));
  // Express finds the view itself, so it must know the root, unless the app has named its views.
  const root = chosenRoot(engine, options);
  if (!root || app.get('views') !== resolve('views')) return;
  // An app whose engine has a root may still keep its views in Express's own folder.
  app.set('views', options && !options.root ? [root, resolve('views')].flat() : root);
}
