import { existsSync } from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import type { RuleResult } from '@onca/parser';
import { toText } from '@onca/runtime';
import { BoundedMap } from '../bounded-map.js';
import { rootsOf } from '../files/resolve.js';
import { KEPT_NAMES } from '../limits.js';
import type { Options, ResolvedOptions, Rule } from '../options/types.js';
import {
  escaper,
  GLOBAL_FALLBACKS,
  OUR_HELPERS,
  PLAIN_GLOBALS,
  rewrite,
  REWRITE_IMPORTS,
  type Rewrites,
} from './rewrite.js';

const include = ([name = '', data]: string[]): string =>
  data === undefined ? `include(${name})` : `include(${name}, $imports.$merge($data, ${data}))`;

/** Our `include` prints, and that of EJS only returns. This puts the output back as it was. */
const silentInclude = (args: string[]): string =>
  `$imports.$second($$out, ${include(args)}, (before) => { $$out = before; })`;

const PRINTING: Rewrites = { calls: new Map([['include', include]]), fallbacks: new Map(GLOBAL_FALLBACKS) };
const SILENT: Rewrites = { ...PRINTING, calls: new Map([['include', silentInclude]]) };

const tagRule: Rule = {
  // The first two are the escaped delimiters. A tag that is never closed matches to the end, to be reported.
  test: /<%%|%%>|<%([=\-#_]?)([^]*?)(?:([-_]?)%>|$)/,

  use(match, marker, written, closer: string | undefined): RuleResult {
    if (match === '<%%' || match === '%%>') return { code: JSON.stringify(match.replace('%%', '%')), output: 'raw' };
    if (closer === undefined) throw new SyntaxError(`<%${marker} is not closed: it needs %>`);
    const trim = { spaceBefore: marker === '_', spaceAfter: closer === '_', lineAfter: closer !== '' };
    if (marker === '#') return { code: '', trim };
    if (marker !== '=' && marker !== '-') return { code: rewrite(written, SILENT), trim };

    const output = marker === '=' ? 'escape' : 'raw';
    const code = written.trimEnd().replace(/;$/, '');
    const isInclude = /^\s*include\s*\(/.test(code) && !/include[^]*include/.test(code);
    if (isInclude || !/[(`]/.test(code)) return { code: rewrite(code, PRINTING), output, trim };
    // A function that is called here may write output itself, which EJS keeps and we would drop.
    const value = output === 'escape' && this.options.escape ? '$escape($$value)' : '$$value';
    return {
      code: `{ const $$value = [${rewrite(code, SILENT)}${code.includes('//') ? '\n' : ''}][0]; $$out += ${value}; }`,
      trim,
    };
  },
};

/** A trim marker with no tag before it, as after `<%%`, is printed and still trims. */
const strayCloserRule: Rule = {
  test: /[-_]%>/,
  use: (match) => ({
    code: JSON.stringify(match),
    output: 'raw',
    trim: { spaceBefore: false, spaceAfter: match.startsWith('_'), lineAfter: true },
  }),
};

/** By the including template's options, which last as long as it stays compiled. */
const resolved = new WeakMap<ResolvedOptions, BoundedMap<string>>();

function resolveFilename(name: string, options: ResolvedOptions): string {
  if (!options.cache) return findFile(name, options);
  let known = resolved.get(options);
  if (!known) resolved.set(options, (known = new BoundedMap(KEPT_NAMES)));
  return known.get(name) ?? known.set(name, findFile(name, options));
}

/** Beside the including file, or else in the root. In an include, a leading slash also means the root. */
function findFile(name: string, options: ResolvedOptions): string {
  const { filename } = options;
  const isInclude = options.source !== null;
  const file = extname(name) ? name : name + options.extname;
  const roots = rootsOf(options);
  const paths =
    isInclude && file.startsWith('/')
      ? [...roots.map((root) => resolve(root, file.replace(/^\/+/, ''))), file]
      : [...(isInclude && filename ? [dirname(filename)] : []), ...roots].map((folder) => resolve(folder, file));
  return paths.find((path) => existsSync(path)) ?? paths[0]!;
}

export const ejs: Options = {
  // Two rules, so that they replace both of ours where arrays merge by index.
  rules: [tagRule, strayCloserRule],
  extname: '.ejs',
  minimize: false,
  resolveFilename,
  ignore: [...OUR_HELPERS, 'print', ...PLAIN_GLOBALS],
  imports: {
    ...REWRITE_IMPORTS,
    $escape: escaper('&#34;', toText),
    $merge: (parent: object, data: object | undefined): object => ({ ...parent, ...data }),
    $second(before: string, html: unknown, restore: (before: string) => void): unknown {
      restore(before);
      return html;
    },
  },
};
