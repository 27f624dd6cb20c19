import { TemplateError, type Engine, type Options, type TemplateFacts } from '@onca/node';

/** The templates under one root, each analysed once, also those that are only reached from the checked ones. */
export class Project {
  private readonly known = new Map<string, TemplateFacts | TemplateError>();

  constructor(
    private readonly engine: Engine,
    private readonly root: Options['root'],
    private readonly knowsImports: boolean,
  ) {}

  analyze(filename: string): TemplateFacts | TemplateError {
    let result = this.known.get(filename);
    if (!result) this.known.set(filename, (result = this.attempt(filename)));
    return result;
  }

  /** Undefined where nothing can be said: the name is computed, or the template is missing or broken. */
  factsOf(filename: string | undefined): TemplateFacts | undefined {
    const result = filename === undefined ? undefined : this.analyze(filename);
    return result instanceof TemplateError ? undefined : result;
  }

  /** The templates that some names lead to, and all that those name in turn. Undefined if one of them is not known. */
  reachedFrom(uses: readonly { filename: string | undefined }[], withComponents = false): TemplateFacts[] | undefined {
    const reached: TemplateFacts[] = [];
    const filenames = new Set(uses.map(({ filename }) => filename));
    for (const filename of filenames) {
      const facts = this.factsOf(filename);
      if (!facts) return undefined;
      reached.push(facts);
      for (const use of [...facts.layouts, ...facts.includes])
        if (withComponents || !('slots' in use)) filenames.add(use.filename);
    }
    return reached;
  }

  private attempt(filename: string, imports?: object): TemplateFacts | TemplateError {
    try {
      return this.engine.analyze({ filename, root: this.root, imports });
    } catch (error) {
      if (!(error instanceof TemplateError)) throw error;
      return error.code === 'syntax' && !this.knowsImports && !imports
        ? this.attempt(filename, this.presumedFilters(filename))
        : error;
    }
  }

  /** `{{if a | f 1}}` is only valid where `f` is registered. Without the imports, any name after a pipe may be. */
  private presumedFilters(filename: string): object {
    const { defaults } = this.engine;
    const filters: Record<string, unknown> = {};
    for (const [, path] of String(defaults.loader(filename, defaults)).matchAll(
      /(?<!\|)\|\s*([\p{ID_Continue}$.]+)/gu,
    )) {
      let owner = filters;
      for (const name of path!.split('.')) {
        if (!Object.hasOwn(owner, name) || typeof owner[name] !== 'function') {
          Object.defineProperty(owner, name, { value: () => undefined, enumerable: true });
        }
        owner = owner[name] as Record<string, unknown>;
      }
    }
    return filters;
  }
}
