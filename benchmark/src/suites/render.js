import { mapValues, messagesFor, pagesOf, race, ratioOf } from '../measure.js';
import { section, table, times, timing } from '../report.js';
import { samePages } from '../same-page.js';
import { variedWorkloads, workloads } from '../workloads.js';

/** Times engines, each given as its name and variant, after checking that they write the same pages. */
export async function raceRenders(engines, names) {
  const specs = mapValues(engines, (args) => ['render.js', ...args]);
  const check = samePages();
  for (const [engine, spec] of Object.entries(specs))
    mapValues(await pagesOf(spec, names), (page, workload) => check(engine, workload, page));
  return race(specs, messagesFor(names));
}

export async function render() {
  const results = await raceRenders(
    { old: ['onca-1'], now: ['onca'] },
    Object.keys({ ...workloads, ...variedWorkloads }),
  );
  const rows = Object.entries(results).map(([workload, { old, now }]) => [
    workload,
    timing(old),
    timing(now),
    times(ratioOf(old, now)),
  ]);
  return section(
    'Beside onca 1.5.6',
    'Microseconds for `template(file, data)`, through to UTF-8.',
    table(['workload', '1.5.6', 'Onca', 'ratio'], rows),
  );
}
