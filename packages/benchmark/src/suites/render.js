import assert from 'node:assert/strict';
import { messagesFor, pagesOf, race, ratioOf } from '../measure.js';
import { atLeast, section, table, times, timing } from '../report.js';

/** For the string path and for bytes, as ratios to onca 1.5.6. `hello` as bytes must keep up with the string path. */
const TARGETS = {
  list: [1.1, 2],
  table: [1.25, 2],
  article: [1.4, 2.5],
  hello: [5],
  page: [18, 25],
  tree: [],
  feed: [],
};

export async function render() {
  const specs = { old: ['render.js', 'onca-1'], string: ['render.js', 'onca'], bytes: ['render.js', 'onca', 'bytes'] };
  const names = Object.keys(TARGETS);
  const expected = await pagesOf(specs.old, names);
  for (const spec of [specs.string, specs.bytes]) assert.deepEqual(await pagesOf(spec, names), expected);

  const rows = [];
  for (const [workload, { old, string, bytes }] of Object.entries(await race(specs, messagesFor(names)))) {
    const [stringTarget, bytesTarget] = TARGETS[workload];
    const ratio = (result, target) => (target ? atLeast(ratioOf(old, result), target) : times(ratioOf(old, result)));
    const asString = Number(ratioOf(old, string).toFixed(2));
    rows.push([
      workload,
      timing(old),
      timing(string),
      timing(bytes),
      ratio(string, stringTarget),
      ratio(bytes, workload === 'hello' ? asString : bytesTarget),
    ]);
  }
  return section(
    'Beside onca 1.5.6',
    'Microseconds from `template(file, data)` to UTF-8 bytes, unminified. All three give the same bytes. Targets are in brackets.',
    table(['workload', '1.5.6', 'string path', 'to Buffer', 'string ratio', 'Buffer ratio'], rows),
  );
}
