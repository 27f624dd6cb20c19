// Renders one input in every form. The forms must agree, and each error must be a TemplateError with a place.
import { createEngine, TemplateError } from '@onca/node';
import { PAGE } from './inputs.mjs';

const stream = async (engine, data, options) =>
  new Response(await engine.renderFileStream(PAGE, data, options)).arrayBuffer();

const FORMS = {
  string: (engine, data) => engine.renderFile(PAGE, data),
  bytes: (engine, data) => engine.renderFileToBuffer(PAGE, data),
  async: (engine, data) => engine.renderFileAsync(PAGE, data),
  streamInPlace: (engine, data) => stream(engine, data, { placeholders: false }),
  stream: (engine, data) => stream(engine, data, { placeholders: true }),
};

/** What a page with sections may have that makes its stream differ from its string, as the manual says. */
const STREAM_MAY_DIFFER = [
  // A push that has missed its stack is printed elsewhere. properties/streams.test.js checks where.
  /push[^]*stack|stack[^]*push|base[^]*push|push[^]*base|shell/,
  // The warning `extend-in-defer`.
  /defer(?:(?!\/defer)[^])*extend|catch[^]*extend/,
  // The stream does not wait for a section in a push that no stack shows.
  /push(?:(?!\/push)[^])*(?:include|defer)/,
  // The page has gone on when a late `catch` assigns to its variable.
  /catch\}\}[^{]*<%[^%]*=/,
  // The output so far holds a mark for each running section, in place of its text.
  /\$\$out/,
];

/** Gives 'rendered', 'refused', or a description of the fault. */
export async function judge({ files, sources, data, imports, options }) {
  const source = Object.values(sources).join('\n');
  const loader = (filename) => files[filename.replace(/^.*?views[\\/]/, '')];
  const settings = { ...options, root: '/views', loader, imports, bail: true, debug: false, minimize: false };
  const outcomes = {};
  for (const [form, render] of Object.entries(FORMS)) {
    // A section that has a `catch` gives its error to `onerror`.
    const codes = [];
    const engine = createEngine({ ...settings, onerror: ({ code }) => codes.push(code) });
    const { error } = (outcomes[form] = { ...(await attempt(() => render(engine, data()))), codes });
    codes.push(error?.code);
    const fault = error && faultIn(error, source);
    if (fault) return `${form}: ${fault}`;
  }
  const difference = isComparable(source, outcomes) && differenceIn(outcomes, source, sources);
  return difference || (outcomes.async.error ? 'refused' : 'rendered');
}

/**
 * The fault, for a rejection that nothing has handled. Undefined for a promise that the template keeps to itself, which
 * the manual leaves to its author: that of a `Promise.all` with no list, or of an async function that prints nothing.
 */
export function judgeRejection({ sources, options }, reason) {
  const hasSilentFunction = (source) => {
    const compile = () =>
      createEngine({ ...options, minimize: false }).precompile({
        source,
        filename: PAGE,
        async: true,
        moduleOf: () => 'any',
      });
    return source.includes('async') && !compile().code.includes('$$frame.fork(');
  };
  const isOwn = /is not iterable[^]*at \w+\.all /.test(reason?.stack) || Object.values(sources).some(hasSilentFunction);
  return isOwn ? undefined : `unhandled rejection: ${reason}`;
}

async function attempt(render) {
  try {
    const page = Buffer.from(await render()).toString();
    return { page, summary: JSON.stringify(page) };
  } catch (error) {
    // Each form uses the stack differently, so an endless recursion may overflow it at another tag.
    const isOverflow = error?.code === 'too-deep' && error.cause instanceof RangeError;
    const place = isOverflow ? 'the end of the stack' : `${error?.filename}:${error?.line}:${error?.column}`;
    return { error, summary: `${error?.code} at ${place}` };
  }
}

/** Not if it reads the clock, deletes from data that the forms share, or prints generated code or a helper's own fields. */
function isComparable(source, outcomes) {
  const printsCode = Object.values(outcomes).some(({ summary }) => /\$\$(?:out|frame)/.test(summary));
  return !/new Date(?!\(\d)|\bdelete |\b(?:include|block)\??\.(?:name|length)/.test(source) && !printsCode;
}

function differenceIn(outcomes, source, sources) {
  const { string, bytes, async, streamInPlace, stream } = outcomes;
  const describe = (...forms) => forms.map((form) => `${form} gives ${outcomes[form].summary}`).join(', but ');
  if (bytes.summary !== string.summary) return describe('bytes', 'string');

  // Where the stack ends differs, and an async function fails later than its caller goes on.
  const asyncMayDiffer =
    string.codes.some((code) => ['needs-async', 'too-deep'].includes(code)) ||
    (string.error && source.includes('async')) ||
    // A name that is a promise is waited for, where that is possible.
    (string.codes.includes('invalid-name') && source.includes('later'));
  if (async.summary !== string.summary && !asyncMayDiffer) return describe('async', 'string');

  if (!source.includes('defer')) {
    if (stream.summary !== async.summary) return describe('stream', 'async');
    return streamInPlace.summary === async.summary ? undefined : describe('streamInPlace', 'async');
  }
  if (STREAM_MAY_DIFFER.some((pattern) => pattern.test(source))) return undefined;
  // The `catch` of a section that has been sent in part is too late for the error of a section within it.
  const nests = Object.entries(sources).some(([name, text]) => name !== PAGE && text.includes('defer'));
  if (streamInPlace.error && source.includes('catch') && (nests || source.includes('nesting'))) return undefined;
  // Sections run side by side in a stream, so another of them may be the first to fail. Only the pages are compared.
  // A running section counts as a component's content, even if it then prints nothing. `none` is the card's default.
  const [streamed, whole] = [streamInPlace, async].map(({ page }) => page?.replaceAll('<div>none', '<div>'));
  return streamed === whole ? undefined : describe('streamInPlace', 'async');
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
