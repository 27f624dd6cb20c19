// Usage: npm run bench [-- [--write] SUITE...]
import { availableParallelism, cpus, type } from 'node:os';
import { parseArgs } from 'node:util';
import { adapters } from './suites/adapters.js';
import { async } from './suites/async.js';
import { compile } from './suites/compile.js';
import { composition } from './suites/composition.js';
import { contexts } from './suites/contexts.js';
import { costs } from './suites/costs.js';
import { features } from './suites/features.js';
import { render } from './suites/render.js';
import { scale } from './suites/scale.js';
import { server } from './suites/server.js';
import { streaming } from './suites/streaming.js';
import { tools } from './suites/tools.js';
import { writeFigures } from './write-figures.js';

const SUITES = {
  ...{ server, adapters, async, streaming, render, composition },
  ...{ costs, features, contexts, compile, tools, scale },
};

const { values, positionals } = parseArgs({ options: { write: { type: 'boolean' } }, allowPositionals: true });
if (positionals.some((name) => !Object.hasOwn(SUITES, name))) {
  console.error(`Name suites (${Object.keys(SUITES).join(', ')}), or none to run all. --write updates docs/.`);
  process.exit(2);
}

console.log(
  `Node ${process.versions.node} on ${type()}, ${availableParallelism()} cores of ${cpus()[0].model.trim()}.\n`,
);
for (const name of positionals.length > 0 ? positionals : Object.keys(SUITES)) {
  const files = new Map();
  const report = await SUITES[name]({ files });
  console.log(`${report}\n`);
  if (values.write) writeFigures(name, report, files);
}
