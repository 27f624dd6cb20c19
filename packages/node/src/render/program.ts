import { analyze, generate, linkedNames, type Analysis, type Form } from '@onca/compiler';
import { parse, SourceError, type Token } from '@onca/parser';
import { TemplateError, type Host } from '@onca/runtime';
import { checkSize, MAX_SOURCE_BYTES } from '../limits.js';
import { minify } from '../minify/minify.js';
import type { Settings } from '../options/settings.js';
import { HELPERS } from './helpers.js';

type Factory = (helpers: object, host: Host<unknown>) => unknown;

/** An analysis is many times the size of its source, so only the last is kept, for the render that usually follows. */
let latest: { tokens: Token[]; analysis: Analysis } | undefined;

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
    latest = { tokens, analysis };
  }

  /** A render function in the given form. Its code is generated now, since most templates only ever need one form. */
  instantiate(form: Form, host: Host<unknown>): unknown {
    return (this.factories.get(form) ?? this.build(form))(HELPERS, host);
  }

  private build(form: Form): Factory {
    return compiling(this.source, this.filename, () => {
      const code = generate(
        latest?.tokens === this.tokens ? latest.analysis : analyze(this.tokens, this.options),
        form,
      );
      latest = undefined;
      // eslint-disable-next-line @typescript-eslint/no-implied-eval -- running generated code is the engine's job
      const factory = new Function('$$runtime', '$$host', code) as Factory;
      this.factories.set(form, factory);
      return factory;
    });
  }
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
