// The start of a render, with `bail` applied to all of it.
import {
  blocksFrom,
  defineHidden,
  explain,
  isThenable,
  markDataHandled,
  renderPage,
  Run,
  sharing,
  TemplateError,
  type MaybePromise,
  type Output,
  type Render,
} from '@onca/runtime/internal';
import type { RenderRequest } from '../call.js';
import type { Settings } from '../options/settings.js';
import type { RenderFunction } from '../options/types.js';
import { runOfBlocks } from './foreign.js';
import { asyncForm, stringForm, type Form, type Renderable } from './forms.js';
import { keepingPageData } from './page-data.js';
import { Template } from './template.js';

const FAILED = '{Template Error}';

export function renderToString(call: RenderRequest, data: unknown): string {
  try {
    const run = startRun('string', call.outer);
    return renderPage(open(call, stringForm(call.finder.settings), run), data || {}, undefined, run) as string;
  } catch (error) {
    return recover(error, call, data);
  }
}

/** `prepare` may throw too, and by then the promises in the data are marked as handled. */
export function renderToPromise(prepare: () => RenderRequest, data: unknown): Promise<string> {
  const first = new Run('async');
  markDataHandled(data, first);
  return new Promise((resolve) => {
    const call = prepare();
    resolve(
      renderAsyncPage(call, asyncForm(call.finder.settings), data, call.outer ? startRun('async', call.outer) : first),
    );
  });
}

/** The page in the run's output, or the text for an error. It is a promise only if the render has had to wait. */
export function renderAsyncPage<Page = never>(
  call: RenderRequest,
  form: Form,
  data: unknown,
  run: Run,
): MaybePromise<NoInfer<Page> | string> {
  try {
    const page = renderPage<Page>(open(call, form, run), data || {}, undefined, run);
    return isThenable(page) ? page.then(undefined, (error: unknown) => recover(error, call)) : page;
  } catch (error) {
    return recover(error, call);
  }
}

/** A source with a name is registered: for the cache, or `always` also for debug mode. */
export function renderFunction(call: RenderRequest, always = false): RenderFunction {
  const { finder, source, name } = call;
  try {
    if (source !== null)
      return functionOf(name === null ? finder.fromSource(source, null) : finder.register(source, name, always));
    const found = finder.entry(name, false).find(new Run('string'));
    return found instanceof Template ? functionOf(found) : bind(found, call);
  } catch (error) {
    recover(error, call);
    return () => FAILED;
  }
}

/** The function of the template that a call names. */
export function open(call: RenderRequest, form: Form, run: Run): Render {
  const { finder, source, name } = call;
  const target = source === null ? finder.entry(name, call.isComputed).find(run) : finder.fromSource(source, name);
  return asPage(target.in(form), finder.settings);
}

/** A template's function, as the first of a render. */
function asPage(render: Render, { options }: Settings): Render {
  return sharing(options.debug ? keepingPageData(render) : render, options.shared);
}

/** A render that a hook starts goes on from the one that called the hook. */
export function startRun(form: Run['form'], outer: Run | undefined, output?: Output): Run {
  if (!outer) return new Run(form, 0, output);
  const run = outer.copy(output, outer.depth, form);
  run.isFilled = outer.isFilled;
  return run;
}

/** Throws the error, or with `bail: false` reports it and gives the text that stands for the page. */
export function recover(error: unknown, { finder, name, source }: Failed, data?: unknown): string {
  markDataHandled(data);
  // No tag was running: a hook has thrown, or the render function's variables did not fit on the stack.
  const reported =
    error instanceof TemplateError
      ? error
      : new TemplateError(...explain(error), { cause: error, filename: name ?? undefined, stage: 'RuntimeError' });
  if (finder.settings.options.bail) throw reported;
  const options = finder.settings.optionsFor(name, source);
  options.onerror(reported, options);
  return FAILED;
}

type Failed = Pick<RenderRequest, 'finder' | 'name' | 'source'>;

const templates = new WeakMap<RenderFunction, Template>();

/** What `compile` returns and `caches` holds for a template. */
export function functionOf(template: Template): RenderFunction {
  if (template.publicFunction) return template.publicFunction;
  const { finder, code } = template;
  const render = bind(template, { finder, name: code.filename, source: code.source });
  // Tools read a template's variables from the text of its function.
  defineHidden(render, 'toString', () => code.show(finder.settings.isHooked));
  templates.set(render, template);
  return (template.publicFunction = render);
}

export function templateOf(render: RenderFunction): Template | undefined {
  return templates.get(render);
}

function bind(target: Renderable, origin: Failed): RenderFunction {
  const { settings } = origin.finder;
  return (data, blocks) => {
    try {
      const run = startRun('string', runOfBlocks(blocks));
      return renderPage(
        asPage(target.in(stringForm(settings)), settings),
        data || {},
        blocksFrom(blocks),
        run,
      ) as string;
    } catch (error) {
      return recover(error, origin, data);
    }
  };
}
