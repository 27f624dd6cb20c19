import { TemplateError } from '@onca/runtime';
import type { Platform } from '../platform.js';
import { read } from './keys.js';
import { show } from './show.js';
import { isObject, OPTIONS } from './table.js';
import type { PrecompiledViews, ResolvedOptions } from './types.js';

/** False for an option of the program's own. */
export function isOption(key: string): boolean {
  return OPTIONS.has(key) || key === '$derive';
}

export function validateOptions(options: ResolvedOptions, platform: Platform): void {
  for (const [name, { check }] of OPTIONS) {
    const value = read(options, name);
    if (check && !check[1](value, platform)) throw wrongOption(name, check[0], value);
  }
  // These have no default, and so no entry in the table.
  const derive = read(options, '$derive');
  if (derive !== undefined && typeof derive !== 'function') throw wrongOption('$derive', 'a function', derive);
  const views = viewsIn(options);
  if (views && !Object.values(views).every((get) => typeof get === 'function'))
    throw wrongOption('views', 'the default export of onca.index.mjs, onca.index.cjs or @onca/unplugin/views', views);
}

/** Undefined where that option holds paths, as it does under the EJS preset. */
export function viewsIn(options: object): PrecompiledViews | undefined {
  const views = read(options, 'views');
  return isObject(views) ? (views as PrecompiledViews) : undefined;
}

export function checkOptionsObject(options: unknown): void {
  if (!isObject(options)) throw wrongArgument('options', 'an object', options);
}

export function wrongOption(name: string, expected: string, value: unknown): TemplateError {
  return new TemplateError('invalid-option', `the option ${name} must be ${expected}, but it is ${show(value)}`);
}

export function wrongArgument(name: string, expected: string, value: unknown): TemplateError {
  return new TemplateError('invalid-argument', `${name} must be ${expected}, but it is ${show(value)}`);
}
