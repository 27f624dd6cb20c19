// unplugin's own types import those of every bundler, and an app has only one. These say what each bundler asks of a plugin.
import type { PluginOptions } from './options.js';

interface Plugins {
  vite: { name: string };
  rollup: { name: string };
  webpack: { apply(compiler: object): void };
  rspack: { apply(compiler: object): void };
  esbuild: { name: string; setup(build: object): void | Promise<void> };
}

export type Factory<Bundler extends keyof Plugins> = (options?: PluginOptions) => Plugins[Bundler];
