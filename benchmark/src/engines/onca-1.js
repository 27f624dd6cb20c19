import template from 'onca-1';
import { filters, viewPath } from '../workloads.js';

Object.assign(template.defaults.imports, filters);

export function prepare(name, variant) {
  const file = viewPath(`${name}.art`);
  if (variant === 'debug') template.defaults.debug = true;
  return (data) => template(file, data);
}
