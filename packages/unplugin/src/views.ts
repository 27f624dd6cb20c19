// A bundler never reads this file: the plugin gives it the index of the templates in its place.
throw new Error("@onca/unplugin/views exists only in a bundle: add Onca's plugin to your bundler, or use onca compile");

/** Every template under `root`, precompiled, for the option `views` of an engine or an adapter. */
declare const views: Readonly<Record<string, () => unknown>>;

export = views;
