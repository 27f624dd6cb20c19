export { default as views } from '@onca/unplugin/views';
export { default as htmx } from 'htmx.org/dist/htmx.min.js' with { type: 'text' };

/** No such folder need exist. */
export const root = 'views';
