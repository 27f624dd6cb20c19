import {
  checkStreamSetting,
  defaultEngine,
  renderResponse,
  renderView,
  withInheritedFields,
  type DataArguments,
  type Engine,
  type IfViews,
  type Options,
  type RequestViews,
  type StreamSetting,
  type View,
  type ViewName,
  type WithOwnOptions,
} from '@onca/node';
// eslint-disable-next-line @typescript-eslint/ban-ts-comment -- only an app without @types/koa has the error
/** @ts-ignore */
import type {} from 'koa';

export interface KoaSettings extends Options {
  /** The shared default engine, unless another is given. */
  engine?: Engine;
  /** Whether `ctx.render` sets the response, as it does by default, or returns the page. */
  writeResp?: boolean;
  /** Renders with `renderFileAsync`, so `ctx.render` must be awaited. Default: `false`. */
  async?: boolean;
  /**
   * `true` sets the body to a Buffer. With `'reused'` it is that or a string, whichever is faster, and must not be
   * kept after `finish`. Default: `false`.
   */
  buffer?: boolean | 'reused';
  /** Streams a page that has `defer`, and implies `async`. A function gets `ctx.request` and `ctx.response`. The default is `false`. */
  stream?: StreamSetting;
}

/**
 * Renders a view with `ctx.state` and `data`. Where `writeResp` is false, in the settings or the data, it gives the page.
 * Await it: it returns a promise under the `async` setting.
 */
export type KoaRender = IfViews<
  RequestViews,
  <Name extends string>(
    view: ViewName<RequestViews, Name>,
    ...rest: DataArguments<RequestViews, Name, [], { writeResp?: boolean }>
  ) => Rendered,
  (view: string, data?: object) => Rendered
>;

type Rendered = Promise<string | undefined> | string | undefined;

// eslint-disable-next-line @typescript-eslint/ban-ts-comment -- as above
/** @ts-ignore */
declare module 'koa' {
  interface DefaultContext {
    render: KoaRender;
  }
  interface ExtendableContext {
    render: KoaRender;
  }
}

/** The part of Koa's context that a render uses. */
interface Context {
  state?: object;
  body?: unknown;
  status?: number;
  type?: string;
  res: NonNullable<View['response']>;
  request: unknown;
  response: unknown;
}

/** Gives the app's contexts `ctx.render`, unless they have one. */
export function koaEngine(app: { context: object }, settings: WithOwnOptions<KoaSettings> = {}): void {
  if (typeof (app.context as { render?: unknown }).render === 'function') return;
  // Without a prototype, so that a polluted Object.prototype fills in no setting.
  const { engine, writeResp, buffer, stream, ...own } = { __proto__: null, ...settings };
  checkStreamSetting(stream);
  const options = stream ? { async: true, ...own } : own;

  function render(this: Context, name: string, given?: object): Rendered {
    const data = withInheritedFields({ ...this.state, ...given }, given);
    const choice: unknown = Object.hasOwn(data, 'writeResp') ? Reflect.get(data, 'writeResp') : undefined;
    const writes = typeof choice === 'boolean' ? choice : (writeResp ?? true);
    const view = { name, data, options, isComputed: true };
    if (!writes) return renderView(engine ?? defaultEngine, view) as Rendered;
    const body = renderResponse(
      engine ?? defaultEngine,
      { ...view, buffer: buffer === true, response: buffer === 'reused' ? this.res : undefined },
      { raw: this.res, stream, streamArguments: [this.request, this.response] },
    );
    const send = (ready: unknown): undefined => {
      if (ready === undefined) return;
      if (!hasChosenType(this, name)) this.type = 'html';
      this.body = ready;
    };
    return body instanceof Promise ? body.then(send) : send(body);
  }

  Object.assign(app.context, { render });
}

/**
 * Whether the app has set a type for this view, as for a feed. A type that is there may also be left from an earlier
 * body, from a route that has failed, or from a middleware that makes JSON the default. The page is then HTML, unless
 * the view's name says otherwise.
 */
function hasChosenType({ type = '', body, status = 200, response }: Context, view: string): boolean {
  if (type === '' || (body !== undefined && body !== null)) return false;
  if (/\.(?:atom|csv|ics|json|rss|svg|txt|xml)\b/.test(view)) return true;
  // Koa's status is 404 until the app sets one.
  const hasFailed = status >= 400 && Reflect.get(Object(response), '_explicitStatus') === true;
  return !hasFailed && /^text\/|(?:xml|\+json|javascript)$/.test(type);
}
