import {
  createEngine,
  isEngine,
  renderViewToCallback,
  TemplateError,
  type Engine,
  type Options,
  type StreamSetting,
  type View,
  type ViewCallback,
  type WithOwnOptions,
} from '@onca/node';
import { checkStreamSetting, isWhole, sendPage, streamView } from '@onca/node/internal';
import { changedViewCache, setting, settingsOf, type ExpressView } from './app-settings.js';
import { markAsHtml, mayGetBytes, takeResponse, watchRenders, type ExpressApp } from './bytes.js';
import { allowFragmentsEverywhere, allowFragmentsInApp, ourEngines, teach } from './fragments.js';
import { addViewMethod, isViewing } from './view-method.js';

/** What `app.engine` takes. */
export type ExpressEngine = (filename: string, data: object, callback: ViewCallback) => void;

export interface ExpressOptions extends Options {
  /** Renders with `renderFileAsync`. Default: `false`. */
  async?: boolean;
  /** `false` ignores the app's `view options` and `view cache`. Default: `true`. */
  viewOptions?: boolean;
  /** The app. With it there is `res.view`, pages are sent faster, and no data can hide its settings. Default: none. */
  app?: object;
  /** Makes `res.view` stream a page that has `defer`, and implies `async`. It needs `app`. The default is `false`. */
  stream?: StreamSetting;
}

const HIDDEN_SETTINGS =
  "Onca cannot reach this Express app's 'view options' and 'view cache', because a field named settings in " +
  "app.locals, res.locals or the render data hides the app's own. Rename that field, or pass the app, " +
  'as in createExpressEngine({ app }), or give the options to createExpressEngine with viewOptions: false.';

/** A view engine for Express, on an engine of its own or the one that is given. `options` apply to each of its views. */
export function createExpressEngine(
  engineOrOptions: Engine | WithOwnOptions<ExpressOptions> = {},
  options?: WithOwnOptions<ExpressOptions>,
): ExpressEngine {
  const engine = isEngine(engineOrOptions) ? engineOrOptions : createEngine(engineOrOptions);
  const own = (key: string): unknown =>
    setting(options, key) ?? (isEngine(engineOrOptions) ? undefined : setting(engineOrOptions, key));
  const readsSettings = own('viewOptions') !== false;
  const app = isApp(own('app')) ? (own('app') as ExpressApp) : undefined;
  const stream = own('stream') as StreamSetting | undefined;
  checkStreamSetting(stream);
  if (stream && !app)
    throw new TemplateError('invalid-option', 'the option stream needs the app: createExpressEngine({ app, stream })');
  const common = stream ? { async: true, ...options } : options;
  if (app) {
    addViewMethod(app);
    allowFragmentsInApp(app.settings);
    // An app that is mounted on this one inherits the engine, and has a class of views of its own.
    watchRenders(app, allowFragmentsInApp);
  } else {
    allowFragmentsEverywhere();
  }
  let hasWarned = false;

  const settingsFor = (view: object, data: object): object | undefined => {
    const settings = settingsOf(view, data) ?? app?.settings;
    if (app && settings) allowFragmentsInApp(settings);
    if (!settings && !hasWarned) console.warn(HIDDEN_SETTINGS);
    hasWarned ||= !settings;
    return settings;
  };

  const render: ExpressEngine = function (this: ExpressView, name, data, callback) {
    if (!app) teach(this?.constructor);
    const root = setting(this, 'root');
    const folders = typeof root === 'string' || Array.isArray(root) ? (root as View['folders']) : undefined;
    const settings = readsSettings && folders !== undefined ? settingsFor(this!, data) : undefined;
    const moreOptions = setting(settings, 'view options') as View['options'];
    const view = { name, data, folders, options: common, moreOptions, cache: changedViewCache(settings) };

    const response = app && this ? takeResponse(setting(data, '_locals')) : undefined;
    const takesBytes = response !== undefined && mayGetBytes(response, this!, render);
    const sent = takesBytes ? { ...view, response } : view;
    const send: ViewCallback = (error, page) => {
      if (!error && typeof page !== 'string') markAsHtml(response!);
      callback(error, page);
    };
    if (!response || !stream || !isViewing(response))
      return renderViewToCallback(engine, sent, takesBytes ? send : callback);
    streamView(engine, sent, response, stream, [response.req, response])
      .then((body) => (isWhole(body) ? send(null, body as string) : sendPage(response as never, body)))
      .catch(callback);
  };
  ourEngines.add(render);
  return render;
}

function isApp(value: unknown): boolean {
  return typeof value === 'function' && 'response' in value && 'settings' in value;
}
