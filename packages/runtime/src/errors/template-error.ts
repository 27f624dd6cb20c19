// Every error of Onca's is a `TemplateError`, with a code, a reason, and where possible a place in a template's source.
// Code deep in a render throws without a place. Each template has one `catch`, which passes the error and the offset of
// the running tag to `locate` (locate.ts). The innermost template so gives the error its place, and each template
// further out adds its own tag to the error's chain. source-position.ts turns an offset into a line, a column and a
// code frame, and nearest.ts makes the hint for a misspelt name.
import { isError } from '../values/kinds.js';
import { defineHidden } from '../values/pollution.js';
import { codeFrame, positionAt } from './source-position.js';

/** Every kind of error. docs/errors.md explains each. */
export type ErrorCode =
  | 'syntax'
  | 'unclosed-block'
  | 'mismatched-block'
  | 'invalid-rule'
  | 'unsafe-context'
  | 'too-deep'
  | 'too-large'
  | 'not-found'
  | 'unreadable'
  | 'encoding'
  | 'outside-root'
  | 'invalid-name'
  | 'max-depth'
  | 'unknown-filter'
  | 'unknown-block'
  | 'undefined-value'
  | 'needs-async'
  | 'late-output'
  | 'timeout'
  | 'runtime'
  | 'invalid-argument'
  | 'invalid-option'
  | 'no-eval'
  | 'unknown-format';

/** A place in a template's original source. */
export interface SourceLocation {
  filename: string;
  source: string;
  offset: number;
}

/** A tag that led to the template in which an error arose. */
export interface Caller {
  filename: string;
  line: number;
  column: number;
}

export interface ErrorDetails {
  cause?: unknown;
  place?: SourceLocation;
  /** For an error about a whole file. */
  filename?: string;
  stage?: 'CompileError' | 'RuntimeError';
  /** Innermost first. */
  chain?: readonly Caller[];
}

/** Every detail as an own field: see values/pollution.ts. */
const NO_DETAILS = { cause: undefined, place: undefined, filename: undefined, stage: undefined, chain: [] };

/** Registered, so that two copies of this package know each other's errors. A bundle with precompiled views has two. */
const IS_TEMPLATE_ERROR = Symbol.for('onca.error');

/** Every error of Onca's. Its message shows template source and paths, so do not send it to visitors. */
export class TemplateError extends Error {
  /** The kind of error. docs/errors.md has a remedy for each. */
  readonly code: ErrorCode;
  /** The template's path, or `anonymous`. */
  readonly filename: string | undefined;
  /** From 1. Undefined where the error has no place in a template, as with a wrong argument. */
  readonly line: number | undefined;
  /** From 1. */
  readonly column: number | undefined;
  /** What went wrong, without the place and the code frame. */
  declare readonly reason: string;
  /** The lines around the place, as the message shows them. */
  declare readonly frame: string | undefined;
  /** The tags that included or extended the failing template, innermost first. */
  declare readonly chain: readonly Caller[];
  /** @internal */
  declare readonly details: ErrorDetails;

  constructor(code: ErrorCode, reason: string, given: ErrorDetails = {}) {
    const details = { ...NO_DETAILS, ...given };
    const { cause, place, stage, chain } = details;
    const position = place && positionAt(place.source, place.offset);
    const frame = position && codeFrame(place.source, position);
    const head = position ? `${describe({ ...place, ...position })}\n${frame!}\n\n` : '';
    const tail = chain.map((caller) => `\n    from ${describe(caller)}`).join('');
    super(`${head}${stage ? `${stage}: ` : ''}${reason}${tail}`, cause === undefined ? undefined : { cause });
    this.code = code;
    this.filename = place?.filename ?? details.filename;
    this.line = position?.line;
    this.column = position?.column;
    // Not enumerable: a logged error would repeat its message and print the whole source.
    for (const [key, value] of Object.entries({ reason, frame, chain, details })) defineHidden(this, key, value);
    if (stage === 'RuntimeError') this.stack = withFramesOf(cause, this) ?? this.stack;
  }

  static {
    defineHidden(this.prototype, 'name', 'TemplateError');
    defineHidden(this.prototype, IS_TEMPLATE_ERROR, true);
    defineHidden(this, Symbol.hasInstance, function (this: unknown, value: unknown): boolean {
      // A subclass inherits this function, and keeps the usual test.
      if (this !== TemplateError) return Function.prototype[Symbol.hasInstance].call(this, value);
      return typeof value === 'object' && value !== null && IS_TEMPLATE_ERROR in value;
    });
  }
}

function describe({ filename, line, column }: Caller): string {
  return `${filename}:${line}:${column}`;
}

/**
 * The error's message above the stack frames of its cause. Those lead to the failing tag or filter, while the error's
 * own frames would only lead to the `catch`.
 */
function withFramesOf(cause: unknown, error: Error): string | undefined {
  const stack = isError(cause) && typeof cause.stack === 'string' ? cause.stack : '';
  const frames = stack.indexOf('\n    at ');
  return frames < 0 ? undefined : `${error.name}: ${error.message}${stack.slice(frames)}`;
}
