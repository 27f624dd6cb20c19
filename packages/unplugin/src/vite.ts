import { unplugin } from './plugin.js';
import type { Factory } from './types.js';

const onca: Factory<'vite'> = unplugin.vite;

export = onca;
