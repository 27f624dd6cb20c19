import { fragmentOf, splitFragment } from '../compose/fragment-of.js';
import { TemplateError } from '../errors/template-error.js';
import { checkDepth, checkName, type Link, type Render } from '../render/host.js';
import { targetOf, type ModuleDefinition, type Surroundings, type ModuleTarget } from './definition.js';

/** Links a name to a module. `isAsync` says whether the template that uses the name runs in its async form. */
export function linkTo(name: unknown, definition: ModuleDefinition, around: Surroundings, isAsync: boolean): Link {
  checkName(name);
  let render: Render | undefined;
  return {
    open(run) {
      checkDepth(run.depth, definition.maxDepth);
      if (render) return render;
      const { target, blocks } = find(name, definition);
      if (target.async && !isAsync) {
        const reason = `${target.filename} is async, so this template must be precompiled as async too`;
        throw new TemplateError('needs-async', reason);
      }
      const whole = around.renderOf(target, isAsync);
      return (render = blocks ? fragmentOf(whole, target, blocks, target.filename) : whole);
    },
  };
}

/** The module for a name, and the blocks that the name asks for. */
export function find(
  name: string,
  { filename, extname, named, all }: ModuleDefinition,
): { target: ModuleTarget; blocks?: string[] } {
  const fragment = splitFragment(name);
  if (Object.hasOwn(named, name)) {
    const target = targetOf(named[name]!);
    // A file's own name may hold `#`.
    const isWhole = !fragment || target.filename.includes(name.slice(fragment.template.length));
    return { target, blocks: isWhole ? undefined : fragment.blocks };
  }
  const pathsOf = (written: string): string[] => {
    const path = normalize(/^\.+\//.test(written) ? `${filename}/../${written}` : written);
    return /[^/]\.[^./]*$/.test(path) ? [path, path + extname] : [path + extname];
  };
  const whole = pathsOf(name);
  const tried = fragment ? [...whole, ...pathsOf(fragment.template)] : whole;
  const modules = all();
  const found = tried.find((path) => Object.hasOwn(modules, path));
  if (found !== undefined)
    return { target: targetOf(modules[found]!), blocks: whole.includes(found) ? undefined : fragment?.blocks };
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
