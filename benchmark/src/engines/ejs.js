import { readFileSync } from 'node:fs';
import { relative } from 'node:path';
import ejs from 'ejs';
import { filters, readView, viewPath } from '../workloads.js';

export function prepare(name, variant) {
  ejs.fileLoader = (file) =>
    variant === 'indented' ? readFileSync(file, 'utf8') : readView(relative(viewPath(''), file));
  const filename = viewPath(`ejs/${name}.ejs`);
  const options = { filename, cache: true, compileDebug: false, strict: true, unsafePrototypeLocals: true };
  const render = ejs.compile(ejs.fileLoader(filename), options);
  return name === 'page' ? (data) => render({ ...data, ...filters }) : render;
}
