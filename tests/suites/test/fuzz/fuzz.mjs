// Renders mutated templates in a thread, which is ended when one of them runs past the time limit.
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { inputAt, mayBeEndless } from './inputs.mjs';

/** All renders of one input take a few milliseconds. */
const TIME_LIMIT = 10_000;
/** For a template that may be to blame itself. It is only counted, so a long wait would tell nothing. */
const SHORT_TIME_LIMIT = 500;

/** Renders `count` inputs in every form. Gives what went wrong, and how many of the rest ended in each way. */
export async function fuzz({ seed, count }) {
  const report = { faults: [], rendered: 0, refused: 0, endless: 0 };
  let index = 0;
  const record = (verdict) => {
    if (Object.hasOwn(report, verdict)) report[verdict]++;
    else report.faults.push({ index, sources: inputAt(seed, index).sources, fault: verdict });
    index++;
  };
  const mayBeToBlame = () => mayBeEndless(inputAt(seed, index));

  while (index < count) {
    // An endless loop that also allocates must not take the machine's memory.
    const resourceLimits = { maxOldGenerationSizeMb: 512 };
    const workerData = { seed, first: index, count };
    const worker = new Worker(new URL('worker.mjs', import.meta.url), { workerData, resourceLimits });
    await once(worker, 'message');
    let lastVerdictAt = performance.now();
    let watch;
    const trouble = await new Promise((resolve) => {
      worker.on('error', (error) => resolve(`the thread died: ${error.stack}`));
      worker.on('message', (verdict) => {
        lastVerdictAt = performance.now();
        record(verdict);
        if (index === count) resolve(undefined);
      });
      watch = setInterval(() => {
        const limit = mayBeToBlame() ? SHORT_TIME_LIMIT : TIME_LIMIT;
        if (performance.now() - lastVerdictAt > limit) resolve('it does not end');
      }, 100);
    });
    clearInterval(watch);
    await worker.removeAllListeners('message').terminate();
    if (trouble) record(mayBeToBlame() ? 'endless' : trouble);
  }
  return report;
}
