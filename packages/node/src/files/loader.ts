import { readFileSync, statSync, type Stats } from 'node:fs';
import { type ResolvedOptions } from '@onca/engine';
import { checkSize, isAbsent, withoutByteOrderMark } from '@onca/engine/internal';
import { TemplateError } from '@onca/runtime';
import { decode } from './decode.js';

/** The default `loader`. */
export function loader(filename: string, options?: Pick<ResolvedOptions, 'encoding'>): string {
  // A mock may give a string.
  let content: unknown;
  try {
    checkFile(filename);
    // Node reads both options, so both are spelt out: see the runtime's values/pollution.ts.
    content = readFileSync(filename, { encoding: null, flag: 'r' });
  } catch (cause) {
    if (cause instanceof TemplateError || isAbsent(cause)) throw cause;
    const reason = `${filename} cannot be read: ${(cause as Error).message}`;
    throw new TemplateError('unreadable', reason, { cause, filename, stage: 'CompileError' });
  }
  if (typeof content === 'string') return withoutByteOrderMark(content);
  return decode(content as Uint8Array, options?.encoding ?? 'utf-8', filename);
}

/** Refuses what must not be read. Whether the file exists is for `readFileSync` to say, which may be a mock. */
function checkFile(filename: string): void {
  let stats: Stats | undefined;
  try {
    stats = statSync(filename, { bigint: false, throwIfNoEntry: false });
  } catch {
    return;
  }
  // Reading a device or a pipe might never end.
  if (stats?.isFile() === false) throw Object.assign(new Error(`${filename} is not a file`), { code: 'EISDIR' });
  checkSize(stats?.size ?? 0, filename);
}
