import { unplugin } from './plugin.js';
import type { Factory } from './types.js';

const onca: Factory<'rspack'> = unplugin.rspack;

export = onca;
