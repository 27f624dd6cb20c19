// The start and the end of a render. Also the two bridges between a render and code that works with plain strings:
// `renderToText` leads out of a render, and `fromText` into one.
import type { Blocks } from '../compose/blocks.js';
import type { Render } from './host.js';
import type { Tail } from '../output/output.js';
import { textWithTokens } from '../output/tokens.js';
import { withHolesFilled } from '../output/walk.js';
import type { Run } from './run.js';
import { andThen, type MaybePromise } from '../async/thenable.js';

/** A template as a function that gives its HTML as a string, in which tokens stand for the holes. */
export type TextRender = (data: unknown, blocks: Blocks, run: Run) => MaybePromise<string>;

/**
 * Renders a template into the run's output, which must be empty, and gives the finished page. The page is a string, or
 * a span if the output holds bytes.
 */
export function renderPage<Page = string>(render: Render, data: unknown, blocks: Blocks, run: Run): MaybePromise<Page> {
  const tail = render(data, blocks, run, run.madeOutput?.emptyTail ?? '');
  return typeof tail === 'object' ? tail.then((end) => finishPage<Page>(end, run)) : finishPage<Page>(tail, run);
}

/** The last step of a render. A nested render gives its holes as tokens, for the outermost render to fill. */
// eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- the caller knows its kind of output
export function finishPage<Page = string>(tail: Tail, run: Run): Page {
  const { madeOutput: output } = run;
  if (!output) return tail as Page;
  const html = output.end(0, tail);
  return output.join(run.depth === 0 ? withHolesFilled(html, run.state) : [textWithTokens(html, run.state)]) as Page;
}

/** Renders a template apart from the run's output, and gives its HTML as a string. */
export function renderToText(render: Render, data: unknown, blocks: Blocks, run: Run): MaybePromise<string> {
  const apart = run.copy();
  apart.isFilled = run.isFilled;
  const tail = render(data, blocks, apart, '');
  return typeof tail === 'object' ? tail.then((end) => finishPage(end, apart)) : finishPage(tail, apart);
}

/**
 * Turns a function that gives a string into a `Render`, which writes that string to the run's output of either kind.
 */
export function fromText(render: TextRender): Render {
  return (data, blocks, run, tail = '') => {
    const { output } = run;
    return andThen(render(data, blocks, run), (text) => output.put(tail, text));
  };
}
