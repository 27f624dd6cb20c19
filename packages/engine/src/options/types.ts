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
  $escape: (value: unknown) => string;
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

/** docs/api.md describes each. */
export interface KnownOptions {
  source: string | null;
  filename: string | null;
  rules: Rule[];
  /** `'context'` escapes each value for the place where it stands. */
  escape: boolean | 'context';
  /** Under `escape: 'context'`: more schemes that a URL may have. */
  urlSchemes: string[];
  /** Under `escape: 'context'`: more attributes that hold scripts. A `*` at the end of a name stands for any rest. */
  scriptAttributes: string[];
  /** Under `escape: 'context'`: what a script's `src` must start with, where a tag decides its origin. None by default. */
  scriptSources: string[];
  debug: boolean;
  bail: boolean;
  cache: boolean;
  minimize: boolean;
  /** Accepted, and without effect: errors are always exact. */
  compileDebug: boolean;
  resolveFilename: (name: string, options: ResolvedOptions) => string;
  include: (name: string, data: unknown, blocks: Record<string, string>, options: ResolvedOptions) => string;
  htmlMinifier: ((source: string, options: ResolvedOptions) => string) | null;
  htmlMinifierOptions: MinifierOptions;
  onerror: (error: TemplateError, options: ResolvedOptions) => void;
  loader: (filename: string, options: ResolvedOptions) => string | Uint8Array | null | undefined;
  caches: Caches;
  /** A folder, or several to try in order. */
  root: string | string[];
  extname: string;
  ignore: string[];
  imports: Imports;
  encoding: string;
  confine: boolean;
  maxDepth: number;
  strict: boolean;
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

/** Options that may hold some of the program's own. The first member is for interfaces, which have no index signature. */
export type WithOwnOptions<Known = Options> = Known | (Known & Record<string, unknown>);

export interface Options extends Partial<Omit<KnownOptions, 'rules' | 'imports'>> {
  /** Where arrays merge by index, a rule may leave out what it does not change. */
  rules?: Partial<Rule>[];
  imports?: object;
  /** Gives options that follow from the others. It runs once for each set of options, and may throw to refuse it. */
  $derive?: (options: ResolvedOptions) => Options;
  /** Under the EJS preset, these five mean what they do in EJS. */
  delimiter?: string;
  openDelimiter?: string;
  closeDelimiter?: string;
  views?: string | string[];
  rmWhitespace?: boolean;
}
