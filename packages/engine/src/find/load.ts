// Calling `resolveFilename` and `loader`, and the error for when they lead to nothing.
import { TemplateError } from '@onca/runtime';
import type { Settings } from '../options/settings.js';
import type { ResolvedOptions } from '../options/types.js';
import { wrongArgument } from '../options/validate.js';
import { loadingInputs, type Inputs } from '../reuse.js';

/** The codes of errors that say no more than "not found". */
const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'EISDIR', 'ENAMETOOLONG', 'ELOOP', 'ERR_INVALID_ARG_VALUE']);

export interface Loaded {
  /** Undefined if there is no such template. */
  source: string | undefined;
  /** Undefined for a source that the program gave, which no option has shaped. */
  inputs: Inputs | undefined;
  /** What the loader threw. It has no other way to say why. */
  cause: unknown;
}

/** The answer of a replaced `resolveFilename`. Ours is not called, since the platform tries several paths. */
export function askResolver(name: string, from: ResolvedOptions, { platform }: Settings): string | undefined {
  if (from.resolveFilename === platform.hooks.resolveFilename) return undefined;
  const path: unknown = from.resolveFilename(name, from);
  if (typeof path !== 'string') throw wrongArgument(`what resolveFilename returns for '${name}'`, 'a string', path);
  return path;
}

export function load(filename: string, settings: Settings): Loaded {
  const { platform } = settings;
  const options = settings.optionsFor(filename, null);
  const isOurs = options.loader === platform.hooks.loader;
  const inputs = loadingInputs();
  let given: unknown;
  try {
    given = options.loader(filename, isOurs ? options : inputs.watch(options));
  } catch (cause) {
    if (cause instanceof TemplateError) throw cause;
    return { source: undefined, inputs, cause };
  }
  let source: string | undefined;
  if (typeof given === 'string') source = isOurs ? given : withoutByteOrderMark(given);
  else if (ArrayBuffer.isView(given) && platform.decode)
    source = platform.decode(given as Uint8Array, options.encoding, filename);
  else if (given !== null && given !== undefined)
    throw wrongArgument(
      `what the loader returns for ${filename}`,
      `a string${platform.decode ? ' or a Buffer' : ''}`,
      given,
    );
  return { source, inputs: inputs.record(settings), cause: undefined };
}

export function notFound(name: string, tried: readonly string[], cause?: unknown): TemplateError {
  const message = (cause as Error | null | undefined)?.message;
  const why = message && !isAbsent(cause) ? `\nThe loader said: ${message}` : '';
  const reason = `template not found: '${name}'. Tried:${tried.map((filename) => `\n  ${filename}`).join('')}${why}`;
  return new TemplateError('not-found', reason, { cause, filename: tried[0], stage: 'CompileError' });
}

export function isAbsent(error: unknown): boolean {
  return ABSENT.has((error as { code?: string } | null | undefined)?.code ?? '');
}

export function withoutByteOrderMark(text: string): string {
  return text.startsWith('\ufeff') ? text.slice(1) : text;
}
