// What the servers read from disk. In a bundle, `#files` is files-bundled.js.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('views', import.meta.url));
export const htmx = readFileSync(createRequire(import.meta.url).resolve('htmx.org/dist/htmx.min.js'), 'utf8');
/** The precompiled views, of which there are none here. */
export const views = undefined;
