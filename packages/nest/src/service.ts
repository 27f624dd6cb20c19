import { checkStreamSetting, createEngine, renderView } from '@onca/node';
import type { DataArguments, Engine, Options, StreamSetting, View, ViewName } from '@onca/node';

type Named<Name extends string> = ViewName<Onca.Views, Name>;

export interface OncaModuleOptions extends Options {
  /** The engine to render with, such as the default export of `onca`. By default the module makes its own. */
  engine?: Engine;
  /** Renders views with `renderFileAsync`. Default: `false`. */
  async?: boolean;
  /** Makes `@Render` and `@RenderView` stream a page that has `defer`, and implies `async`. The default is `false`. */
  stream?: StreamSetting;
}

/** Renders outside a request, as for mail, with the module's options and the app's views. */
export class OncaService {
  readonly engine: Engine;
  /** The module's options, where the engine was given and so does not have them. */
  readonly options: View['options'];
  /** The module's setting. */
  readonly stream: StreamSetting | undefined;

  constructor(
    moduleOptions: OncaModuleOptions,
    /** The app's folders of views. */
    readonly folders: () => View['folders'],
  ) {
    // Without a prototype, so that a polluted Object.prototype fills in no setting.
    const { engine, stream, ...own } = { __proto__: null, ...moduleOptions };
    checkStreamSetting(stream);
    const options = stream ? { async: true, ...own } : own;
    this.stream = stream;
    this.engine = engine ?? createEngine(options);
    this.options = engine && options;
  }

  /** Renders a source. */
  render(source: string, data?: object, options?: Options): string {
    return this.engine.render(source, data, merged(this.options, options));
  }

  /** Renders a source that may use `await`. */
  renderAsync(source: string, data?: object, options?: Options): Promise<string> {
    return this.engine.renderAsync(source, data, merged(this.options, options));
  }

  /** Renders a view by name. The name must lie in the root, as `confine` asks. */
  renderFile<Name extends string>(
    name: Named<Name>,
    ...rest: DataArguments<Onca.Views, Name, [options?: Options]>
  ): string;
  renderFile(name: string, data?: object, options?: Options): string {
    return this.renderView(name, data, { ...this.options, ...options, async: false }) as string;
  }

  /** Renders a view that may use `await`, by its name. */
  renderFileAsync<Name extends string>(
    name: Named<Name>,
    ...rest: DataArguments<Onca.Views, Name, [options?: Options]>
  ): Promise<string>;
  async renderFileAsync(name: string, data?: object, options?: Options): Promise<string> {
    return this.renderView(name, data, { ...this.options, ...options, async: true });
  }

  /** Renders a view as the module's `async` option says. */
  renderView<Name extends string>(
    name: Named<Name>,
    ...rest: DataArguments<Onca.Views, Name, [options?: View['options']]>
  ): string | Promise<string>;
  renderView(name: string, data?: object, options = this.options): string | Promise<string> {
    return renderView(this.engine, { name, data, options, folders: this.folders(), isComputed: true }) as
      string | Promise<string>;
  }
}

function merged(ofModule: View['options'], ofCall: Options | undefined): View['options'] {
  return ofCall ? { ...ofModule, ...ofCall } : ofModule;
}
