import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { parseArgs, type ParseArgsConfig } from 'node:util';

export interface Command {
  summary: string;
  help: string;
  /** Gives the exit status. */
  run(args: string[]): Promise<number>;
}

/** A wrong call, as opposed to a mistake in a template. */
export class UsageError extends Error {}

type FlagDefinitions = NonNullable<ParseArgsConfig['options']>;

const SHARED_FLAGS = { config: { type: 'string' }, imports: { type: 'string' }, encoding: { type: 'string' } } as const;

export const SHARED_HELP = `  --config FILE     An engine's options, which flags win over (default: the onca.config.js or .ts nearest to each template)
  --imports MODULE  A module whose exports are the filters and other imports
  --encoding NAME   The encoding of files without a byte-order mark (default: utf-8)`;

export function parseFlags<Own extends FlagDefinitions>(
  args: string[],
  own: Own,
): ReturnType<typeof parseArgs<{ options: Own & typeof SHARED_FLAGS; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options: { ...SHARED_FLAGS, ...own }, allowPositionals: true });
  } catch (error) {
    throw new UsageError((error as Error).message.replace(/\. To specify a positional argument.*/s, ''));
  }
}

export function checkFolder(path: string, role: string): string {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory())
    throw new UsageError(`${role} is not a folder: ${path}`);
  return resolve(path);
}
