import { section, table } from '../report.js';
import { raceServers } from '../requests.js';
import { samePages } from '../same-page.js';

const FRAMEWORKS = {
  Express: ['express'],
  Koa: ['koa'],
  'NestJS on Express': ['nest', 'express'],
  'NestJS on Fastify': ['nest', 'fastify'],
};
const WAYS = { string: 'string', Buffer: 'buffer', 'reused buffer': 'reused', '`send`': 'send' };

export async function adapters() {
  const rows = [];
  for (const [framework, args] of Object.entries(FRAMEWORKS)) {
    const specs = Object.fromEntries(Object.values(WAYS).map((way) => [way, [...args, way]]));
    if (framework === 'Express') specs.old = [...args, '1.5.6'];
    for (const [workload, result] of Object.entries(await raceServers(specs, ['page', 'news'], samePages())))
      rows.push([
        framework,
        workload,
        ...['old', ...Object.values(WAYS)].map((way) => result[way]?.median.toFixed(0) ?? ''),
      ]);
  }
  return section(
    'Under each framework',
    'CPU microseconds for a request, less those of a fixed response with no framework. Under Express, all but `send` include its ETag.',
    table(['framework', 'workload', 'onca 1.5.6', ...Object.keys(WAYS)], rows),
  );
}
