import { lineStartsOf } from '@onca/runtime/internal';
import { generateModule, modulePathOf, type ModuleFormat, type Precompiled } from '@onca/compiler';
import { TemplateError } from '@onca/runtime';
import type { RenderRequest } from '../call.js';
import { analyzeSource } from '../compile/code.js';
import { compiling, nameOf } from '../compile/errors.js';
import { notFound } from '../find/load.js';
import { compiledWith } from '../find/views.js';
import { read } from '../options/keys.js';
import type { Options } from '../options/types.js';
import { wrongOption } from '../options/validate.js';
import { describe, sourceOf } from './analyze.js';

export interface PrecompileOptions extends Options {
  /** The kind of module. Default: `'esm'`. */
  format?: ModuleFormat;
  /** Whether the module's function returns a promise. By default it does if the template uses `await` or `defer`. */
  async?: boolean;
  /** Whether the module has `stream`. By default it has if the template itself uses `defer`. */
  streams?: boolean;
  /**
   * Whether the module is for an engine's `views`. It can then also wait for promises in the data, and is larger.
   * Default: `false`.
   */
  forEngine?: boolean;
  /**
   * Where the module imports the runtime from. Where only `onca` is installed, use `'onca/runtime'`. Default:
   * `'@onca/runtime'`.
   */
  runtimeModule?: string;
  /** The specifier by which the module imports its filters. `imports` must hold the same names. */
  importsModule?: string;
  /** More imports, by name, each the default export of the module with that specifier. */
  valueModules?: Record<string, string>;
  /**
   * Gives the specifier by which the module imports that of another template. By default they lie as the templates do.
   */
  moduleOf?: (filename: string) => string;
  /** The specifier of the index among whose templates a computed name is looked up. */
  indexModule?: string;
  /** The template's path as the source map should give it. By default, its path from the root. */
  sourcePath?: string;
  /**
   * For each specifier that the template's types import, the one that its declaration should use. By default the same.
   */
  typeModuleOf?: (specifier: string) => string;
}

/**
 * Modules are taken to lie as their templates do, with `.mjs` or `.cjs` for the extension.
 * `pathOf` gives a file's path from the root, with forward slashes.
 */
export function precompile(call: RenderRequest, pathOf: (filename: string) => string): Precompiled {
  const { settings } = call.finder;
  const { options } = settings;
  const format = read(options, 'format') ?? 'esm';
  if (format !== 'esm' && format !== 'cjs') throw wrongOption('format', "'esm' or 'cjs'", format);

  const { source, filename } = sourceOf(call);
  const { analysis } = analyzeSource(source, filename, settings, options.minimize);
  const facts = describe(analysis, source, filename, call.finder);
  const path = filename === null ? nameOf(null) : pathOf(filename);

  const hook = (key: string): ((text: string) => string) | undefined => {
    const value = read(options, key);
    if (value !== undefined && typeof value !== 'function') throw wrongOption(key, 'a function', value);
    return value as ((text: string) => string) | undefined;
  };
  const moduleOf = hook('moduleOf');
  const values = new Map(Object.entries((read(options, 'valueModules') ?? {}) as Record<string, string>));

  const defers = facts.includes.some(({ isDeferred }) => isDeferred);
  const links = new Map<string, string>();
  const uses = [...facts.includes, ...facts.layouts];
  for (const { name, filename: target, tried, line, column } of uses) {
    if (name === undefined) continue;
    if (target === undefined) {
      const offset = lineStartsOf(source)[line - 1]! + column - 1;
      const place = { filename: facts.filename, source, offset };
      throw new TemplateError('not-found', notFound(name, tried).reason, { place, stage: 'CompileError' });
    }
    links.set(name, moduleOf?.(target) ?? specifierOf(path, modulePathOf(pathOf(target), format)));
  }

  const text = (key: string): string | undefined => {
    const value = read(options, key);
    if (value !== undefined && typeof value !== 'string') throw wrongOption(key, 'a string', value);
    return value;
  };
  return compiling(source, filename, () =>
    generateModule(analysis, {
      format,
      filename: path,
      source,
      extname: options.extname,
      maxDepth: options.maxDepth,
      async: Boolean(read(options, 'async') ?? (facts.awaits || defers)),
      streams: Boolean(read(options, 'streams') ?? defers),
      forEngine: read(options, 'forEngine') ? compiledWith(options) : undefined,
      hooked: settings.isHooked,
      runtime: text('runtimeModule') ?? '@onca/runtime',
      imports: text('importsModule'),
      values,
      links,
      index: uses.some(({ name }) => name === undefined) ? text('indexModule') : undefined,
      sourcePath: text('sourcePath') ?? path,
      typeModuleOf: hook('typeModuleOf'),
    }),
  );
}

/** How the module at one path imports the one at another. */
function specifierOf(from: string, to: string): string {
  const [folders, parts] = [from.split('/').slice(0, -1), to.split('/')];
  let shared = 0;
  while (shared < folders.length && shared < parts.length - 1 && folders[shared] === parts[shared]) shared++;
  const way = '../'.repeat(folders.length - shared) + parts.slice(shared).join('/');
  return way.startsWith('../') ? way : `./${way}`;
}
