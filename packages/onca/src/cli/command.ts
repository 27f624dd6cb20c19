import { statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs, type ParseArgsConfig } from 'node:util';
import { createEngine, TemplateError, type Engine, type Options } from '@onca/node';
import { importsOf, type Imports } from '@onca/runtime';

export interface Command {
  summary: string;
  help: string;
  /** Gives the exit status. */
  run(args: string[]): Promise<number>;
}

/** A wrong call, as opposed to a mistake in a template. */
export class UsageError extends Error {}

type Flags = NonNullable<ParseArgsConfig['options']>;

const SHARED_FLAGS = { imports: { type: 'string' }, encoding: { type: 'string' } } as const;

export const SHARED_HELP = `  --imports MODULE  A module whose exports are the filters and other imports
  --encoding NAME   The encoding of files without a byte-order mark (default: utf-8)`;

export function parseFlags<Own extends Flags>(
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

/** An engine with the shared flags applied. */
export async function engineFor(flags: { imports?: string; encoding?: string }, options: Options): Promise<Engine> {
  const imports = flags.imports === undefined ? undefined : await loadImports(flags.imports);
  try {
    return createEngine({ debug: false, minimize: false, ...options, encoding: flags.encoding, imports });
  } catch (error) {
    throw error instanceof TemplateError ? new UsageError(error.message) : error;
  }
}

/** The file that `--imports` names, or undefined if it names a package. */
export function importsFile(specifier: string): string | undefined {
  try {
    return createRequire(resolve('onca.js')).resolve(resolve(specifier));
  } catch {
    return undefined;
  }
}

async function loadImports(specifier: string): Promise<object> {
  try {
    const file = importsFile(specifier) ?? createRequire(resolve('onca.js')).resolve(specifier);
    return importsOf((await import(pathToFileURL(file).href)) as Imports);
  } catch (error) {
    throw new UsageError(
      `--imports ${specifier} cannot be loaded: ${String((error as Error).message).split('\nRequire stack')[0]!}`,
    );
  }
}
