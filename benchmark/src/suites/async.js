import { ratioOf } from '../measure.js';
import { atLeast, atMost, section, table, times, timing } from '../report.js';
import { workloads } from '../workloads.js';
import { raceRenders } from './render.js';

export async function async() {
  const names = Object.keys(workloads);
  const engines = (variant) => ({ onca: ['onca', variant], eta: ['eta', variant], vento: ['vento', variant] });
  const plain = await raceRenders({ sync: ['onca'], ...engines('async') }, names);
  const { site } = await raceRenders({ sync: ['onca'], onca: ['onca', 'async'] }, ['site']);
  const promised = await raceRenders(engines('promises'), ['table', 'article', 'page', 'news']);

  const rows = [
    ...Object.entries(plain).map(([workload, { sync, onca, eta, vento }]) => [
      workload,
      timing(onca),
      workload === 'hello' ? times(ratioOf(onca, sync)) : atMost(ratioOf(onca, sync), 1.3),
      ...[eta, vento].map((peer) => times(ratioOf(peer, onca))),
    ]),
    ['site', timing(site.onca), atMost(ratioOf(site.onca, site.sync), 1.3), '', ''],
    ...Object.entries(promised).map(([workload, { onca, eta, vento }]) => [
      `${workload}, a promise for each row`,
      timing(onca),
      '',
      ...[eta, vento].map((peer) => atLeast(ratioOf(peer, onca), 1)),
    ]),
  ];
  return section(
    'Async',
    'Microseconds for `renderFileAsync`, through to UTF-8.',
    table(['workload', 'Onca', 'async ÷ sync', 'Eta ÷ Onca', 'Vento ÷ Onca'], rows),
  );
}
