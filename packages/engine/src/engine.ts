import { checkFileName, fileCall, sourceCall } from './call.js';
import { Core } from './core.js';
import type { Defaults, RenderFunction, WithOwnOptions } from './options/types.js';
import { wrongArgument } from './options/validate.js';
import type { Platform } from './platform.js';
import { renderFunction, renderToPromise, renderToString } from './run/render.js';

/** What an engine can do on every platform. Its functions need no `this`, so they may be passed around. */
export interface Engine {
  /** The engine's options. A change takes effect from the next compile. */
  readonly defaults: Defaults;
  /** Renders a source. `options` apply to this call alone. */
  render: (source: string | WithOwnOptions, data?: unknown, options?: WithOwnOptions) => string;
  /** Renders a source that may use `await`, or print promises. */
  renderAsync: (source: string | WithOwnOptions, data?: unknown, options?: WithOwnOptions) => Promise<string>;
  /** Renders a template by its name, or with `page#rows` only some of its blocks. */
  renderFile: (name: string, data?: unknown, options?: WithOwnOptions) => string;
  /** Renders a template by its name. It may use `await`, or print promises. */
  renderFileAsync: (name: string, data?: unknown, options?: WithOwnOptions) => Promise<string>;
  /** Gives a function from data to a string. It takes a source, or options with a `source` or a `filename`. */
  compile: (source: string | WithOwnOptions, options?: WithOwnOptions) => RenderFunction;
  /** Compiles a source, and lets `renderFile`, `include` and `extend` find it by name. */
  register: (name: string, source: string) => RenderFunction;
}

/** An engine on a platform, with its own options, imports and cache. */
export function createEngineOn(platform: Platform, options: WithOwnOptions = {}): Engine {
  return engineOf(Core.create(platform, '/', options));
}

export function engineOf(core: Core): Engine {
  return {
    defaults: core.defaults,
    render: (source, data, options) => renderToString(sourceCall(core, source, options), data),
    renderAsync: (source, data, options) => renderToPromise(() => sourceCall(core, source, options), data),
    renderFile: (name, data, options) => renderToString(fileCall(core, name, options), data),
    renderFileAsync: (name, data, options) => renderToPromise(() => fileCall(core, name, options), data),
    compile: (source, options) => renderFunction(sourceCall(core, source, options)),
    register(name, source) {
      checkFileName(name);
      if (typeof source !== 'string') throw wrongArgument('the source', 'a string', source);
      return renderFunction({ finder: core.finderFor(), name, source, isComputed: false, outer: undefined }, true);
    },
  };
}
