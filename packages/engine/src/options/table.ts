// Every option: its default, its check, and whether it changes the compiled code. types.ts has its type and its docs,
// and the compiler of TypeScript refuses an option that is in only one of the two files.
import { nativeRule, standardRule } from '@onca/parser';
import { each, escape, type TemplateError } from '@onca/runtime';
import { builtIns, withoutPrototype } from '@onca/runtime/internal';
import type { Platform } from '../platform.js';
import { isRegExp, read } from './keys.js';
import type { Defaults, Imports, KnownOptions, ResolvedOptions } from './types.js';

declare const console: { error(...values: unknown[]): void };

/** What the defaults depend on. */
interface Environment extends Pick<Defaults, 'root' | 'include' | 'caches' | '$extend'> {
  platform: Platform;
}

/** What a value must be, in words and as a test. */
type Check = [expected: string, test: (value: unknown, platform: Platform) => boolean];

interface Option<Value> {
  /** Called for each engine, so that no two share an array or an object. */
  default: (environment: Environment) => Value;
  check?: Check;
  /** Whether code that was compiled under another value cannot be reused. */
  affectsCompiling?: true | ((options: ResolvedOptions) => boolean);
  /** Whether programs edit its arrays and objects in place. Settings then keep a copy, and contents are compared. */
  isEditedInPlace?: true;
  /** Whether `null` is a value. For other options it means "not given", as `undefined` does. */
  isNullable?: true;
}

// Not any truthy value: the string 'false', from an environment variable, would turn the option on.
const FLAG: Check = ['true or false', (value) => typeof value === 'boolean' || value === 0 || value === 1];
const FUNCTION: Check = ['a function', isFunction];

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;
/** The words of JavaScript, and the names that mean something else in a template. */
const NO_VARIABLE =
  /^(?:\$\$.*|\$(?:blocks|data|each|escape|imports|index|loop|value)|__proto__|arguments|await|block|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|eval|export|extends?|false|finally|for|function|if|import|in|include|instanceof|locals|new|null|print|return|super|switch|this|throw|true|try|typeof|undefined|var|void|while|with|yield)$/;

const isMinified = ({ minimize }: ResolvedOptions): boolean => minimize;

