import assert from 'node:assert';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Script } from 'node:vm';
import { createEngine, TemplateError } from '@onca/node';
import { cases } from '../language/cases.mjs';
import { mutate, randomFrom } from './mutate.mjs';

const ASYNC_SEEDS = [
  '<% l.forEach(async (v) => { %>({{await v}})<% }) %>.',
  '<% await Promise.all(l.map(async (v) => { %>{{v}}<% })) %>',
  '<% async function f(v) { %>{{await v}}<% } f(1); const p = print; p(2) %>',
  '<% l?.forEach((v) => { %>{{await v}}<% }) %><% for await (const v of l) { %>{{v}}<% } %>',
].map((source) => ({ source, data: () => ({ l: [1, 2] }) }));

const CORPUS = [...cases, ...ASYNC_SEEDS];

/** A mutated loop may never end. Only a script can be stopped. */
const CALL = new Script('globalThis.fuzzed()');

/** Renders `count` mutated templates in every form. Gives what went wrong, and how the rest ended. */
export async function fuzz({ seed, count }) {
  const random = randomFrom(seed);
  const report = { faults: [], rendered: 0, refused: 0, compiled: 0, endless: 0 };
  let source;
  const onUnhandled = (reason) => report.faults.push({ source, fault: `unhandled rejection: ${reason}` });
  process.on('unhandledRejection', onUnhandled);
  for (let index = 0; index < count; index++) {
    const [example, other] = [0, 1].map(() => CORPUS[random(CORPUS.length)]);
    source = mutate(example.source, other.source, random);
    const verdict = await judge(source, example);
    if (Object.hasOwn(report, verdict)) report[verdict]++;
    else report.faults.push({ source, fault: verdict });
    await nextTurn();
  }
  process.off('unhandledRejection', onUnhandled);
  return report;
}

async function judge(source, { data, files, imports, options }) {
  const loader = (filename) =>
    filename.endsWith('case.art') ? source : files?.[filename.replace(/^.*?views[\\/]/, '')];
  const outcomes = {};
  for (const method of ['renderFile', 'renderFileToBuffer', 'renderFileAsync']) {
    const engine = createEngine({
      ...options,
      root: '/views',
      loader,
      imports,
      bail: true,
      // The errors of sections that have a `catch` would bury the report.
      onerror() {},
      debug: false,
      minimize: false,
    });
    // Once a render has paused, nothing can stop it. So such a template is compiled, and then stopped by its data.
    if (method === 'renderFileAsync' && mayLoopAfterPause(source)) {
      const stop = new Proxy({}, { get: () => assert.fail('stopped') });
      const { error } = await attempt(() => engine.renderFileAsync('case', stop), source);
      return (error && faultIn(error, source)) ?? 'compiled';
    }
    const outcome = (outcomes[method] = await attempt(() => engine[method]('case', data()), source));
    if (outcome.error?.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return 'endless';
    const fault = outcome.error && faultIn(outcome.error, source);
    if (fault) return `${method}: ${fault}`;
  }
  const [string, bytes, async] = Object.values(outcomes).map(({ page, error }) =>
    error ? `${error.code} at ${error.filename}:${error.line}:${error.column}` : JSON.stringify(page),
  );
  if (!isComparable(source, string)) return outcomes.renderFile.error ? 'refused' : 'rendered';
  if (bytes !== string) return `as bytes ${bytes}, as a string ${string}`;
  // Where the stack ends differs, and an async function fails later than its caller goes on.
  const mayDiffer = /^(?:needs-async|too-deep)/.test(string) || (outcomes.renderFile.error && source.includes('async'));
  if (async !== string && !mayDiffer) return `async ${async}, sync ${string}`;
  return outcomes.renderFileAsync.error ? 'refused' : 'rendered';
}

/** Not if it reads the clock, deletes from data that the forms share, or prints generated code. */
function isComparable(source, page) {
  return !/new Date(?!\(\d)|\bdelete /.test(source) && !/\$\$(?:out|frame)/.test(page);
}

function mayLoopAfterPause(source) {
  const recurses = /function \w+/.test(source) && source.includes('async') && source.split(/\bf\(/).length > 3;
  return /await|async/.test(source) && (recurses || /push|while|for \([^)]*;/.test(source));
}

async function attempt(render, source) {
  try {
    globalThis.fuzzed = render;
    const page = /for|while|function|=>/.test(source) ? CALL.runInThisContext({ timeout: 1000 }) : render();
    return { page: Buffer.from(await page).toString() };
  } catch (error) {
    return { error };
  } finally {
    delete globalThis.fuzzed;
  }
}

function faultIn(error, source) {
  if (!(error instanceof TemplateError)) return `not a TemplateError: ${error?.stack}`;
  if (error.line === undefined) return `no place: ${error.message}`;
  if (error.message.includes('CompileError') && error.cause instanceof TypeError) return `a slip: ${error.cause.stack}`;
  // acorn's errors have a position. One without is V8's, about code that we generated.
  const isV8s = error.code === 'syntax' && error.cause?.stack?.includes('new Function');
  if (isV8s && !error.reason.startsWith('this JavaScript engine'))
    return `generated code is not valid: ${error.reason}`;
  if (/^\$\$\w+ is not defined/.test(error.reason) && !source.includes('$$')) return error.reason;
  return undefined;
}
