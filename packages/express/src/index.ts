import {
  createEngine,
  defaultEngine,
  isEngine,
  renderViewToCallback,
  type Engine,
  type Options,
  type ViewCallback,
} from '@onca/node';
import { ViewOptionsMemory, type ExpressView, type ViewOptions } from './view-options.js';

/** What `app.engine` takes. */
export type ExpressEngine = (filename: string, data: object, callback: ViewCallback) => void;

export interface ExpressOptions extends Options {
  /** Renders with `renderFileAsync`. */
  async?: boolean;
}

/** A view engine for Express, on an engine of its own or the one that is given. `options` apply to each of its views. */
export function createExpressEngine(
  engineOrOptions: Engine | ExpressOptions = {},
  options?: ExpressOptions,
): ExpressEngine {
  const engine = isEngine(engineOrOptions) ? engineOrOptions : createEngine(engineOrOptions);
  const memory = new ViewOptionsMemory();

  return function (this: ExpressView | undefined, name, data, callback) {
    const { folders, viewOptions } = memory.recall(this, data);
    renderViewToCallback(engine, { name, data, folders, options: combine(options, viewOptions) }, callback);
  };
}

/** A view engine for Express, on the shared default engine: `app.engine('art', expressEngine)`. */
export const expressEngine: ExpressEngine = createExpressEngine(defaultEngine);

function combine(options: ExpressOptions | undefined, viewOptions: ViewOptions): ViewOptions {
  return options && viewOptions ? { ...options, ...viewOptions } : (viewOptions ?? options);
}
