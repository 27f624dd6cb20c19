import { readFileSync } from 'node:fs';
import template from 'onca';
import { filters, viewPath } from '../workloads.js';

Object.assign(template.defaults.imports, filters);

/**
 * Each engine gives, for a workload's name, a function from data to the page: a string, bytes or a promise.
 * One that ends the response itself gives nothing.
 */
export function prepare(name, variant) {
  const file = name.replace(/^[^#]+/, (view) => viewPath(`${view}.art`));
  const engine = name === 'site' ? template.createEngine({ root: viewPath(''), escape: 'context' }) : template;
  if (variant === 'shared') {
    // The page's data has the first three, and the component of each post reads `title` and `likes` from its own.
    engine.defaults.shared = ['title', 'user', 'links', 'likes', 'locale'];
  }
  if (variant === 'bytes') return (data) => engine.renderFileToBuffer(file, data);
  if (variant === 'send') return (data, response) => engine.send(response, file, data);
  if (variant === 'compiled') return template(file);
  if (variant === 'promises')
    template(file, readFileSync(file, 'utf8').replace(/\{\{each \w+ (\w+).*?\}\}/, '$&{{set $1 = await $1}}'));
  if (variant === 'async' || variant === 'promises') return (data) => engine.renderFileAsync(file, data);
  if (name === 'site') return (data) => engine.renderFile(file, data);
  if (variant === 'context') template.defaults.escape = 'context';
  if (variant === 'debug') template.defaults.debug = true;
  return (data) => template(file, data);
}
