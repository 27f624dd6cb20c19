import { drawChart } from '../chart.js';
import { mapValues, ratioOf } from '../measure.js';
import { atLeast, microseconds, number, section, table, times } from '../report.js';
import { raceServers } from '../requests.js';
import { samePages } from '../same-page.js';
import { workloads } from '../workloads.js';

const OURS = { 'Onca, send': ['onca', 'send'], 'Onca, string': ['onca'], 'Onca, Buffer': ['onca', 'bytes'] };
const PEERS = {
  'onca 1.5.6': ['onca-1'],
  Marko: ['marko'],
  Kita: ['kita'],
  ghtml: ['ghtml'],
  Solid: ['solid'],
  'hono/html': ['hono'],
  Pug: ['pug'],
  Eta: ['eta'],
  EJS: ['ejs'],
  Handlebars: ['handlebars'],
  doT: ['dot'],
};
/** The peers that have a view for `site`: those that are fastest on the other workloads. */
const SITE_PEERS = ['ghtml', 'Solid', 'hono/html', 'Pug', 'Eta', 'doT'];
const SEND_TARGETS = { news: 2, article: 1.5, table: 1.5, page: 1.25 };

export async function server({ files }) {
  const specs = mapValues({ ...OURS, ...PEERS }, (args) => ['http', ...args]);
  const siteSpecs = Object.fromEntries([...Object.keys(OURS), ...SITE_PEERS].map((name) => [name, specs[name]]));
  const results = {
    ...(await raceServers(specs, Object.keys(workloads), samePages())),
    ...(await raceServers(siteSpecs, ['site'], samePages())),
  };
  const names = Object.keys(results);
  // Rendering `hello` takes less than the noise in a request, so there whole requests are compared.
  const { hello, ...charted } = results;
  files.set(
    'benchmark.svg',
    drawChart(
      charted,
      Object.keys(specs).filter((name) => name !== 'Onca, Buffer'),
    ),
  );

  const row = (label, cell) => [label, ...names.map((workload) => cell(results[workload], workload))];
  const best = (result, engines) =>
    Object.keys(engines)
      .flatMap((name) => result[name] ?? [])
      .reduce((a, b) => (b.median < a.median ? b : a));
  const ratio = (result, a, b) => (result === hello ? ratioOf(a.whole, b.whole) : a.median / b.median);
  const lead = (result) => ratio(result, best(result, PEERS), best(result, OURS));
  return section(
    'In a server',
    'CPU microseconds for a request under `node:http`, less those of a fixed response. For `hello`, the ratios are of whole requests.',
    table(
      ['', ...names],
      [
        row('a fixed response', (result) => number(result['Onca, send'].fixed.median)),
        ...Object.keys(specs).map((engine) =>
          row(engine, (result) => (result[engine] ? microseconds(result[engine].median) : '')),
        ),
        row('string ÷ send', (result, workload) =>
          atLeast(ratio(result, result['Onca, string'], result['Onca, send']), SEND_TARGETS[workload] ?? 1),
        ),
        row("fastest peer ÷ Onca's best", (result, workload) =>
          result === hello ? times(lead(result)) : atLeast(lead(result), workload === 'list' ? 1.5 : 2),
        ),
      ],
    ),
  );
}
