// The async form of a template is a generator that yields each value it may have to wait for.
// Unlike an async function, it only pauses at a real promise, so without one it runs as the sync form does.
import { each, entriesOf, type Each, type Visit } from './each.js';
import { TemplateError } from './errors/template-error.js';
import { StringFrame } from './frame.js';
import { abandon, holdRejections, isThenable, type MaybePromise } from './thenable.js';

type Task<T = unknown> = Generator<unknown, T, unknown>;

/** Turns a generator function into one that gives its result, or a promise of it. */
export function drive<Args extends unknown[], T>(
  start: (...args: Args) => Task<T>,
): (...args: Args) => MaybePromise<T> {
  return (...args) => {
    const task = start(...args);
    const waiting = advance(task, task.next());
    return waiting.done ? waiting.value : complete(task, waiting);
  };
}

/** Runs what a callback returned, if that is a task. A callback that is not ours returns anything. */
function settle(result: unknown): unknown {
  const isTask = Object.prototype.toString.call(result) === '[object Generator]';
  return isTask ? drive(() => result as Task)() : result;
}

/** Stands for `await` in a function of the template that is not async. */
export function now(value: unknown): unknown {
  if (!isThenable(value)) return value;
  abandon(value);
  throw new TemplateError(
    'needs-async',
    'this function cannot wait for a promise: make it async and await its call, or use each, forEach or for…of',
  );
}

/** Calls a function that is about to be printed, as `escape` would, so that its result can be awaited first. */
export function unwrap(value: unknown): unknown {
  return typeof value === 'function' ? unwrap(value.call(value)) : value;
}

export const eachAsync = drive(function* (iterate: Each, source: unknown, visit: Visit, otherwise?: () => unknown) {
  const target: unknown = yield source;
  if (Array.isArray(target)) holdRejections(target);
  let count = 0;
  if (iterate === each && isAsyncIterable(target)) {
    for (const step of steps(target)) {
      if (!(yield step.next())) break;
      yield settle(visit(step.value, count++));
    }
  } else {
    for (const call of iterate === each ? liveItems(target) : recordCalls((record) => iterate(target, record))) {
      count++;
      yield settle(visit(call[0], call[1]));
    }
  }
  if (count === 0 && otherwise) yield settle(otherwise());
});

/** `list.forEach(visit)`, with each call finished before the next. */
export const forEachAsync = drive(function* (list: unknown, visit: (...args: unknown[]) => unknown) {
  if (Array.isArray(list)) {
    for (let index = 0, length = list.length; index < length; index++) {
      if (index in list) yield settle(visit(list[index], index, list));
    }
  } else {
    const collection = list as { forEach(record: Recorder): unknown };
    for (const call of recordCalls((record) => collection.forEach(record))) yield settle(visit(...call));
  }
});

interface Step {
  value: unknown;
  /** Fetches `value`, and says whether there was one. */
  next(): Promise<boolean>;
}

/** Lets a plain `for…of` stand for `for await`: leaving that loop early closes the source. */
export function* steps(source: AsyncIterable<unknown> | Iterable<unknown>): Generator<Step> {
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

export class AsyncFrame extends StringFrame {
  protected override run(body: () => unknown): unknown {
    return settle(body());
  }

  protected override after<T>(value: T, next: (value: T) => unknown): unknown {
    return isThenable(value) ? Promise.resolve(value).then(next) : next(value);
  }
}

/** Runs a task until it ends or yields a promise. */
function advance<T>(task: Task<T>, first: IteratorResult<unknown, T>): IteratorResult<unknown, T> {
  let step = first;
  while (!step.done && !isThenable(step.value)) step = task.next(step.value);
  return step;
}

async function complete<T>(task: Task<T>, waiting: IteratorResult<unknown, T>): Promise<T> {
  let step = waiting;
  while (!step.done) {
    const resumed = await Promise.resolve(step.value).then(
      (value) => task.next(value),
      (reason: unknown) => task.throw(reason),
    );
    step = advance(task, resumed);
  }
  return step.value;
}

function* liveItems(target: unknown): Generator<unknown[]> {
  const entries = entriesOf(target);
  const { length } = entries ?? (target as unknown[]);
  for (let index = 0; index < length; index++) {
    if (!entries) yield [(target as unknown[])[index], index];
    else if (entries.has(index)) yield [entries.value(index), entries.keys[index]];
  }
}

type Recorder = (...args: unknown[]) => void;

/** A loop that is not ours cannot pause, so its calls are noted first and made afterwards. */
function recordCalls(loop: (record: Recorder) => unknown): unknown[][] {
  const calls: unknown[][] = [];
  loop((...args) => void calls.push(args));
  return calls;
}

function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return typeof value === 'object' && value !== null && Symbol.asyncIterator in value;
}
