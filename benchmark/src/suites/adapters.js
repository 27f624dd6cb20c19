import { mapValues } from '../measure.js';
import { microseconds, number, section, table } from '../report.js';
import { raceServers } from '../requests.js';
import { samePages } from '../same-page.js';

const FRAMEWORKS = {
  Express: ['express'],
  Koa: ['koa'],
  'NestJS on Express': ['nest', 'express'],
  'NestJS on Fastify': ['nest', 'fastify'],
};
const WAYS = { string: 'string', Buffer: 'buffer', 'reused buffer': 'reused', '`send`': 'send' };

const RIVALS = {
  Onca: ['reused'],
  'Onca, string': ['string'],
  'onca 1.5.6': ['peer', 'onca-1'],
  ghtml: ['peer', 'ghtml'],
  Solid: ['peer', 'solid'],
  Pug: ['peer', 'pug'],
  EJS: ['peer', 'ejs'],
};

export async function adapters() {
  return [await costs(), await requestsPerSecond()].join('\n\n');
}

async function race(specs) {
  return Object.entries(await raceServers(specs, ['page', 'news'], samePages()));
}

async function requestsPerSecond() {
  const rows = [];
  for (const framework of ['Express', 'Fastify']) {
    const specs = mapValues(RIVALS, (args) => [framework.toLowerCase(), ...args]);
    for (const [workload, result] of await race(specs))
      rows.push([framework, workload, ...Object.values(result).map(({ perSecond }) => number(perSecond.median))]);
  }
  return section(
    'Requests a second',
    "On one core, with the client on the other. Onca has its adapter, under Express with `app`, and for comparison the same adapter sending strings. A peer's string is sent without any view layer.",
    table(['framework', 'workload', ...Object.keys(RIVALS)], rows),
  );
}

async function costs() {
  const rows = [];
  for (const [framework, args] of Object.entries(FRAMEWORKS)) {
    const specs = Object.fromEntries(Object.values(WAYS).map((way) => [way, [...args, way]]));
    if (framework === 'Express') specs.old = [...args, '1.5.6'];
    for (const [workload, result] of await race(specs))
      rows.push([
        framework,
        workload,
        ...['old', ...Object.values(WAYS)].map((way) => (result[way] ? microseconds(result[way].median) : '')),
      ]);
  }
  return section(
    'Under each framework',
    'CPU microseconds for a request, less those of a fixed response with no framework. Under Express, all but `send` include its ETag.',
    table(['framework', 'workload', 'onca 1.5.6', ...Object.keys(WAYS)], rows),
  );
}
