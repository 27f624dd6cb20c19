import { dataTypeOf, declaresData, type Declarations } from '../analyze/declarations.js';
import type { ModuleOptions } from './module.js';
import { quote } from './output.js';

const SPECIFIER = /(\bfrom\s*|\bimport\(\s*)(['"])(.*?)\2/g;
const STREAM_OPTIONS = '{ signal?: AbortSignal; nonce?: string; placeholders?: boolean; timeout?: number }';

interface TemplateTypesOptions extends Pick<ModuleOptions, 'format' | 'async' | 'streams' | 'typeModuleOf'> {
  /** The blocks that a fragment may name. By default it may name any. */
  blocks?: readonly string[] | undefined;
  /** The option `shared`. The data may have these fields, though the template does not declare them. */
  shared?: readonly string[];
}

/** The TypeScript declaration of a template as a module, which takes the data that the template declares. */
export function generateTemplateTypes(declarations: Declarations, options: TemplateTypesOptions): string {
  const { format, async, typeModuleOf = (specifier: string) => specifier, blocks } = options;
  const { imports, wholes, params, problems } = declarations;
  const moved = (code: string): string => withSpecifiers(code, typeModuleOf);

  // If a declaration could not be read, the data stays untyped. A type that lacked it would refuse data that the
  // template needs.
  const isTyped = declaresData(declarations) && problems.length === 0;
  const pieces = dataTypeOf(declarations).map((piece) => (typeof piece === 'string' ? piece : moved(piece.text)));
  const isNeeded = wholes.length > 0 || params.some(({ isOptional }) => !isOptional);
  const parameter = isTyped
    ? `data${isNeeded ? '' : '?'}: ${withSharedFields(pieces.join(''), options.shared, () => 'unknown')}`
    : 'data?: object';
  const block = blocks && (blocks.map(quote).join(' | ') || 'never');
  // The argument must be a known block, or a list that starts with one. An argument whose type is just `string` passes
  // too.
  const fragment = block
    ? `fragment<Blocks extends string>(blocks: string extends Blocks ? Blocks : Blocks & (${block} | \`\${${block}},\${string}\`))`
    : 'fragment(blocks: string)';
  const indented = parameter.replaceAll('\n', '\n  ');
  const result = async ? 'Promise<string>' : 'string';
  return [
    ...(isTyped ? imports.map(({ text }) => moved(`import ${text};`)) : []),
    `declare function render(${parameter}): ${result};`,
    'declare namespace render {',
    `  function ${fragment}: (${indented}) => ${result};`,
    ...(options.streams
      ? [`  function stream(${indented}, options?: ${STREAM_OPTIONS}): Promise<ReadableStream<Uint8Array>>;`]
      : []),
    '}',
    `${format === 'esm' ? 'export default' : 'export ='} render;\n`,
  ].join('\n');
}

/** The type of a page's data, which may also have the shared fields. */
export function withSharedFields(
  type: string,
  shared: readonly string[] | undefined,
  typeOf: (name: string) => string,
): string {
  if (!shared?.length) return type;
  return `(${type}) & { ${shared.map((name) => `${name}?: ${typeOf(name)}`).join('; ')} }`;
}

/** Some TypeScript, with the specifier of each import replaced by what `moduleOf` gives for it. */
export function withSpecifiers(code: string, moduleOf: (specifier: string) => string): string {
  return code.replace(SPECIFIER, (_, before: string, _quote, specifier: string) => before + quote(moduleOf(specifier)));
}
