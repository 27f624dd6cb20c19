import pug from 'pug';
import { filters, viewPath } from '../workloads.js';

export function prepare(name) {
  const render = pug.compileFile(viewPath(`pug/${name}.pug`), { compileDebug: false, self: true });
  return name === 'page' ? (data) => render({ ...data, ...filters }) : render;
}