const TABLE: { [Name in keyof KnownOptions]: Option<KnownOptions[Name]> } = {
  source: { default: () => null, isNullable: true },
  filename: { default: () => null, isNullable: true },
  rules: {
    default: () => [{ ...nativeRule }, { ...standardRule }],
    check: [
      'an array of { test: RegExp, use: function }',
      isListOf((rule) => isObject(rule) && isRegExp(rule.test) && isFunction(rule.use)),
    ],
    affectsCompiling: true,
    isEditedInPlace: true,
  },
  escape: {
    default: () => true,
    check: ["true, false or 'context'", (value, platform) => value === 'context' || FLAG[1](value, platform)],
    affectsCompiling: true,
  },
  urlSchemes: {
    default: () => [],
    check: ["an array of schemes without their colons, such as ['ftp']", isListOf(matches(/^[a-z][a-z\d+.-]*$/i))],
    affectsCompiling: true,
    isEditedInPlace: true,
  },
  scriptAttributes: {
    default: () => [],
    check: ["an array of names, such as ['x-data', 'x-on:*']", isListOf(matches(/^[^\s*]+\*?$/))],
    affectsCompiling: true,
    isEditedInPlace: true,
  },
  scriptSources: {
    default: () => [],
    check: [
      "an array of the starts of URLs, such as ['/static/', 'https://cdn.example.com/']",
      isListOf(matches(/^\S+$/)),
    ],
    affectsCompiling: true,
    isEditedInPlace: true,
  },
  debug: { default: ({ platform }) => platform.isDebug(), check: FLAG, affectsCompiling: true },
  warnings: {
    default: () => true,
    check: [
      'true, false or an object with one of those for each code',
      (value, platform) => (isObject(value) ? Object.values(value) : [value]).every((flag) => FLAG[1](flag, platform)),
    ],
    isEditedInPlace: true,
  },
  bail: { default: () => true, check: FLAG },
  cache: { default: () => true, check: FLAG },
  minimize: { default: () => true, check: FLAG, affectsCompiling: true },
  compileDebug: { default: () => false, check: FLAG },
  resolveFilename: { default: ({ platform }) => platform.hooks.resolveFilename, check: FUNCTION },
  include: { default: ({ include }) => include, check: FUNCTION },
  htmlMinifier: {
    default: ({ platform }) => platform.hooks.htmlMinifier,
    check: ['a function or null', (value) => value === null || isFunction(value)],
    affectsCompiling: isMinified,
    isNullable: true,
  },
  htmlMinifierOptions: {
    default: () => ({ collapseWhitespace: true, minifyCSS: true, minifyJS: true, ignoreCustomFragments: [] }),
    check: [
      'an object, whose ignoreCustomFragments is an array of RegExp',
      (value) => isObject(value) && isListOf(isRegExp)(read(value, 'ignoreCustomFragments') ?? []),
    ],
    affectsCompiling: isMinified,
    isEditedInPlace: true,
  },
  onerror: { default: () => logError, check: FUNCTION },
  loader: { default: ({ platform }) => platform.hooks.loader, check: FUNCTION },
  caches: {
    default: ({ caches }) => caches,
    check: ['an object with get and set', (value) => isObject(value) && isFunction(value.get) && isFunction(value.set)],
  },
  root: {
    default: ({ root }) => root,
    check: [
      'the path of a folder, or an array of them',
      (value) => isString(value) || (isListOf(isString)(value) && (value as string[]).length > 0),
    ],
    isEditedInPlace: true,
  },
  extname: { default: () => '.art', check: ['a string such as ".art"', isString] },
  ignore: {
    default: () => [],
    check: ['an array of names', isListOf(isString)],
    affectsCompiling: true,
    isEditedInPlace: true,
  },
  // Only their names affect compiling, which reuse.ts sees to.
  imports: {
    default: () => Object.assign(Object.create(builtIns) as Imports, { $escape: escape, $each: each }),
    check: [
      'an object, whose $escape and $each are functions',
      (value) =>
        isObject(value) &&
        ['$escape', '$each'].every((name) => read(value, name) === undefined || isFunction(value[name])),
    ],
  },
  shared: {
    default: () => [],
    check: [
      "an array of names that a template can use as variables of its data, such as ['csrf', 'user']",
      isListOf((name) => matches(IDENTIFIER)(name) && !matches(NO_VARIABLE)(name)),
    ],
    affectsCompiling: true,
    isEditedInPlace: true,
  },
  encoding: {
    default: () => 'utf-8',
    check: ['the name of an encoding, such as "utf-8", "gbk" or "latin1"', isEncoding],
  },
  confine: { default: () => true, check: FLAG },
  maxDepth: {
    default: () => 256,
    check: ['a whole number, 0 or more', (value) => Number.isInteger(value) && (value as number) >= 0],
  },
  strict: { default: () => false, check: FLAG, affectsCompiling: true },
  trimBlocks: { default: () => false, check: FLAG, affectsCompiling: true },
  $extend: { default: ({ $extend }) => $extend },
};

/** Any other key is an option of the program's own. */
export const OPTIONS: ReadonlyMap<string, Option<unknown>> = new Map(
  Object.entries(TABLE).map(([name, option]) => [name, withoutPrototype(option) as Option<unknown>]),
);

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isString(value: unknown): value is string {
  return typeof value === 'string';
}

function isFunction(value: unknown): boolean {
  return typeof value === 'function';
}

function isListOf(test: (item: unknown) => boolean): (value: unknown) => boolean {
  return (value) => Array.isArray(value) && Array.from(value).every(test);
}

function matches(pattern: RegExp): (value: unknown) => boolean {
  return (value) => isString(value) && pattern.test(value);
}

function isEncoding(name: unknown, platform: Platform): boolean {
  if (!isString(name)) return false;
  try {
    if (name !== 'utf-8') platform.decode?.(new Uint8Array(0), name, '');
    return true;
  } catch {
    return false;
  }
}

function logError(error: TemplateError): void {
  console.error(error.name, error.message);
}
