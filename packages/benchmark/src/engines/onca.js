import template from 'onca';
import { filters, viewPath } from '../workloads.js';

Object.assign(template.defaults, { debug: false, minimize: false });
Object.assign(template.defaults.imports, filters);

/** Each engine gives, for a workload's name, a function from data to the page as a string or as bytes. */
export function prepare(name, variant) {
  const file = viewPath(`${name}.art`);
  if (variant === 'bytes') return (data) => template.renderFileToBuffer(file, data);
  if (variant === 'compiled') return template(file);
  if (variant === 'minified') return template.compile({ filename: file, minimize: true });
  if (variant === 'debug') template.defaults.debug = true;
  return (data) => template(file, data);
}
