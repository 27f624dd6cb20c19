// html-minifier-terser is async only, and compiling is not. So it runs in a worker, and this thread sleeps meanwhile.
import type { MessagePort, Worker } from 'node:worker_threads';
import type { Dictionary } from '@onca/engine/internal';
import { findLibrary } from './library.js';

const START_TIMEOUT_MS = 10_000;
const MINIFY_TIMEOUT_MS = 20_000;

/** What the worker sends. Functions cannot cross to it, so it asks this thread to call those among the options. */
type WorkerMessage =
  | { type: 'ready' | 'failed' }
  | { type: 'broken'; reason: string }
  | { type: 'done'; html: string }
  | { type: 'call'; option: string; args: unknown[] };

/** A string, so that it survives bundling and needs no file beside this one. */
const WORKER = `
const { workerData: { port, signal, library }, receiveMessageOnPort } = require('node:worker_threads');
const send = (reply) => {
  port.postMessage(reply);
  Atomics.add(signal, 0, 1);
  Atomics.notify(signal, 0);
};
const callBack = (option) => (...args) => {
  const answers = Atomics.load(signal, 1);
  send({ type: 'call', option, args });
  Atomics.wait(signal, 1, answers);
  const { message } = receiveMessageOnPort(port);
  if (message.failed) throw new Error(option);
  return message.result;
};
// Loading these takes several times as long as the rest, and the default options call none of them.
const Module = require('node:module');
const loadNow = Module.prototype.require;
Module.prototype.require = function (name) {
  if (!library.paths.includes(this.filename)) return loadNow.call(this, name);
  const real = () => loadNow.call(this, name);
  return new Proxy(function () {}, { get: (_, key) => real()[key], construct: (_, args) => new (real())(...args) });
};
const load = ([path, ...others]) => {
  try {
    return require(path);
  } catch (error) {
    if (others.length === 0) throw error;
    return load(others);
  }
};
try {
  if (library.loader) require(library.loader).setup();
  const { minify } = load(library.paths);
  port.on('message', ({ html, options, callbacks }) => {
    for (const option of callbacks) options[option] = callBack(option);
    minify(html, options).then((html) => send({ type: 'done', html }), () => send({ type: 'failed' }));
  });
  send({ type: 'ready' });
} catch (error) {
  send({ type: 'broken', reason: String(error?.message) });
}`;

let thread: MinifierThread | 'unavailable' | undefined;

/** The minified document, or undefined if the minifier fails on it or cannot run. */
export function runMinifier(html: string, options: Dictionary): string | undefined {
  try {
    thread ??= new MinifierThread();
  } catch (error) {
    thread = 'unavailable';
    const reason = (error as Error).message.split('\n', 1)[0]!;
    console.warn(
      `Onca cannot start its minifier, so pages are not minified: ${reason}. Install html-minifier-terser where the ` +
        'program runs, or precompile with `onca compile --minify`, or set minimize to false.',
    );
  }
  if (thread === 'unavailable') return undefined;
  const reply = thread.minify(html, options);
  // A worker that timed out is still busy with that document.
  if (!reply) {
    thread.stop();
    thread = undefined;
  }
  return reply?.type === 'done' ? reply.html : undefined;
}

class MinifierThread {
  /** How many messages the worker has sent, and how many calls this thread has answered. */
  private readonly signal = new Int32Array(new SharedArrayBuffer(8));
  private readonly port: MessagePort;
  private readonly worker: Worker;
  private readonly threads = process.getBuiltinModule('node:worker_threads');

  constructor() {
    const library = findLibrary();
    if (library.paths.length === 0)
      throw new Error('html-minifier-terser is not found on disk, and its worker thread cannot load it from a bundle');
    const { port1, port2 } = new this.threads.MessageChannel();
    const workerData = { port: port2, signal: this.signal, library };
    this.port = port1;
    // Without the program's flags and preloads, which may not suit a worker.
    this.worker = new this.threads.Worker(WORKER, {
      eval: true,
      execArgv: [],
      env: {},
      workerData,
      transferList: [port2],
    });
    this.worker.on('error', () => undefined).unref();
    const reply = this.receive(Date.now() + START_TIMEOUT_MS);
    if (reply?.type === 'ready') return;
    this.stop();
    throw new Error(reply?.type === 'broken' ? reply.reason : 'its worker thread did not answer');
  }

  /** Gives undefined if the time runs out. */
  minify(html: string, options: Dictionary): WorkerMessage | undefined {
    const callbacks = Object.keys(options).filter((key) => typeof options[key] === 'function');
    try {
      this.port.postMessage({
        html,
        options: { ...options, ...Object.fromEntries(callbacks.map((key) => [key, null])) },
        callbacks,
      });
    } catch {
      return { type: 'failed' };
    }
    const deadline = Date.now() + MINIFY_TIMEOUT_MS;
    for (;;) {
      const reply = this.receive(deadline);
      if (reply?.type !== 'call') return reply;
      this.answer(() => (options[reply.option] as (...args: unknown[]) => unknown)(...reply.args));
    }
  }

  stop(): void {
    void this.worker.terminate();
  }

  private answer(call: () => unknown): void {
    try {
      this.port.postMessage({ failed: false, result: call() });
    } catch {
      this.port.postMessage({ failed: true });
    }
    Atomics.add(this.signal, 1, 1);
    Atomics.notify(this.signal, 1);
  }

  private receive(deadline: number): WorkerMessage | undefined {
    for (;;) {
      const sent = Atomics.load(this.signal, 0);
      const received = this.threads.receiveMessageOnPort(this.port);
      if (received) return received.message as WorkerMessage;
      if (Atomics.wait(this.signal, 0, sent, Math.max(0, deadline - Date.now())) === 'timed-out') return undefined;
    }
  }
}
