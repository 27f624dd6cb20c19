// The onca package, with no server: prints the front page.
import { join } from 'node:path';
import template from 'onca';
import { root } from '#files';
import { shelf } from './site/data.js';
import * as filters from './site/filters.js';

Object.assign(template.defaults.imports, filters);
template.defaults.escape = 'context';
template.defaults.trimBlocks = true;

console.log(template(join(root, 'index.art'), shelf('no server at all')));
