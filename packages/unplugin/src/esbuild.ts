import { unplugin } from './plugin.js';
import type { Factory } from './types.js';

const onca: Factory<'esbuild'> = unplugin.esbuild;

export = onca;
