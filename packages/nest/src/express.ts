import { resolve } from 'node:path';
import { createExpressEngine } from '@onca/express';
import { chosenRoot, withInheritedFields } from '@onca/node';
import type { OncaService } from './service.js';

export interface ExpressApp {
  engine(extension: string, engine: unknown): unknown;
  get(setting: string): unknown;
  set(setting: string, value: unknown): unknown;
}

type Render = (name: string, data?: object) => void;

interface Adapter {
  getInstance(): unknown;
  render?(response: Record<'render' | 'view', Render>, name: string, data?: object): void;
}

export function attachToExpress(adapter: Adapter, { engine, options, stream }: OncaService): void {
  const app = adapter.getInstance() as ExpressApp;
  // Nest's own calls `res.render`, which does not stream, with a copy of the data that has lost the getters of its class.
  // An app's own adapter may do more, so that is only replaced where the app has asked for streams.
  if (stream || (adapter.constructor.name === 'ExpressAdapter' && !Object.hasOwn(adapter, 'render'))) {
    // Express writes the request's locals into the data, and a route may give the same object to every request.
    adapter.render = (response, name, data) =>
      response[stream ? 'view' : 'render'](name, withInheritedFields({ ...data }, data));
  }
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
