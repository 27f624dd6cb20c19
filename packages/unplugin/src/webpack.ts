import { unplugin } from './plugin.js';
import type { Factory } from './types.js';

const onca: Factory<'webpack'> = unplugin.webpack;

export = onca;
