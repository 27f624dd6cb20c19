import { execFileSync, fork, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';

const PROCESSES = 3;
const ROUNDS = 15;
const ROUND_MS = 12;
const WARM_UP_MS = 250;
// Extra certificates would add the same time to every start, and so flatter the ratio.
const ENV = { ...process.env, NODE_ENV: 'production', NODE_EXTRA_CA_CERTS: undefined };
// In some processes and not in others, glibc hands freed Buffers back to the kernel, which makes a large page a third slower.
const KEEPS_MEMORY = { MALLOC_TRIM_THRESHOLD_: String(2 ** 28), MALLOC_MMAP_THRESHOLD_: String(2 ** 22) };
// A server waits for its turn most of the time. V8 would take it for idle, and every 100 seconds shrink its heap and
// drop optimised code. That makes whichever workload is being timed just then up to three times slower.
const SERVER_FLAGS = ['--no-memory-reducer'];

export const probePath = (name) => fileURLToPath(new URL(`probes/${name}`, import.meta.url));

/** Microseconds for one call. The clock is read once per batch, which doubles until it takes a millisecond. */
export function timePerCall(call, milliseconds) {
  const start = performance.now();
  let calls = 0;
  let now = start;
  for (let batch = 1; now - start < milliseconds;) {
    for (const end = calls + batch; calls < end; calls++) if (call(calls) === undefined) throw new Error('no result');
    const before = now;
    now = performance.now();
    if (now - before < 1) batch *= 2;
  }
  return ((now - start) * 1000) / calls;
}

/** The same for a call that gives a promise. Calls do not overlap. */
export async function timePerAsyncCall(call, milliseconds) {
  const start = performance.now();
  let calls = 0;
  while (performance.now() - start < milliseconds) for (const end = calls + 10; calls < end; calls++) await call(calls);
  return ((performance.now() - start) * 1000) / calls;
}

/** In a probe: answers each message from `Probe.ask`. */
export function serve(answer) {
  // A server would outlive a run that has failed.
  process.on('disconnect', () => process.exit());
  process.on('message', async (message) => process.send(message === 'ready?' || (await answer(message))));
}

/** Keeps this process off the core that the probes are pinned to, while it runs `work`. */
export async function besideProbes(work) {
  const last = availableParallelism() - 1;
  const pinTo = (cores) => last > 0 && spawnSync('taskset', ['-pc', cores, String(process.pid)]);
  pinTo(`1-${last}`);
  try {
    return await work();
  } finally {
    pinTo(`0-${last}`);
  }
}

export class Probe {
  constructor(name, ...args) {
    const env = name === 'costs.js' ? { ...ENV, ...KEEPS_MEMORY } : ENV;
    const execArgv = name === 'server.js' ? SERVER_FLAGS : ['--expose-gc'];
    this.child = fork(probePath(name), args, { cwd: probePath('../..'), env, execArgv });
    this.died = once(this.child, 'exit').then(() => Promise.reject(new Error(`${name} ${args.join(' ')} ended early`)));
    this.died.catch(() => {});
  }

  async ask(message) {
    this.child.send(message);
    return (await Promise.race([once(this.child, 'message'), this.died]))[0];
  }

  /** The cores of a virtual machine may differ in speed, so where `taskset` exists all main threads share one. */
  pin() {
    this.isPinned ??= spawnSync('taskset', ['-pc', '0', String(this.child.pid)]).status === 0;
  }

  stop() {
    this.child.kill();
  }
}

/** Asks a new probe once. */
export async function askOnce(message, name, ...args) {
  const probe = new Probe(name, ...args);
  try {
    return await probe.ask(message);
  } finally {
    probe.stop();
  }
}

/** The pages that an engine writes, by workload. */
export async function pagesOf(spec, workloads) {
  const probe = new Probe(...spec);
  const pages = {};
  for (const workload of workloads) pages[workload] = await probe.ask({ workload });
  probe.stop();
  return pages;
}

export const messagesFor = (workloads) => Object.fromEntries(workloads.map((workload) => [workload, { workload }]));

/** Milliseconds for a whole process. */
export function timeProcess(args, cwd) {
  const start = performance.now();
  execFileSync(process.execPath, args, { cwd, env: ENV, stdio: 'ignore' });
  return performance.now() - start;
}

/** Runs each measure once per round, in turn, so that a busy moment of the machine falls on all alike. */
export async function interleave(measures, rounds) {
  return summarizeAll(await sample(measures, rounds));
}

/**
 * Times each message in each probe, given as its file and arguments. Gives results by message, then by probe.
 * The probes are started anew several times, since a process keeps whatever luck it had with V8 and malloc.
 */
export async function race(specs, messages) {
  const samples = mapValues(messages, () => mapValues(specs, () => []));
  for (let generation = 0; generation < PROCESSES; generation++) {
    const probes = mapValues(specs, (spec) => new Probe(...spec));
    // Or the first would warm up while the others are still starting.
    for (const probe of Object.values(probes)) await probe.ask('ready?');
    for (const [key, message] of Object.entries(messages)) {
      for (const probe of Object.values(probes)) await probe.ask({ ...message, milliseconds: WARM_UP_MS });
      for (const probe of Object.values(probes)) probe.pin();
      const measures = mapValues(probes, (probe) => () => probe.ask({ ...message, milliseconds: ROUND_MS }));
      mapValues(await sample(measures, ROUNDS), (values, name) => samples[key][name].push(...values));
    }
    for (const probe of Object.values(probes)) probe.stop();
  }
  return mapValues(samples, summarizeAll);
}

export async function sample(measures, rounds) {
  const samples = mapValues(measures, () => []);
  const names = Object.keys(measures);
  for (let round = 0; round < rounds; round++) {
    for (const name of round % 2 ? names.toReversed() : names) samples[name].push(await measures[name]());
  }
  return samples;
}

function summarizeAll(timesByName) {
  const slowness = slownessByRound(Object.values(timesByName));
  return mapValues(timesByName, (times) => summarize(times.map((time, round) => time / slowness[round])));
}

/**
 * How much longer than in a typical round all rivals took in each round. `series` has each rival's times, by round.
 *
 * A shared machine may run at half its speed for seconds. Unless times are divided by this, one rival's median may come
 * from the slow rounds and another's from the fast ones.
 */
export function slownessByRound(series) {
  const geometricMean = (times) => Math.exp(times.reduce((sum, time) => sum + Math.log(time), 0) / times.length);
  const means = series[0].map((_, round) => geometricMean(series.map((times) => times[round])));
  const typical = summarize(means).median;
  return means.map((mean) => mean / typical);
}

/** The spread is half the range between the quartiles, as a share of the median. */
export function summarize(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const at = (share) => sorted[Math.round((sorted.length - 1) * share)];
  return { values, median: at(0.5), spread: (at(0.75) - at(0.25)) / 2 / at(0.5) };
}

/** The median of the rounds' own ratios. A machine that changes speed moves that far less than a ratio of medians. */
export function ratioOf(a, b) {
  return summarize(a.values.map((value, round) => value / b.values[round])).median;
}

export function mapValues(object, map) {
  return Object.fromEntries(Object.entries(object).map(([key, value]) => [key, map(value, key)]));
}
