import {
  createEngine,
  defaultEngine,
  isEngine,
  renderViewToCallback,
  type Engine,
  type Options,
  type View,
  type ViewCallback,
} from '@onca/node';
import { changedViewCache, setting, settingsOf, type ExpressView } from './app-settings.js';

/** What `app.engine` takes. */
export type ExpressEngine = (filename: string, data: object, callback: ViewCallback) => void;

export interface ExpressOptions extends Options {
  /** Renders with `renderFileAsync`. */
  async?: boolean;
  /** `false` ignores the app's `view options` and `view cache`. */
  viewOptions?: boolean;
}

const HIDDEN_SETTINGS =
  "Onca cannot reach this Express app's 'view options' and 'view cache', because a field named settings in " +
  "app.locals, res.locals or the render data hides the app's own. Rename that field, or give the options to " +
  'createExpressEngine({ …, viewOptions: false }).';

/** A view engine for Express, on an engine of its own or the one that is given. `options` apply to each of its views. */
export function createExpressEngine(
  engineOrOptions: Engine | ExpressOptions = {},
  options?: ExpressOptions,
): ExpressEngine {
  const engine = isEngine(engineOrOptions) ? engineOrOptions : createEngine(engineOrOptions);
  const readsSettings =
    setting(isEngine(engineOrOptions) ? options : { ...engineOrOptions, ...options }, 'viewOptions') !== false;
  let hasWarned = false;

  return function (this: ExpressView, name, data, callback) {
    const root = setting(this, 'root');
    const folders = typeof root === 'string' || Array.isArray(root) ? (root as View['folders']) : undefined;
    const isExpress = readsSettings && folders !== undefined;
    const settings = isExpress ? settingsOf(this!, data) : undefined;
    if (isExpress && !settings && !hasWarned) {
      hasWarned = true;
      console.warn(HIDDEN_SETTINGS);
    }
    const moreOptions = setting(settings, 'view options') as View['options'];
    renderViewToCallback(
      engine,
      { name, data, folders, options, moreOptions, cache: changedViewCache(settings) },
      callback,
    );
  };
}

/** A view engine for Express, on the shared default engine: `app.engine('art', expressEngine)`. */
export const expressEngine: ExpressEngine = createExpressEngine(defaultEngine);
