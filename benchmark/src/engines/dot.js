import doT from 'dot';
import { filters, readView } from '../workloads.js';

const settings = { ...doT.templateSettings, strip: false, varname: 'it, partials' };
const partials = { ...filters };

export function prepare(name) {
  const render = doT.template(readView(`dot/${name}.dot`), settings);
  return (data) => render(data, partials);
}

Object.assign(partials, { nav: prepare('nav'), card: prepare('card') });
