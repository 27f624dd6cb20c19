// The settings of @fastify/view that are not Onca's own, so that an app can switch without losing one in silence.
import { resolve } from 'node:path';
import type { Options } from '@onca/node';

export interface ViewPluginSettings {
  /** The folder of the views, or several, where `root` is not given. */
  templates?: string | string[];
  /** The extension of the views, where `extname` is not given. */
  viewExt?: string;
  /** Has no effect, since the extension is always added to a name that lacks one. */
  includeViewExtension?: boolean;
  /** Whether templates are cached, where neither `cache` nor `debug` is given. */
  production?: boolean;
  /** More of the engine's options. */
  options?: object;
  /** Only UTF-8 is supported. */
  charset?: string;
  /** Not supported: the cache has a fixed size. */
  maxCache?: number;
}

/** Turns those settings into the engine's options, and warns of each that has no counterpart. */
export function translateSettings(given: Options & ViewPluginSettings): {
  options: Options;
  cache: boolean | undefined;
} {
  // Without a prototype, so that a polluted Object.prototype fills in no setting.
  const { templates, viewExt, production, options: more, charset, maxCache, ...rest } = { __proto__: null, ...given };
  const options: Options & ViewPluginSettings = { ...more, ...rest };
  delete options.includeViewExtension;
  const lacks = (name: keyof Options): boolean => !Object.hasOwn(options, name) || options[name] === undefined;
  if (templates !== undefined && lacks('root')) options.root = [templates].flat().map((folder) => resolve(folder));
  if (viewExt && lacks('extname')) options.extname = viewExt.replace(/^\.?/, '.');

  if (charset !== undefined && !/^utf-?8$/i.test(charset))
    warn('charset', 'pages are sent as UTF-8. To read files in another encoding, set encoding');
  if (maxCache !== undefined) warn('maxCache', 'the cache has a fixed size');
  if (more && Object.hasOwn(more, 'useHtmlMinifier'))
    warn('options.useHtmlMinifier', 'templates are minified when they are compiled, under the option minimize');
  return { options, cache: production };
}

function warn(setting: string, why: string): void {
  console.warn(`@onca/fastify ignores the setting ${setting}: ${why}.`);
}
