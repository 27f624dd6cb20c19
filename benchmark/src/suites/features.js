import assert from 'node:assert/strict';
import { askOnce, race, ratioOf } from '../measure.js';
import { atLeast, atMost, section, table, timing } from '../report.js';

export async function features() {
  const outputOf = (way) => askOnce({}, 'features.js', way);
  assert.equal(await outputOf('attrs'), await outputOf('if'));
  assert.equal(await outputOf('formatDate'), await outputOf('toLocaleDateString'));
  const ways = ['if', 'attrs', 'merged', 'toLocaleDateString', 'formatDate'];
  const { all } = await race(Object.fromEntries(ways.map((way) => [way, ['features.js', way]])), { all: {} });
  const rows = [
    ['100 buttons with five attributes, written with `if`', timing(all.if), ''],
    ['the same with `attrs`', timing(all.attrs), `time ${atMost(ratioOf(all.attrs, all.if), 1.3)}`],
    ['and with a second object to merge', timing(all.merged), `time ${atMost(ratioOf(all.merged, all.if), 3)}`],
    ['100 dates by `toLocaleDateString`, with options', timing(all.toLocaleDateString), ''],
    [
      'the same by `formatDate`',
      timing(all.formatDate),
      `speed ${atLeast(ratioOf(all.toLocaleDateString, all.formatDate), 20)}`,
    ],
  ];
  return section('Attributes and dates', table(['', 'microseconds', 'ratio'], rows));
}
