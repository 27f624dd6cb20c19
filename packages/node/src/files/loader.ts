import { readFileSync, statSync } from 'node:fs';
import { TemplateError } from '@onca/runtime';
import { checkSize } from '../limits.js';
import type { ResolvedOptions } from '../options/types.js';
import { wrongArgument } from '../options/validate.js';
import { decode, withoutByteOrderMark } from './decode.js';

const ABSENT = new Set(['ENOENT', 'ENOTDIR', 'EISDIR', 'ENAMETOOLONG', 'ELOOP', 'ERR_INVALID_ARG_VALUE']);

/** The default `loader`. */
export function loader(filename: string, options?: Pick<ResolvedOptions, 'encoding'>): string {
  const stats = statSync(filename);
  // Reading a device or a pipe might never end.
  if (!stats.isFile()) throw Object.assign(new Error(`${filename} is not a file`), { code: 'EISDIR' });
  checkSize(stats.size, filename);
  // Spelt out, or Node takes them from a polluted Object.prototype.
  return decode(readFileSync(filename, { encoding: null, flag: 'r' }), options?.encoding ?? 'utf-8', filename);
}

/** The attempts to load one name, and the error for when all of them have failed. */
export class Search {
  private cause: unknown = undefined;

  constructor(
    private readonly name: string,
    readonly tried: readonly string[],
  ) {}

  load(filename: string, options: ResolvedOptions): string | undefined {
    const loaded = load(filename, options);
    if (typeof loaded === 'string') return loaded;
    this.cause ??= loaded.cause;
    return undefined;
  }

  failure(): TemplateError {
    const { name, tried, cause } = this;
    return new TemplateError('not-found', notFound(name, tried, cause), {
      cause,
      filename: tried[0],
      stage: 'CompileError',
    });
  }
}

/** A template's source by the loader in `options`, or why there is none by that name. */
function load(filename: string, options: ResolvedOptions): string | { cause: unknown } {
  let loaded: unknown;
  try {
    loaded = options.loader(filename, options);
  } catch (cause) {
    if (cause instanceof TemplateError) throw cause;
    // A replaced loader has no other way to say "not found" than to throw.
    if (options.loader !== loader || isAbsent(cause)) return { cause };
    const reason = `${filename} cannot be read: ${(cause as Error).message}`;
    throw new TemplateError('unreadable', reason, { cause, filename, stage: 'CompileError' });
  }
  if (typeof loaded === 'string') return options.loader === loader ? loaded : withoutByteOrderMark(loaded);
  if (ArrayBuffer.isView(loaded)) return decode(loaded as Uint8Array, options.encoding, filename);
  if (loaded === null || loaded === undefined) return { cause: undefined };
  throw wrongArgument(`what the loader returns for ${filename}`, 'a string or a Buffer', loaded);
}

export function notFound(name: string, tried: readonly string[], cause?: unknown): string {
  const why = cause instanceof Error && !isAbsent(cause) ? `\nThe loader said: ${cause.message}` : '';
  return `template not found: '${name}'. Tried:${tried.map((filename) => `\n  ${filename}`).join('')}${why}`;
}

/** Whether `load` would find the file. Our loader need not read it to tell. */
export function exists(filename: string, options: ResolvedOptions): boolean {
  if (options.loader !== loader) return typeof load(filename, options) === 'string';
  try {
    return statSync(filename).isFile();
  } catch {
    return false;
  }
}

function isAbsent(error: unknown): boolean {
  return ABSENT.has((error as NodeJS.ErrnoException | undefined)?.code ?? '');
}
