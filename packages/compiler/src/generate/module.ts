// Precompiled modules are a stored format. `defineModule` in @onca/runtime reads what is written here.
import type { CompiledWith } from '@onca/runtime/internal';
import type { Analysis } from '../analyze/analyze.js';
import { declarationsOf } from '../analyze/declarations.js';
import { outlineOf } from '../analyze/outline.js';
import { isStatic } from '../analyze/static.js';
import { generateTemplateTypes } from './declaration.js';
import { print } from './generate.js';
import { quote } from './output.js';
import type { Edit } from './printer.js';
import { applyEdits, sourceMapOf } from './source-map.js';

const FORMAT = 4;
const HEADER = '// Precompiled by Onca. Edit the template, not this file.';

export type ModuleFormat = 'esm' | 'cjs';

export interface ModuleOptions {
  format: ModuleFormat;
  /** The template's path from the root of the views, with forward slashes. */
  filename: string;
  source: string;
  extname: string;
  maxDepth: number;
  async: boolean;
  /** Whether the module gets `stream`. By default it does not. */
  streams?: boolean;
  /**
   * Set for a module that may be among an engine's `views`: the options that it was compiled under. Such a module holds
   * the async form too.
   */
  forEngine?: CompiledWith | undefined;
  hooked: boolean;
  /** The specifier of the runtime. */
  runtime: string;
  /** The specifier of the user's module of imports. */
  imports: string | undefined;
  /** More imports, each the default export of a module: from the import's name to the module's specifier. */
  values?: ReadonlyMap<string, string>;
  /** From each template's name that is written as a literal to the specifier of that template's module. */
  links: ReadonlyMap<string, string>;
  /** The specifier of the index, for a template that computes a name. */
  index: string | undefined;
  /** The template's path as the source map should give it. */
  sourcePath: string;
  /** Turns a specifier in the template's `@import` or types into the specifier that the declaration file must use. */
  typeModuleOf?: (specifier: string) => string;
}

export interface Precompiled {
  code: string;
  /** A source map, as JSON. */
  map: string;
  /** A TypeScript declaration file. */
  declaration: string;
}

export function generateModule(analysis: Analysis, options: ModuleOptions): Precompiled {
  const { format, imports, links, index } = options;
  const loader = new ModuleLoader(format);
  const given = imports === undefined ? '{}' : loader.namespace(imports);
  const values = [...(options.values ?? [])].map(
    ([name, specifier]) => `[${quote(name)}]: ${loader.defaultOf(specifier)}`,
  );
  const { shared = [] } = analysis.options;
  const reads = [...analysis.variables].flatMap(([name, { source }]) => (source === 'data' ? name : []));
  const fields = [
    `format: ${FORMAT}`,
    `filename: ${quote(options.filename)}`,
    `source: ${quote(options.source)}`,
    `extname: ${quote(options.extname)}`,
    `maxDepth: ${options.maxDepth}`,
    `async: ${options.async}`,
    `imports: ${values.length === 0 ? given : `{ ...${given}, ${values.join(', ')} }`}`,
    `named: ${loader.table(links, '  ')}`,
    `all: () => ${index === undefined ? '({})' : loader.defaultOf(index)}`,
    `outline: ${(JSON.stringify(outlineOf(analysis)) as string | undefined)?.replace(/[\u2028\u2029]/g, (character) => quote(character).slice(1, -1)) ?? 'undefined'}`,
    `isStatic: ${isStatic(analysis)}`,
    ...(shared.length > 0 ? [`shared: ${JSON.stringify(shared)}`] : []),
    ...(options.forEngine
      ? [`reads: ${JSON.stringify(reads)}`, `compiledWith: ${JSON.stringify(options.forEngine)}`]
      : []),
    ...(options.streams ? ['stream: $$runtime.streamModule'] : []),
  ];
  const before = [
    HEADER,
    format === 'esm'
      ? `import * as $$runtime from ${quote(options.runtime)};`
      : `'use strict';\nconst $$runtime = require(${quote(options.runtime)});`,
    ...loader.imports,
    '',
    `${exportOf(format)} $$runtime.defineModule({`,
    ...fields.map((field) => `  ${field},`),
    '  create($$host) {',
  ].join('\n');
  const after = `\n  },${options.forEngine && !options.async ? asyncFormOf(analysis, options.hooked) : ''}\n});\n${format === 'cjs' ? 'module.exports.default = module.exports;\n' : ''}`;
  const form = { output: options.async ? 'async' : 'string', hooked: options.hooked } as const;
  const edits: Edit[] = [];
  const { head, foot } = print(analysis, form, 2, edits);
  const generated = applyEdits(analysis.draft.code, edits)
    .prepend(before + head)
    .append(foot + after);

  return {
    code: generated.toString(),
    map: sourceMapOf(generated, analysis, options),
    declaration: `${HEADER}\n${generateTemplateTypes(declarationsOf(analysis.draft.tags), { ...options, shared })}`,
  };
}

