import { existsSync } from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import { type Options, type ResolvedOptions } from '@onca/engine';
import { BoundedMap, KEPT_NAMES, read, wrongOption } from '@onca/engine/internal';
import { TemplateError, toText } from '@onca/runtime/internal';
import { rootsOf } from '../files/resolve.js';
import { DEFAULT_SYNTAX, rulesFor, type Syntax } from './ejs-rules.js';
import { escaper, OUR_HELPERS, PLAIN_GLOBALS, REWRITE_IMPORTS } from './rewrite.js';

/** EJS's options that we lack. Ignoring one would change the page, or print the template's code. */
const REFUSED = `client _with localsName destructuredLocals outputFunctionName escapeFunction includer context scope
  beautify legacyInclude unsafePrototypeLocals`.split(/\s+/);

export const ejs: Options = {
  // Two rules, so that they replace both of ours where arrays merge by index.
  rules: rulesFor(DEFAULT_SYNTAX),
  extname: '.ejs',
  minimize: false,
  // Its advice is to write `{{ }}`, which is text here.
  warnings: { 'foreign-syntax': false },
  resolveFilename,
  ignore: [...OUR_HELPERS, 'print', ...PLAIN_GLOBALS],
  imports: {
    ...REWRITE_IMPORTS,
    $escape: escaper('&#34;', toText),
    // Node 20 is slow to add fields to an object that starts with a spread.
    $merge: (parent: object, data: object | undefined): object => ({ __proto__: Object.prototype, ...parent, ...data }),
    // Modules of format 1 call this, around an include whose output they take back.
    $second(before: string, html: unknown, restore: (before: string) => void): unknown {
      restore(before);
      return html;
    },
  },
  $derive: translate,
};

/** Turns EJS's options into ours. */
function translate(options: ResolvedOptions): Options {
  const refused = REFUSED.find((name) => read(options, name) !== undefined);
  if (refused !== undefined) {
    const reason = `the EJS preset does not support the option ${refused}. Of EJS's own, it takes delimiter, openDelimiter, closeDelimiter, views and rmWhitespace`;
    throw new TemplateError('invalid-option', reason);
  }
  const ours = rulesFor(syntaxOf(options));
  const isStock = (test: RegExp, index: number): boolean => test.source === ejs.rules![index]!.test!.source;
  return {
    // A `test` that the program has edited stays.
    rules: options.rules.map(
      (rule) => ours.find(({ use }, index) => use === rule.use && isStock(rule.test, index)) ?? rule,
    ),
    root: [...new Set([...rootsOf(options), ...viewsOf(options)])],
  };
}

function syntaxOf(options: ResolvedOptions): Syntax {
  const text = (name: 'delimiter' | 'openDelimiter' | 'closeDelimiter'): string => {
    const value = read(options, name) ?? DEFAULT_SYNTAX[name];
    if (typeof value !== 'string' || !/^\S+$/.test(value)) throw wrongOption(name, 'a string without spaces', value);
    return value;
  };
  const rmWhitespace = read(options, 'rmWhitespace') ?? false;
  if (typeof rmWhitespace !== 'boolean') throw wrongOption('rmWhitespace', 'true or false', rmWhitespace);
  return {
    delimiter: text('delimiter'),
    openDelimiter: text('openDelimiter'),
    closeDelimiter: text('closeDelimiter'),
    rmWhitespace,
  };
}

function viewsOf(options: ResolvedOptions): string[] {
  const views = read(options, 'views') ?? [];
  const folders: unknown[] = [views].flat();
  if (folders.every((folder) => typeof folder === 'string')) return folders;
  throw wrongOption('views', 'the path of a folder, or an array of them', views);
}

/** By the including template's options, which last as long as it stays compiled. */
const resolved = new WeakMap<ResolvedOptions, BoundedMap<string>>();

function resolveFilename(name: string, options: ResolvedOptions): string {
  if (!options.cache) return findFile(name, options);
  let known = resolved.get(options);
  if (!known) resolved.set(options, (known = new BoundedMap(KEPT_NAMES)));
  return known.get(name) ?? known.set(name, findFile(name, options));
}

/** Beside the including file, or else in the views or the root. In an include, a leading slash also means the root. */
function findFile(name: string, options: ResolvedOptions): string {
  const { filename } = options;
  const isInclude = options.source !== null;
  const file = extname(name) ? name : name + options.extname;
  const roots = rootsOf(options);
  const folders = [...(isInclude && filename ? [dirname(filename)] : []), ...viewsOf(options), ...roots];
  const paths =
    isInclude && file.startsWith('/')
      ? [...roots.map((root) => resolve(root, file.replace(/^\/+/, ''))), file]
      : folders.map((folder) => resolve(folder, file));
  return paths.find((path) => existsSync(path)) ?? paths[0]!;
}
