import type { Rule as ParserRule } from '@onca/parser';
import type { TemplateError } from '@onca/runtime';

export type Rule = ParserRule<ResolvedOptions>;

/** A compiled template. `blocks` is for a replaced `include`, to pass on what it was given. */
export type RenderFunction = (data?: unknown, blocks?: Record<string, string>) => string;

export interface Caches {
  get(filename: string): RenderFunction | null | undefined;
  set(filename: string, render: RenderFunction): unknown;
}

export interface Imports {
  /** Gives the HTML for the value of an escaping tag. */
  $escape: (value: unknown) => string;
  /** Runs the body of `each`, by calling `visit` for each item. */
  $each: (target: unknown, visit: (value: unknown, key: unknown) => unknown) => unknown;
  // Programs both call an import and assign any value to one, and no other type allows both.
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  [name: string]: any;
}

/** Every option with its value: what a rule or a hook is given. Options of the program's own are among them. */
export interface ResolvedOptions extends KnownOptions {
  [option: string]: unknown;
}

interface MinifierOptions {
  ignoreCustomFragments?: RegExp[];
  [option: string]: unknown;
}

/** docs/options.md has an example for each. */
export interface KnownOptions {
  /** For one call: the template's text. Default: `null`. */
  source: string | null;
  /** For one call: the file to load, or where the given source is taken to be. Default: `null`. */
  filename: string | null;
  /** The syntaxes, each a regular expression and a function. Default: `<% %>`, then `{{ }}`. */
  rules: Rule[];
  /**
   * `true` writes entities, `'context'` escapes each value for its place, and `false` makes every tag raw.
   * Default: `true`.
   */
  escape: boolean | 'context';
  /** More schemes that a URL may have, under `escape: 'context'` and in `attrs`. Default: `[]`. */
  urlSchemes: string[];
  /**
   * More attributes that hold scripts, under `escape: 'context'` and in `attrs`. A `*` at the end of a name stands
   * for any rest. Default: `[]`.
   */
  scriptAttributes: string[];
  /** What a script's computed `src` may start with, under `escape: 'context'` and in `attrs`. Default: `[]`. */
  scriptSources: string[];
  /** Turns `cache` and `minimize` off. Default: on, unless `NODE_ENV` is `production`. */
  debug: boolean;
  /** Tells of likely mistakes, in debug mode and in `onca check`. `{ 'set-in-each': false }` turns one off. Default: `true`. */
  warnings: boolean | Record<string, boolean>;
  /** Throws errors. With `false`, a failed render calls `onerror` and gives `{Template Error}`. Default: `true`. */
  bail: boolean;
  /** Reads and compiles each file once. Without it, an edit shows at the next render. Default: `true`. */
  cache: boolean;
  /** Minifies the HTML when a template is compiled, unless `debug` is on. Default: `true`. */
  minimize: boolean;
  /** Accepted, and without effect: errors are always exact. Default: `false`. */
  compileDebug: boolean;
  /** Gives the path for a name. `options.filename` is the template that uses it. Default: by `root` and `extname`. */
  resolveFilename: (name: string, options: ResolvedOptions) => string;
  /**
   * Gives the HTML of an include or a layout. Pass `blocks` or `options` on, or `maxDepth` and async rendering
   * stop working. Default: renders the named template.
   */
  include: (name: string, data: unknown, blocks: Record<string, string>, options: ResolvedOptions) => string;
  /** Gives a template's minified source. If it throws, the original is used. Default: Onca's own minifier. */
  htmlMinifier: ((source: string, options: ResolvedOptions) => string) | null;
  /** Options of html-minifier-terser. Default: collapse white space, and minify CSS and JavaScript. */
  htmlMinifierOptions: MinifierOptions;
  /** Gets each error that is not thrown: under `bail: false`, of a section, and of a block that a fragment does not show. Default: logs it. */
  onerror: (error: TemplateError, options: ResolvedOptions) => void;
  /** Gives a template's source. To say that there is none, it throws or gives nothing. Default: reads the file. */
  loader: (filename: string, options: ResolvedOptions) => string | Uint8Array | null | undefined;
  /** Keeps compiled templates by their file names. Default: one cache for each engine. */
  caches: Caches;
  /**
   * The folder of the templates, or several to try in order. Default: the working directory, and `/` for
   * `template()`.
   */
  root: string | string[];
  /** The ending that is added to a name without one. Default: `'.art'`. */
  extname: string;
  /** Names that mean the global, and not data. Default: `[]`. */
  ignore: string[];
  /** Filters, and values for every template. An import hides data of its name. Default: `$escape` and `$each`. */
  imports: Imports;
  /** Fields of the page's data that every include, component, section and layout sees, where its own data has none. Default: `[]`. */
  shared: string[];
  /** The encoding of files without a byte-order mark, such as `'gbk'`. Default: `'utf-8'`. */
  encoding: string;
  /** Refuses a computed name that leads outside `root`. Default: `true`. */
  confine: boolean;
  /** How deep includes and layouts may nest. Default: `256`. */
  maxDepth: number;
  /** Makes printing `undefined` an error. Default: `false`. */
  strict: boolean;
  /** Drops each line that holds only tags that print nothing. Default: `false`. */
  trimBlocks: boolean;
  /** A copy of these options with others merged in: objects deeply, arrays by index. */
  $extend: (overrides?: WithOwnOptions) => ResolvedOptions;
}

/** An engine's options. They are live: a change takes effect from the next compile. */
export interface Defaults extends ResolvedOptions {
  caches: Caches & { reset(): void };
  get htmlMinifierOptions(): MinifierOptions & { ignoreCustomFragments: RegExp[] };
  set htmlMinifierOptions(options: MinifierOptions);
}

/** The index that `onca compile` or the bundler plugin writes: by its path from the root, each template's module. */
export type PrecompiledViews = Readonly<Record<string, () => unknown>>;

/** Options that may hold some of the program's own. The first member is for interfaces, which have no index signature. */
export type WithOwnOptions<Known = Options> = Known | (Known & Record<string, unknown>);

export interface Options extends Partial<Omit<KnownOptions, 'rules' | 'imports'>> {
  /** The syntaxes. Default: `<% %>`, then `{{ }}`. Where arrays merge by index, a rule may leave out what it does not change. */
  rules?: Partial<Rule>[];
  /** Filters, and values for every template. An import hides data of its name. Default: `$escape` and `$each`. */
  imports?: object;
  /** Gives options that follow from the others. It runs once for each set of options, and may throw to refuse it. */
  $derive?: (options: ResolvedOptions) => Options;
  /** Under the EJS preset: the sign within the brackets of a tag. Default: `'%'`. */
  delimiter?: string;
  /** Under the EJS preset: what opens a tag. Default: `'<'`. */
  openDelimiter?: string;
  /** Under the EJS preset: what closes a tag. Default: `'>'`. */
  closeDelimiter?: string;
  /**
   * Precompiled templates, among which a name is looked up first, as if they were files under `root`. Under the EJS
   * preset it may instead name more folders in which includes are looked up. Default: none.
   */
  views?: PrecompiledViews | string | string[];
  /** Under the EJS preset: drops the white space around each line. Default: `false`. */
  rmWhitespace?: boolean;
}
