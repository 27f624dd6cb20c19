import {
  checkName,
  markDataHandled,
  locate,
  Run,
  type Blocks,
  type Host,
  type Link,
  type Outlined,
  type Render,
  type TemplateError,
  type ValueUse,
} from '@onca/runtime/internal';
import { BoundedMap } from '../bounded-map.js';
import type { Code } from '../compile/code.js';
import { nameOf } from '../compile/errors.js';
import type { Finder } from '../find/finder.js';
import type { Lookup } from '../find/link.js';
import { KEPT_NAMES } from '../limits.js';
import type { RenderFunction, ResolvedOptions } from '../options/types.js';
import type { Inputs } from '../reuse.js';
import { UNKNOWN } from './foreign.js';
import { isOnlyInPage } from './page-data.js';
import { type Form, type Renderable } from './forms.js';

interface Instance {
  form: Form;
  render: Render;
}

/** Compiled code, bound to the imports and hooks of one set of options. */
export class Template implements Renderable {
  /** Undefined where the program gave the source. */
  loadedFrom: Inputs | undefined = undefined;
  publicFunction: RenderFunction | undefined = undefined;
  private readonly instances: Instance[] = [];
  /** The ways to the templates that it names, for working out a fragment. */
  private lookups: BoundedMap<Lookup> | undefined = undefined;
  private hookOptions: ResolvedOptions | undefined = undefined;

  constructor(
    readonly code: Code,
    readonly finder: Finder,
  ) {}

  /** What the hooks get for this template. */
  get options(): ResolvedOptions {
    return (this.hookOptions ??= this.finder.settings.optionsFor(this.code.filename, this.code.source));
  }

  get outline(): Outlined['outline'] {
    return this.code.shape.outline;
  }

  get isStatic(): Outlined['isStatic'] {
    return this.code.shape.isStatic;
  }

  linked(name: string): Outlined | undefined {
    const lookups = (this.lookups ??= new BoundedMap(KEPT_NAMES + this.code.literalNames.size));
    try {
      const lookup = lookups.get(name) ?? this.finder.lookUp(this, name);
      return lookup ? lookups.set(name, lookup).find(new Run('string')) : UNKNOWN;
    } catch {
      // The tag that names it reports that, if it is reached.
      return undefined;
    }
  }

  in(form: Form): Render {
    const { instances } = this;
    for (let index = 0; index < instances.length; index++) {
      const instance = instances[index]!;
      if (instance.form === form) return instance.render;
    }
    return this.instantiate(form);
  }

  private instantiate(form: Form): Render {
    const { code } = this;
    const render =
      form.forText && code.writesOwnText ? this.in(form.forText) : code.instantiate(form, new TemplateHost(this, form));
    this.instances.push({ form, render });
    return render;
  }
}

class TemplateHost implements Host {
  readonly imports: Host['imports'];
  readonly filename: string | null;
  private links: BoundedMap<Link> | undefined = undefined;

  constructor(
    readonly outlined: Template,
    private readonly form: Form,
  ) {
    this.imports = outlined.finder.settings.imports;
    this.filename = outlined.code.filename;
  }

  link(name: unknown, isLayout = false): Link {
    checkName(name);
    const { outlined: template, form } = this;
    const links = (this.links ??= new BoundedMap(KEPT_NAMES + template.code.literalNames.size));
    return links.get(name) ?? links.set(name, template.finder.link(template, name, form, isLayout));
  }

  fail(thrown: unknown, offset: number, data?: unknown): TemplateError {
    const { filename, source } = this.outlined.code;
    markDataHandled(data);
    return locate(thrown, { filename: nameOf(filename), source, offset });
  }

  noteUndefined(name: string, offset: number, data: unknown, blocks: Blocks, run: Run): void {
    const { settings } = this.outlined.finder;
    if (settings.options.warnings && isOnlyInPage(name, data, blocks, run))
      settings.platform.warnOfUnshared?.(this.outlined, name, offset);
  }

  noteValue(use: ValueUse, value: unknown, offset: number, name?: string): void {
    const { settings } = this.outlined.finder;
    if (settings.options.warnings) settings.platform.warnOfValue?.(this.outlined, offset, { use, value, name });
  }

  report(error: TemplateError): void {
    const { options } = this.outlined;
    options.onerror(error, options);
  }
}
