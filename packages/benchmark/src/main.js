// Usage: npm run bench [-- SUITE... | --write]
import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, type } from 'node:os';
import { parseArgs } from 'node:util';
import { withoutTargets } from './report.js';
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

/** Those that docs/performance.md shows, and the rest. */
const SHOWN = { server, adapters, async, streaming, render, composition, costs, features, contexts, compile, tools };
const SUITES = { ...SHOWN, scale };

const { values, positionals } = parseArgs({ options: { write: { type: 'boolean' } }, allowPositionals: true });
if (positionals.some((name) => values.write || !Object.hasOwn(SUITES, name))) {
  console.error(`Name suites (${Object.keys(SUITES).join(', ')}), or give --write to run all and update docs/.`);
  process.exit(2);
}

const files = new Map();
const parts = [
  `Node ${process.versions.node} on ${type()}, ${availableParallelism()} cores of ${cpus()[0].model.trim()}.`,
];
console.log(`${parts[0]}\n`);
for (const name of positionals.length > 0 ? positionals : Object.keys(SUITES)) {
  const report = await SUITES[name]({ files });
  console.log(`${report}\n`);
  if (Object.hasOwn(SHOWN, name)) parts.push(withoutTargets(report));
}

if (values.write) {
  const inDocs = (name) => new URL(`../../../docs/${name}`, import.meta.url);
  const page = readFileSync(inDocs('performance.md'), 'utf8');
  files.set(
    'performance.md',
    page.replace(/(?<=<!-- figures -->)[^]*(?=<!-- \/figures -->)/, () => `\n\n${parts.join('\n\n')}\n\n`),
  );
  for (const [name, text] of files) writeFileSync(inDocs(name), text);
}
