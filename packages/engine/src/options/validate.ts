import { TemplateError } from '@onca/runtime';
import type { Platform } from '../platform.js';
import { isRegExp, read } from './keys.js';
import { show } from './show.js';
import type { ResolvedOptions } from './types.js';

type Check = [expected: string, test: (value: unknown, platform: Platform) => boolean];

const isString = (value: unknown): value is string => typeof value === 'string';
const isFunction = (value: unknown): boolean => typeof value === 'function';
const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);
const isListOf = (value: unknown, test: (item: unknown) => boolean): boolean =>
  Array.isArray(value) && Array.from(value).every(test);

// Not any truthy value: the string 'false', from an environment variable, would turn the option on.
const FLAG: Check = ['true or false', (value) => typeof value === 'boolean' || value === 0 || value === 1];
const HOOK: Check = ['a function', isFunction];

const CHECKS = Object.entries<Check>({
  rules: [
    'an array of { test: RegExp, use: function }',
    (value) => isListOf(value, (rule) => isObject(rule) && isRegExp(rule.test) && isFunction(rule.use)),
  ],
  escape: ["true, false or 'context'", (value, platform) => value === 'context' || FLAG[1](value, platform)],
  urlSchemes: [
    "an array of schemes without their colons, such as ['ftp']",
    (value) => isListOf(value, (scheme) => isString(scheme) && /^[a-z][a-z\d+.-]*$/i.test(scheme)),
  ],
  scriptAttributes: [
    "an array of names, such as ['x-data', 'x-on:*']",
    (value) => isListOf(value, (name) => isString(name) && /^[^\s*]+\*?$/.test(name)),
  ],
  debug: FLAG,
  bail: FLAG,
  cache: FLAG,
  minimize: FLAG,
  compileDebug: FLAG,
  confine: FLAG,
  strict: FLAG,
  trimBlocks: FLAG,
  resolveFilename: HOOK,
  include: HOOK,
  onerror: HOOK,
  loader: HOOK,
  htmlMinifier: ['a function or null', (value) => value === null || isFunction(value)],
  htmlMinifierOptions: [
    'an object, whose ignoreCustomFragments is an array of RegExp',
    (value) => isObject(value) && isListOf(read(value, 'ignoreCustomFragments') ?? [], isRegExp),
  ],
  caches: ['an object with get and set', (value) => isObject(value) && isFunction(value.get) && isFunction(value.set)],
  root: [
    'the path of a folder, or an array of them',
    (value) => isString(value) || (isListOf(value, isString) && (value as string[]).length > 0),
  ],
  extname: ['a string such as ".art"', isString],
  ignore: ['an array of names', (value) => isListOf(value, isString)],
  imports: [
    'an object, whose $escape and $each are functions',
    (value) =>
      isObject(value) &&
      ['$escape', '$each'].every((name) => read(value, name) === undefined || isFunction(value[name])),
  ],
  encoding: [
    'the name of an encoding, such as "utf-8", "gbk" or "latin1"',
    (value, platform) => isString(value) && isEncoding(value, platform),
  ],
  $derive: ['a function', (value) => value === undefined || isFunction(value)],
  maxDepth: ['a whole number, 0 or more', (value) => Number.isInteger(value) && (value as number) >= 0],
});

const NAMES = new Set(['source', 'filename', '$extend', ...CHECKS.map(([name]) => name)]);

/** False for an option of the program's own. */
export function isOption(key: string): boolean {
  return NAMES.has(key);
}

export function validateOptions(options: ResolvedOptions, platform: Platform): void {
  for (const [name, [expected, test]] of CHECKS) {
    const value = read(options, name);
    if (!test(value, platform)) throw wrongOption(name, expected, value);
  }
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

function isEncoding(name: string, platform: Platform): boolean {
  try {
    if (name !== 'utf-8') platform.decode?.(new Uint8Array(0), name, '');
    return true;
  } catch {
    return false;
  }
}
