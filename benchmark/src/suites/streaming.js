import assert from 'node:assert/strict';
import { mapValues, Probe, race, ratioOf, summarize } from '../measure.js';
import { atMost, number, section, table, times, timing } from '../report.js';
import { workloads } from '../workloads.js';

const WAYS = {
  async: '`renderFileAsync`',
  sendStream: '`sendStream`',
  renderFileStream: '`renderFileStream`',
  marko: 'Marko',
};
const DELAY_MS = 100;

export async function streaming() {
  // `warm` is not reported: code with many promises takes longer than one warm-up to be optimised.
  const { cost } = await race(
    mapValues(WAYS, (_, way) => ['stream.js', way]),
    { warm: {}, cost: {} },
  );
  const rows = [];
  for (const [way, label] of Object.entries(WAYS)) {
    const { first, last } = await arrivalsOf(way);
    const ratio = ratioOf(cost[way], cost.async);
    const isOurs = way.endsWith('Stream');
    const within = (value, target) =>
      `${number(value)}${isOurs ? ` (≤ ${target}${value <= target ? '' : ', **missed**'})` : ''}`;
    rows.push([
      label,
      within(first, 10),
      within(last, 120),
      timing(cost[way]),
      isOurs ? atMost(ratio, 1.5) : times(ratio),
    ]);
  }
  return section(
    'Streaming',
    `\`page\`, with its products in three sections. Milliseconds until the first and the last byte are written when each section waits ${DELAY_MS} ms, and microseconds for the page when none waits.`,
    table(['', 'first byte', 'last byte', 'no waiting', 'of the first'], rows),
  );
}

async function arrivalsOf(way) {
  const probe = new Probe('stream.js', way);
  await probe.ask({ milliseconds: 250 });
  const runs = [];
  for (let count = 0; count < 11; count++) runs.push(await probe.ask({ delay: DELAY_MS }));
  probe.stop();
  assert.equal(runs[0].cards, workloads.page.products.length);
  return mapValues({ first: 0, last: 0 }, (_, key) => summarize(runs.map((run) => run[key])).median);
}
