import { TemplateError } from '@onca/runtime';
import { flat, read } from './options/keys.js';
import type { Options } from './options/types.js';
import { wrongArgument, wrongOption } from './options/validate.js';
import type { Libraries } from './render/libraries.js';
import type { Library } from './render/library.js';
import type { Renderable } from './render/template.js';

/** Which template a call means, and under which options. It has a source, a name, or both. */
export type Request = { library: Library; isComputed: boolean } & (
  { source: string; name: string | null } | { source: null; name: string }
);

/** For the functions that take a source, or options with a `source` or a `filename`. */
export function sourceRequest(libraries: Libraries, first: unknown, second: Options | undefined): Request {
  const isOptions = typeof first === 'object' && first !== null && !Array.isArray(first) && !ArrayBuffer.isView(first);
  if (typeof first !== 'string' && !isOptions)
    throw wrongArgument('the template', 'a string of source, or an object of options', first);
  const options = !isOptions ? second : second ? { ...flat(second), ...flat(first) } : first;
  const library = libraries.for(options);
  const name = options ? textOption(options, 'filename') || null : null;
  const source = typeof first === 'string' ? first : textOption(options!, 'source');
  if (source !== null) return { library, source, name, isComputed: false };
  if (name !== null) return { library, source, name, isComputed: false };
  throw new TemplateError(
    'invalid-argument',
    'the options name no template: they need a source, or a filename with text in it',
  );
}

export function fileRequest(
  libraries: Libraries,
  name: unknown,
  options: Options | undefined,
  isComputed = false,
): Request {
  checkFileName(name);
  return { library: libraries.for(options), source: null, name, isComputed };
}

export function checkFileName(name: unknown): asserts name is string {
  if (typeof name !== 'string' || name === '')
    throw wrongArgument("the template's file name", 'a string with text in it', name);
}

export function renderableOf({ library, source, name, isComputed }: Request): Renderable {
  return source === null ? library.entry(name, isComputed) : library.fromSource(source, name);
}

function textOption(options: object, key: string): string | null {
  const value = read(options, key) ?? null;
  if (value !== null && typeof value !== 'string') throw wrongOption(key, 'a string', value);
  return value;
}
