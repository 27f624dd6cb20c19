import { resolve, sep } from 'node:path';
import {
  chosenRoot,
  createEngine,
  isEngine,
  renderView,
  TemplateError,
  type Engine,
  type Options,
  type StreamSetting,
  type View,
  type WithOwnOptions,
} from '@onca/node';
import {
  checkStreamSetting,
  streamView,
  isInDebugMode,
  namesFragment,
  type DataArguments,
  type RequestViews,
  type ViewName,
} from '@onca/node/internal';
import type { FastifyPluginAsync, FastifyReply, FastifyRequest } from 'fastify';
import { hideTemplateErrors } from './hidden-errors.js';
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

interface FastifyOptions extends Options, views.Settings, ViewPluginSettings {
  /** The engine to render with. By default the plugin makes its own. */
  engine?: Engine;
  /** Renders with `renderFileAsync`. Default: `false`. */
  async?: boolean;
  /** Makes `reply.view` stream a page that has `defer`, and implies `async`. The default is `false`. */
  stream?: StreamSetting<FastifyRequest, FastifyReply>;
}

// eslint-disable-next-line @typescript-eslint/require-await -- Fastify reports what an async plugin throws
const register: FastifyPluginAsync<WithOwnOptions<FastifyOptions>> = async (app, given) => {
  const { engine, layout, defaultContext, propertyName, asyncPropertyName, stream, ...rest } = {
    ...NOT_GIVEN,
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

  const render: views.Render = ({ name, data, response }) =>
    renderView(used, Object.assign(viewOf(name, data), { response }));
  const streamer: views.Stream | undefined = stream
    ? ({ name, data, response }, reply) =>
        streamView(used, { ...viewOf(name, data), response }, reply.raw!, stream, [reply.request, reply])
    : undefined;
  const isFragment = (name: string): boolean => namesFragment(used, viewOf(name));
  views.decorate(app, render, {
    layout,
    defaultContext,
    propertyName,
    asyncPropertyName,
    isFragment,
    stream: streamer,
  });
  hideTemplateErrors(app, () => isInDebugMode(used, common));
};

/** Keeps a polluted Object.prototype from filling in a setting. */
const NOT_GIVEN = {
  engine: undefined,
  layout: undefined,
  defaultContext: undefined,
  propertyName: undefined,
  asyncPropertyName: undefined,
  stream: undefined,
};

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
  export type Render = views.Render;
  export type Stream = views.Stream;
}

export = onca;
