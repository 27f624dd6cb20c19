import { html, raw } from 'hono/html';
import { viewsWith } from './tagged-views.js';

// Its tag escapes each value by itself.
const asItIs = (value) => value;
const views = viewsWith({ h: html, t: asItIs, a: asItIs, raw });

export const prepare = (name) => (data) => views[name](data).toString();
