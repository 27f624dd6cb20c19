import { resolve } from 'node:path';
import type { View } from '@onca/node';
import { attachToExpress, type ExpressApp } from './express.js';
import { attachToFastify } from './fastify.js';
import type { OncaService } from './service.js';

/** The part of Nest's HTTP adapter that is used. Neither platform is a dependency. */
export interface HttpAdapter {
  getType(): string;
  getInstance(): unknown;
}

/** What `setBaseViewsDir` has set on Express, and otherwise the folder that Express would take. */
export function viewFolders(adapter: HttpAdapter | undefined): View['folders'] {
  return adapter?.getType() === 'express'
    ? ((adapter.getInstance() as ExpressApp).get('views') as View['folders'])
    : resolve('views');
}

/** Makes `@Render()` reach the service. An application without HTTP has no adapter. */
export function attach(adapter: HttpAdapter | undefined, service: OncaService): void {
  if (adapter?.getType() === 'express') attachToExpress(adapter, service);
  else if (adapter?.getType() === 'fastify') attachToFastify(adapter, service);
}
