import { readFileSync } from 'node:fs';
import ejs from 'ejs';
import { filters, viewPath } from '../workloads.js';

export function prepare(name) {
  const filename = viewPath(`ejs/${name}.ejs`);
  const options = { filename, cache: true, compileDebug: false, strict: true, unsafePrototypeLocals: true };
  const render = ejs.compile(readFileSync(filename, 'utf8'), options);
  return name === 'page' ? (data) => render({ ...data, ...filters }) : render;
}
