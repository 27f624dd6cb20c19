// The start of a render, in each form.
import { blocksFrom, holdRejections, locate, TemplateError, type Blocks, type Render } from '@onca/runtime';
import type { ByteRender } from '../bytes/byte-frame.js';
import { withWriter } from '../bytes/writer.js';
import type { Settings } from '../options/settings.js';
import type { NodeBuffer, RenderFunction } from '../options/types.js';
import type { Clock } from './caches.js';
import { outerRender } from './hook-link.js';
import { BYTES, formOf } from './forms.js';
import type { Renderable, Template } from './template.js';

export const FAILED = '{Template Error}';

/** Moves at the start of each render. With the cache off, that is when files may have changed. */
export const renders: Clock = { now: 0 };

export function startRender(): void {
  // Wraps early enough to stay a small integer, which V8 compares fastest.
  renders.now = (renders.now + 1) & 0x3fffffff;
}

export function runToString(settings: Settings, template: Renderable, data: unknown, blocks?: Blocks): string {
  return start(settings, template, 'string', data, blocks);
}

export function runToPromise(settings: Settings, template: Renderable, data: unknown): Promise<string> {
  holdRejections(data);
  return Promise.resolve(start(settings, template, 'async', data, undefined));
}

export function runToBuffer(settings: Settings, template: Renderable, data: unknown): NodeBuffer {
  // A replaced `$escape` or `$each` works with strings.
  if (settings.isHooked) return Buffer.from(runToString(settings, template, data));
  startRender();
  return withWriter(template.inForm(BYTES) as ByteRender, data || {}, outerRender()?.depth ?? 0);
}

function start(
  settings: Settings,
  template: Renderable,
  output: 'string' | 'async',
  data: unknown,
  blocks: Blocks,
): string {
  startRender();
  const form = formOf(output, settings.isHooked);
  return (template.inForm(form) as Render)(data || {}, blocks, outerRender()?.depth ?? 0);
}

/** Throws the error, or with `bail: false` reports it and gives the text that stands for the page. */
export function recover(error: unknown, settings: Settings, filename: string | null, source: string | null): string {
  // No tag was running: a hook has thrown, or the render function's variables did not fit on the stack.
  const reported = error instanceof TemplateError ? error : unplaced(error, filename);
  if (settings.options.bail) throw reported;
  const options = settings.optionsFor(filename, source);
  options.onerror(reported, options);
  return FAILED;
}

const templates = new WeakMap<RenderFunction, Template>();

/** What `compile` returns and `caches` holds for a template. */
export function functionOf(template: Template): RenderFunction {
  if (template.publicFunction) return template.publicFunction;
  const { settings } = template.library;
  const render: RenderFunction = (data, blocks) => {
    try {
      return runToString(settings, template, data, blocksFrom(blocks));
    } catch (error) {
      return recover(error, settings, template.program.filename, template.program.source);
    }
  };
  template.publicFunction = render;
  templates.set(render, template);
  return render;
}

export function templateOf(render: RenderFunction): Template | undefined {
  return templates.get(render);
}

function unplaced(cause: unknown, filename: string | null): TemplateError {
  const { code, reason } = locate(cause, { filename: '', source: '', offset: 0 });
  return new TemplateError(code, reason, { cause, filename: filename ?? undefined, stage: 'RuntimeError' });
}
