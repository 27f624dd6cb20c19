// Generates one TypeScript file with the data type of every view. Each template has its own `@import`s, so names that
// clash are renamed.
import { dataTypeOf, declaresData, type Declarations } from '../analyze/declarations.js';
import { withSharedFields, withSpecifiers } from './declaration.js';
import { quote } from './output.js';

export interface TypedView {
  /** The names by which a call may render the view. */
  names: readonly string[];
  /** The blocks that a fragment may name. Undefined if they are not known. */
  blocks: readonly string[] | undefined;
  declarations: Declarations;
  /** The option `shared`. */
  shared?: readonly string[];
  /** Turns a specifier in the template into the specifier that the generated file must use. */
  moduleOf: (specifier: string) => string;
}

/** One name that an `@import` brings in. `exported` is `*` for a whole module. */
interface Import {
  local: string;
  exported: string;
  module: string;
}

/**
 * Matches a token of a type. Only a type's name is captured. Comments, strings and the names of members are matched so
 * that they are skipped.
 */
const TYPE_TOKEN =
  /\/\*[^]*?\*\/|'[^'\n]*'|"[^"\n]*"|(?<!\.)\.\s*[\p{ID_Continue}$]+|(?<=(?:[{;,([\n]|readonly)\s*)[\p{ID_Continue}$]+\??\s*:|([\p{ID_Continue}$]+)/gu;

/**
 * With a `name`, the file exports an interface of that name. Otherwise it adds the views to the global `Onca.Views`.
 */
export function generateViewTypes(views: readonly TypedView[], name: string | undefined): string {
  const scope = new FileScope([name ?? 'Onca', 'Views', ...views.flatMap(globalsIn)]);
  const types = views.map((view) => (declaresData(view.declarations) ? typeIn(scope, view) : undefined));
  const local = scope.reserve('Local');
  // `Onca.Locals` is declared here too, for a program that has loaded no type of Onca's.
  const aliases = views.some(({ shared }, index) => shared?.length && types[index])
    ? [
        'declare global {\n  namespace Onca {\n    interface Locals {}\n  }\n}',
        `type ${local}<Name> = Name extends keyof Onca.Locals ? Onca.Locals[Name] : unknown;`,
      ]
    : [];
  const members = views.flatMap((view, index) => {
    const type = types[index];
    const alias = type === undefined ? 'object' : scope.reserve(aliasFor(view.names[0]!));
    if (type !== undefined)
      aliases.push(`type ${alias} = ${withSharedFields(type, view.shared, (field) => `${local}<'${field}'>`)};`);
    return view.names.flatMap((page) => keysOf(page, view.blocks)).map((key) => `${key}: ${alias};`);
  });
  const indented = (blanks: string): string => members.map((member) => `${blanks}${member}\n`).join('');
  const map = name
    ? `export interface ${name} {\n${indented('  ')}}`
    : `declare global {\n  namespace Onca {\n    interface Views {\n${indented('      ')}    }\n  }\n}`;
  return `${[scope.imports.join('\n'), ...aliases, map, 'export {};'].filter(Boolean).join('\n\n')}\n`;
}

/** The names at the top of the file. */
class FileScope {
  readonly imports: string[] = [];
  private readonly taken: Set<string>;
  private readonly imported = new Map<string, string>();

  constructor(taken: readonly string[]) {
    this.taken = new Set(taken);
  }

  /** Takes a name for the file, and returns it. If the wanted name is taken, a number is put after it. */
  reserve(wanted: string): string {
    let name = wanted;
    for (let number = 2; this.taken.has(name); number++) name = `${wanted}${number}`;
    this.taken.add(name);
    return name;
  }

  /** The name that an import has in the file. */
  import({ local, exported, module }: Import): string {
    const key = `${exported} ${module}`;
    let name = this.imported.get(key);
    if (name !== undefined) return name;
    this.imported.set(key, (name = this.reserve(local)));
    const clause = exported === '*' ? `* as ${name}` : `{ ${exported === name ? name : `${exported} as ${name}`} }`;
    this.imports.push(`import type ${clause} from ${quote(module)};`);
    return name;
  }
}

function typeIn(scope: FileScope, view: TypedView): string {
  const imports = importsOf(view);
  const renamed = typeOf(view).replace(TYPE_TOKEN, (token, name: string | undefined) => {
    const imported = imports.find(({ local }) => local === name);
    return imported ? scope.import(imported) : token;
  });
  return withSpecifiers(renamed, view.moduleOf);
}

/**
 * The names that a template's types use without importing them, such as `Date`. Another template's import must not hide
 * them.
 */
function globalsIn(view: TypedView): string[] {
  const own = new Set(importsOf(view).map(({ local }) => local));
  return [...typeOf(view).matchAll(TYPE_TOKEN)].flatMap(([, name]) =>
    name === undefined || own.has(name) ? [] : name,
  );
}

function typeOf({ declarations }: TypedView): string {
  const pieces = dataTypeOf(declarations).map((piece) => (typeof piece === 'string' ? piece : piece.text));
  return pieces.join('').replace(/\r\n?/g, '\n');
}

function importsOf({ declarations, moduleOf }: TypedView): Import[] {
  return declarations.imports.flatMap(({ text }) => {
    const [, clause = '', written = ''] = /^([^]*)\bfrom\s*['"](.*)['"]$/.exec(text)!;
    const [outside = '', inside = ''] = clause.split(/[{}]/);
    const importsIn = (list: string, isDefault: boolean): Import[] =>
      list.split(',').flatMap((item) => {
        const [first, alias] = item
          .trim()
          .replace(/^type\s+(?!as\s)/, '')
          .split(/\s*\bas\s+/);
        if (!first) return [];
        return { local: alias ?? first, exported: isDefault && !alias ? 'default' : first, module: moduleOf(written) };
      });
    return [...importsIn(outside, true), ...importsIn(inside, false)];
  });
}

/** `orders/line-item` gives `OrdersLineItemData`. */
function aliasFor(name: string): string {
  const words = name.match(/[\p{L}\p{Nd}]+/gu) ?? [];
  const joined = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
  return `${/^\p{Nd}/u.test(joined) ? 'View' : ''}${joined}Data`;
}

function keysOf(page: string, blocks: TypedView['blocks']): string[] {
  const own = /^[a-z_]\w*$/i.test(page) ? page : quote(page);
  if (!blocks) return [own, `[fragment: \`${page.replace(/[`\\$]/g, '\\$&')}#\${string}\`]`];
  return [own, ...blocks.map((block) => quote(`${page}#${block}`))];
}
