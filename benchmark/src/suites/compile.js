import { askOnce, interleave, mapValues, messagesFor, probePath, race, timeProcess, ratioOf } from '../measure.js';
import { atLeast, atMost, section, table, timing } from '../report.js';
import { viewPath } from '../workloads.js';

const VERSIONS = { old: 'onca-1', now: 'onca' };

export async function compile() {
  const rows = [];
  const add = (label, { old, now }, unit, verdict) =>
    rows.push([label, timing(old, unit), timing(now, unit), verdict(ratioOf(old, now))]);
  const timeAtMost = (target) => (speed) => `time ${atMost(1 / speed, target)}`;
  const speedAtLeast = (target) => (speed) => `speed ${atLeast(speed, target)}`;

  // Not reported: the compiler is many functions, and takes longer than one warm-up to be optimised.
  const messages = { warm: { task: 'firstRender', view: 'card' }, warmer: { task: 'firstRender', view: 'list' } };
  for (const view of ['hello', 'list', 'table', 'card']) {
    messages[`first compile of ${view}`] = { task: 'first', view };
    messages[`first compile and render of ${view}`] = { task: 'firstRender', view };
  }
  for (const view of ['hello', 'card', 'list'])
    messages[`\`render(source)\` again, ${view}`] = { task: 'repeat', view };
  const results = await race(
    mapValues(VERSIONS, (name) => ['compile.js', name]),
    messages,
  );
  for (const [label, result] of Object.entries(results).slice(2))
    add(label, result, 'µs', messages[label].task === 'repeat' ? speedAtLeast(10) : timeAtMost(2));

  const debug = await race(
    mapValues(VERSIONS, (name) => ['render.js', name, 'debug']),
    messagesFor(['page']),
  );
  add('page in debug mode', debug.page, 'µs', speedAtLeast(10));

  for (const minimize of [false, true]) {
    const args = [viewPath('hello.art'), String(minimize)];
    const startUp = mapValues(VERSIONS, (name) => () => timeProcess([probePath('start-up.cjs'), name, ...args]));
    add(
      `a process that renders once${minimize ? ', minified' : ''}`,
      await interleave(startUp, 31),
      'ms',
      timeAtMost(minimize ? 0.7 : 1.4),
    );
  }
  const minify = mapValues(VERSIONS, (name) => () => askOnce({ task: 'minify' }, 'compile.js', name));
  add('100 views minified, in a new process', await interleave(minify, 3), 'ms', speedAtLeast(10));

  return section('Compiling and start-up', table(['', '1.5.6', 'Onca', 'ratio'], rows));
}
