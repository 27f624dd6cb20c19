import { Eta } from 'eta';
import { filters, readView } from '../workloads.js';

const eta = Object.assign(new Eta({ cache: true, autoTrim: false, useWith: false, debug: false }), filters);
// Its includes await nothing, so they stay sync in an async page too.
for (const name of ['nav', 'card']) eta.loadTemplate(`@${name}`, eta.compile(readView(`eta/${name}.eta`)));

/** With `promises`, a page's rows are promises, which the template awaits. */
export function prepare(name, variant) {
  const source = readView(`eta/${name}.eta`);
  const awaiting = source
    .replace(/const (\w+) of (it\.\w+)\) \{/, 'let $1 of $2) { $1 = await $1;')
    .replace('row = it.rows', 'row = await it.rows');
  const render = eta.compile(variant === 'promises' ? awaiting : source, { async: variant !== undefined });
  return variant === undefined ? (data) => eta.render(render, data) : (data) => eta.renderAsync(render, data);
}
