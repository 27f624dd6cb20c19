import type { Analysis } from '../analyze/analyze.js';
import { dataTypeOf, declarationsOf, declaresData } from '../analyze/declarations.js';
import type { ModuleOptions } from './module.js';
import { quote } from './output.js';

const SPECIFIER = /(\bfrom\s*|\bimport\(\s*)(['"])(.*?)\2/g;

/** The TypeScript declaration of a precompiled module, which takes the data that its template declares. */
export function generateDeclaration({ draft }: Analysis, { format, async, typeModuleOf }: ModuleOptions): string {
  const declarations = declarationsOf(draft.tags);
  const { imports, wholes, params, problems } = declarations;
  const moved = (code: string): string =>
    code.replace(
      SPECIFIER,
      (_, before: string, _quote, specifier: string) => before + quote(typeModuleOf?.(specifier) ?? specifier),
    );

  // With a part missing, the type would refuse data that the template needs.
  const isTyped = declaresData(declarations) && problems.length === 0;
  const pieces = dataTypeOf(declarations).map((piece) => (typeof piece === 'string' ? piece : moved(piece.text)));
  const isNeeded = wholes.length > 0 || params.some(({ isOptional }) => !isOptional);
  const parameter = isTyped ? `data${isNeeded ? '' : '?'}: ${pieces.join('')}` : 'data?: object';
  const result = async ? 'Promise<string>' : 'string';
  return [
    ...(isTyped ? imports.map(({ text }) => moved(`import ${text};`)) : []),
    `declare function render(${parameter}): ${result};`,
    'declare namespace render {',
    `  function fragment(blocks: string): (${parameter.replaceAll('\n', '\n  ')}) => ${result};`,
    '}',
    `${format === 'esm' ? 'export default' : 'export ='} render;\n`,
  ].join('\n');
}
