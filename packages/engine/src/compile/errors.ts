import { newerSyntaxOf, type Analysis } from '@onca/compiler';
import { SourceError } from '@onca/parser';
import { TemplateError } from '@onca/runtime';

/** Gives the errors of the parser and the compiler their file. */
export function compiling<Result>(source: string, filename: string | null, step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    if (error instanceof TemplateError) throw error;
    const { code, offset, cause } =
      error instanceof SourceError
        ? error
        : ({ code: (error as Error).name === 'RangeError' ? 'too-deep' : 'syntax', offset: 0, cause: error } as const);
    const place = { filename: nameOf(filename), source, offset: Math.max(0, Math.min(offset, source.length - 1)) };
    throw new TemplateError(code, (error as Error).message, { cause, place, stage: 'CompileError' });
  }
}

/** Says why the JavaScript engine has refused code that acorn took. */
export function refusal(error: unknown, analysis: Analysis, filename: string | null): unknown {
  if (errorOf('') !== undefined) {
    const reason =
      'templates cannot be compiled here, because making code from strings is forbidden: by a Content-Security-Policy ' +
      "without 'unsafe-eval', or by an edge runtime. Precompile them with `onca compile`, whose modules need no eval";
    return new TemplateError('no-eval', reason, { cause: error, filename: nameOf(filename), stage: 'CompileError' });
  }
  for (const { code, offset } of newerSyntaxOf(analysis)) {
    const found = errorOf(`return async () => { ${code} }`);
    if (found)
      return new SourceError('syntax', `this JavaScript engine cannot read the code: ${found.message}`, offset, error);
  }
  return error;
}

export function nameOf(filename: string | null): string {
  return filename ?? 'anonymous';
}

function errorOf(code: string): Error | undefined {
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- it is only compiled, to see whether that fails
    new Function(code);
    return undefined;
  } catch (error) {
    return error as Error;
  }
}
