import assert from 'node:assert/strict';
import autocannon from 'autocannon';
import { askOnce, interleave, mapValues, Probe, race, ratioOf } from '../measure.js';
import { number, section, table, times, timing } from '../report.js';

export async function load() {
  return section('Under load', ...(await express()), ...(await largeTable()));
}

async function express() {
  const servers = mapValues({ old: 'onca-1', now: 'onca' }, (name) => new Probe('server.js', name));
  const measures = {};
  for (const [version, server] of Object.entries(servers)) {
    const url = `http://127.0.0.1:${await server.ask({})}/`;
    measures[version] = async () => {
      const { requests, duration, errors, non2xx } = await autocannon({ url, connections: 10, duration: 2 });
      assert.equal(errors + non2xx, 0);
      return requests.total / duration;
    };
    await measures[version]();
  }
  const { old, now } = await interleave(measures, 5);
  for (const server of Object.values(servers)) server.stop();
  return [
    '`page` under Express 5, with 10 connections on loopback:',
    table(
      ['', '1.5.6', 'Onca', 'ratio'],
      [['requests per second', timing(old), timing(now), times(ratioOf(now, old))]],
    ),
  ];
}

async function largeTable() {
  const engines = { 'onca 1.5.6': ['onca-1'], 'string path': ['onca'], 'to Buffer': ['onca', 'bytes'] };
  const specs = mapValues(engines, (args) => ['large-table.js', ...args]);
  const { time } = await race(specs, { time: {} });
  const rows = [];
  for (const [engine, spec] of Object.entries(specs)) {
    const ratio = times(ratioOf(time['onca 1.5.6'], time[engine]));
    rows.push([engine, timing(time[engine], 'ms'), ratio, `${number(await askOnce({}, ...spec))} MiB`]);
  }
  return ['`table` with 10,000 rows:', table(['', 'time', 'ratio', "the process's peak memory"], rows)];
}
