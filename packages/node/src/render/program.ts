import { analyze, generate, linkedNames, type Analysis, type Form } from '@onca/compiler';
import { parse, SourceError, type Token } from '@onca/parser';
import * as runtime from '@onca/runtime';
import { TemplateError, type Host } from '@onca/runtime';
import { ByteFrame } from '../bytes/byte-frame.js';
import { encode } from '../bytes/encoded-text.js';
import { checkSize, MAX_SOURCE_BYTES } from '../limits.js';
import { minify } from '../minify/minify.js';
import type { Settings } from '../options/settings.js';

const RUNTIME = { ...runtime, ByteFrame, encode };

type Factory = (helpers: typeof RUNTIME, host: Host<unknown>) => unknown;

/** One source, compiled. It holds no imports or hooks, so settings that compile alike can share it. */
export class Program {
  /** The names of includes and layouts that it writes as literals. */
  readonly literalNames: ReadonlySet<string>;
  readonly hasByteForm: boolean;
  private readonly tokens: Token[];
  private readonly options: Analysis['options'];
  private readonly factories = new Map<Form, Factory>();

  constructor(
    readonly source: string,
    readonly filename: string | null,
    settings: Settings,
  ) {
    const { tokens, analysis } = analyzeSource(source, filename, settings, settings.options.minimize);
    this.tokens = tokens;
    this.options = analysis.options;
    this.literalNames = linkedNames(analysis);
    this.hasByteForm = !analysis.isOpaque;
    // The syntax tree is many times the size of the source, so it is not kept for forms that may never be used.
    this.build(formOf(analysis.awaitOffset === undefined ? 'string' : 'async', settings.isHooked), analysis);
  }

  /** A render function in the given form. */
  instantiate(form: Form, host: Host<unknown>): unknown {
    return (this.factories.get(form) ?? this.build(form))(RUNTIME, host);
  }

  private build(form: Form, analysis?: Analysis): Factory {
    return compiling(this.source, this.filename, () => {
      const code = generate(analysis ?? analyze(this.tokens, this.options), form);
      // eslint-disable-next-line @typescript-eslint/no-implied-eval -- running generated code is the engine's job
      const factory = new Function('$$runtime', '$$host', code) as Factory;
      this.factories.set(form, factory);
      return factory;
    });
  }
}

const FORMS = {
  string: [
    { output: 'string', hooked: false },
    { output: 'string', hooked: true },
  ],
  async: [
    { output: 'async', hooked: false },
    { output: 'async', hooked: true },
  ],
} as const;

export const BYTES: Form = { output: 'bytes', hooked: false };

/** Each form is one object, so that forms compare by identity. */
export function formOf(output: 'string' | 'async', hooked: boolean): Form {
  return FORMS[output][hooked ? 1 : 0];
}

/** The steps from a source to what the generator takes. */
export function analyzeSource(
  source: string,
  filename: string | null,
  settings: Settings,
  minimize: boolean,
): { tokens: Token[]; analysis: Analysis } {
  if (source.length > MAX_SOURCE_BYTES / 3) checkSize(Buffer.byteLength(source), nameOf(filename));
  const options = settings.optionsFor(filename, source);
  const { escape, strict, ignore } = options;
  return compiling(source, filename, () => {
    const tokens = minimize ? minify(source, options) : parse(source, options);
    return { tokens, analysis: analyze(tokens, { escape, strict, ignore, importNames: settings.importNames }) };
  });
}

/** Gives the errors of the parser and the compiler their file. */
export function compiling<Result>(source: string, filename: string | null, step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    if (error instanceof TemplateError) throw error;
    // V8 may refuse what acorn took: syntax that is newer than this Node, or code too large for it.
    const { code, offset, cause } =
      error instanceof SourceError
        ? error
        : ({ code: error instanceof RangeError ? 'too-deep' : 'syntax', offset: 0, cause: error } as const);
    const place = { filename: nameOf(filename), source, offset: Math.max(0, Math.min(offset, source.length - 1)) };
    throw new TemplateError(code, (error as Error).message, { cause, place, stage: 'CompileError' });
  }
}

export function nameOf(filename: string | null): string {
  return filename ?? 'anonymous';
}
