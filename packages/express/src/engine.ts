import { resolve } from 'node:path';
import {
  checkStreamSetting,
  chosenRoot,
  createEngine,
  hasView,
  isEngine,
  renderResponse,
  renderViewToCallback,
  TemplateError,
  withInheritedFields,
  type Engine,
  type Options,
  type ResponseBody,
  type StreamSetting,
  type View,
  type ViewCallback,
  type WithOwnOptions,
} from '@onca/node';
import { settingsOf, subclassViews, type AppView } from './app-view.js';
import { extendLookup, ourEngines } from './lookup.js';
import { extendResponses, goesToSend, HTML, mayGetBytes, rendersByLocals, viewing, type Response } from './response.js';
import { setting } from './setting.js';
import { extendEveryLookup, HIDDEN_SETTINGS } from './without-app.js';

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

const HAS_CALLBACK =
  'Onca cannot stream the pages of res.view, since something has wrapped res.render or app.render and passes a callback, ' +
  'which needs the whole page as a string.';

const OTHER_FOLDERS =
  "A mounted app has a folder of views of its own, and inherits an engine with the option views. So it may get the outer app's " +
  'page of the same name. Give it an engine of its own, with views that were compiled from its folder.';

/** A view engine for Express, on an engine of its own or the one that is given. `options` apply to each of its views. */
export function createExpressEngine(
  engineOrOptions: Engine | WithOwnOptions<ExpressOptions> = {},
  options?: WithOwnOptions<ExpressOptions>,
): ExpressEngine {
  const engine = isEngine(engineOrOptions) ? engineOrOptions : createEngine(engineOrOptions);
  const own = (key: string): unknown =>
    setting(options, key) ?? (isEngine(engineOrOptions) ? undefined : setting(engineOrOptions, key));
  const readsSettings = own('viewOptions') !== false;
  const app = [own('app')].find(isApp);
  const stream = own('stream') as StreamSetting | undefined;
  checkStreamSetting(stream);
  if (stream && !app)
    throw new TemplateError('invalid-option', 'the option stream needs the app: createExpressEngine({ app, stream })');
  const common = stream ? { async: true, ...options } : options;
  if (app) {
    subclassViews(app.settings);
    extendResponses(app.response);
  } else {
    extendEveryLookup();
  }
  const viewsFollowApp = Boolean(own('views') ?? engine.defaults.views) && !chosenRoot(engine, options);
  const warned = new Set<string>();
  const warnOnce = (message: string): unknown => warned.has(message) || (warned.add(message), console.warn(message));

  /** Without `data`, it is for a lookup. */
  const viewOf = (given: AppView | undefined, name: string, data?: object): View => {
    const root = setting(given, 'root');
    const folders = typeof root === 'string' || Array.isArray(root) ? (root as View['folders']) : undefined;
    const settings = folders && readsSettings ? (settingsOf(given!, data) ?? app?.settings) : undefined;
    if (folders && readsSettings && data && !settings) warnOnce(HIDDEN_SETTINGS);
    if (app && folders && viewsFollowApp && hasOtherFolders(app.settings, folders)) warnOnce(OTHER_FOLDERS);
    const moreOptions = setting(settings, 'view options') as View['options'];
    return { name, data, folders, options: common, moreOptions, cache: changedViewCache(settings) };
  };

  const render: ExpressEngine = function (this: AppView | undefined, name, data, callback) {
    if (!app) extendLookup(this?.constructor);
    const { response, given } = (app && rendersByLocals.get(setting(data, '_locals') as object)) ?? {};
    const view = viewOf(this, name, withInheritedFields(data, given));
    if (!this || !response || !goesToSend(this)) {
      if (stream && response && viewing.has(response)) warnOnce(HAS_CALLBACK);
      return renderViewToCallback(engine, view, callback);
    }
    if (Reflect.get(this, 'engine') === render && mayGetBytes(response, this)) view.response = response;
    const exchange = { raw: response, stream: viewing.delete(response) && stream };
    const send = (body: ResponseBody): void => sendBody(response, body, callback);
    let body: ReturnType<typeof renderResponse>;
    try {
      body = renderResponse(engine, view, { ...exchange, streamArguments: [response.req, response] });
    } catch (error) {
      return callback(error);
    }
    if (body instanceof Promise) body.then(send).catch(callback);
    else send(body);
  };
  ourEngines.set(render, (view, file) => hasView(engine, viewOf(view as unknown as AppView, file)));
  return render;
}

function sendBody(response: Response, body: ResponseBody, callback: ViewCallback): void {
  if (body === undefined) return;
  // `send` would take bytes for a download.
  if (typeof body !== 'string' && !response.headersSent && !response.hasHeader('content-type'))
    response.setHeader('Content-Type', HTML);
  if (typeof body === 'object' && 'pipe' in body) body.pipe(response as never);
  else callback(null, body as string);
}

/** Express's `view cache`, where the app has changed it. By default it is on in production. */
function changedViewCache(settings: object | undefined): boolean | undefined {
  const isOn = Boolean(setting(settings, 'view cache'));
  return settings && isOn !== (setting(settings, 'env') === 'production') ? isOn : undefined;
}

/** Whether a view is that of a mounted app which has set its `views`. Without that it has Express's default. */
function hasOtherFolders(settings: object, folders: string | string[]): boolean {
  const own = setting(settings, 'views');
  return String(folders) !== String(own) && folders !== resolve('views');
}

function isApp(value: unknown): value is { response: Response; settings: object } {
  return typeof value === 'function' && 'response' in value && 'settings' in value;
}
