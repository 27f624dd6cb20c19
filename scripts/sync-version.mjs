// The root package is what a git install gives. Changesets does not know it, since it has the name of packages/onca.
import { readJson, writeJson } from './tools.mjs';

writeJson('package.json', { ...readJson('package.json'), version: readJson('packages/onca/package.json').version });
