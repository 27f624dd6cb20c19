import { TemplateError, type Run } from '@onca/runtime/internal';
import type { Core } from './core.js';
import type { Finder } from './find/finder.js';
import { flat, read } from './options/keys.js';
import type { Options } from './options/types.js';
import { wrongArgument, wrongOption } from './options/validate.js';
import { runOfOptions } from './run/foreign.js';

/** Which template a call means, and under which options. It has a source, a name, or both. */
export type RenderRequest = {
  finder: Finder;
  /** Whether the name may come from a request, so that `confine` applies to it. */
  isComputed: boolean;
  /** The render whose hook makes this call. */
  outer: Run | undefined;
} & ({ source: string; name: string | null } | { source: null; name: string });

/** For the functions that take a source, or options with a `source` or a `filename`. */
export function sourceCall(core: Core, first: unknown, second: Options | undefined): RenderRequest {
  const isOptions = typeof first === 'object' && first !== null && !Array.isArray(first) && !ArrayBuffer.isView(first);
  if (typeof first !== 'string' && !isOptions)
    throw wrongArgument('the template', 'a string of source, or an object of options', first);
  const options = !isOptions ? second : second ? { ...flat(second), ...flat(first) } : first;
  const finder = core.finderFor(options);
  const outer = runOfOptions(options);
  const name = options ? textOption(options, 'filename') || null : null;
  const source = typeof first === 'string' ? first : textOption(options!, 'source');
  if (source !== null) return { finder, source, name, isComputed: false, outer };
  if (name !== null) return { finder, source, name, isComputed: false, outer };
  throw new TemplateError(
    'invalid-argument',
    'the options name no template: they need a source, or a filename with text in it',
  );
}

export function fileCall(
  core: Core,
  name: unknown,
  options: Options | undefined,
  isComputed = false,
): RenderRequest & { name: string } {
  checkFileName(name);
  return { finder: core.finderFor(options), source: null, name, isComputed, outer: runOfOptions(options) };
}

export function checkFileName(name: unknown): asserts name is string {
  if (typeof name !== 'string' || name === '')
    throw wrongArgument("the template's file name", 'a string with text in it', name);
}

function textOption(options: object, key: string): string | null {
  const value = read(options, key) ?? null;
  if (value !== null && typeof value !== 'string') throw wrongOption(key, 'a string', value);
  return value;
}
