import { unplugin } from './plugin.js';
import type { Factory } from './types.js';

/** Makes the plugin that turns each imported template into a module. */
const onca: Factory<'rollup'> = unplugin.rollup;

export = onca;
