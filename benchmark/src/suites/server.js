import { drawChart } from '../chart.js';
import { mapValues, ratioOf } from '../measure.js';
import { atLeast, atMost, microseconds, number, section, table, times } from '../report.js';
import { raceServers } from '../requests.js';
import { samePages } from '../same-page.js';
import { workloads } from '../workloads.js';
import { NODE } from '../write-figures.js';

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
const LIMIT = 'By hand';

export async function server({ files }) {
  const specs = mapValues({ ...OURS, [LIMIT]: ['by-hand'], ...PEERS }, (args) => ['http', ...args]);
  const siteSpecs = Object.fromEntries([...Object.keys(OURS), LIMIT, ...SITE_PEERS].map((name) => [name, specs[name]]));
  const results = {
    ...(await raceServers(specs, [...Object.keys(workloads), 'prose'], samePages())),
    ...(await raceServers(siteSpecs, ['site'], samePages())),
  };
  const names = Object.keys(results);
  // Rendering `hello` takes less than the noise in a request, so there whole requests are compared.
  const { hello, ...charted } = results;
  files.set(
    'benchmark.svg',
    drawChart(
      charted,
      Object.keys(specs).filter((name) => name !== 'Onca, Buffer' && name !== LIMIT),
    ),
  );

  const row = (label, cell) => [label, ...names.map((workload) => cell(results[workload], workload))];
  const best = (result, engines) =>
    Object.keys(engines)
      .flatMap((name) => result[name] ?? [])
      .reduce((a, b) => (b.median < a.median ? b : a));
  const ratio = (result, a, b) => (result === hello ? ratioOf(a.whole, b.whole) : a.median / b.median);
  const ratioRow = (label, pair, withTarget) =>
    row(label, (result, workload) => {
      const value = ratio(result, ...pair(result));
      return workload === 'hello' ? times(value) : withTarget(value, workload === 'list');
    });
  return section(
    `In a server, on ${NODE}`,
    'CPU microseconds for a request under `node:http`, less those of a fixed response. For `hello`, the ratios are of whole requests.',
    table(
      ['', ...names],
      [
        row('a fixed response', (result) => number(result['Onca, send'].fixed.median)),
        ...Object.keys(specs).map((engine) =>
          row(engine, (result) => (result[engine] ? microseconds(result[engine].median) : '')),
        ),
        ratioRow(
          "fastest peer ÷ Onca's best",
          (result) => [best(result, PEERS), best(result, OURS)],
          (value, isList) => atLeast(value, isList ? 1 : 1.5),
        ),
        ratioRow(
          "fastest peer ÷ Onca's string",
          (result) => [best(result, PEERS), result['Onca, string']],
          (value, isList) => (isList ? times(value) : atLeast(value, 1)),
        ),
        ratioRow(
          'string ÷ send',
          (result) => [result['Onca, string'], result['Onca, send']],
          (value, isList) => (isList ? times(value) : atLeast(value, 1)),
        ),
        ratioRow(
          "Onca's best ÷ by hand",
          (result) => [best(result, OURS), result[LIMIT]],
          (value, isList) => (isList ? times(value) : atMost(value, 1.2)),
        ),
      ],
    ),
  );
}
