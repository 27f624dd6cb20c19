import { type Analysis, type AnalyzeOptions } from '@onca/compiler';
import { dataTypeOf, declarationsOf, declaresData, type CommentText } from '@onca/compiler/internal';
import type { ParseOptions } from '@onca/parser';
import { writeFields, writeLocals } from './locals.js';
import { menderOf, type Mender } from './mend.js';
import { PRELUDE } from './prelude.js';
import { TypeScriptPrinter } from './printer.js';
import type { Virtual } from './virtual.js';
import { MappingWriter } from './writer.js';

/** The modules that the imports come from, each a path or a package. */
export interface Modules {
  /** A configuration file that has `imports`. */
  config?: string | undefined;
  /** A module whose exports are imports. */
  module?: string | undefined;
}

export interface VirtualOptions {
  /** The engine's options for this template, with the names of its imports. */
  options: ParseOptions & Pick<AnalyzeOptions, 'ignore' | 'importNames'>;
  modules: Modules;
  /** The file that a name in the template leads to. The code imports that as another template's TypeScript. */
  resolve: (name: string) => string | undefined;
}

/** A template as a TypeScript module, which exports `$$data` with the type of its data, and `$$render`, whose result has those of its slots. It takes any source. */
export function toTypeScript(source: string, given: VirtualOptions): Virtual {
  const mender = menderOf(source, given.options);
  const analysis = mender.analyze();
  try {
    return print(source, analysis, mender, given);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    return { ...print(source, mender.analyzeComments(analysis.draft.tags), mender, given), isTooDeep: true };
  }
}

function print(
  source: string,
  analysis: Analysis,
  mender: Mender,
  { options, modules, resolve }: VirtualOptions,
): Virtual {
  const writer = new MappingWriter(analysis.draft, mender);
  const printer = new TypeScriptPrinter(analysis, writer, source, resolve);
  const declarations = declarationsOf(analysis.draft.tags);
  const isDeclared = declaresData(declarations);
  const rangeOf = ({ text, offset }: CommentText) => writer.original({ start: offset, end: offset + text.length });
  const writeAll = (...pieces: (string | CommentText)[]): void => {
    for (const piece of pieces) {
      if (typeof piece === 'string') writer.write(piece);
      else writer.map(piece.text, rangeOf(piece), 'declaration');
    }
  };

  for (const written of declarations.imports) writeAll('import ', written, ';\n');
  writeAll('export declare const $$data: ', ...(isDeclared ? dataTypeOf(declarations) : ['any']), ';\n');
  writer.write(`declare const $imports: ${importsType(modules, options.importNames)};\n`);
  writer.write(
    `type $$SharedName = ${(options.shared ?? []).map((name) => `'${name}'`).join(' | ') || 'never'};${PRELUDE}`,
  );
  writer.write('function $$render($data: typeof $$data) {\n');
  const fields = writeLocals(printer);
  // Each is assigned where its block stands, and so takes the types that the values have there.
  const slots = printer.blocksWithValues.map((name, index) => [JSON.stringify(name), `$$values${index}`] as const);
  for (const [, variable] of slots) writer.write(`let ${variable};\n`);
  printer.print(analysis.program);
  writer.write(
    `\nreturn { $$slots: { ${slots.map((pair) => pair.join(': ')).join(', ')} } };\n}\nexport { $$render };\n`,
  );
  writeFields(printer);
  printer.links.forEach((filename, index) => {
    const module = moduleType(filename);
    writer.write(`type $$Link${index} = $$Passed<${module}.$$data>;\ntype $$Render${index} = ${module}.$$render;\n`);
  });

  return {
    code: writer.code,
    mappings: writer.finish(),
    isDeclared,
    fields,
    calls: printer.calls,
    filterNames: printer.filterNames,
    tags: analysis.draft.tags.map((tag) => writer.original(tag)),
    mended: mender.mended,
    isPartial: mender.isPartial || declarations.problems.length > 0,
    isTooDeep: false,
    names: printer.names,
    problems: declarations.problems.map((problem) => ({ ...rangeOf(problem), message: problem.message })),
  };
}

function importsType({ config, module }: Modules, names: ReadonlySet<string>): string {
  const parts = [
    ...(module === undefined ? [] : [`$$Members<${moduleType(module)}>`]),
    ...(config === undefined ? [] : [`$$ImportsOf<${moduleType(config)}>`]),
    names.has('json') ? '{}' : '$$Json',
    names.has('classes') ? '{}' : '$$Classes',
  ];
  return parts.join(' & ');
}

function moduleType(path: string): string {
  return `typeof import(${JSON.stringify(path.replaceAll('\\', '/'))})`;
}
