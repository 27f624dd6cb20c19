// Renders sites in a thread that can be ended. A test's own timeout cannot interrupt an endless loop.
import { on, once } from 'node:events';
import { Worker } from 'node:worker_threads';

/** For all renders of one site, which together take some tens of milliseconds. */
const TIME_LIMIT = 5000;

export class Freeze extends Error {}

let worker;

/** Gives `{ text }` or `{ error }` for each `{ form, name }`. Rejects with a `Freeze` if one of them does not end. */
export async function renderInThread(files, items, renders) {
  if (!worker) {
    // An endless loop that also allocates must not take the machine's memory.
    const resourceLimits = { maxOldGenerationSizeMb: 512 };
    worker = new Worker(new URL('composition-worker.js', import.meta.url), { resourceLimits });
    await once(worker, 'message');
  }
  const outcomes = [];
  const signal = AbortSignal.timeout(TIME_LIMIT);
  worker.postMessage({ files, items, renders });
  try {
    for await (const [outcome] of on(worker, 'message', { signal })) {
      if (outcomes.push(outcome) === renders.length) return outcomes;
    }
  } catch (error) {
    await endThread();
    if (!signal.aborted && error.code !== 'ERR_WORKER_OUT_OF_MEMORY') throw error;
    const { form, name } = renders[outcomes.length];
    throw new Freeze(`'${name}' does not end in the form ${form}`);
  }
}

export async function endThread() {
  const ending = worker?.terminate();
  worker = undefined;
  await ending;
}
