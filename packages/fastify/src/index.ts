import { resolve, sep } from 'node:path';
import {
  checkStreamSetting,
  chosenRoot,
  createEngine,
  hasView,
  isEngine,
  isInDebugMode,
  renderResponse,
  renderView,
  TemplateError,
  type DataArguments,
  type Engine,
  type Options,
  type RequestViews,
  type StreamSetting,
  type View,
  type ViewName,
  type WithOwnOptions,
} from '@onca/node';
import type { FastifyPluginAsync, FastifyReply, FastifyRequest } from 'fastify';
import { translateSettings, type ViewPluginSettings } from './view-plugin-settings.js';
import * as views from './views.js';

type Named<Name extends string> = ViewName<RequestViews, Name>;
type DataAndOptions<Name extends string> = DataArguments<RequestViews, Name, [options?: views.ViewOptions]>;

declare module 'fastify' {
  /** What `reply.locals` holds. An app may add its own fields to this interface. */
  interface OncaLocals {
    [name: string]: unknown;
  }
  interface FastifyReply {
    /** Data for the views of this reply. */
    locals: OncaLocals;
    /** Renders a view and sends it. An error goes to the error handler. */
    view<Name extends string>(name: Named<Name>, ...rest: DataAndOptions<Name>): FastifyReply;
    /** Renders a view, sets the type, and gives the page for the handler to return. */
    viewAsync<Name extends string>(name: Named<Name>, ...rest: DataAndOptions<Name>): Promise<string>;
  }
  interface FastifyInstance {
    /** Renders a view outside a request. */
    view<Name extends string>(
      name: Named<Name>,
      data: DataAndOptions<Name>[0],
      callback: (error: unknown, html?: string) => void,
    ): void;
    view<Name extends string>(name: Named<Name>, ...rest: DataAndOptions<Name>): Promise<string>;
  }
}

interface FastifyOptions extends Options, views.DecoratorSettings, ViewPluginSettings {
  /** The engine to render with. By default the plugin makes its own. */
  engine?: Engine;
  /** Renders with `renderFileAsync`. Default: `false`. */
  async?: boolean;
  /** Makes `reply.view` stream a page that has `defer`, and implies `async`. The default is `false`. */
  stream?: StreamSetting<FastifyRequest, FastifyReply>;
}

// eslint-disable-next-line @typescript-eslint/require-await -- Fastify reports what an async plugin throws
const register: FastifyPluginAsync<WithOwnOptions<FastifyOptions>> = async (app, given) => {
  // Without a prototype, so that a polluted Object.prototype fills in no setting.
  const { engine, layout, defaultContext, propertyName, asyncPropertyName, stream, ...rest } = {
    __proto__: null,
    ...given,
  };
  if (engine !== undefined && !isEngine(engine)) {
    const reason =
      'the option engine must be one that createEngine made, or be left out: this plugin renders only Onca';
    throw new TemplateError('invalid-option', reason);
  }
  checkStreamSetting(stream);
  const { options, cache } = translateSettings(stream ? { async: true, ...rest } : rest);
  const used = engine ?? createEngine(options);
  const common = { options: engine && options, cache, folders: process.cwd(), isComputed: true };
  const viewOf = (name: string, data?: object): View => ({ name: inRoot(name, used, common), data, ...common });

  let warns = Boolean(stream);
  views.decorate(app, ({ name, data }) => renderView(used, viewOf(name, data)), {
    ...{ layout, defaultContext, propertyName, asyncPropertyName },
    isFragment: (name) => name.includes('#') && !hasView(used, viewOf(name)),
    isDebug: () => isInDebugMode(used, common),
    stream({ name, data, response, isLayout }, reply) {
      if (isLayout && warns) console.warn(ONLY_LAYOUT_STREAMS);
      warns &&= !isLayout;
      const exchange = { raw: reply.raw, stream, streamArguments: [reply.request, reply] as const };
      return renderResponse(used, Object.assign(viewOf(name, data), { response }), exchange);
    },
  });
};

const ONLY_LAYOUT_STREAMS =
  '@onca/fastify cannot stream a page within its setting layout, which needs the whole page as a string. Use extend.';

/** As in @fastify/view, a name that starts with a slash is taken from the root. */
function inRoot(name: unknown, engine: Engine, { options, folders }: { options?: Options; folders: string }): string {
  if (typeof name !== 'string' || !name.startsWith('/')) return name as string;
  const roots = [chosenRoot(engine, options) ?? folders].flat();
  return roots.some((root) => name.startsWith(resolve(root) + sep)) ? name : name.slice(1);
}

type Plugin = typeof register & {
  default: Plugin;
  /** For frameworks on top of Fastify: adds the same decorators around a function of theirs that renders. */
  decorate: typeof views.decorate;
};

/** Onca's views for Fastify: `app.register(onca, { root: 'views' })`. */
const onca: Plugin = Object.assign(register, {
  default: register as Plugin,
  decorate: views.decorate,
  // The decorators are for the app that registers this, not for a context of the plugin's own.
  [Symbol.for('skip-override')]: true,
  [Symbol.for('plugin-meta')]: { name: '@onca/fastify', fastify: '5.x' },
});

// eslint-disable-next-line @typescript-eslint/no-namespace -- the one way to name types beside `export =`
declare namespace onca {
  export type Options = FastifyOptions;
  export type App = views.App;
  export type Reply = views.Reply;
  export type Render = views.ViewRenderer;
  export type Stream = views.ViewStreamer;
}

export = onca;
