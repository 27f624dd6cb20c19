// docs/limits.md states these for users.
import { TemplateError } from '@onca/runtime';

const MAX_SOURCE_BYTES = 16 * 1024 * 1024;

/** Template files that stay compiled, and spellings of their names that stay resolved. */
export const KEPT_FILES = 2048;
/** The computed names that one template keeps resolved. */
export const KEPT_NAMES = 128;
/** Sources given as strings that stay compiled, and their total length. */
export const KEPT_SOURCES = 256;
export const KEPT_SOURCE_CHARACTERS = 1024 * 1024;
/** Sets of per-call options that stay merged. */
export const KEPT_OPTION_SETS = 16;

declare const TextEncoder: new () => { encode(text: string): Uint8Array };

export function checkSourceSize(source: string, filename: string): void {
  if (source.length > MAX_SOURCE_BYTES / 3) checkSize(new TextEncoder().encode(source).length, filename);
}

export function checkSize(bytes: number, filename: string): void {
  if (bytes <= MAX_SOURCE_BYTES) return;
  const reason = `${filename} has ${bytes} bytes, which is over the limit of 16 MiB for a template's source size`;
  throw new TemplateError('too-large', reason, { filename, stage: 'CompileError' });
}
