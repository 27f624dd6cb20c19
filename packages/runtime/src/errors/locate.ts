import { isError } from '../values/kinds.js';
import { positionAt } from './source-position.js';
import { TemplateError, type Caller, type ErrorCode, type SourceLocation } from './template-error.js';

/** This many arguments take 64 KB of the call stack. */
const RESERVE = 8192;

/** Gives an error the place of the tag that threw it. If the error has a place already, adds the tag to its chain. */
export function locate(thrown: unknown, place: SourceLocation): TemplateError {
  // V8 aborts the process if the call stack runs out while it compiles a regular expression. So this call first tests
  // for room. Without room it throws a RangeError, which a template further out catches and locates.
  Reflect.apply(() => undefined, undefined, new Array<undefined>(RESERVE));
  const stage = 'RuntimeError';
  if (!(thrown instanceof TemplateError)) {
    const [code, reason] = explain(thrown);
    return new TemplateError(code, reason, { cause: thrown, place, stage });
  }
  if (thrown.line === undefined) {
    const located = new TemplateError(thrown.code, thrown.reason, { stage, cause: thrown.details.cause, place });
    return keepFrames(located, thrown);
  }
  return addCaller(thrown, { filename: place.filename, ...positionAt(place.source, place.offset) });
}

/** The code and the reason for something that was thrown and is no `TemplateError`. */
export function explain(thrown: unknown): [code: ErrorCode, reason: string] {
  const reason = reasonOf(thrown);
  if (isError(thrown) && thrown.name === 'RangeError' && reason.includes('call stack')) {
    return ['too-deep', 'calls nest deeper than the stack allows: look for endless recursion, or lower maxDepth'];
  }
  // When a filter is a missing member or no function, JavaScript's own message quotes generated code, as in
  // `$$imports.money is not a function`. That message is replaced.
  const filter = /^\$\$(?:imports|(?:requireFilter|owner\w+)\(\.\.\.\))\.([^\s(]+) is not a function$/.exec(
    reason,
  )?.[1];
  if (filter === undefined) return ['runtime', reason];
  return ['unknown-filter', `unknown filter '${filter}'. Register it in imports, as a function.`];
}

function addCaller(error: TemplateError, caller: Caller): TemplateError {
  // Recursion passes the same tag again and again; once is enough to show it.
  const isKnown = error.chain.some(
    ({ filename, line, column }) => filename === caller.filename && line === caller.line && column === caller.column,
  );
  if (isKnown) return error;
  const chain = [...error.chain, caller];
  const reason = error.code === 'max-depth' ? withCycle(error, chain) : error.reason;
  return keepFrames(new TemplateError(error.code, reason, { ...error.details, chain }), error);
}

const CYCLE = '\nThe cycle: ';

function withCycle({ reason, filename, chain: inner }: TemplateError, chain: readonly Caller[]): string {
  if (reason.includes(CYCLE) || chain.at(-1)?.filename !== filename) return reason;
  return reason + CYCLE + [filename, ...inner.map((caller) => caller.filename).reverse(), filename].join(' -> ');
}

function keepFrames(error: TemplateError, earlier: TemplateError): TemplateError {
  error.stack = earlier.stack?.replace(earlier.message, () => error.message);
  return error;
}

function reasonOf(thrown: unknown): string {
  try {
    // `JSON.stringify` gives undefined for some objects, and a program may have set any message.
    return String(isError(thrown) ? thrown.message : typeof thrown === 'object' ? JSON.stringify(thrown) : thrown);
  } catch {
    return 'a value that cannot be shown was thrown';
  }
}
