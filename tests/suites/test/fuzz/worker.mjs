// The thread that fuzz.mjs starts. It posts the verdict on each input in turn.
// Vitest's aliases do not reach a thread, so this is the build of the engine, which `npm test` makes first.
import { setImmediate as nextTurn } from 'node:timers/promises';
import { parentPort, workerData } from 'node:worker_threads';
import { inputAt } from './inputs.mjs';
import { judge, judgeRejection } from './judge.mjs';

// A stream warns of each placeholder that it cannot send.
console.warn = () => {};

// Otherwise `{{Math.max = 1}}` would break the engine for every later input.
for (const global of [Array, Date, JSON, Math, Number, Object, Promise, Reflect, String]) Object.freeze(global);

let unhandled;
process.on('unhandledRejection', (reason) => (unhandled = { reason }));

const { seed, first, count } = workerData;
// With a listener, the thread stays while a render waits for ever, and so runs into the time limit.
parentPort.on('message', () => {}).postMessage('ready');
for (let index = first; index < count; index++) {
  unhandled = undefined;
  const input = inputAt(seed, index);
  const verdict = await judge(input);
  await nextTurn();
  parentPort.postMessage((unhandled && judgeRejection(input, unhandled.reason)) ?? verdict);
}