/**
 * The async form, as a second method of the module. The source map does not cover it, but its errors still get their
 * place from `$$at`.
 */
function asyncFormOf(analysis: Analysis, hooked: boolean): string {
  const { head, body, foot } = print(analysis, { output: 'async', hooked }, 2);
  return `\n  createAsync($$host) {${head}${body}${foot}\n  },`;
}

/**
 * The index module, which lists all templates. It serves as an engine's `views`, and a computed name is looked up in
 * it. `modules` leads from each template's path, from the root, to its module's specifier.
 */
export function generateIndex(modules: ReadonlyMap<string, string>, format: ModuleFormat): string {
  const loader = new ModuleLoader(format);
  const table = loader.table(modules, '');
  return [HEADER, ...loader.imports, `${exportOf(format)} ${table};\n`].join('\n');
}

/**
 * The module from which precompiled templates get their imports. It joins the imports of a configuration file with
 * those of `from.module`, which win.
 */
export function generateImports(
  from: { runtime: string; config: string; module: string | undefined },
  format: ModuleFormat,
): string {
  const loader = new ModuleLoader(format);
  const importsOf = `${loader.namespace(from.runtime)}.importsOf`;
  const parts = [`...${importsOf}(${loader.namespace(from.config)}).imports`];
  if (from.module !== undefined) parts.push(`...${importsOf}(${loader.namespace(from.module)})`);
  return [HEADER, ...loader.imports, `${exportOf(format)} { ${parts.join(', ')} };\n`].join('\n');
}

/** `mail/en.art` gives `mail/en.mjs` or `mail/en.cjs`. */
export function modulePathOf(templatePath: string, format: ModuleFormat): string {
  return templatePath.replace(/(?<=[^/\\])\.[^./\\]*$|$/, format === 'esm' ? '.mjs' : '.cjs');
}

function exportOf(format: ModuleFormat): string {
  return format === 'esm' ? 'export default' : 'module.exports =';
}

/** Writes expressions for other modules, and collects the `import` lines that they need. */
class ModuleLoader {
  readonly imports: string[] = [];

  constructor(private readonly format: ModuleFormat) {}

  namespace(specifier: string): string {
    return this.load(specifier, '* as ');
  }

  defaultOf(specifier: string): string {
    return this.load(specifier, '');
  }

  table(specifiers: ReadonlyMap<string, string>, indentation: string): string {
    const rows = [...specifiers].map(
      ([key, specifier]) => `${indentation}  [${quote(key)}]: () => ${this.defaultOf(specifier)},\n`,
    );
    return rows.length === 0 ? '{}' : `{\n${rows.join('')}${indentation}}`;
  }

  private load(specifier: string, clause: string): string {
    if (this.format === 'cjs') return `require(${quote(specifier)})`;
    const name = `$$module${this.imports.length + 1}`;
    // A relative specifier is a URL, in which `%`, `#` and `?` have meanings of their own.
    const url = specifier.startsWith('.') ? specifier.replace(/[%#?]/g, encodeURIComponent) : specifier;
    this.imports.push(`import ${clause}${name} from ${quote(url)};`);
    return name;
  }
}
