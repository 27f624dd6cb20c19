import { readFileSync } from 'node:fs';
import doT from 'dot';
import { filters, viewPath } from '../workloads.js';

const settings = { ...doT.templateSettings, strip: false, varname: 'it, partials' };
const partials = { ...filters };

export function prepare(name) {
  const render = doT.template(readFileSync(viewPath(`dot/${name}.dot`), 'utf8'), settings);
  return (data) => render(data, partials);
}

Object.assign(partials, { nav: prepare('nav'), card: prepare('card') });
