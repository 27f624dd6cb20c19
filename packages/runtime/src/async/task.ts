// The async form of a template is a generator, called a task, that yields each promise it must wait for. `runTask`
// resumes the task with the promise's result. Unlike an async function, a task pauses only at a value that has a
// `then`, so a render that meets no promise runs straight through, as the sync form does. The rest of this folder
// supports tasks: loops that can pause (entries.ts, loops.ts), the template's own async functions (forking-frame.ts),
// stopping a stream's tasks (pauses.ts), and keeping a rejection from ending the process (rejections.ts).
import { TemplateError } from '../errors/template-error.js';
import { markRejectionHandled } from './rejections.js';
import { isRun } from '../render/run.js';
import { isThenable, type MaybePromise } from './thenable.js';
import { PAUSES, type Pauses } from './pauses.js';

export type Task<T = unknown> = Generator<unknown, T, unknown>;

/** Runs a task from one pause to the next. A `Frame` uses it to switch to that task's strand first. */
export type Resume = <Result>(stretch: () => Result) => Result;

// V8 gives the generators of each template a shape of their own, so `task.next()` would look the method up at every
// call.
const { next } = Object.getPrototypeOf(function* () {}.prototype) as { next: (this: Task, value?: unknown) => unknown };

const directly: Resume = (stretch) => stretch();

/**
 * Wraps a generator function in a function that runs the task, and gives its result or a promise of the result. The
 * third argument is passed to `runTask`, since for a template that argument is the run.
 */
export function drive<Args extends unknown[], T>(
  start: (...args: Args) => Task<T>,
): (...args: Args) => MaybePromise<T> {
  return (...args) => runTask(start(...args), args[2]);
}

/** Runs a task to its end. If `run` belongs to a stream, stopping the stream ends the task too. */
export function runTask<T>(task: Task<T>, run: unknown, resume: Resume = directly): MaybePromise<T> {
  const first = next.call(task) as IteratorResult<unknown, T>;
  if (first.done) return first.value;
  const step = advance(task, first);
  return step.done ? step.value : complete(task, step.value, resume, isRun(run) ? run.state.get(PAUSES) : undefined);
}

/** Tells the result of a body that the compiler has made a generator from that of any other callback. */
export function isTask(result: unknown): result is Task {
  return (result as Partial<Record<symbol, unknown>> | null | undefined)?.[Symbol.toStringTag] === 'Generator';
}

/** Takes the place of `await` in a function of the template that is not async, and so cannot wait. */
export function assertNotPromise(value: unknown): unknown {
  if (!isThenable(value)) return value;
  markRejectionHandled(value);
  throw new TemplateError(
    'needs-async',
    'this function cannot wait for a promise: make it async and await its call, or use each, forEach or for…of',
  );
}

/** Whether a value that is about to be escaped is a promise, or a function that may give one. */
export function isDeferred(value: unknown): boolean {
  return typeof value === 'function' || isThenable(value);
}

/** Calls a function that is about to be printed, as `escape` would, so that its result can be awaited first. */
export function unwrap(value: unknown): unknown {
  return typeof value === 'function' ? unwrap(value.call(value)) : value;
}

/** Runs a task until it ends or yields a promise. */
function advance<T>(task: Task<T>, first: IteratorResult<unknown, T>): IteratorResult<unknown, T> {
  let step = first;
  while (!step.done && !isThenable(step.value)) step = task.next(step.value);
  return step;
}

function complete<T>(task: Task<T>, first: unknown, resume: Resume, pauses: Pauses | undefined): Promise<T> {
  return new Promise((resolve, reject) => {
    const wait = (promise: unknown): void => {
      if (pauses) pauses.waitFor(promise, { onValue, onReason, onStop });
      else void Promise.resolve(promise).then(onValue, onReason);
    };
    const proceed = (goOn: () => IteratorResult<unknown, T>): void => {
      try {
        const step = resume === directly ? advance(task, goOn()) : resume(() => advance(task, goOn()));
        if (step.done) resolve(step.value);
        else wait(step.value);
      } catch (error) {
        // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- whatever the template threw
        reject(error);
      }
    };
    const onValue = (value: unknown): void => proceed(() => task.next(value));
    const onReason = (reason: unknown): void => proceed(() => task.throw(reason));
    // The task is ended by `return`, since the template could catch an error. Its `finally` blocks still run, and close
    // the iterators of its loops.
    const onStop = (reason: unknown): void => proceed(() => (task.return(undefined as T), rethrow(reason)));
    wait(first);
  });
}

function rethrow(error: unknown): never {
  throw error;
}
