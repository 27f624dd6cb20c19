// The calls that Solid's compiler makes of JSX for a server, without hydration.
import { escape, renderToString, ssr } from 'solid-js/web';
import { viewsWith } from './tagged-views.js';

const views = viewsWith({ h: ssr, t: (value) => escape(value), a: (value) => escape(value, true), raw: String });

export const prepare = (name) => (data) => renderToString(() => views[name](data));
