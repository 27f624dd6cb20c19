import { createRequire } from 'node:module';
import { viewPath } from '../workloads.js';

const require = createRequire(import.meta.url);
require('@marko/compiler/register')({ optimize: true, sourceMaps: false });

export function prepare(name) {
  const template = require(viewPath(`marko/${name}.marko`)).default;
  return (data) => template.render(data).toString();
}
