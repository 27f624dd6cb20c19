export type SourceErrorCode =
  | 'syntax'
  | 'unclosed-block'
  | 'mismatched-block'
  | 'invalid-rule'
  | 'too-deep'
  | 'too-large'
  | 'needs-async'
  | 'unsafe-context';

/** A mistake at an offset in a template. The engine, which knows the file, turns it into a `TemplateError`. */
export class SourceError extends Error {
  constructor(
    readonly code: SourceErrorCode,
    reason: string,
    readonly offset: number,
    cause?: unknown,
  ) {
    super(reason, { cause });
  }
}
