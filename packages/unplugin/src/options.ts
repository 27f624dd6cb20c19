import type { Options, WithOwnOptions } from '@onca/node';

export interface AssetOptions {
  /** The paths to import. By default, those of images, sound, video and fonts. */
  test?: RegExp;
  /** The folder that a URL starting with `/` is taken from. Without it, such a URL stays as it is. */
  root?: string;
}

interface KnownOptions extends Options {
  /** The configuration file, by default the nearest `onca.config.js`. `false` reads none. These options win over it. */
  config?: string | false;
  /** A module whose exports are the filters and other imports. Default: that of the configuration file. */
  importsModule?: string;
  /** Where templates import the runtime from. By default, the plugin's own copy. */
  runtimeModule?: string;
  /** Turns the relative URLs of assets into imports. Default: `false`. */
  assets?: boolean | AssetOptions;
  /** Functions cannot be written into a bundle: use `importsModule`, or the configuration file. */
  imports?: never;
}

export type PluginOptions = WithOwnOptions<KnownOptions>;
