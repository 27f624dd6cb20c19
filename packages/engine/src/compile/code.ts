import { analyze, generate, linkedNames, outlineOf, type Analysis, type Form as CodeForm } from '@onca/compiler';
import { isStatic, writesOwnText } from '@onca/compiler/internal';
import type { Token } from '@onca/parser';
import type { Host, Outlined, Render } from '@onca/runtime/internal';
import { checkSourceSize } from '../limits.js';
import type { Settings } from '../options/settings.js';
import { compilingInputs, type Inputs } from '../reuse.js';
import type { Form } from '../run/forms.js';
import { compiling, nameOf, refusal } from './errors.js';
import { PipeNames } from './pipes.js';
import { tokensOf } from './tokens.js';

/** What the generated code is the body of. It gives a function of the form that it was generated for. */
type Factory = (helpers: object, host: Host) => Render;

/** One source, compiled. It holds no imports or hooks, so settings that compile alike can share it. */
export class Code {
  private readonly inputs: Inputs = compilingInputs();
  /** The names of includes and layouts that it writes as literals. */
  readonly literalNames: ReadonlySet<string>;
  readonly pipeNames: PipeNames;
  readonly writesOwnText: boolean;
  private outlined: Pick<Outlined, 'outline' | 'isStatic'> | undefined = undefined;
  private readonly tokens: Token[];
  private readonly options: Analysis['options'];
  private readonly factories = new Map<CodeForm, Factory>();
  private analysis: Analysis | undefined;

  constructor(
    readonly source: string,
    readonly filename: string | null,
    settings: Settings,
  ) {
    const { tokens, analysis } = analyzeSource(source, filename, settings, settings.options.minimize, this.inputs);
    this.inputs.record(settings);
    this.tokens = tokens;
    this.analysis = analysis;
    this.options = analysis.options;
    this.literalNames = linkedNames(analysis);
    this.pipeNames = PipeNames.in(tokens, settings.imports);
    this.writesOwnText = writesOwnText(analysis);
  }

  /** Worked out on demand, since only a fragment, a nested `super` or an include in a script needs it. */
  get shape(): Pick<Outlined, 'outline' | 'isStatic'> {
    if (this.outlined) return this.outlined;
    const analysis = this.analyze();
    return (this.outlined = { outline: outlineOf(analysis), isStatic: isStatic(analysis) });
  }

  /** Whether compiling under these settings would give the same code. */
  holdsFor(settings: Settings): boolean {
    return this.inputs.areUnchangedIn(settings) && this.pipeNames.areUnchangedIn(settings.imports);
  }

  /** A render function in the given form. Its code is generated now, since most templates only ever need one form. */
  instantiate(form: Form, host: Host): Render {
    return (this.factories.get(form) ?? this.build(form))(form.helpers, host);
  }

  /** The generated code, as the text of a function. */
  show(hooked: boolean): string {
    const analysis = this.analyze();
    const output = analysis.awaitOffset === undefined ? 'string' : 'async';
    return `function ($$runtime, $$host) {\n${generate(analysis, { output, hooked })}\n}`;
  }

  dropAnalysis(): void {
    this.analysis = undefined;
  }

  analyze(): Analysis {
    return this.analysis ?? analyze(this.tokens, this.options);
  }

  private build(form: CodeForm): Factory {
    return compiling(this.source, this.filename, () => {
      const analysis = this.analyze();
      const text = generate(analysis, form);
      this.dropAnalysis();
      try {
        // eslint-disable-next-line @typescript-eslint/no-implied-eval -- running generated code is the engine's job
        const factory = new Function('$$runtime', '$$host', text) as Factory;
        this.factories.set(form, factory);
        return factory;
      } catch (error) {
        throw refusal(error, analysis, this.filename);
      }
    });
  }
}

/** The steps from a source to what the generator takes. */
export function analyzeSource(
  source: string,
  filename: string | null,
  settings: Settings,
  minimize: boolean,
  inputs: Inputs = compilingInputs(),
): { tokens: Token[]; analysis: Analysis } {
  checkSourceSize(source, nameOf(filename));
  const options = settings.optionsFor(filename, source);
  const { escape, urlSchemes, scriptAttributes, scriptSources, strict, ignore, debug, shared } = options;
  const { importNames } = settings;
  return compiling(source, filename, () => {
    const tokens = tokensOf(source, { ...options, minimize }, settings.platform, inputs);
    const given = {
      escape,
      urlSchemes,
      scriptAttributes,
      scriptSources,
      strict,
      ignore,
      importNames,
      filename,
      debug,
      shared,
    };
    return { tokens, analysis: analyze(tokens, given) };
  });
}
