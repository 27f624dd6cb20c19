import type { Form } from '@onca/compiler';
import { checkName, locate, type Host, type Link, type Render } from '@onca/runtime';
import { BoundedMap } from '../bounded-map.js';
import { asBytes } from '../bytes/byte-frame.js';
import { KEPT_NAMES } from '../limits.js';
import type { RenderFunction, ResolvedOptions } from '../options/types.js';
import type { Library } from './library.js';
import { BYTES, formOf } from './forms.js';
import { nameOf, type Program } from './program.js';

/** Anything that a name can lead to. */
export interface Renderable {
  /** A `Render`, or in the bytes form a `ByteRender`. In the async form it may return a promise. */
  inForm(form: Form): unknown;
}

/** A program, bound to the imports and hooks of one set of options. */
export class Template implements Renderable {
  /** Set where the program gave the source under a file name, so that it is not to be looked for on disk. */
  isGiven = false;
  publicFunction: RenderFunction | undefined = undefined;
  private readonly renders = new Map<Form, unknown>();
  private lastForm: Form | undefined = undefined;
  private lastRender: unknown = undefined;
  private hookOptions: ResolvedOptions | undefined = undefined;

  constructor(
    readonly program: Program,
    readonly library: Library,
  ) {}

  /** What the hooks get for this template. */
  get options(): ResolvedOptions {
    return (this.hookOptions ??= this.library.settings.optionsFor(this.program.filename, this.program.source));
  }

  inForm(form: Form): unknown {
    if (form !== this.lastForm) {
      if (!this.renders.has(form)) this.renders.set(form, this.instantiate(form));
      this.lastRender = this.renders.get(form);
      this.lastForm = form;
    }
    return this.lastRender;
  }

  private instantiate(form: Form): unknown {
    if (form === BYTES && !this.program.hasByteForm) return asBytes(this.inForm(formOf('string', false)) as Render);
    return this.program.instantiate(form, new TemplateHost(this, form));
  }
}

class TemplateHost implements Host<unknown> {
  readonly imports: Host['imports'];
  private links: BoundedMap<Link<unknown>> | undefined = undefined;

  constructor(
    private readonly template: Template,
    private readonly form: Form,
  ) {
    this.imports = template.library.settings.imports;
  }

  link(name: unknown): Link<unknown> {
    checkName(name);
    const { template, form } = this;
    const links = (this.links ??= new BoundedMap(KEPT_NAMES + template.program.literalNames.size));
    return links.get(name) ?? links.set(name, template.library.linkFrom(template, name, form));
  }

  fail(thrown: unknown, offset: number): Error {
    const { filename, source } = this.template.program;
    return locate(thrown, { filename: nameOf(filename), source, offset });
  }
}
