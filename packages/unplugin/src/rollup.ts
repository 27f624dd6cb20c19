import { unplugin } from './plugin.js';
import type { Factory } from './types.js';

const onca: Factory<'rollup'> = unplugin.rollup;

export = onca;
