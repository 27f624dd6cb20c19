// `{{defer}}` includes a template, called a section, without passing blocks to it. If the section fails, the tag's
// `catch` is shown in its place. In a stream, the template that has the tag does not wait for the section.
import type { Body, Frame } from '../render/frame.js';
import type { Output } from '../output/output.js';
import type { StateKey } from '../render/render-state.js';
import type { Run } from '../render/run.js';
import { outcomeOf } from '../async/thenable.js';
import { pushListOf } from './pushes.js';
import type { SuperOwner } from './supers.js';

/** Under this key a stream puts the function that starts a section, so that other renders need none of stream/. */
export const START_SECTION: StateKey<(frame: Frame, tag: DeferTag) => unknown> = 'start section';

/** What one `defer` tag says. */
export interface DeferTag {
  offset: number;
  name: unknown;
  data: unknown;
  placeholder: Body;
  fallback: Body | undefined;
  /** The block or the slot around the tag, if the placeholder or the `catch` has a `super` for it. */
  superOwner: SuperOwner | undefined;
}

/** Whether the tag at `offset` is to run. A fragment skips a section as it does a block. */
export function needsSection({ inner, host }: Frame, offset: number): boolean {
  return inner.fragment?.roleOfSection(host.outlined, offset) !== 'skipped';
}

export function defer(
  frame: Frame,
  offset: number,
  name: unknown,
  data: unknown,
  placeholder: Body,
  ownFallback?: Body,
  superOwner?: SuperOwner,
): unknown {
  const { inner, host } = frame;
  // If a fragment runs this section only for its side effects, an error in the section must not fail the fragment.
  const isTolerated = inner.fragment?.roleOfSection(host.outlined, offset) === 'for-effects';
  const fallback = ownFallback ?? (isTolerated ? () => undefined : undefined);
  const tag = { offset, name, data, placeholder, fallback, superOwner };
  const start = frame.isAsync ? inner.state.get(START_SECTION) : undefined;
  return (start ?? renderInPlace)(frame, tag);
}

function renderInPlace(frame: Frame, { offset, name, data, fallback }: DeferTag): unknown {
  const { host } = frame;
  const run = runOfSection(frame, frame.output);
  const start = frame.begin();
  const render = (given: unknown): unknown =>
    frame.embed(host.link(name).open(run), frame.dataFor(given), undefined, run);
  return frame.after(
    outcomeOf(() => frame.after(data, render)),
    (outcome) => {
      const html = frame.cut(start);
      if (!outcome.hasFailed) return frame.append(html);
      run.pushes!.setStatus('failed');
      const error = host.fail(outcome.error, offset);
      if (!fallback) throw error;
      host.report?.(error);
      return frame.after(frame.capture(fallback), (shown) => frame.append(shown));
    },
  );
}

/**
 * Makes the run for a section. The section gets a list of pushes of its own, so that its pushes can be dropped if it
 * fails, or held back while it runs.
 */
export function runOfSection({ inner }: Frame, output: Output): Run {
  const run = inner.copy(output);
  // A section always runs whole, even for a fragment: its blocks are not the page's, and an error in any part of it
  // decides whether its `catch` is shown.
  run.fragment = undefined;
  run.pushes = pushListOf(inner).fork();
  return run;
}
