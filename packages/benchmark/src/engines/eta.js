import { readFileSync } from 'node:fs';
import { Eta } from 'eta';
import { filters, viewPath } from '../workloads.js';

const eta = Object.assign(new Eta({ cache: true, autoTrim: false, useWith: false, debug: false }), filters);
const compile = (name) => eta.compile(readFileSync(viewPath(`eta/${name}.eta`), 'utf8'));
for (const name of ['nav', 'card']) eta.loadTemplate(`@${name}`, compile(name));

export function prepare(name) {
  const render = compile(name);
  return (data) => eta.render(render, data);
}
