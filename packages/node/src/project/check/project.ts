import type { Declarations } from '@onca/compiler/internal';
import { type Options, type ResolvedOptions, type TemplateFacts } from '@onca/engine';
import { analyze, declarationsIn, hazardsOf, search, sourceCall, type RenderRequest } from '@onca/engine/internal';
import { TemplateError } from '@onca/runtime';
import { coreOf, type Engine } from '../../engine.js';
import type { TemplateFile } from './findings.js';
import { TemplateGraph } from './template-graph.js';

/** The templates under one root, each analysed once, also those that are only reached from the checked ones. */
export class Project extends TemplateGraph {
  private readonly known = new Map<string, TemplateFacts | TemplateError>();

  constructor(
    readonly engine: Engine,
    private readonly root: Options['root'],
    readonly knowsImports: boolean,
  ) {
    super();
  }

  analyze(filename: string): TemplateFacts | TemplateError {
    let result = this.known.get(filename);
    if (!result) this.known.set(filename, (result = this.attempt(filename, (call) => analyze(call))));
    return result;
  }

  /** Takes this source for the template's from now on, without `escape: 'context'` and `strict`. Gives whether it compiles. */
  assume({ filename, source }: TemplateFile): boolean {
    const result = this.attempt(filename, (call) => analyze(call), { source, escape: true, strict: false });
    this.known.set(filename, result);
    return !(result instanceof TemplateError);
  }

  factsOf(filename: string | undefined): TemplateFacts | undefined {
    const result = filename === undefined ? undefined : this.analyze(filename);
    return result instanceof TemplateError ? undefined : result;
  }

  /** It throws for a template that does not compile. */
  declarationsIn(filename: string): Declarations {
    const declarations = this.attempt(filename, (call) => declarationsIn(call));
    if (declarations instanceof TemplateError) throw declarations;
    return declarations;
  }

  /** Each tag whose plain escaping is not enough where it stands, whatever the engine's `escape` is. */
  hazardsIn(filename: string): ReturnType<typeof hazardsOf> {
    const hazards = this.attempt(filename, (call) => hazardsOf(call), { escape: true });
    return hazards instanceof TemplateError ? [] : hazards;
  }

  /** Undefined for a file that is missing, or cannot be decoded. */
  read(filename: string): TemplateFile | undefined {
    try {
      return this.callFor(filename).finder.read(filename);
    } catch (error) {
      if (error instanceof TemplateError) return undefined;
      throw error;
    }
  }

  /** The options under which a source is parsed. Without the imports, they hold those that it seems to use. */
  optionsFor({ filename, source }: TemplateFile): ResolvedOptions & { importNames: ReadonlySet<string> } {
    const imports = this.knowsImports ? undefined : presumedFilters(source);
    const { settings } = this.callFor(filename, { imports }).finder;
    return Object.assign(settings.optionsFor(filename, source), { importNames: settings.importNames });
  }

  /** The file that a name in a template leads to. */
  resolve(name: string, from: string): string | undefined {
    const { finder } = this.callFor(from);
    return search(name, finder.settings.optionsFor(from, ''), finder).filename;
  }

  private callFor(filename: string, options?: Options): RenderRequest {
    return sourceCall(coreOf(this.engine), { filename, root: this.root, ...options }, undefined);
  }

  private attempt<Result>(
    filename: string,
    tool: (call: RenderRequest) => Result,
    options?: Options,
  ): Result | TemplateError {
    try {
      return tool(this.callFor(filename, options));
    } catch (error) {
      if (!(error instanceof TemplateError)) throw error;
      if (error.code !== 'syntax' || this.knowsImports || options?.imports) return error;
      return this.attempt(filename, tool, { ...options, imports: presumedFilters(this.read(filename)?.source ?? '') });
    }
  }
}

/** `{{if a | f 1}}` is only valid where `f` is registered. Without the imports, any name after a pipe may be. */
function presumedFilters(source: string): object {
  const filters: Record<string, unknown> = {};
  for (const [, path] of source.matchAll(/(?<!\|)\|\s*([\p{ID_Continue}$.]+)/gu)) {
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
