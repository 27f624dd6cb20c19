// The onca package, with no server: prints the front page.
import { join } from 'node:path';
import template from 'onca';
import { root } from '#files';
import { shelf } from './site/data.js';
import * as filters from './site/filters.js';
import { options } from './site/options.js';
import { visitor } from './site/visitor.js';

Object.assign(template.defaults.imports, filters);
Object.assign(template.defaults, options, { trimBlocks: true });

console.log(template(join(root, 'index.art'), { ...visitor('en', ''), ...shelf('no server at all') }));
