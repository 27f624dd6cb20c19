import { checkName, holdRejections, locate, type Host, type Link } from '@onca/runtime';
import { BoundedMap } from '../bounded-map.js';
import type { Code } from '../compile/code.js';
import { nameOf } from '../compile/errors.js';
import type { Finder } from '../find/finder.js';
import { KEPT_NAMES } from '../limits.js';
import type { RenderFunction, ResolvedOptions } from '../options/types.js';
import type { Inputs } from '../reuse.js';
import { STRING, type Form, type Renderer, type Target } from './forms.js';

interface Instance<Fn extends Renderer> {
  form: Form<Fn>;
  render: Fn;
}

/** Compiled code, bound to the imports and hooks of one set of options. */
export class Template implements Target {
  /** Undefined where the program gave the source. */
  loadedFrom: Inputs | undefined = undefined;
  publicFunction: RenderFunction | undefined = undefined;
  private readonly instances: Instance<Renderer>[] = [];
  private hookOptions: ResolvedOptions | undefined = undefined;

  constructor(
    readonly code: Code,
    readonly finder: Finder,
  ) {}

  /** What the hooks get for this template. */
  get options(): ResolvedOptions {
    return (this.hookOptions ??= this.finder.settings.optionsFor(this.code.filename, this.code.source));
  }

  in<Fn extends Renderer>(form: Form<Fn>): Fn {
    const { instances } = this;
    for (let index = 0; index < instances.length; index++) {
      const instance = instances[index]!;
      if (isIn(instance, form)) return instance.render;
    }
    return this.instantiate(form);
  }

  private instantiate<Fn extends Renderer>(form: Form<Fn>): Fn {
    const { code } = this;
    const render = code.has(form) ? code.instantiate(form, new TemplateHost(this, form)) : form.adapt(this.in(STRING));
    this.instances.push({ form, render });
    return render;
  }
}

function isIn<Fn extends Renderer>(instance: Instance<Renderer>, form: Form<Fn>): instance is Instance<Fn> {
  return instance.form === form;
}

class TemplateHost<Fn extends Renderer> implements Host<Fn> {
  readonly imports: Host['imports'];
  private links: BoundedMap<Link<Fn>> | undefined = undefined;

  constructor(
    private readonly template: Template,
    private readonly form: Form<Fn>,
  ) {
    this.imports = template.finder.settings.imports;
  }

  link(name: unknown): Link<Fn> {
    checkName(name);
    const { template, form } = this;
    const links = (this.links ??= new BoundedMap(KEPT_NAMES + template.code.literalNames.size));
    return links.get(name) ?? links.set(name, template.finder.link(template, name, form));
  }

  fail(thrown: unknown, offset: number, data?: unknown): Error {
    const { filename, source } = this.template.code;
    holdRejections(data);
    return locate(thrown, { filename: nameOf(filename), source, offset });
  }
}
