import assert from 'node:assert/strict';
import { drawChart } from '../chart.js';
import { mapValues, messagesFor, pagesOf, race, ratioOf } from '../measure.js';
import { atLeast, atMost, section, table, timing } from '../report.js';
import { workloads } from '../workloads.js';

const ENGINES = {
  'Onca, to Buffer': ['onca', 'bytes'],
  'Onca, by file name': ['onca'],
  Onca: ['onca', 'compiled'],
  'Onca, minified': ['onca', 'minified'],
  'hand-written': ['hand-written'],
  'onca 1.5.6': ['onca-1'],
  Eta: ['eta'],
  EJS: ['ejs'],
  Pug: ['pug'],
  Handlebars: ['handlebars'],
  doT: ['dot'],
};
const PEERS = ['Eta', 'EJS', 'Pug', 'Handlebars', 'doT'];
const ENTITIES = { amp: '&', lt: '<', gt: '>', quot: '"' };

/** Engines differ in white space, in how they spell entities, and in where they put `class`. */
function normalize(html) {
  return html
    .replace(/(href="[^"]*") (class="[^"]*")/g, '$2 $1')
    .replace(/\s+/g, '')
    .replace(/&(?:#(x?\w+)|(\w+));/g, (_, code, name) => ENTITIES[name] ?? String.fromCharCode(Number(`0${code}`)));
}

export async function peers({ files }) {
  const specs = mapValues(ENGINES, (args) => ['render.js', ...args]);
  const names = Object.keys(workloads);
  const expected = mapValues(await pagesOf(specs.Onca, names), normalize);
  const sizes = {};
  for (const [engine, spec] of Object.entries(specs)) {
    const pages = await pagesOf(spec, names);
    for (const name of names)
      assert.ok(normalize(pages[name]) === expected[name], `${engine} writes other markup for ${name}`);
    sizes[engine] = names.map((name) => Buffer.byteLength(pages[name]).toLocaleString('en'));
  }
  const results = await race(specs, messagesFor(names));
  files.set('benchmark.svg', drawChart(results, ['Onca, to Buffer', 'Onca, minified', 'Onca', 'onca 1.5.6', ...PEERS]));

  const row = (label, cell) => [label, ...names.map((workload) => cell(results[workload]))];
  // Pug writes no white space, so it is set against the minified output.
  const lead = (peer) => (result) =>
    atLeast(ratioOf(result[peer], result[peer === 'Pug' ? 'Onca, minified' : 'Onca']), 1);
  return section(
    'Beside other engines',
    'Microseconds from data to UTF-8 bytes. The peers are called as compiled functions, and so are the rows "Onca" and "Onca, minified".',
    table(
      ['engine', ...names],
      Object.keys(ENGINES).map((engine) => row(engine, (result) => timing(result[engine]))),
    ),
    "The string path's lead, and its distance from the hand-written function:",
    table(
      ['', ...names],
      [
        ...PEERS.map((peer) => row(`${peer} ÷ Onca${peer === 'Pug' ? ', minified' : ''}`, lead(peer))),
        row('Onca ÷ hand-written', (result) => atMost(ratioOf(result.Onca, result['hand-written']), 1.1)),
        row('by file name ÷ hand-written', (result) =>
          atMost(ratioOf(result['Onca, by file name'], result['hand-written']), 1.1),
        ),
      ],
    ),
    'Output in bytes:',
    table(
      ['engine', ...names],
      ['Onca', 'Onca, minified', ...PEERS].map((engine) => [engine, ...sizes[engine]]),
    ),
  );
}
