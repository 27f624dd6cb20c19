import { locate } from './errors/locate.js';
import { TemplateError } from './errors/template-error.js';
import { checkDepth, checkName, type Host, type Imports, type Link, type Render } from './host.js';
import { builtIns } from './imports.js';
import { holdRejections } from './rejections.js';
import { Run } from './run.js';

/** The newest format of precompiled modules that this runtime reads. It reads every older one too. */
const FORMAT = 2;

type ModuleFunction = (data?: unknown) => string | Promise<string>;

/** Other modules, behind functions because templates may include each other. */
type Modules = Record<string, () => ModuleFunction>;

/** What a precompiled module holds. Users store these: a field may be added, never changed. */
interface ModuleDefinition {
  format: number;
  /** The template's path from the root of the views, with forward slashes. */
  filename: string;
  source: string;
  extname: string;
  maxDepth: number;
  /** Whether `create` gives the async form. */
  async: boolean;
  /** The user's module of imports: its named exports, and the members of its default export. */
  imports: Imports;
  /** By the names that the template writes as literals. */
  named: Modules;
  /** By path from the root, for a template that computes a name. */
  all: () => Modules;
  create(host: Host): Render;
}

// Registered, so that modules which reach two copies of this package can still include each other.
const TARGET = Symbol.for('onca.target');

/** What one module needs of another. */
interface Target {
  filename: string;
  async: boolean;
  render: Render;
}

export function defineModule(definition: ModuleDefinition): ModuleFunction {
  const { format, filename, source } = definition;
  if (format > FORMAT) {
    const reason = `${filename} was precompiled in format ${format}, and this @onca/runtime reads up to ${FORMAT}: update it`;
    throw new TemplateError('unknown-format', reason);
  }
  const links = new Map(Object.entries(definition.named).map(([name, get]) => [name, linkTo(get, definition)]));
  const render = definition.create({
    imports: Object.setPrototypeOf(importsOf(definition.imports), builtIns) as Imports,
    link: (name) => links.get(name as string) ?? linkTo(findComputed(name, definition), definition),
    fail(thrown, offset, data) {
      holdRejections(data);
      return locate(thrown, { filename, source, offset });
    },
  });
  const run = (data?: unknown): string => render(data || {}, undefined, new Run('string'));
  const runAsync = (data?: unknown): Promise<string> =>
    new Promise((resolve) => {
      const started = new Run('async');
      resolve(render(holdRejections(data, started) || {}, undefined, started));
    });
  return Object.assign(definition.async ? runAsync : run, {
    [TARGET]: { filename, async: definition.async, render } satisfies Target,
  });
}

/** The imports that a module offers: its named exports, and the members of its default export. */
export function importsOf({ default: members, ...named }: Imports): Imports {
  if (typeof members === 'function') return { ...named, default: members };
  // Code that was compiled to CommonJS has its default export one level further down.
  return { ...named, ...(typeof members === 'object' && members !== null && importsOf(members as Imports)) };
}

function linkTo(get: () => ModuleFunction, { maxDepth, async }: ModuleDefinition): Link {
  let target: Target | undefined;
  return {
    open(run: Run | number) {
      checkDepth(typeof run === 'number' ? run : run.depth, maxDepth);
      target ??= (get() as ModuleFunction & { [TARGET]: Target })[TARGET];
      if (target.async && !async) {
        throw new TemplateError(
          'needs-async',
          `${target.filename} is async, so this template must be precompiled as async too`,
        );
      }
      return target.render;
    },
  };
}

function findComputed(name: unknown, { filename, extname, all }: ModuleDefinition): () => ModuleFunction {
  checkName(name);
  const path = normalize(/^\.+\//.test(name) ? `${filename}/../${name}` : name);
  const tried = /[^/]\.[^./]*$/.test(path) ? [path, path + extname] : [path + extname];
  const modules = all();
  const found = tried.find((candidate) => Object.hasOwn(modules, candidate));
  if (found !== undefined) return modules[found]!;
  const reason = `template not found: '${name}' is not among the precompiled templates (tried ${tried.join(', ')})`;
  throw new TemplateError('not-found', reason);
}

function normalize(path: string): string {
  const parts: string[] = [];
  for (const part of path.split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part !== '.' && part !== '') parts.push(part);
  }
  return parts.join('/');
}
