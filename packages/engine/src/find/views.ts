// The option `views`: precompiled modules that stand for files under the root.
import { TemplateError } from '@onca/runtime';
import {
  builtIns,
  isThenable,
  Linker,
  markRejectionHandled,
  sharedNamesOf,
  sharing,
  targetOf,
  warnOnce,
  type CompiledWith,
  type Imports,
  type ModuleTarget,
  type PageFunction,
  type Render,
} from '@onca/runtime/internal';
import type { Settings } from '../options/settings.js';
import type { ResolvedOptions } from '../options/types.js';
import type { Form, Renderable } from '../run/forms.js';

type Definition = NonNullable<ModuleTarget['definition']>;

const DEFAULTS: CompiledWith = { escape: true, strict: false, trimBlocks: false };

export class Views {
  private readonly byFilename = new Map<string, () => PageFunction>();
  private readonly linker: Linker;

  /** `pathsOf` gives the files that a path from the root may mean, and `sourceOf` the text of one, if it is there. */
  constructor(
    settings: Settings,
    pathsOf: (name: string) => string[],
    sourceOf: (filename: string) => string | undefined,
  ) {
    const hasRoots = [settings.options.root].flat().length > 1;
    for (const [name, get] of Object.entries(settings.views as Record<string, () => PageFunction>)) {
      const filenames = pathsOf(name);
      for (const filename of filenames) this.add(filename, name, get);
      if (hasRoots) warnIfOverridden(filenames, get, sourceOf);
    }
    this.linker = new Linker(
      (own, definition) => importsFor(own, definition, settings),
      (error, { filename, source }) => {
        const options = settings.optionsFor(filename, source);
        options.onerror(error, options);
      },
    );
  }

  has(filename: string): boolean {
    return this.byFilename.has(filename);
  }

  find(filename: string): Renderable | undefined {
    const get = this.byFilename.get(filename);
    if (!get) return undefined;
    const target = targetOf(get) as ModuleTarget | undefined;
    if (!target)
      throw new TemplateError(
        'invalid-option',
        `the option views has something for ${filename} that is no precompiled module`,
      );
    return {
      outline: target.outline,
      isStatic: target.isStatic,
      linked: (name) => target.linked(name),
      in: (form) => sharing(this.renderOf(target, form), sharedNamesOf(target.definition)),
    };
  }

  private add(filename: string, name: string, get: () => PageFunction): void {
    const earlier = this.byFilename.get(filename);
    if (!earlier) this.byFilename.set(filename, get);
    else if (earlier !== get && earlier() !== get())
      warnOnce(
        `One folder of the option root lies within another, so two precompiled views stand for ${filename}, and '${name}' is one of them. ` +
          'Each includes what it found when it was compiled. Compile the views under the same root as the engine has.',
        'nested roots',
      );
  }

  private renderOf(target: ModuleTarget, { output }: Form): Render {
    const mayWait = output === 'async';
    const render = this.linker.renderOf(target, mayWait);
    if (mayWait || !target.async) return render;
    // A module is async for a `defer` too. If it meets no promise, it gives its page at once.
    return (data, blocks, run, tail) => {
      const end = render(data, blocks, run, tail);
      if (!isThenable(end)) return end;
      markRejectionHandled(end);
      const reason = `${target.filename} waits for a promise, so it needs renderFileAsync, or the option async`;
      throw new TemplateError('needs-async', reason);
    };
  }
}

/** With several roots, a file in an earlier one overrides that in a later one. It cannot override a precompiled view. */
function warnIfOverridden(
  filenames: string[],
  get: () => PageFunction,
  sourceOf: (filename: string) => string | undefined,
): void {
  for (const filename of filenames.slice(0, -1)) {
    const source = sourceOf(filename);
    if (source === undefined) continue;
    if (source === (targetOf(get) as ModuleTarget | undefined)?.definition?.source) return;
    return warnOnce(
      `${filename} is not used, since a precompiled view of that name comes before any file. Precompile one set of views for each list of roots, or leave out the option views.`,
      'overridden view',
    );
  }
}

/** The engine's imports win over the module's own. What a name means was decided when the module was compiled. */
function importsFor(own: Imports, definition: Definition, settings: Settings): Imports {
  const imports = Object.create(own) as Imports;
  const unknown: string[] = [];
  for (const name of settings.importNames) {
    const isHook = name === '$escape' || name === '$each';
    if (isHook || (name in builtIns && settings.imports[name] === builtIns[name])) continue;
    Object.defineProperty(imports, name, { get: () => settings.imports[name], enumerable: true });
    if (!(name in own) && definition.reads?.includes(name)) unknown.push(`the import ${name}`);
  }
  if (settings.isHooked && !Object.hasOwn(own, '$escape') && !Object.hasOwn(own, '$each'))
    unknown.push('a replaced $escape or $each');
  for (const name of settings.options.shared)
    if (!sharedNamesOf(definition).includes(name)) unknown.push(`the shared name ${name}`);
  for (const name of sharedNamesOf(definition))
    if (!settings.options.shared.includes(name))
      warnOnce(
        `The view ${definition.filename} was precompiled with the shared name ${name}, which the engine's option shared lacks.`,
        `shared ${name}`,
      );
  for (const lack of [...unknown, ...differingOptions(definition, settings)])
    warnOnce(
      `The engine has ${lack}, but the view ${definition.filename} was precompiled without it. ` +
        (lack === 'the option escape: false'
          ? 'If only some views are plain text, give those raw tags, as in {{@name}}. Otherwise put it into onca.config.js.'
          : 'Put it into onca.config.js, or the module of imports that it names, and compile again.'),
      lack,
    );
  return imports;
}

/** Those of the engine's options that are not the default, and that the module was not compiled under. */
function differingOptions({ compiledWith: theirs }: Definition, { options }: Settings): string[] {
  const ours = compiledWith(options);
  const isAmong = (others: CompiledWith, name: keyof CompiledWith): boolean =>
    String(others[name]) === String(ours[name]);
  return (Object.keys(DEFAULTS) as (keyof CompiledWith)[])
    .filter((name) => theirs && !isAmong(DEFAULTS, name) && !isAmong(theirs, name))
    .map((name) => `the option ${name}: ${JSON.stringify(ours[name])}`);
}

export function compiledWith({ escape, strict, trimBlocks }: ResolvedOptions): CompiledWith {
  // A flag may also be 0 or 1.
  const [isEscaped, isStrict, isTrimmed] = [escape, strict, trimBlocks].map(Boolean) as [boolean, boolean, boolean];
  return { escape: escape === 'context' ? escape : isEscaped, strict: isStrict, trimBlocks: isTrimmed };
}
