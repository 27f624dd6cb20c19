// The loops of the async form that keep their callbacks. Each call is finished before the next.
import { each, entriesOf, type Each, type Visit } from '../each.js';
import { abandon, holdItems } from '../rejections.js';
import { drive, isTask, type Task } from './task.js';

type Callback = (...args: unknown[]) => unknown;

export function* eachTask(iterate: Each, source: unknown, visit: Visit, otherwise?: () => unknown): Task<void> {
  const target: unknown = yield source;
  let count = 0;
  if (iterate === each && isAsyncIterable(target)) {
    for (const step of steps(target)) {
      if (!(yield step.next())) break;
      yield* finish(visit(step.value, count++));
    }
  } else {
    for (const call of iterate === each ? liveItems(target) : recordCalls((record) => iterate(target, record))) {
      count++;
      yield* finish(visit(call[0], call[1]));
    }
  }
  if (count === 0 && otherwise) yield* finish(otherwise());
}

/** `list.forEach(visit)`. `isSkipped` is set where an optional chain has ended before the call. */
export function* forEachTask(list: unknown, visit: Callback, isSkipped = false): Task<void> {
  if (isSkipped) return;
  if (Array.isArray(list)) {
    holdItems(list);
    for (let index = 0, length = list.length; index < length; index++) {
      if (index in list) yield* finish(visit(list[index], index, list));
    }
  } else {
    const collection = list as { forEach(record: Callback): unknown };
    for (const call of recordCalls((record) => collection.forEach(record))) yield* finish(visit(...call));
  }
}

/** For format 1, and for a function that is no generator. */
export const eachAsync = drive(eachTask);
export const forEachAsync = drive(forEachTask);

interface Step {
  value: unknown;
  /** Fetches `value`, and says whether there was one. */
  next(): Promise<boolean>;
}

/** Lets a plain `for…of` stand for `for await`: leaving that loop early closes the source. */
export function* steps(source: AsyncIterable<unknown> | Iterable<unknown>): Generator<Step> {
  if (Array.isArray(source)) holdItems(source);
  const iterator = (async function* () {
    yield* source;
  })();
  const step: Step = {
    value: undefined,
    async next() {
      const result = await iterator.next();
      step.value = result.value;
      return !result.done;
    },
  };
  try {
    for (;;) yield step;
  } finally {
    abandon(iterator.return());
  }
}

function* finish(result: unknown): Task {
  return isTask(result) ? yield* result : yield result;
}

function* liveItems(target: unknown): Generator<unknown[]> {
  const entries = entriesOf(target);
  holdItems(entries?.values ?? (target as unknown[]));
  const { length } = entries ?? (target as unknown[]);
  for (let index = 0; index < length; index++) {
    if (entries?.has(index) === false) continue;
    const value = entries ? entries.value(index) : (target as unknown[])[index];
    abandon(value);
    yield [value, entries ? entries.keys[index] : index];
  }
}

/** A loop that is not ours cannot pause, so its calls are noted first and made afterwards. */
function recordCalls(loop: (record: Callback) => unknown): unknown[][] {
  const calls: unknown[][] = [];
  loop((...args) => {
    abandon(args[0]);
    calls.push(args);
  });
  return calls;
}

function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return typeof value === 'object' && value !== null && typeof Reflect.get(value, Symbol.asyncIterator) === 'function';
}
